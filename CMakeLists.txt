cmake_minimum_required(VERSION 3.22)
project(LcdStudio VERSION 1.0.0 LANGUAGES C CXX)

option(LCDSTUDIO_WERROR "Treat compiler warnings as errors" OFF)
option(LCDSTUDIO_UNITY "Compile the files of a folder in batches" ON)
option(LCDSTUDIO_FUZZ "Build the libFuzzer program; it needs Clang" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_AUTOMOC ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets SerialPort Svg)
find_package(QCoro6 REQUIRED COMPONENTS Coro Core)
find_package(ICU REQUIRED COMPONENTS uc)
find_package(Freetype REQUIRED)
find_package(ZLIB REQUIRED)
find_package(GIF 5.1 REQUIRED)
# Debian's CMake package of libzip asks for its tools too.
find_package(PkgConfig REQUIRED)
pkg_check_modules(LibZip REQUIRED IMPORTED_TARGET libzip)
find_path(MUSTACHE_INCLUDE_DIR kainjow/mustache.hpp REQUIRED)

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # These settings let ccache work with precompiled headers, and share results between checkouts.
    set(CMAKE_CXX_COMPILER_LAUNCHER "${CMAKE_COMMAND}" -E env "CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}"
        CCACHE_NOHASHDIR=1 CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime
        "${CCACHE}")
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-fpch-preprocess>)
endif()

include(CheckLinkerFlag)
check_linker_flag(CXX -fuse-ld=mold HAVE_MOLD)
if(HAVE_MOLD)
    add_link_options(-fuse-ld=mold)
endif()

if(NOT MSVC)
    # Designated initialisers are used to leave members at their defaults.
    add_compile_options(-Wall -Wextra -Wno-missing-field-initializers $<$<BOOL:${LCDSTUDIO_WERROR}>:-Werror>)
endif()
add_compile_definitions(QT_NO_KEYWORDS QT_DISABLE_DEPRECATED_BEFORE=0x060400)

# For code whose time is spent in Qt and the engine, -O2 only makes the build longer.
set(LCDSTUDIO_LIGHT_OPTIMISATION $<$<AND:$<CONFIG:Release>,$<NOT:$<CXX_COMPILER_ID:MSVC>>>:-O1>)

# Compiles neighbouring files as one unit, since most of the time goes into the Qt code that they share.
# A batch stays within a folder and is small, so that an edit recompiles little.
function(lcdstudio_batch target)
    set(most_files 10)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${LCDSTUDIO_UNITY} UNITY_BUILD_MODE GROUP)
    list(FILTER ARGN INCLUDE REGEX "\\.cpp$")
    foreach(source IN LISTS ARGN)
        cmake_path(RELATIVE_PATH source BASE_DIRECTORY "${PROJECT_SOURCE_DIR}" OUTPUT_VARIABLE path)
        cmake_path(GET path PARENT_PATH folder)
        string(MAKE_C_IDENTIFIER "${folder}" folder)
        list(APPEND files_in_${folder} "${source}")
        list(LENGTH files_in_${folder} count)
        math(EXPR batch "(${count} - 1) / ${most_files}")
        set_property(SOURCE "${source}" PROPERTY UNITY_GROUP "${folder}_${batch}")
    endforeach()
endfunction()

# Gives a target every source file under the named folders.
function(lcdstudio_sources target)
    set(sources "")
    foreach(folder IN LISTS ARGN)
        file(GLOB_RECURSE found CONFIGURE_DEPENDS "${folder}/*.cpp" "${folder}/*.h")
        list(APPEND sources ${found})
    endforeach()
    target_sources(${target} PRIVATE ${sources})
    # Without this, moc does not notice a new header.
    set(listing "${CMAKE_CURRENT_BINARY_DIR}/${target}-sources.txt")
    file(CONFIGURE OUTPUT "${listing}" CONTENT "${sources}")
    set_property(TARGET ${target} APPEND PROPERTY AUTOGEN_TARGET_DEPENDS "${listing}")
    lcdstudio_batch(${target} ${sources})
endfunction()

include(GNUInstallDirs)
include(CTest)

add_subdirectory(engine)
add_subdirectory(widgets)
add_subdirectory(app)
add_subdirectory(resources/packaging)
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()
