find_package(Boost 1.74 REQUIRED CONFIG COMPONENTS program_options)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(sumrank_cli ${sources})
sumrank_configure_target(sumrank_cli)
target_include_directories(sumrank_cli PRIVATE .)
set_target_properties(sumrank_cli PROPERTIES OUTPUT_NAME sumrank RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
target_link_libraries(sumrank_cli PRIVATE sumrank $<TARGET_NAME_IF_EXISTS:sumrank_properties> Boost::program_options)
