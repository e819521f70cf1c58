# Also installed, so that find_package(sumrank) finds the same libraries.

include(CMakeFindDependencyMacro)

# These macros return from the function that uses them, if they find nothing.
macro(sumrank_find_package name)
    set(sumrank_MISSING_DEPENDENCY ${name} PARENT_SCOPE)
    find_dependency(${name} ${ARGN})
endmacro()

# For those that ship no CMake package.
macro(sumrank_import_library name header library)
    if(NOT TARGET sumrank_dependency::${name})
        set(sumrank_MISSING_DEPENDENCY ${name} PARENT_SCOPE)
        find_path(SUMRANK_${name}_INCLUDE_DIR ${header})
        find_library(SUMRANK_${name}_LIBRARY ${library})
        if(NOT SUMRANK_${name}_INCLUDE_DIR OR NOT SUMRANK_${name}_LIBRARY)
            return()
        endif()
        add_library(sumrank_dependency::${name} UNKNOWN IMPORTED)
        set_target_properties(sumrank_dependency::${name} PROPERTIES
            IMPORTED_LOCATION "${SUMRANK_${name}_LIBRARY}"
            INTERFACE_INCLUDE_DIRECTORIES "${SUMRANK_${name}_INCLUDE_DIR}")
    endif()
endmacro()

macro(sumrank_check_flint_version least)
    find_path(SUMRANK_FLINT_INCLUDE_DIR flint/flint.h)
    set(version "")
    if(SUMRANK_FLINT_INCLUDE_DIR)
        file(STRINGS "${SUMRANK_FLINT_INCLUDE_DIR}/flint/flint.h" version REGEX "define +FLINT_VERSION +\"")
    endif()
    string(REGEX MATCH "[0-9]+\\.[0-9.]+" version "${version}")
    if(version AND version VERSION_LESS ${least})
        set(sumrank_MISSING_DEPENDENCY "FLINT ${least} or later (${SUMRANK_FLINT_INCLUDE_DIR} has ${version})" PARENT_SCOPE)
        return()
    endif()
endmacro()

# Imports the targets, or names the first library that is missing in sumrank_MISSING_DEPENDENCY. Being a function, it
# leaves the caller's variables alone: finding Boost, for one, empties Boost_LIBRARIES.
function(sumrank_find_dependencies)
    sumrank_find_package(Threads)
    sumrank_find_package(Boost 1.74 CONFIG)
    sumrank_find_package(nlohmann_json 3.9)
    sumrank_check_flint_version(2.9)
    sumrank_import_library(FLINT flint/flint.h flint)
    sumrank_import_library(NTL NTL/GF2X.h ntl)
    sumrank_import_library(GMP gmp.h gmp)
    # Only two headers of sumrank::properties use it, and no source does.
    find_package(rapidcheck QUIET)
    unset(sumrank_MISSING_DEPENDENCY PARENT_SCOPE)
endfunction()
