/* An emulated display module, for testing drivers on the host. See docs/emulator-library.md.
 * It is C99 and C++, and needs no other header. One module may be used by one thread at a time. */
#ifndef LCDSTUDIO_EMULATOR_H
#define LCDSTUDIO_EMULATOR_H

#include <stdint.h>

/* CMake defines this name while it builds the library itself. */
#if defined(_WIN32) && defined(lcdstudio_emulator_EXPORTS)
#define LCDSTUDIO_API __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32)
#define LCDSTUDIO_API __attribute__((visibility("default")))
#else
#define LCDSTUDIO_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef struct lcdstudio_module lcdstudio_module; /* NOLINT(modernize-use-using) */

enum { LCDSTUDIO_COMMAND = 0, LCDSTUDIO_DATA = 1 };

/* Just powered on. `id` is as "lcdstudio-cli modules" lists it, or a descriptor's path. `options` is NULL, or
 * any of "rom=a02 font=6x8 ram=32 upside-down". On failure it gives NULL, and lcdstudio_error() the cause. */
LCDSTUDIO_API lcdstudio_module *lcdstudio_open(const char *id, const char *options);
LCDSTUDIO_API void lcdstudio_close(lcdstudio_module *module);
/* Of this thread's last call that failed. */
LCDSTUDIO_API const char *lcdstudio_error(void);

/* Time passes only by these calls, by 1 us for each strobe, and by 125 ns for each call on the pins. */
LCDSTUDIO_API void lcdstudio_wait_ns(lcdstudio_module *module, uint64_t nanoseconds);
LCDSTUDIO_API void lcdstudio_wait_us(lcdstudio_module *module, uint32_t microseconds);

/* One whole strobe with `byte` on DB7-DB0, or one byte over SPI. On four wires a nibble goes in the upper
 * four bits, both ways. Reading LCDSTUDIO_COMMAND gives the status. */
LCDSTUDIO_API void lcdstudio_write(lcdstudio_module *module, int reg, uint8_t byte);
LCDSTUDIO_API uint8_t lcdstudio_read(lcdstudio_module *module, int reg);
/* Which controllers of a 40x4, or which KS0108s from the left, get those strobes: bit 0 and up. */
LCDSTUDIO_API void lcdstudio_select(lcdstudio_module *module, uint8_t chips);
/* A pulse on /RES. */
LCDSTUDIO_API void lcdstudio_reset(lcdstudio_module *module);

/* One whole I2C write to an address of seven bits, with its control bytes. Gives 1 if the module
 * acknowledges. */
LCDSTUDIO_API int lcdstudio_i2c_write(lcdstudio_module *module, uint8_t address, const uint8_t *bytes,
                                      uint32_t count);
/* Bytes on an ST7920's serial line, with their sync bytes. Each takes 8 us. */
LCDSTUDIO_API void lcdstudio_serial_write(lcdstudio_module *module, const uint8_t *bytes, uint32_t count);

/* Or drive the pins, whose timing is then checked too. A pin is named as on the datasheet: "RS", "RW", "E",
 * "E2", "DB4", "WR", "RD", "CE", "CD", "RES", "FS", "CS1", "CS", "DC", "SCK", "MOSI", "SDA", "SCL". Gives 0
 * if the module has no such pin, and otherwise 1.
 */
LCDSTUDIO_API int lcdstudio_set_pin(lcdstudio_module *module, const char *pin, int level);
LCDSTUDIO_API void lcdstudio_set_data_pins(lcdstudio_module *module, uint8_t byte);
/* 0xFF unless the module is being read. */
LCDSTUDIO_API uint8_t lcdstudio_get_data_pins(lcdstudio_module *module);

/* The glass, in the command line's formats. A text is UTF-8, and lasts until the same call is made again. */
LCDSTUDIO_API const char *lcdstudio_text(lcdstudio_module *module);
LCDSTUDIO_API const char *lcdstudio_codes(lcdstudio_module *module);
LCDSTUDIO_API const char *lcdstudio_dots(lcdstudio_module *module);

/* The inspector's findings that are faults, a line each with its remedy, in English. Empty if there is none.
 */
LCDSTUDIO_API const char *lcdstudio_faults(lcdstudio_module *module);

#ifdef __cplusplus
}
#endif

#endif
