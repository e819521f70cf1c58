file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(sumrank STATIC ${sources})
add_library(sumrank::sumrank ALIAS sumrank)
sumrank_configure_target(sumrank)
set_target_properties(sumrank PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_options(sumrank PRIVATE -fno-semantic-interposition)
target_include_directories(sumrank
    PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
    PRIVATE src)
target_compile_definitions(sumrank PRIVATE SUMRANK_VERSION="${PROJECT_VERSION}")
target_link_libraries(sumrank
    PUBLIC Boost::headers nlohmann_json::nlohmann_json
    PRIVATE sumrank_dependency::FLINT sumrank_dependency::NTL sumrank_dependency::GMP Threads::Threads)

# FLINT's macros must not reach other sources through a unity build. Nor does fast/ share an object file with the rest,
# so that a program can be linked without it.
foreach(source IN LISTS sources)
    file(STRINGS "${source}" flint_includes REGEX "#include .*flint")
    if(flint_includes OR source MATCHES "/src/fast/")
        set_source_files_properties("${source}" PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    endif()
endforeach()
