cmake_minimum_required(VERSION 3.25)
project(sumrank
    VERSION 0.1.0
    DESCRIPTION "Reference list decoders for linearized Reed-Solomon codes in the sum-rank metric"
    LANGUAGES CXX)

option(SUMRANK_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(SUMRANK_BUILD_BENCHMARKS "Build the benchmarks" OFF)
option(SUMRANK_COVERAGE "Add the coverage target; the preset of that name also sets the compiler flags" OFF)
option(SUMRANK_INSTALL "Add the install rules" ${PROJECT_IS_TOP_LEVEL})
option(SUMRANK_WARNINGS_AS_ERRORS "Fail on any compiler warning" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
if(NOT DEFINED CMAKE_UNITY_BUILD)
    # Most of the compile time goes into library headers, which a batch of sources reads only once.
    set(CMAKE_UNITY_BUILD ON)
    set(CMAKE_UNITY_BUILD_BATCH_SIZE 16)
endif()

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
include(GNUInstallDirs)
include(SumrankDependencies)
include(SumrankTarget)

add_subdirectory(reference)
if(NOT PROJECT_IS_TOP_LEVEL AND NOT SUMRANK_INSTALL)
    # A parent project builds these only if it uses them.
    set(on_demand EXCLUDE_FROM_ALL)
else()
    set(on_demand "")
endif()
add_subdirectory(properties ${on_demand})
add_subdirectory(cli ${on_demand})
if(SUMRANK_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
if(SUMRANK_COVERAGE)
    add_subdirectory(coverage)
endif()
if(SUMRANK_INSTALL)
    include(SumrankInstall)
endif()
