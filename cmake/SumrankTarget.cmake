# The settings that every target of this project shares.
function(sumrank_configure_target target)
    target_compile_features(${target} PUBLIC cxx_std_20)
    target_compile_options(${target} PRIVATE
        -Wall -Wextra -Wpedantic -Wconversion -Wno-sign-conversion
        # Contract violations name their source file; this keeps the builder's folders out of the binary.
        "-fmacro-prefix-map=${PROJECT_SOURCE_DIR}/="
        # GCC 12 raises these inside Boost.Multiprecision and std::string once they are inlined.
        $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wno-maybe-uninitialized -Wno-stringop-overflow -Wno-array-bounds>
        $<$<BOOL:${SUMRANK_WARNINGS_AS_ERRORS}>:-Werror>)
    # UBSan's checks of pointers double the compile time, so outside the library they are left to ASan.
    if(SUMRANK_COVERAGE AND NOT target STREQUAL "sumrank")
        target_compile_options(${target} PRIVATE -fno-sanitize=null,vptr,alignment,pointer-overflow,object-size)
    endif()
endfunction()
