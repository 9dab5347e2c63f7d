add_subdirectory(runtime)

add_library(lcdstudio-engine STATIC)
lcdstudio_sources(lcdstudio-engine "${CMAKE_CURRENT_SOURCE_DIR}")
target_include_directories(lcdstudio-engine PUBLIC "${PROJECT_SOURCE_DIR}")
target_include_directories(lcdstudio-engine SYSTEM PRIVATE "${MUSTACHE_INCLUDE_DIR}")
target_compile_definitions(lcdstudio-engine PUBLIC LCDSTUDIO_VERSION="${PROJECT_VERSION}")
target_link_libraries(lcdstudio-engine PUBLIC Qt6::Core Qt6::Gui Qt6::SerialPort QCoro6::Core lcdstudio-runtime
    PRIVATE Freetype::Freetype ICU::uc ZLIB::ZLIB GIF::GIF PkgConfig::LibZip)
# At -O2, GCC vectorises only loops of a known length.
target_compile_options(lcdstudio-engine PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fvect-cost-model=dynamic>)
target_precompile_headers(lcdstudio-engine PRIVATE
    <QCoreApplication> <QHash> <QImage> <QJsonArray> <QJsonObject> <QList> <QMap> <QRect> <QString>
    <algorithm> <array> <functional> <map> <memory> <optional> <variant> <vector>)

# These compile the runtime's C, of which the studio calls only a part.
file(GLOB hosted CONFIGURE_DEPENDS bitmapped/hosted/*.cpp controllers/*/hosted/*.cpp)
set_source_files_properties(${hosted} PROPERTIES SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON
    COMPILE_OPTIONS $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-Wno-unused-function>)

set(resources "${PROJECT_SOURCE_DIR}/resources")
file(GLOB_RECURSE data CONFIGURE_DEPENDS
    "${resources}/modules/*" "${resources}/roms/*" "${resources}/glyphs/*" "${resources}/fonts/*"
    "${resources}/pictures/*" "${resources}/templates/*")
qt_add_resources(lcdstudio-engine engine-data PREFIX / BASE "${resources}" FILES ${data})
file(GLOB_RECURSE runtime CONFIGURE_DEPENDS runtime/*.c runtime/*.h runtime/*.py)
qt_add_resources(lcdstudio-engine runtime-source PREFIX / BASE "${CMAKE_CURRENT_SOURCE_DIR}" FILES ${runtime})
include("${resources}/firmware/firmware.cmake")
include("${PROJECT_SOURCE_DIR}/translations/translations.cmake")

find_library(SIMAVR_LIBRARY simavr)
find_library(ELF_LIBRARY elf)
if(SIMAVR_LIBRARY AND ELF_LIBRARY)
    target_link_libraries(lcdstudio-engine PRIVATE ${SIMAVR_LIBRARY} ${ELF_LIBRARY})
    set_property(SOURCE simulate/avr.cpp PROPERTY COMPILE_DEFINITIONS LCDSTUDIO_HAS_SIMAVR)
else()
    message(STATUS "simavr or libelf was not found, so firmware cannot be simulated")
    file(GLOB unbuilt simulate/simavr/*.cpp)
    set_source_files_properties(${unbuilt} PROPERTIES HEADER_FILE_ONLY ON)
endif()
