add_executable(lcdstudio-cli)
lcdstudio_sources(lcdstudio-cli cli)
target_link_libraries(lcdstudio-cli PRIVATE lcdstudio-engine)
target_precompile_headers(lcdstudio-cli REUSE_FROM lcdstudio-engine)

install(TARGETS lcdstudio-cli)
