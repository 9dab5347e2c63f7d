#include "tests/support/wire_costs.h"

#include "tests/support/bridge_rig.h"

namespace lcd::test {

WireCosts plannedCostsOf(const ModuleConfig &config, Transport transport)
{
    const Project before = noiseFrame(config, 1);
    const auto costOfTurning = [&](QRect area) {
        Project after = before;
        Bitmap &dots = after.screens[0].frames[0].dots;
        dots.paste(area.topLeft(), inverted(dots.copy(area)));
        return countWrites(
            Family::of(config)->plan(pictureOf(before).image, pictureOf(after).image, transport).program);
    };
    return {costOfTurning({QPoint(), config.dots()}),
            costOfTurning({config.dots().width() < 96 ? 40 : 80, 8, 8, 8})};
}

ExportSettings WiredModule::settings() const
{
    ExportSettings settings;
    settings.set("bus", nameOf(transport));
    return settings;
}

QList<WiredModule> wiredModules()
{
    using enum Transport;
    return {{"ks0108-128x64", EightWires, {1033, 10}}, {"ks0108-192x64", EightWires, {1545, 10}},
            {"st7920-128x64", EightWires, {1088, 32}}, {"st7920-128x64", SyncSerial, {3264, 96}},
            {"st7565-128x64", Spi, {1048, 11}},        {"st7565-128x64", EightWires, {1048, 11}},
            {"st7567-128x64", Spi, {1048, 11}},        {"st7567-128x64-i2c", I2c, {1080, 15}},
            {"pcd8544-84x48", Spi, {506, 10}},         {"ssd1306-128x64", I2c, {1034, 15}},
            {"ssd1306-128x64", Spi, {1030, 11}},       {"ssd1306-128x32", I2c, {522, 15}},
            {"sh1106-128x64", I2c, {1080, 15}},        {"sh1106-128x64", Spi, {1048, 11}}};
}

} // namespace lcd::test
