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

file(GLOB scripts CONFIGURE_DEPENDS *_test.py)
foreach(script IN LISTS scripts)
    cmake_path(GET script STEM stem)
    string(REGEX REPLACE "(.*)_test" "cli_\\1" name "${stem}")
    add_test(NAME ${name} COMMAND "${SUMRANK_TEST_PYTHON}" -B -m unittest ${stem}
        WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "SUMRANK=$<TARGET_FILE:sumrank_cli>")
endforeach()
