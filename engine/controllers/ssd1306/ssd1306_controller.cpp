#include "engine/controllers/ssd1306/ssd1306_controller.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/bitmapped/page_column_controller.h"
#include "engine/controllers/ssd1306/ssd1306_module.h"

namespace lcd {
namespace {

using Oled = Ssd1306Module;

/// Joins runs into windows of pages and columns, wherever sending what lies between costs less than another
/// window.
QList<QRect> windowsOf(const QList<ByteRun> &runs, int bytesOfWindow)
{
    const auto cost = [=](QRect window) { return bytesOfWindow + window.width() * window.height(); };
    QList<QRect> windows;
    QRect all;
    for (const ByteRun run : runs) {
        QRect window(run.start, run.row, run.end - run.start, 1);
        all |= window;
        for (qsizetype index = windows.size() - 1; index >= 0; --index) {
            if (cost(window | windows[index]) <= cost(window) + cost(windows[index])) {
                window |= windows.takeAt(index);
                index = windows.size();
            }
        }
        windows.append(window);
    }
    int total = 0;
    for (const QRect window : std::as_const(windows))
        total += cost(window);
    return cost(all) < total ? QList{all} : windows;
}

class OledController final : public PageColumnController
{
public:
    explicit OledController(bool isSh1106)
        : PageColumnController({.id = isSh1106 ? "sh1106" : "ssd1306",
                                .name = isSh1106 ? "SH1106" : "SSD1306",
                                .usualModule = isSh1106 ? "sh1106-128x64" : "ssd1306-128x64",
                                .transports = {Transport::I2c, Transport::Spi, Transport::EightWires},
                                .isOled = true,
                                .mostContrast = 0xFF}),
          m_isSh1106(isSh1106)
    {}

    std::unique_ptr<Module> makeModule(const ModuleConfig &config) const override
    {
        return std::make_unique<Oled>(config, m_isSh1106);
    }

    /// A board with four pins is reset only at power-on, so this sets all that an earlier program may have
    /// changed.
    BusProgram startUp(const ModuleConfig &config, bool isForRuntime) const override
    {
        const ModuleSpec &spec = config.spec();
        BusProgram program{BusStep::wait(50000)};
        append(program, commandsOf({Oled::SwitchOff, Oled::SetClock, 0x80, Oled::SetRows,
                                    spec.size.height() - 1, Oled::SetOffset, 0, Oled::SetRowPads,
                                    spec.mounting.alternatesRows ? 0x12 : 0x02}));
        append(program, uprightCommands(spec));
        append(program, setContrast(config.contrast()));
        append(program,
               m_isSh1106 ? commandsOf({Oled::SetConverter, 0x8B, Oled::SetPumpVoltage | 2,
                                        Oled::SetPrecharge, 0x1F, Oled::SetDeselectLevel, 0x40})
                          : commandsOf({Oled::SetPump, 0x14, Oled::SetPrecharge, 0xF1, Oled::SetDeselectLevel,
                                        0x30, Oled::StopScroll, Oled::SetAddressing, Oled::Horizontal}));
        if (isForRuntime && !m_isSh1106)
            append(program, commandsOf({Oled::SetColumnWindow, 0, 127, Oled::SetPageWindow, 0, 7,
                                        Oled::SetAddressing, Oled::ByPages}));
        return program;
    }

    /// With windows a whole frame is one run, which saves more than a small change loses by their longer
    /// address.
    BusProgram planBytes(const ModuleSpec &spec, ImageChange change, int framingBytes) const override
    {
        if (m_isSh1106)
            return PageColumnController::planBytes(spec, change, framingBytes);
        const int bytesOfWindow = 6 + 2 * framingBytes;
        const int first = spec.mounting.firstColumn;
        change.rowBytes = spec.size.width();
        BusProgram program;
        for (const QRect window : windowsOf(change.runs(bytesOfWindow), bytesOfWindow)) {
            append(program, commandsOf({Oled::SetColumnWindow, first + window.left(), first + window.right(),
                                        Oled::SetPageWindow, window.top(), window.bottom()}));
            for (int page = window.top(); page <= window.bottom(); ++page)
                change.appendData(program, {page, window.left(), window.right() + 1});
        }
        return program;
    }

