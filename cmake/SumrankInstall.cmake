include(CMakePackageConfigHelpers)

set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/sumrank")

install(TARGETS sumrank_cli)
install(TARGETS sumrank sumrank_properties EXPORT sumrank)
install(DIRECTORY reference/include/ properties/include/ TYPE INCLUDE)
install(DIRECTORY spec/ DESTINATION "${CMAKE_INSTALL_DATADIR}/sumrank" USE_SOURCE_PERMISSIONS
    PATTERN __pycache__ EXCLUDE)
install(DIRECTORY docs DESTINATION "${CMAKE_INSTALL_DOCDIR}" USE_SOURCE_PERMISSIONS PATTERN __pycache__ EXCLUDE)
install(FILES README.md LICENSE TYPE DOC)

install(EXPORT sumrank NAMESPACE sumrank:: FILE sumrankTargets.cmake DESTINATION "${package_dir}")
# A program written against one release keeps working in every later one.
write_basic_package_version_file(sumrankConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/sumrankConfig.cmake cmake/SumrankDependencies.cmake
    "${CMAKE_CURRENT_BINARY_DIR}/sumrankConfigVersion.cmake" DESTINATION "${package_dir}")

if(PROJECT_IS_TOP_LEVEL)
    set(CPACK_GENERATOR DEB)
    set(CPACK_PACKAGE_CONTACT "The sumrank contributors")
    set(CPACK_PACKAGE_DESCRIPTION
        "The sumrank command, with its audit and conformance runner, and the C++20 libraries behind it.")
    set(CPACK_STRIP_FILES ON)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION math)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    # The libraries are static, so linking them takes these.
    set(CPACK_DEBIAN_PACKAGE_DEPENDS
        "libflint-dev, libntl-dev, libgmp-dev, libboost-dev, nlohmann-json3-dev, librapidcheck-dev")
    set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libgtest-dev, python3")
    include(CPack)
endif()
