# `cmake --build build-coverage --target coverage`, after configuring with the `coverage` preset.
find_package(Python3 REQUIRED COMPONENTS Interpreter)
add_custom_target(coverage
    COMMAND "${CMAKE_COMMAND}" --build "${PROJECT_BINARY_DIR}"
    COMMAND Python3::Interpreter "${CMAKE_CURRENT_SOURCE_DIR}/measure.py" "${PROJECT_BINARY_DIR}"
    USES_TERMINAL)
