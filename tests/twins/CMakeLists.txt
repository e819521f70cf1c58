sumrank_add_suite(twins SOURCES samples.cpp)
target_include_directories(twins_tests PRIVATE "${PROJECT_SOURCE_DIR}/reference/src")
sumrank_add_scripts(twins)
