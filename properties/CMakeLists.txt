file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(sumrank_properties STATIC ${sources})
add_library(sumrank::properties ALIAS sumrank_properties)
sumrank_configure_target(sumrank_properties)
set_target_properties(sumrank_properties PROPERTIES EXPORT_NAME properties POSITION_INDEPENDENT_CODE ON)
target_include_directories(sumrank_properties
    PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
    PRIVATE src)
target_link_libraries(sumrank_properties PUBLIC sumrank PRIVATE Threads::Threads)

include(SumrankEmbed)
set(spec "${PROJECT_SOURCE_DIR}/spec")
file(GLOB witnesses CONFIGURE_DEPENDS "${spec}/witnesses/*.json")
sumrank_embed(sumrank_properties sumrank::audit ledger_files "${spec}/ledger.json" "${spec}/proofs/theorems.json")
sumrank_embed(sumrank_properties sumrank::audit witness_files ${witnesses})
sumrank_embed(sumrank_properties sumrank::audit style_files src/audit/output/report.css)
