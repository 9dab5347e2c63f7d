#include "engine/controllers/st7920/st7920_controller.h"

#include "engine/base/error.h"
#include "engine/base/packing.h"
#include "engine/base/wording.h"
#include "engine/controllers/st7920/hosted/st7920_runtime.h"
#include "engine/controllers/st7920/st7920_faults.h"

namespace lcd {
namespace {

using St7920 = St7920Module;

constexpr int basicSet = St7920::FunctionSet | int(St7920::EightBits);

QString describeSets(int function)
{
    return formatted(Tr::tr("%1 bits, %2"), function & St7920::EightBits ? 8 : 4,
                     function & St7920::Extended ? Tr::tr("extended commands") : Tr::tr("basic commands"));
}

QString describeDisplayBits(int bits)
{
    return formatted(Tr::tr("%1, cursor %2, blinking %3"), onOrOff(bits & St7920::DisplayOn),
                     onOrOff(bits & St7920::CursorOn), onOrOff(bits & St7920::Blinks));
}

QString describeExtended(uint8_t command)
{
    if (command >= St7920::SetAddress)
        return formatted(Tr::tr("Set the graphic row to %1"), command & 0x3F);
    if (command >= St7920::SetGlyphAddress)
        return formatted(Tr::tr("Set the start line to %1"), command & 0x3F);
    if (command >= St7920::Shift || command < St7920::Clear)
        return Tr::tr("No such command");
    if (command >= St7920::EntryMode)
        return formatted(Tr::tr("Reverse line %1, or put it back"), (command & 3) + 1);
    return command >= St7920::Home ? formatted(Tr::tr("Scrolling: %1"), onOrOff(command & 1))
                                   : Tr::tr("Stand by");
}

QString describeBasic(uint8_t command)
{
    if (command >= St7920::SetGlyphAddress)
        return formatted(Tr::tr("Set the %1 word to %2"), command >= St7920::SetAddress ? "DDRAM" : "CGRAM",
                         hex(command & 0x3F));
    if (command >= St7920::Shift)
        return command & 8 ? Tr::tr("Shift the text by a word") : Tr::tr("Move the cursor by a word");
    if (command >= St7920::EntryMode)
        return formatted(Tr::tr("Counting up: %1, shifting: %2"), onOrOff(command & 2), onOrOff(command & 1));
    if (command >= St7920::Home)
        return Tr::tr("Return to the first word of the text");
    return command == St7920::Clear ? Tr::tr("Clear the text, but not the graphics")
                                    : Tr::tr("No such command");
}

/// The studio draws with the graphics alone, since the chip's letters have one size, and only ASCII.
class St7920Controller final : public BitmappedController
{
public:
    St7920Controller()
        : BitmappedController({.id = "st7920",
                               .name = "ST7920",
                               .driver = "st7920",
                               .usualModule = "st7920-128x64",
                               .transports = {Transport::SyncSerial, Transport::EightWires},
                               .hasNibbleMode = true})
    {}

    std::unique_ptr<Module> makeModule(const ModuleConfig &config) const override
    {
        return std::make_unique<St7920>(config);
    }
    const HostedRuntime &runtime() const override { return st7920Runtime(); }

    /// It ends in the extended set with the graphics off, and with any scroll of an earlier program undone.
    BusProgram startUp(const ModuleConfig & /*config*/, bool /*isForRuntime*/) const override
    {
        BusProgram program{BusStep::wait(40000),
                           BusStep::command(basicSet),
                           BusStep::wait(1000),
                           BusStep::command(basicSet),
                           BusStep::command(St7920::DisplayControl | int(St7920::DisplayOn)),
                           BusStep::wait(1000),
                           BusStep::command(St7920::Clear),
                           BusStep::wait(10000)};
        append(program, commandsOf({St7920::EntryMode | 2, basicSet | St7920::Extended, St7920::Home | 1,
                                    St7920::SetGlyphAddress, St7920::Home}));
        return program;
    }

    BusProgram switchOn() const override
    {
        return commandsOf({basicSet | St7920::Extended | St7920::GraphicsOn});
    }

    /// Each row of the lower half follows that of the upper.
    QByteArray bytesOf(const Bitmap &dots) const override
    {
        Bitmap unfolded = dots.copy({0, 0, dots.width(), 32});
        if (dots.height() > 32)
            unfolded.paste({dots.width(), 0}, dots.copy({0, 32, dots.width(), 32}));
        return pack(unfolded, Packing::Rows);
    }

