option(SUMRANK_BUILD_FUZZERS "Build the libFuzzer programs, which need Clang" OFF)

sumrank_add_suite(fuzz SOURCES targets.cpp LIBRARIES sumrank_properties)

if(SUMRANK_BUILD_FUZZERS)
    add_executable(sumrank_fuzzer fuzzer.cpp targets.cpp)
    sumrank_configure_target(sumrank_fuzzer)
    target_link_libraries(sumrank_fuzzer PRIVATE sumrank_properties)
    target_link_options(sumrank_fuzzer PRIVATE -fsanitize=fuzzer)
endif()
