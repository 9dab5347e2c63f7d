add_library(lcdstudio-widgets STATIC)
lcdstudio_sources(lcdstudio-widgets "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(lcdstudio-widgets PUBLIC lcdstudio-engine Qt6::Widgets Qt6::Svg)
target_compile_options(lcdstudio-widgets PRIVATE ${LCDSTUDIO_LIGHT_OPTIMISATION})
target_precompile_headers(lcdstudio-widgets PRIVATE <QtWidgets> <variant>)

set(resources "${PROJECT_SOURCE_DIR}/resources")
file(GLOB data CONFIGURE_DEPENDS "${resources}/icons/*" "${resources}/examples/*.lcdproj")
qt_add_resources(lcdstudio-widgets widget-data PREFIX / BASE "${resources}" FILES ${data})

file(GLOB_RECURSE manual CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/docs/*")
qt_add_resources(lcdstudio-widgets manual PREFIX /manual BASE "${PROJECT_SOURCE_DIR}"
    FILES ${manual} "${PROJECT_SOURCE_DIR}/README.md" "${PROJECT_SOURCE_DIR}/LICENSE" "${resources}/LICENSE")