    BusProgram planBytes(const ModuleSpec & /*spec*/, ImageChange change, int /*framingBytes*/) const override
    {
        change.rowBytes = int(change.to.size()) / 32;
        BusProgram program;
        for (const ByteRun run : change.runs(2, 2)) {
            append(program, commandsOf({St7920::SetAddress | run.row, St7920::SetAddress | run.start / 2}));
            change.appendData(program, run);
        }
        return program;
    }

    StripRules stripRules(const ModuleSpec & /*spec*/) const override { return {{16, 1}, 16, true}; }
    bool isOfStartUp(uint8_t command) const override { return command < St7920::Shift; }

    QString describeCommand(uint8_t command, const BitmappedModule &module) const override
    {
        const St7920::Settings &set = static_cast<const St7920 &>(module).settings();
        if (set.awaitsWord && command >= St7920::SetAddress)
            return formatted(Tr::tr("Set the %1 word to %2"), "GDRAM", hex(command & 0x0F));
        if ((command & 0xE0) == St7920::FunctionSet)
            return formatted(Tr::tr("Function: %1"),
                             command & St7920::Extended
                                 ? formatted(Tr::tr("%1, graphics %2"), describeSets(command),
                                             onOrOff(command & St7920::GraphicsOn))
                                 : describeSets(command));
        if ((command & 0xF8) == St7920::DisplayControl)
            return formatted(Tr::tr("Display: %1"), describeDisplayBits(command));
        return set.function & St7920::Extended ? describeExtended(command) : describeBasic(command);
    }

    QString describeSpot(BitmappedModule::Spot spot, const BitmappedModule &module) const override
    {
        const QString &title = module.memories()[spot.memory].title;
        if (spot.memory == St7920::GraphicRam)
            return formatted(Tr::tr("%1 row %2, byte %3"), title, spot.address / St7920::rowBytes,
                             spot.address % St7920::rowBytes);
        return formatted(Tr::tr("%1 word %2, byte %3"), title, hex(spot.address / 2), spot.address % 2);
    }

    Registers registers(const BitmappedModule &module) const override
    {
        const St7920::Settings &set = static_cast<const St7920 &>(module).settings();
        return {{Tr::tr("Display"), set.isInStandby ? Tr::tr("Stand by") : describeDisplayBits(set.display)},
                {Tr::tr("Function"), describeSets(set.function)},
                {Tr::tr("Graphics"), onOrOff(set.function & St7920::GraphicsOn)},
                {Tr::tr("Start line"), QString::number(set.scroll)}};
    }

    void conclude(const BitmappedModule &module, const Traffic &traffic, Findings &findings) const override
    {
        findSt7920Faults(static_cast<const St7920 &>(module), traffic, findings);
        if (!traffic.wasOn && !traffic.runs.empty() && !findings.has(Finding::NeverSwitchedOn))
            findings.add({Finding::NeverSwitchedOn, Finding::Fault,
                          Tr::tr("RAM is written, but the display is never switched on"),
                          formatted(Tr::tr("Send %1."), "0C")});
        else if (!module.isOn() && !findings.has(Finding::NeverSwitchedOn))
            findings.add({Finding::LeftSwitchedOff, Finding::Note, Tr::tr("the display is off at the end"),
                          formatted(Tr::tr("Send %1."), "0C")});
    }

private:
    QSize largestGlass(const ModuleSpec &spec) const override
    {
        return spec.size.height() > 32 ? QSize(128, 64) : QSize(256, 32);
    }

    void setUsualSpec(ModuleSpec &spec) const override
    {
        if (spec.size.width() % 16 != 0 || spec.size.height() % 32 != 0)
            throw Error(Tr::tr("an ST7920 has 32 or 64 rows, and a width that is a multiple of 16"));
        spec.execution = {72 * microsecond, 72 * microsecond, 1600 * microsecond};
        spec.bus = {.cycle = 1200,
                    .strobe = 140,
                    .addressSetup = 10,
                    .addressHold = 20,
                    .dataSetup = 40,
                    .dataHold = 20,
                    .access = 100,
                    .clock = 400};
        spec.pins = QStringList{"VSS", "VDD", "V0", "RS (CS)", "R/W (SID)", "E (SCLK)"} +
                    QString("DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7 PSB NC /RST VOUT A K").split(' ');
    }
};

} // namespace

const Controller &st7920Controller()
{
    static const St7920Controller controller;
    return controller;
}

} // namespace lcd
