add_executable(c_reference_adapter reference_adapter.cpp)
sumrank_configure_target(c_reference_adapter)
target_link_libraries(c_reference_adapter PRIVATE sumrank_properties)

sumrank_add_scripts(c_helper "PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/cli"
    "REFERENCE_ADAPTER=$<TARGET_FILE:c_reference_adapter>")
