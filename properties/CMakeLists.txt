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
# Embeds the files below FOLDER that match the patterns, as sumrank::audit::FUNCTION().
function(sumrank_embed_for_audit function folder)
    list(TRANSFORM ARGN PREPEND "${folder}/")
    file(GLOB_RECURSE names CONFIGURE_DEPENDS RELATIVE "${folder}" ${ARGN})
    sumrank_embed(sumrank_properties sumrank::audit ${function} "${folder}" ${names})
endfunction()
set(root "${PROJECT_SOURCE_DIR}")
sumrank_embed(sumrank_properties sumrank::audit ledger_files "${root}/spec" ledger.json proofs/theorems.json)
sumrank_embed_for_audit(witness_files "${root}/spec/witnesses" *.json)
sumrank_embed_for_audit(style_files "${root}/properties/src/audit" *.css)
sumrank_embed_for_audit(library_files "${root}" reference/src/paper/*pp reference/src/beyond/*pp)
sumrank_embed_for_audit(claim_files "${root}" properties/src/claims/*.cpp)
sumrank_embed_for_audit(proof_files "${root}" spec/proofs/*.v)
