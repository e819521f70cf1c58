sumrank_add_suite(conform SOURCES "${PROJECT_SOURCE_DIR}/docs/examples/kit_test.cpp" LIBRARIES sumrank_properties)

# tests/cli, which comes first, has found the Python that has jsonschema.
file(GLOB scripts CONFIGURE_DEPENDS *_test.py)
foreach(script IN LISTS scripts)
    cmake_path(GET script STEM stem)
    string(REGEX REPLACE "(.*)_test" "conform_\\1" name "${stem}")
    add_test(NAME ${name} COMMAND "${SUMRANK_TEST_PYTHON}" -B -m unittest ${stem}
        WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
    set_tests_properties(${name} PROPERTIES
        ENVIRONMENT "SUMRANK=$<TARGET_FILE:sumrank_cli>;SERVE_MUTANT=$<TARGET_FILE:serve_mutant>")
endforeach()
