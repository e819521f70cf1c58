# An outside project. It takes sumrank from a git URL if SUMRANK_URL is set, and from an installation if not.
cmake_minimum_required(VERSION 3.25)
project(consumer CXX)

if(SUMRANK_URL)
    include(FetchContent)
    FetchContent_Declare(sumrank GIT_REPOSITORY "${SUMRANK_URL}" GIT_TAG "${SUMRANK_TAG}")
    FetchContent_MakeAvailable(sumrank)
    if(TARGET core_tests)
        message(FATAL_ERROR "FetchContent brought in sumrank's tests")
    endif()
else()
    # Found first, and used after, as an older project would.
    find_package(Boost REQUIRED CONFIG COMPONENTS contract)
    find_package(sumrank 0.1 REQUIRED)
    add_executable(linked_host contract_host.cpp)
    target_link_libraries(linked_host PRIVATE sumrank::sumrank ${Boost_LIBRARIES})
    target_compile_definitions(linked_host PRIVATE BOOST_CONTRACT_DYN_LINK)
    add_executable(header_only_host contract_host.cpp)
    target_link_libraries(header_only_host PRIVATE sumrank::sumrank)

    find_package(GTest REQUIRED)
    add_executable(kit "${SUMRANK_KIT_EXAMPLE}")
    target_link_libraries(kit PRIVATE sumrank::properties GTest::gtest_main)
endif()

add_executable(consumer "${SUMRANK_EXAMPLE}")
target_link_libraries(consumer PRIVATE sumrank::sumrank)
