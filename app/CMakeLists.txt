add_executable(lcdstudio-cli)
lcdstudio_sources(lcdstudio-cli cli)
target_link_libraries(lcdstudio-cli PRIVATE lcdstudio-engine)
target_precompile_headers(lcdstudio-cli REUSE_FROM lcdstudio-engine)

add_executable(lcdstudio WIN32 MACOSX_BUNDLE studio/main.cpp)
target_link_libraries(lcdstudio PRIVATE lcdstudio-widgets)

install(TARGETS lcdstudio lcdstudio-cli BUNDLE DESTINATION .)
install(FILES "${PROJECT_SOURCE_DIR}/resources/cmake/LcdStudioConfig.cmake" DESTINATION share/cmake/LcdStudio)
