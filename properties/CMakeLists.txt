file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(sumrank_properties STATIC ${sources})
add_library(sumrank::properties ALIAS sumrank_properties)
sumrank_configure_target(sumrank_properties)
set_target_properties(sumrank_properties PROPERTIES EXPORT_NAME properties POSITION_INDEPENDENT_CODE ON)
target_include_directories(sumrank_properties
    PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
    PRIVATE src)
target_link_libraries(sumrank_properties PUBLIC sumrank rapidcheck PRIVATE Threads::Threads)
