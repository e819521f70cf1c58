sumrank_add_suite(conform SOURCES "${PROJECT_SOURCE_DIR}/docs/examples/kit_test.cpp" LIBRARIES sumrank_properties)
sumrank_add_scripts(conform "SERVE_MUTANT=$<TARGET_FILE:serve_mutant>")
