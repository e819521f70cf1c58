sumrank_add_suite(generators LIBRARIES sumrank::properties)
target_include_directories(generators_tests PRIVATE "${PROJECT_SOURCE_DIR}/properties/src")
