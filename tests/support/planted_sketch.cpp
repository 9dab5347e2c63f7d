#include "tests/support/planted_sketch.h"

#include "engine/base/error.h"
#include "engine/base/files.h"

namespace lcd::test {

QString PlantedSketch::build(const Workshop &shop) const
{
    makeFolder(shop.path("own"));
    shop.write("own/own.ino", R"(
void nibble(uint8_t bits) { PORTD = )" +
                                  dataLines + R"(; PORTB |= 2; )" + strobeWait +
                                  R"(; PORTB &= ~2; delayMicroseconds(50); }
void send(uint8_t rs, uint8_t byte) { digitalWrite(8, rs); nibble(byte >> 4); nibble(byte); }
void setup() {
    )" + outputs + R"(; delay(50);
    for (uint8_t step = 0; step < 4; ++step) { nibble(step < 3 ? 3 : 2); delay(5); }
    send(0, 0x28); send(0, 0x0C); send(0, 1); )" +
                                  clearWait + R"(;
    for (const char *letter = ")" +
                                  text + R"("; *letter; ++letter) send(1, *letter);
}
void loop() {}
)");
    if (const QString said = buildSketch(shop, "own"); !said.isEmpty())
        throw Error(said);
    return shop.path("out/own.ino.elf");
}

} // namespace lcd::test
