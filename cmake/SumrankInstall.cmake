include(CMakePackageConfigHelpers)

set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/sumrank")
set(spec_dir "${CMAKE_INSTALL_DATADIR}/sumrank")
set(python_dir lib/python3/dist-packages)

# The component "command" needs no other library's headers. So it has the header for C, which needs none either.
install(TARGETS sumrank_cli COMPONENT command)
install(FILES properties/include/sumrank/adapter.h DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/sumrank" COMPONENT command)
install(DIRECTORY cli/python/sumrank DESTINATION "${python_dir}" COMPONENT command PATTERN __pycache__ EXCLUDE)
install(DIRECTORY spec/ DESTINATION "${spec_dir}" COMPONENT command USE_SOURCE_PERMISSIONS PATTERN __pycache__ EXCLUDE)
install(DIRECTORY docs TYPE DOC COMPONENT command USE_SOURCE_PERMISSIONS
    REGEX "/(__pycache__|Doxyfile|api\\.dox|examples/sumrank)$" EXCLUDE)
install(FILES README.md LICENSE TYPE DOC COMPONENT command)
install(CODE "
    include([[${PROJECT_SOURCE_DIR}/cmake/SumrankManual.cmake]])
    sumrank_relink_manual([[${PROJECT_SOURCE_DIR}]] [[${CMAKE_INSTALL_DOCDIR}]] [[${spec_dir}]] [[${python_dir}]])"
    COMPONENT command)

install(TARGETS sumrank sumrank_properties EXPORT sumrank COMPONENT dev)
install(DIRECTORY reference/include/ properties/include/ TYPE INCLUDE COMPONENT dev
    REGEX "/sumrank/adapter\\.h$" EXCLUDE)
install(EXPORT sumrank NAMESPACE sumrank:: FILE sumrankTargets.cmake DESTINATION "${package_dir}" COMPONENT dev)
# A program written against one release keeps working in every later one.
write_basic_package_version_file(sumrankConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/sumrankConfig.cmake cmake/SumrankDependencies.cmake
    "${CMAKE_CURRENT_BINARY_DIR}/sumrankConfigVersion.cmake" DESTINATION "${package_dir}" COMPONENT dev)

if(PROJECT_IS_TOP_LEVEL)
    set(CPACK_GENERATOR DEB)
    set(CPACK_PACKAGE_CONTACT "The sumrank contributors")
    set(CPACK_STRIP_FILES ON)
    set(CPACK_DEB_COMPONENT_INSTALL ON)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)

    set(CPACK_DEBIAN_COMMAND_PACKAGE_NAME sumrank)
    set(CPACK_DEBIAN_COMMAND_DESCRIPTION
        "The sumrank command with its audit and conformance runner, its Python package and its header for C.")
    set(CPACK_DEBIAN_COMMAND_PACKAGE_SECTION math)
    set(CPACK_DEBIAN_COMMAND_PACKAGE_SHLIBDEPS ON)
    set(CPACK_DEBIAN_COMMAND_PACKAGE_SUGGESTS "python3, python3-matplotlib, sumrank-dev")

    set(CPACK_DEBIAN_DEV_PACKAGE_NAME sumrank-dev)
    set(CPACK_DEBIAN_DEV_DESCRIPTION "The C++20 headers and static libraries of sumrank, with its CMake package.")
    set(CPACK_DEBIAN_DEV_PACKAGE_SECTION libdevel)
    # The libraries are static, so linking them takes these.
    set(CPACK_DEBIAN_DEV_PACKAGE_DEPENDS
        "sumrank (= ${PROJECT_VERSION}), libflint-dev, libntl-dev, libgmp-dev, libboost-dev, nlohmann-json3-dev")
    set(CPACK_DEBIAN_DEV_PACKAGE_RECOMMENDS "librapidcheck-dev, libgtest-dev")
    # An older package of that name holds these files too.
    set(CPACK_DEBIAN_DEV_PACKAGE_REPLACES sumrank)
    include(CPack)
endif()
