sumrank_add_suite(subcodes)

# The full-size runs that docs/performance.md times. Too slow for a test.
add_executable(subcode_workloads workloads.cpp)
sumrank_configure_target(subcode_workloads)
target_link_libraries(subcode_workloads PRIVATE sumrank)
