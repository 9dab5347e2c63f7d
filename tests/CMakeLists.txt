find_package(Qt6 REQUIRED COMPONENTS Network Test)

# One program holds every test, since linking and precompiling cost more than the tests themselves.
add_executable(lcdstudio-tests)
file(GLOB folders CONFIGURE_DEPENDS *)
list(FILTER folders EXCLUDE REGEX "/(programs|inputs|formats|CMakeLists.txt)$")
if(NOT UNIX)
    list(FILTER folders EXCLUDE REGEX "/posix$")
endif()
lcdstudio_sources(lcdstudio-tests ${folders})
target_link_libraries(lcdstudio-tests PRIVATE lcdstudio-widgets Qt6::Network Qt6::Test)
target_compile_options(lcdstudio-tests PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
# In a batch, GCC takes each source file for a header that other units might include.
target_compile_options(lcdstudio-tests PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
target_precompile_headers(lcdstudio-tests PRIVATE <QtTest> <QtWidgets> <random> <variant>)
add_dependencies(lcdstudio-tests installable first-paint)
# Its loops are part of what it measures.
set_source_files_properties(bench/emulator_speed.cpp PROPERTIES COMPILE_OPTIONS -O2 SKIP_PRECOMPILE_HEADERS ON
    SKIP_UNITY_BUILD_INCLUSION ON)

add_executable(empty-window programs/empty_window/main.cpp)
target_link_libraries(empty-window PRIVATE Qt6::Widgets)
add_library(first-paint MODULE programs/first_paint/plugin.cpp)
target_link_libraries(first-paint PRIVATE Qt6::Gui)
set_target_properties(first-paint PROPERTIES LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/plugins/generic")

if(LCDSTUDIO_FUZZ)
    add_executable(lcdstudio-fuzz programs/fuzz/main.cpp support/readers.cpp)
    target_link_libraries(lcdstudio-fuzz PRIVATE lcdstudio-engine)
    target_link_options(lcdstudio-fuzz PRIVATE -fsanitize=fuzzer)
endif()

file(GLOB_RECURSE suites CONFIGURE_DEPENDS *_test.cpp)
if(NOT UNIX)
    list(FILTER suites EXCLUDE REGEX "/posix/")
endif()
foreach(suite IN LISTS suites)
    cmake_path(GET suite STEM name)
    add_test(NAME ${name} COMMAND lcdstudio-tests ${name} WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
    set_tests_properties(${name} PROPERTIES TIMEOUT 1200)
endforeach()

# The tests see all of the code, so their flags serve the linter for every folder.
set(includes "$<TARGET_PROPERTY:lcdstudio-tests,INCLUDE_DIRECTORIES>")
set(definitions "$<TARGET_PROPERTY:lcdstudio-tests,COMPILE_DEFINITIONS>")
file(GENERATE OUTPUT "${PROJECT_BINARY_DIR}/lint/flags.txt" CONTENT "-std=c++20
-fPIC
-I.
-isystem$<JOIN:${FREETYPE_INCLUDE_DIRS},\n-isystem>
-isystem${CMAKE_CURRENT_BINARY_DIR}/lcdstudio-tests_autogen/include
-isystem${CMAKE_CURRENT_BINARY_DIR}/first-paint_autogen/include
-isystem$<JOIN:$<FILTER:${includes},INCLUDE,/(qt6|qcoro6)(/|$)>,\n-isystem>
-D$<JOIN:${definitions},\n-D>
")
