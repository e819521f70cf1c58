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

# The first python3 on the PATH may not be the one that the system's jsonschema is installed for.
function(sumrank_has_jsonschema result candidate)
    execute_process(COMMAND "${candidate}" -c "import jsonschema" RESULT_VARIABLE status OUTPUT_QUIET ERROR_QUIET)
    if(NOT status EQUAL 0)
        set(${result} FALSE PARENT_SCOPE)
    endif()
endfunction()
find_program(SUMRANK_TEST_PYTHON python3 VALIDATOR sumrank_has_jsonschema)
if(NOT SUMRANK_TEST_PYTHON)
    # The program still builds, and these tests fail by name.
    message(WARNING "The command's tests need python3 with jsonschema (Debian: python3-jsonschema).")
endif()

# Registers each X_test.py of the calling folder as the test NAME_X. Further arguments join its environment.
function(sumrank_add_scripts name)
    file(GLOB scripts CONFIGURE_DEPENDS *_test.py)
    foreach(script IN LISTS scripts)
        cmake_path(GET script STEM stem)
        string(REGEX REPLACE "(.*)_test" "${name}_\\1" test "${stem}")
        add_test(NAME ${test} COMMAND "${SUMRANK_TEST_PYTHON}" -B -m unittest ${stem}
            WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
        set_property(TEST ${test} PROPERTY ENVIRONMENT "SUMRANK=$<TARGET_FILE:sumrank_cli>" ${ARGN})
    endforeach()
endfunction()

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(suite IN LISTS suites)
    cmake_path(GET suite PARENT_PATH folder)
    add_subdirectory("${folder}")
endforeach()