    Registers registers(const BitmappedModule &module) const override
    {
        const Oled::OwnSettings &own = static_cast<const Oled &>(module).own();
        const QStringList modes{Tr::tr("horizontal"), Tr::tr("vertical"), Tr::tr("by pages")};
        Registers all = PageColumnController::registers(module) +
                        Registers{{Tr::tr("Charge pump"), onOrOff(own.isPumpOn)},
                                  {Tr::tr("Rows"), formatted(own.pads & Oled::alternatePads
                                                                 ? Tr::tr("%1, on alternate pads, offset %2")
                                                                 : Tr::tr("%1, on pads in order, offset %2"),
                                                             own.rows, own.offset)}};
        if (!m_isSh1106)
            all += {{Tr::tr("Addressing"), modes[own.mode]},
                    {Tr::tr("Window"), formatted(Tr::tr("pages %1 to %2, columns %3 to %4"), own.pages[0],
                                                 own.pages[1], own.columns[0], own.columns[1])},
                    {Tr::tr("Scrolling"), onOrOff(own.lastScrollStep.has_value())}};
        return all;
    }

    void conclude(const BitmappedModule &module, const Traffic &traffic, Findings &findings) const override
    {
        const Oled::OwnSettings &own = static_cast<const Oled &>(module).own();
        const ModuleSpec &spec = module.config().spec();
        if (m_isSh1106 && traffic.hasAny({Oled::SetColumnWindow, Oled::SetPageWindow}))
            findings.add(Finding::cause(
                Finding::WrongController, Finding::Fault,
                Tr::tr(
                    "this is an SSD1306 driver on an SH1106, which has no windows, so only one page changes"),
                Tr::tr("Most 1.3 inch modules have an SH1106. Choose the driver for that chip.")));
        else
            PageColumnController::conclude(module, traffic, findings);
        if (module.isOn() && !own.isPumpOn)
            findings.add({Finding::NoDriveVoltage, Finding::Fault,
                          Tr::tr("the charge pump is off, so the panel stays dark"),
                          formatted(Tr::tr("Send %1."), m_isSh1106 ? "AD 8B" : "8D 14")});
        const bool padsSuit = own.pads == (spec.mounting.alternatesRows ? Oled::alternatePads : 0);
        // Fewer rows on the right pads only leave some dark, which drivers do on purpose.
        if (module.isOn() && (!padsSuit || own.rows > spec.size.height()))
            findings.add(
                {Finding::WrongMounting, Finding::Fault,
                 formatted(Tr::tr("this is the set-up of a %1x%2 panel on glass with %3 rows, so the picture "
                                  "is stretched, squeezed or cut"),
                           spec.size.width(), own.rows, spec.size.height()),
                 formatted(Tr::tr("Send %1."), formatted("A8 %1 DA %2", hex(spec.size.height() - 1),
                                                         spec.mounting.alternatesRows ? "12" : "02"))});
    }

private:
    QSize largestGlass(const ModuleSpec & /*spec*/) const override { return {m_isSh1106 ? 132 : 128, 64}; }

