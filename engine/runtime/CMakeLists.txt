# The runtime has no include path, so it can use nothing else of the studio's.
set(CMAKE_C_STANDARD 99)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_AUTOMOC OFF)
add_compile_options("$<$<NOT:$<C_COMPILER_ID:MSVC>>:-pedantic;-Wconversion;-Wshadow>")

# The preview calls these.
add_library(lcdstudio-runtime STATIC looks.c instruments.c)

# The rest runs in exported firmware, and is compiled here so that a mistake in it stops the build.
file(GLOB shared CONFIGURE_DEPENDS *.c interface/*.c)
file(GLOB composed CONFIGURE_DEPENDS composed/*.c drivers/*.c)
add_library(lcdstudio-runtime-parts OBJECT ${shared})
list(FILTER shared EXCLUDE REGEX "(direct_bands|refresh)\\.c$")
add_library(lcdstudio-runtime-composed OBJECT ${shared} ${composed})
target_compile_definitions(lcdstudio-runtime-composed PRIVATE IS_COMPOSED=1)
