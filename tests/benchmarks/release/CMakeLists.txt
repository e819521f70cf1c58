# Today's decoding benchmarks on an earlier release of the library. compare.py configures this as a project of its own.
cmake_minimum_required(VERSION 3.25)
project(sumrank_release_benchmarks LANGUAGES CXX)

add_subdirectory("${RELEASE_SOURCE}" sumrank EXCLUDE_FROM_ALL)
find_package(benchmark REQUIRED)
add_executable(release_benchmarks ../main.cpp ../decode.cpp)
target_compile_definitions(release_benchmarks PRIVATE SUMRANK_EARLIER_RELEASE)
target_link_libraries(release_benchmarks PRIVATE sumrank::sumrank benchmark::benchmark)
