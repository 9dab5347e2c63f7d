set(id org.lcdstudio.LcdStudio)
set(data "${CMAKE_INSTALL_DATADIR}")
set(made "${CMAKE_CURRENT_BINARY_DIR}")

install(TARGETS lcdstudio lcdstudio-cli BUNDLE DESTINATION .)

# One folder higher, CPack would add calls of ldconfig, which lintian refuses.
install(TARGETS lcdstudio-emulator EXPORT emulator LIBRARY DESTINATION "${CMAKE_INSTALL_LIBDIR}/lcdstudio/emulator")
install(DIRECTORY "${PROJECT_SOURCE_DIR}/app/emulator/lcdstudio" TYPE INCLUDE)
install(EXPORT emulator NAMESPACE LcdStudio:: FILE LcdStudioEmulator.cmake DESTINATION share/cmake/LcdStudio)
include(CMakePackageConfigHelpers)
write_basic_package_version_file(LcdStudioConfigVersion.cmake COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES ../cmake/LcdStudioConfig.cmake "${made}/LcdStudioConfigVersion.cmake" DESTINATION share/cmake/LcdStudio)

add_custom_target(installable ALL DEPENDS lcdstudio lcdstudio-cli lcdstudio-emulator)
if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux OR CMAKE_CROSSCOMPILING)
    return()
endif()

function(install_printed name destination)
    add_custom_command(OUTPUT ${name} COMMAND ${ARGN} > ${name}.new COMMAND mv ${name}.new ${name}
        DEPENDS lcdstudio-cli lcdstudio.1 changelog VERBATIM)
    target_sources(installable PRIVATE "${made}/${name}")
    install(FILES "${made}/${name}" DESTINATION "${destination}")
endfunction()
set(cli $<TARGET_FILE:lcdstudio-cli>)
install_printed(lcdstudio-cli.1.gz "${CMAKE_INSTALL_MANDIR}/man1" ${cli} manual | gzip -9n)
install_printed(lcdstudio.1.gz "${CMAKE_INSTALL_MANDIR}/man1" gzip -9nc "${CMAKE_CURRENT_SOURCE_DIR}/lcdstudio.1")
install_printed(changelog.gz "${data}/doc/lcdstudio" gzip -9nc "${CMAKE_CURRENT_SOURCE_DIR}/changelog")
install_printed(lcdstudio-cli.bash "${data}/bash-completion/completions" ${cli} completion bash)
install_printed(_lcdstudio-cli "${data}/zsh/vendor-completions" ${cli} completion zsh)
install_printed(lcdstudio-cli.fish "${data}/fish/vendor_completions.d" ${cli} completion fish)

install(FILES ${id}.desktop DESTINATION "${data}/applications")
install(FILES ${id}.metainfo.xml DESTINATION "${data}/metainfo")
install(FILES ${id}.xml DESTINATION "${data}/mime/packages")
install(FILES ../icons/lcdstudio.svg DESTINATION "${data}/icons/hicolor/scalable/apps" RENAME ${id}.svg)
install(FILES copyright "${PROJECT_SOURCE_DIR}/README.md" DESTINATION "${data}/doc/lcdstudio")
install(DIRECTORY "${PROJECT_SOURCE_DIR}/docs" DESTINATION "${data}/doc/lcdstudio")

set(CPACK_PACKAGE_CONTACT "LCD Studio maintainers <maintainers@lcdstudio.invalid>" CACHE STRING "Of the .deb")
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME lcdstudio)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "screen designer for HD44780 and T6963C displays")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Designs screens, glyphs and fonts on an emulated LCD module, exports them
as C, Arduino or MicroPython code, mirrors them on real hardware over USB
serial, and shows why other firmware leaves a display blank or garbled.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS qt6-qpa-plugins)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "avrdude, qt6-image-formats-plugins, qt6-translations-l10n, qt6-wayland")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "avr-libc, fonts-noto-cjk, gcc-avr")
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_STRIP_FILES ON)
include(CPack)
