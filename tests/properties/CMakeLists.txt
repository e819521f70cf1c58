sumrank_add_suite(properties SOURCES property.cpp ../support/rapidcheck.cpp LIBRARIES sumrank_properties)
target_include_directories(properties_tests PRIVATE "${PROJECT_SOURCE_DIR}/properties/src")
