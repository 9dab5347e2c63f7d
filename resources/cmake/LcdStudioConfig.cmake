# With COMPONENTS Emulator, the target LcdStudio::Emulator is a library for tests that run on the host. Without it,
# this package also suits a build for a microcontroller.
if("Emulator" IN_LIST LcdStudio_FIND_COMPONENTS)
    include("${CMAKE_CURRENT_LIST_DIR}/LcdStudioEmulator.cmake")
endif()

# lcdstudio_add_screens(<target> <project file> [NAME <prefix>] [WIRES 8|4])
#
# Exports the project as C whenever it changes, and builds that into the target. NAME is "ui" if it is left
# out, and WIRES is as the project stores it.

find_program(LCDSTUDIO_CLI lcdstudio-cli HINTS "${CMAKE_CURRENT_LIST_DIR}/../../../bin" NO_CMAKE_FIND_ROOT_PATH REQUIRED)

# A compiler looks beside the source first, so such a file would be used in place of the fresh one.
function(_lcdstudio_refuse_header_beside_sources target header)
    get_target_property(base ${target} SOURCE_DIR)
    get_target_property(sources ${target} SOURCES)
    set(places "${base}/${header}")
    foreach(source IN LISTS sources)
        get_filename_component(source "${source}" ABSOLUTE BASE_DIR "${base}")
        get_filename_component(folder "${source}" DIRECTORY)
        list(APPEND places "${folder}/${header}")
    endforeach()
    list(REMOVE_DUPLICATES places)
    list(REMOVE_ITEM places "${CMAKE_CURRENT_BINARY_DIR}/${target}_screens/${header}")
    file(GLOB found CONFIGURE_DEPENDS ${places})
    if(found)
        message(FATAL_ERROR "lcdstudio_add_screens: ${found} would hide the header that the build exports. "
            "Delete it if it is an earlier export, or choose another NAME.")
    endif()
endfunction()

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
    _lcdstudio_refuse_header_beside_sources(${target} "${arg_NAME}.h")
    set(options --target c --name "${arg_NAME}")
    if(arg_WIRES)
        list(APPEND options --wires "${arg_WIRES}")
    endif()

    get_filename_component(project "${project}" ABSOLUTE)
    set(folder "${CMAKE_CURRENT_BINARY_DIR}/${target}_screens")
    set(outputs "${folder}/${arg_NAME}.c" "${folder}/${arg_NAME}.h")
    # An export leaves files that would not change untouched, so their times cannot tell that it has run.
    set(stamp "${folder}/${arg_NAME}.stamp")
    add_custom_command(OUTPUT "${stamp}" BYPRODUCTS ${outputs}
        COMMAND "${LCDSTUDIO_CLI}" export "${project}" ${options} -o "${folder}"
        COMMAND "${CMAKE_COMMAND}" -E touch "${stamp}"
        DEPENDS "${project}" "${LCDSTUDIO_CLI}"
        COMMENT "Exporting the screens of ${project}"
        VERBATIM)
    # The target may be from another folder, which sees neither this command nor these files' properties.
    add_custom_target(${target}_${arg_NAME}_screens DEPENDS "${stamp}")
    add_dependencies(${target} ${target}_${arg_NAME}_screens)
    set_source_files_properties(${outputs} TARGET_DIRECTORY ${target} PROPERTIES GENERATED TRUE)
    get_property(languages GLOBAL PROPERTY ENABLED_LANGUAGES)
    if(NOT "C" IN_LIST languages)
        set_source_files_properties("${folder}/${arg_NAME}.c" TARGET_DIRECTORY ${target} PROPERTIES LANGUAGE CXX)
    endif()
    target_sources(${target} PRIVATE ${outputs})
    target_include_directories(${target} PRIVATE "${folder}")
endfunction()
