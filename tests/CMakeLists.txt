find_package(GTest REQUIRED)

add_library(sumrank_test_support STATIC support/violations.cpp)
sumrank_configure_target(sumrank_test_support)
target_include_directories(sumrank_test_support PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_compile_definitions(sumrank_test_support PUBLIC SUMRANK_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(sumrank_test_support PUBLIC sumrank rapidcheck GTest::gtest GTest::gtest_main)

# Builds NAME_tests from the *_test.cpp files of the calling folder, and registers it as the test NAME.
function(sumrank_add_suite name)
    cmake_parse_arguments(PARSE_ARGV 1 suite "" "" "SOURCES;LIBRARIES")
    file(GLOB sources CONFIGURE_DEPENDS *_test.cpp)
    add_executable(${name}_tests ${sources} ${suite_SOURCES})
    sumrank_configure_target(${name}_tests)
    target_link_libraries(${name}_tests PRIVATE sumrank_test_support ${suite_LIBRARIES})
    add_test(NAME ${name} COMMAND ${name}_tests)
endfunction()

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(suite IN LISTS suites)
    cmake_path(GET suite PARENT_PATH folder)
    add_subdirectory("${folder}")
endforeach()
