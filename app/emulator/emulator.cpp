#include "app/emulator/lcdstudio/emulator.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/display/pin_decoder.h"
#include "engine/inspect/recording.h"
#include "engine/render/picture_formats.h"

using namespace lcd;

struct lcdstudio_module
{
    explicit lcdstudio_module(const ModuleConfig &config)
        : recording(config, {.isTimed = true}), pins(recording.lcd()), levels(restLevels(config))
    {}

    uint8_t strobe(BusEvent::Kind kind, int reg, uint8_t byte)
    {
        const Register target = reg == LCDSTUDIO_COMMAND ? Register::Command : Register::Data;
        return recording.lcd().run(BusEvent{now += microsecond, kind, target, byte, chips});
    }

    void setLines(Levels lines, Levels high)
    {
        levels = (levels & ~lines) | (high & lines);
        pins.take(levels, now += pinTime);
    }

    const char *picture(PictureFormat format)
    {
        const Module &module = recording.module();
        return (pictures[format] = formatPicture(module.config(), Picture::of(module), format)).constData();
    }

    static constexpr Nanoseconds pinTime = 125;

    Recording recording;
    PinDecoder pins;
    Levels levels;
    Nanoseconds now = 0;
    uint8_t chips = 1;
    std::map<PictureFormat, QByteArray> pictures;
    QByteArray faults;
};

namespace {

thread_local QByteArray lastError;

ModuleConfig configWith(const QString &id, const QString &options)
{
    ModuleConfig config(Catalogue().find(id));
    for (const QString &option : options.split(' ', Qt::SkipEmptyParts)) {
        const QString value = option.section('=', 1);
        if (option.startsWith("rom="))
            config.setRom(value);
        else if (option.startsWith("font="))
            config.setFont(value);
        else if (option.startsWith("ram="))
            config.setRamKilobytes(value.toInt());
        else if (option == "upside-down")
            config.setUpsideDown(true);
        else
            throw Error(
                formatted("There is no option \"%1\"; there are rom=, font=, ram= and upside-down", option));
    }
    return config;
}

} // namespace

lcdstudio_module *lcdstudio_open(const char *id, const char *options)
{
    try {
        return new lcdstudio_module(configWith(id, options));
    } catch (const Error &error) {
        lastError = error.what();
        return nullptr;
    }
}

void lcdstudio_close(lcdstudio_module *module)
{
    delete module;
}

const char *lcdstudio_error()
{
    return lastError.constData();
}

void lcdstudio_wait_ns(lcdstudio_module *module, uint64_t nanoseconds)
{
    const Nanoseconds timeLeft = std::max<Nanoseconds>(0, INT64_MAX / 4 - module->now);
    module->now += Nanoseconds(std::min<uint64_t>(nanoseconds, timeLeft));
}

void lcdstudio_wait_us(lcdstudio_module *module, uint32_t microseconds)
{
    lcdstudio_wait_ns(module, uint64_t(microseconds) * microsecond);
}

void lcdstudio_write(lcdstudio_module *module, int reg, uint8_t byte)
{
    module->strobe(BusEvent::Write, reg, byte);
}

uint8_t lcdstudio_read(lcdstudio_module *module, int reg)
{
    return module->strobe(BusEvent::Read, reg, 0);
}

void lcdstudio_select(lcdstudio_module *module, uint8_t chips)
{
    module->chips = chips;
}

void lcdstudio_reset(lcdstudio_module *module)
{
    module->strobe(BusEvent::Reset, LCDSTUDIO_COMMAND, 0);
}

int lcdstudio_i2c_write(lcdstudio_module *module, uint8_t address, const uint8_t *bytes, uint32_t count)
{
    BusRunner &lcd = module->recording.lcd();
    const bool answers = lcd.startI2c(address);
    for (uint32_t index = 0; answers && index < count; ++index)
        lcd.writeI2c(bytes[index], module->now += microsecond);
    return int(answers);
}

void lcdstudio_serial_write(lcdstudio_module *module, const uint8_t *bytes, uint32_t count)
{
    for (uint32_t index = 0; index < count; ++index)
        module->recording.lcd().writeSerial(bytes[index], module->now += 8 * microsecond);
}

int lcdstudio_set_pin(lcdstudio_module *module, const char *pin, int level)
{
    const std::optional<Signal> signal =
        signalNamed(pin, signalsOf(module->recording.module().config().spec()));
    if (!signal) {
        lastError = formatted("The module has no pin \"%1\"", pin).toUtf8();
        return 0;
    }
    module->setLines(bitOf(*signal), level != 0 ? bitOf(*signal) : 0);
    return 1;
}

void lcdstudio_set_data_pins(lcdstudio_module *module, uint8_t byte)
{
    module->setLines(dataLines, byte);
}

uint8_t lcdstudio_get_data_pins(lcdstudio_module *module)
{
    return module->pins.sample(module->now += lcdstudio_module::pinTime).value_or(0xFF);
}

const char *lcdstudio_text(lcdstudio_module *module)
{
    return module->picture(PictureFormat::Text);
}

const char *lcdstudio_codes(lcdstudio_module *module)
{
    return module->picture(PictureFormat::Codes);
}

const char *lcdstudio_dots(lcdstudio_module *module)
{
    return module->picture(PictureFormat::Dots);
}

const char *lcdstudio_faults(lcdstudio_module *module)
{
    module->faults.clear();
    const Findings findings = module->recording.findings();
    for (const Finding &finding : findings.all()) {
        if (finding.severity == Finding::Fault)
            module->faults += formatted("%1: %2. %3", finding.title(), finding.summary(), finding.remedy)
                                  .trimmed()
                                  .toUtf8() +
                              '\n';
    }
    return module->faults.constData();
}
