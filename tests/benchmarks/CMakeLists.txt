if(NOT SUMRANK_BUILD_BENCHMARKS)
    return()
endif()

find_package(benchmark REQUIRED)
find_library(SUMRANK_LIBFEC fec REQUIRED)
add_executable(sumrank_benchmarks main.cpp decode.cpp reed_solomon.cpp field_costs.cpp ntl_costs.cpp flint_costs.cpp)
sumrank_configure_target(sumrank_benchmarks)
set_source_files_properties(flint_costs.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(sumrank_benchmarks PRIVATE "${PROJECT_SOURCE_DIR}/reference/src")
target_link_libraries(sumrank_benchmarks PRIVATE
    sumrank benchmark::benchmark "${SUMRANK_LIBFEC}"
    sumrank_dependency::FLINT sumrank_dependency::NTL sumrank_dependency::GMP)
add_dependencies(sumrank_benchmarks sumrank_cli)
