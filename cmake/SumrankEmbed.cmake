# Compiles text files into TARGET, so that the installed program needs no data folder. The generated source defines
#
#   std::vector<std::pair<std::string_view, std::string_view>> NAMESPACE::FUNCTION();
#
# which returns (path below FOLDER, contents) for each file. The caller declares it. The source is written at build
# time, by running this file as a script, so an edit costs one small compilation and no configuring.
function(sumrank_embed target namespace function folder)
    set(source "${CMAKE_CURRENT_BINARY_DIR}/embedded_${function}.cpp")
    list(TRANSFORM ARGN PREPEND "${folder}/" OUTPUT_VARIABLE paths)
    add_custom_command(OUTPUT "${source}"
        COMMAND "${CMAKE_COMMAND}" "-Dsource=${source}" "-Dnamespace=${namespace}" "-Dfunction=${function}"
                "-Dfolder=${folder}" "-Dnames=${ARGN}" -P "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
        DEPENDS ${paths} "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
        COMMENT "Embedding ${function}"
        VERBATIM)
    if(NOT EXISTS "${source}")
        # Tools that read compile_commands.json expect every source before a build.
        sumrank_write_embedded("${source}" ${namespace} ${function} "${folder}" "${ARGN}")
    endif()
    target_sources(${target} PRIVATE "${source}")
    set_source_files_properties("${source}" PROPERTIES
        COMPILE_OPTIONS -Wno-overlength-strings SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()

function(sumrank_write_embedded source namespace function folder names)
    set(entries "")
    foreach(name IN LISTS names)
        file(READ "${folder}/${name}" contents)
        string(APPEND entries "        {\"${name}\", R\"embedded(${contents})embedded\"sv},\n")
    endforeach()
    file(WRITE "${source}"
        "#include <string_view>\n#include <utility>\n#include <vector>\n\nnamespace ${namespace} {\n\n"
        "std::vector<std::pair<std::string_view, std::string_view>> ${function}() {\n"
        "    using namespace std::string_view_literals;\n    return {\n${entries}    };\n}\n\n}\n")
endfunction()

if(CMAKE_SCRIPT_MODE_FILE)
    sumrank_write_embedded("${source}" ${namespace} ${function} "${folder}" "${names}")
endif()
