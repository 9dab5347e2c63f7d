# lcdstudio_add_screens(<target> <project file> [NAME <prefix>] [WIRES 8|4])
#
# Exports the project as C whenever it changes, and builds that into the target. What is not given here is as the
# project stores it, apart from the name, which is "ui".

find_program(LCDSTUDIO_CLI lcdstudio-cli HINTS "${CMAKE_CURRENT_LIST_DIR}/../../../bin" NO_CMAKE_FIND_ROOT_PATH REQUIRED)

function(lcdstudio_add_screens target project)
    cmake_parse_arguments(PARSE_ARGV 2 arg "" "NAME;WIRES" "")
    if(arg_UNPARSED_ARGUMENTS)
        message(FATAL_ERROR "lcdstudio_add_screens does not know: ${arg_UNPARSED_ARGUMENTS}")
    endif()
    if(NOT arg_NAME)
        set(arg_NAME ui)
    endif()
    if(NOT arg_NAME MATCHES "^[A-Za-z][A-Za-z0-9_]*$")
        message(FATAL_ERROR "lcdstudio_add_screens: the NAME \"${arg_NAME}\" is not a C identifier")
    endif()
    set(options --target c --name "${arg_NAME}")
    if(arg_WIRES)
        list(APPEND options --wires "${arg_WIRES}")
    endif()

    get_filename_component(project "${project}" ABSOLUTE)
    set(folder "${CMAKE_CURRENT_BINARY_DIR}/${target}_screens")
    set(outputs "${folder}/${arg_NAME}.c" "${folder}/${arg_NAME}.h")
    add_custom_command(OUTPUT ${outputs}
        COMMAND "${LCDSTUDIO_CLI}" export "${project}" ${options} -o "${folder}"
        DEPENDS "${project}" "${LCDSTUDIO_CLI}"
        COMMENT "Exporting the screens of ${project}"
        VERBATIM)
    target_sources(${target} PRIVATE ${outputs})
    target_include_directories(${target} PRIVATE "${folder}")
endfunction()
