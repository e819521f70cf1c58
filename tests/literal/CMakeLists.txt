# The library is static, so no_twins.cpp takes the place of fast/ in this program.
sumrank_add_suite(literal SOURCES no_twins.cpp)
target_include_directories(literal_tests PRIVATE "${PROJECT_SOURCE_DIR}/reference/src")
sumrank_add_scripts(literal "PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/cli")
