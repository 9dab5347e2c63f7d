#include "tests/support/firmware_sizes.h"

#include "engine/base/error.h"
#include "engine/controllers/t6963c/t6963c_image.h"
#include "engine/export/exporter.h"
#include "engine/export/firmware/firmware.h"
#include "tests/support/bench.h"
#include "tests/support/programs.h"

namespace lcd::test {

AvrSize sizeOfElf(const Workshop &shop, const QString &name)
{
    const QByteArrayList sizes =
        shop.run("avr-size " + name).out.split('\n').value(1).simplified().split(' ');
    if (sizes.size() < 3)
        throw Error("avr-size gave no sizes");
    return {sizes[0].toInt() + sizes[1].toInt(), sizes[1].toInt() + sizes[2].toInt()};
}

AvrSize sizeOnAvr(const Project &project, const ExportSettings &settings)
{
    const Workshop shop;
    writeExport(generateExport(Editions::toExport(project, settings), settings).files, shop.path());
    shop.write("main.c", R"(#include "ui.h"
        #include <avr/io.h>
        #include <util/delay_basic.h>
        static void strobe(uint8_t byte) { PORTD = byte; PORTB |= 2; _delay_loop_1(3); PORTB &= ~2; }
        void ui_port_command(uint8_t byte) { PORTB &= ~1; strobe(byte); }
        void ui_port_data(uint8_t byte) { PORTB |= 1; strobe(byte); }
        void ui_port_delay_us(uint16_t us) { while (us--) _delay_loop_1(5); }
        #ifdef READS
        uint8_t ui_port_status(void) { return PIND; }
        #endif
        #ifdef ON_I2C
        void ui_port_i2c_write(uint8_t address, const uint8_t *bytes, uint8_t count) { TWDR = address; while (count--) TWDR = *bytes++; }
        #endif
        #ifdef HEARS_ACTIONS
        void ui_on_action(ui_action action) { PORTC = action; }
        #endif
        #ifdef HEARS_CHANGES
        void ui_on_change(ui_variable variable) { PORTC = variable; }
        #endif
        #ifdef SELECTS
        void ui_port_select(uint8_t chips) { PORTC = chips; }
        #endif
        int main(void) { DDRB = 3; DDRD = 0xFF; ui_init(); for (;;) ui_show((ui_screen)PINC); })");
    const QString flags = QString(project.config.traits().isAlwaysRead ? " -DREADS" : "") +
                          (settings.bus == ExportSettings::I2cBus ? " -DON_I2C" : "") +
                          (shop.read("ui.h").contains("ui_on_action") ? " -DHEARS_ACTIONS" : "") +
                          (shop.read("ui.h").contains("ui_on_change") ? " -DHEARS_CHANGES" : "") +
                          (project.config.spec().chipCount() > 1 ? " -DSELECTS" : "");
    if (const Outcome built =
            shop.run("avr-gcc -std=c99 -mmcu=atmega328p -Os -o firmware.elf ui.c main.c" + flags);
        built.status != 0)
        throw Error(built.err);
    return sizeOfElf(shop, "firmware.elf");
}

double packedPercent(const Project &project)
{
    const Composer composer(resolve(project));
    const auto image = composer.compose(0).image.as<T6963cImage>();
    const auto raw = std::ranges::count_if(image.ram, [](const KnownByte &byte) { return byte.has_value(); });
    return 100.0 * double(Firmware::of(composer, "ui", Transport::EightWires).tables.first().bytes().size()) /
           double(raw);
}

Project noiseProject()
{
    Project project = projectWith("t6963c-240x128");
    project.screens[0].frames[0].dots = Dice(3).dots({240, 128});
    project.screens[0].textOn = false;
    return project;
}

} // namespace lcd::test