    void setUsualSpec(ModuleSpec &spec) const override
    {
        if (spec.size.height() < 16)
            throw Error(Tr::tr("an OLED has at least 16 rows"));
        const bool isTall = spec.size.height() > 32;
        spec.transports = {Transport::I2c, Transport::Spi};
        spec.i2cAddresses = {0x3C, 0x3D};
        spec.selects = ChipSelects({"0"});
        spec.mounting = {.mirrorsColumns = true,
                         .mirrorsRows = true,
                         .firstColumn = (largestGlass(spec).width() - spec.size.width()) / 2,
                         .alternatesRows = isTall};
        spec.drive.contrast = m_isSh1106 ? 0x80 : isTall ? 0xCF : 0x8F;
        spec.bus = {.cycle = 300,
                    .strobe = 60,
                    .dataSetup = 40,
                    .dataHold = 7,
                    .access = 140,
                    .clock = m_isSh1106 ? 250 : 100};
        spec.supplyOrderVaries = true;
        spec.pinsByTransport = {
            {Transport::I2c, {"GND", "VCC", "SCL", "SDA"}},
            {Transport::Spi, {"GND", "VCC", "D0 (SCK)", "D1 (MOSI)", "RES", "DC", "CS"}},
            {Transport::EightWires,
             QString("GND VCC DC R/W E DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7 CS RES").split(' ')}};
    }

    Finding explainShift(int columns) const override
    {
        if (columns != (m_isSh1106 ? -2 : 2))
            return PageColumnController::explainShift(columns);
        return Finding::cause(Finding::WrongController, Finding::Fault,
                              m_isSh1106
                                  ? Tr::tr("this is an SSD1306 driver on an SH1106, whose glass begins at "
                                           "column 2, so the picture is moved by 2")
                                  : Tr::tr("this is an SH1106 driver on an SSD1306, whose glass begins at "
                                           "column 0, so the picture is moved by 2 and wraps"),
                              formatted(Tr::tr("Choose the driver for the %1."), traits().name));
    }

    QString nameOfCommand(uint8_t command) const override
    {
        switch (command) {
        case Oled::SetRows: return Tr::tr("Set the number of rows, less one");
        case Oled::SetOffset: return Tr::tr("Set the display offset");
        case Oled::SetRowPads: return Tr::tr("Set how the rows are wired");
        case Oled::SetConverter:
            return m_isSh1106 ? Tr::tr("Switch the charge pump") : Tr::tr("Set the current reference");
        case Oled::SetClock: return Tr::tr("Set the clock");
        case Oled::SetPrecharge: return Tr::tr("Set the pre-charge");
        case Oled::SetDeselectLevel: return Tr::tr("Set the deselect level");
        default: break;
        }
        if ((command & 0xFC) == Oled::SetPumpVoltage && m_isSh1106)
            return Tr::tr("Set the pump's voltage");
        const QString name = nameOnSsd1306(command);
        return m_isSh1106 && !name.isEmpty() ? Tr::tr("An SSD1306's command, which is ignored") : name;
    }

    static QString nameOnSsd1306(uint8_t command)
    {
        switch (command) {
        case Oled::SetAddressing: return Tr::tr("Set the addressing mode");
        case Oled::SetColumnWindow: return Tr::tr("Set the window's columns");
        case Oled::SetPageWindow: return Tr::tr("Set the window's pages");
        case Oled::SetPump: return Tr::tr("Switch the charge pump");
        case Oled::SetFade: return Tr::tr("Set fading");
        case Oled::SetZoom: return Tr::tr("Set the zoom");
        case Oled::SetScrollRows:
        case Oled::ScrollRight:
        case Oled::ScrollLeft:
        case Oled::ScrollUpRight:
        case Oled::ScrollUpLeft: return Tr::tr("Set up a scroll");
        case Oled::StepRight:
        case Oled::StepLeft: return Tr::tr("Scroll by one column");
        case Oled::StopScroll:
        case Oled::StartScroll: return formatted(Tr::tr("Scrolling: %1"), onOrOff(command & 1));
        default: return {};
        }
    }

    bool m_isSh1106;
};

} // namespace

const Controller &ssd1306Controller()
{
    static const OledController controller(false);
    return controller;
}

const Controller &sh1106Controller()
{
    static const OledController controller(true);
    return controller;
}

} // namespace lcd
