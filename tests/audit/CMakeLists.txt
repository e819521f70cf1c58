sumrank_add_suite(audit LIBRARIES sumrank_properties)
# Planting a bug takes the engine's private header.
target_include_directories(audit_tests PRIVATE "${PROJECT_SOURCE_DIR}/properties/src")
