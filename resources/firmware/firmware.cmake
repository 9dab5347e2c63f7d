# Builds the bridge's images, and puts them and the sketch among the engine's resources.

file(GLOB sketch CONFIGURE_DEPENDS "${CMAKE_CURRENT_LIST_DIR}/lcdstudio_bridge/*")
qt_add_resources(lcdstudio-engine bridge-sketch PREFIX /firmware BASE "${CMAKE_CURRENT_LIST_DIR}" FILES ${sketch})

find_program(AVR_CXX avr-g++)
find_program(AVR_OBJCOPY avr-objcopy)
if(NOT AVR_CXX OR NOT AVR_OBJCOPY)
    message(STATUS "avr-g++ was not found, so the bridge will come only as a sketch")
    return()
endif()

set(units ${sketch})
list(FILTER units EXCLUDE REGEX "\\.h$")
set(boards uno mega)
set(processors atmega328p atmega2560)
set(images "")
foreach(board processor IN ZIP_LISTS boards processors)
    set(image "${CMAKE_CURRENT_BINARY_DIR}/bridge-${board}")
    add_custom_command(OUTPUT "${image}.hex" BYPRODUCTS "${image}.elf"
        COMMAND "${AVR_CXX}" -mmcu=${processor} -DF_CPU=16000000UL -std=gnu++11 -Os -flto -Wall -Wextra
            $<$<BOOL:${LCDSTUDIO_WERROR}>:-Werror> -x c++ ${units} -o "${image}.elf"
        COMMAND "${AVR_OBJCOPY}" -O ihex "${image}.elf" "${image}.hex"
        DEPENDS ${sketch}
        COMMENT "Building the bridge for the ${processor}"
        COMMAND_EXPAND_LISTS VERBATIM)
    list(APPEND images "${image}.hex")
endforeach()
qt_add_resources(lcdstudio-engine bridge-images PREFIX /firmware BASE "${CMAKE_CURRENT_BINARY_DIR}" FILES ${images})
