# Also installed, so that find_package(sumrank) finds the same libraries.

find_package(Threads REQUIRED)
find_package(Boost 1.74 REQUIRED CONFIG)
find_package(nlohmann_json 3.9 REQUIRED)
find_package(rapidcheck REQUIRED)

# These ship no CMake package.
function(sumrank_import_library name header library)
    if(TARGET sumrank_dependency::${name})
        return()
    endif()
    find_path(SUMRANK_${name}_INCLUDE_DIR ${header} REQUIRED)
    find_library(SUMRANK_${name}_LIBRARY ${library} REQUIRED)
    add_library(sumrank_dependency::${name} UNKNOWN IMPORTED)
    set_target_properties(sumrank_dependency::${name} PROPERTIES
        IMPORTED_LOCATION "${SUMRANK_${name}_LIBRARY}"
        INTERFACE_INCLUDE_DIRECTORIES "${SUMRANK_${name}_INCLUDE_DIR}")
endfunction()

sumrank_import_library(FLINT flint/flint.h flint)
sumrank_import_library(NTL NTL/GF2X.h ntl)
sumrank_import_library(GMP gmp.h gmp)
