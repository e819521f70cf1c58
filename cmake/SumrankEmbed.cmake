# Compiles text files into TARGET, so that the installed program needs no data folder. The generated source defines
#
#   std::vector<std::pair<std::string_view, std::string_view>> NAMESPACE::FUNCTION();
#
# which returns (file name, contents) for each file. The caller declares it.
function(sumrank_embed target namespace function)
    set(entries "")
    foreach(file IN LISTS ARGN)
        cmake_path(ABSOLUTE_PATH file)
        cmake_path(GET file FILENAME name)
        file(READ "${file}" contents)
        string(APPEND entries "        {\"${name}\", R\"embedded(${contents})embedded\"sv},\n")
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${file}")
    endforeach()
    set(source "${CMAKE_CURRENT_BINARY_DIR}/embedded_${function}.cpp")
    file(WRITE "${source}.new"
        "#include <string_view>\n#include <utility>\n#include <vector>\n\nnamespace ${namespace} {\n\n"
        "std::vector<std::pair<std::string_view, std::string_view>> ${function}() {\n"
        "    using namespace std::string_view_literals;\n    return {\n${entries}    };\n}\n\n}\n")
    file(COPY_FILE "${source}.new" "${source}" ONLY_IF_DIFFERENT)
    target_sources(${target} PRIVATE "${source}")
    set_source_files_properties("${source}" PROPERTIES
        COMPILE_OPTIONS -Wno-overlength-strings SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()
