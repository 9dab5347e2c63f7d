#include "engine/controllers/pcd8544/pcd8544_controller.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/bitmapped/bitmapped_controller.h"
#include "engine/controllers/pcd8544/hosted/pcd8544_runtime.h"
#include "engine/controllers/pcd8544/pcd8544_module.h"

namespace lcd {
namespace {

using Pcd = Pcd8544Module;

constexpr int frameBytes = Pcd::columns * Pcd::banks;
/// Philips allows no more than 8.5 V.
constexpr int mostVoltage = 90;

QString describeLook(Pcd::Look look)
{
    return QStringList{Tr::tr("blank"), Tr::tr("normal"), Tr::tr("inverse"),
                       Tr::tr("all dots set")}[int(look)];
}

QString describeFunction(int flags)
{
    return formatted(Tr::tr("power %1, %2 addressing, %3"), onOrOff(!(flags & Pcd::PowerDown)),
                     flags & Pcd::Vertical ? Tr::tr("vertical") : Tr::tr("horizontal"),
                     flags & Pcd::Extended ? Tr::tr("extended commands") : Tr::tr("basic commands"));
}

QString describeVoltage(int voltage)
{
    return formatted("%1 (%2 V)", voltage, QString::number(Pcd::voltsOf(voltage), 'f', 1));
}

void concludeOnRuns(const Traffic &traffic, Findings &findings)
{
    const auto report = [&](const QString &message, const QString &remedy) {
        findings.add({Finding::WrongLayout, Finding::Fault, message, remedy});
    };
    for (const Traffic::Run &run : traffic.runs) {
        if (traffic.isCutOff && &run == &traffic.runs.back())
            break;
        if (run.addressing == Pcd::Vertical && run.length == Pcd::columns &&
            run.start.address % Pcd::columns == 0)
            return report(
                Tr::tr(
                    "rows of 84 bytes are sent with vertical addressing, so their columns scatter downwards"),
                formatted(Tr::tr("Send %1."), "20"));
        if (run.length == 88 * Pcd::banks || run.length == 128 * Pcd::banks || run.length == 1024)
            return report(formatted(Tr::tr("a run of %1 bytes is of a bitmap that is wider than 84 dots, so "
                                           "the picture is sheared"),
                                    run.length),
                          Tr::tr("A frame is 6 banks of 84 bytes."));
        if (run.length > 2 * frameBytes && run.length % frameBytes != 0)
            return report(Tr::tr("frames that are not 504 bytes follow each other with no address, so each "
                                 "starts further on"),
                          Tr::tr("A frame is 6 banks of 84 bytes."));
    }
}

class Pcd8544Controller final : public BitmappedController
{
public:
    Pcd8544Controller()
        : BitmappedController({.id = "pcd8544",
                               .name = "PCD8544",
                               .driver = "pcd8544",
                               .usualModule = "pcd8544-84x48",
                               .transports = {Transport::Spi},
                               .hasVerticalBytes = true,
                               .mostContrast = mostVoltage})
    {}

    std::unique_ptr<Module> makeModule(const ModuleConfig &config) const override
    {
        return std::make_unique<Pcd>(config);
    }
    const HostedRuntime &runtime() const override { return pcd8544Runtime(); }

    BusProgram startUp(const ModuleConfig &config, bool /*isForRuntime*/) const override
    {
        return commandsOf({Pcd::FunctionSet | int(Pcd::Extended), Pcd::SetTemperature | 2,
                           Pcd::SetBias | (config.spec().drive.bias & 7), Pcd::SetVoltage | config.contrast(),
                           Pcd::FunctionSet, Pcd::DisplayControl});
    }

    BusProgram switchOn() const override
    {
        return commandsOf({Pcd::FunctionSet, Pcd::DisplayControl | Pcd::showRam});
    }

    BusProgram setContrast(int level) const override
    {
        return commandsOf({Pcd::FunctionSet | int(Pcd::Extended), Pcd::SetVoltage | level, Pcd::FunctionSet});
    }

    /// The pointer runs on from one bank into the next, so the whole RAM is one row.
    BusProgram planBytes(const ModuleSpec & /*spec*/, ImageChange change, int /*framingBytes*/) const override
    {
        change.rowBytes = frameBytes;
        BusProgram program;
        int bank = -1;
        for (const ByteRun run : change.runs(1)) {
            if (bank != run.start / Pcd::columns)
                append(program, commandsOf({Pcd::SetBank | run.start / Pcd::columns}));
            append(program, commandsOf({Pcd::SetColumn | run.start % Pcd::columns}));
            change.appendData(program, run);
            bank = run.end / Pcd::columns;
        }
        return program;
    }

    StripRules stripRules(const ModuleSpec & /*spec*/) const override { return {.writes = 2}; }
    bool isOfStartUp(uint8_t command) const override
    {
        return command == (Pcd::FunctionSet | int(Pcd::Extended));
    }

    QString describeCommand(uint8_t command, const BitmappedModule &module) const override
    {
        if (command == 0)
            return Tr::tr("No operation");
        if ((command & 0xF8) == Pcd::FunctionSet)
            return formatted(Tr::tr("Function: %1"), describeFunction(command));
        if (static_cast<const Pcd &>(module).settings().function & Pcd::Extended) {
            if (command >= Pcd::SetVoltage)
                return formatted(Tr::tr("Set the contrast to %1"),
                                 describeVoltage(command - Pcd::SetVoltage));
            if ((command & 0xF8) == Pcd::SetBias)
                return formatted(Tr::tr("Set the bias to %1"), command & 7);
            return (command & 0xFC) == Pcd::SetTemperature
                       ? formatted(Tr::tr("Set the temperature coefficient to %1"), command & 3)
                       : Tr::tr("No such command");
        }
        if (command >= Pcd::SetColumn)
            return formatted(Tr::tr("Set the column to %1"), command - Pcd::SetColumn);
        if ((command & 0xF8) == Pcd::SetBank)
            return formatted(Tr::tr("Set the page to %1"), command & 7);
        return (command & 0xFA) == Pcd::DisplayControl
                   ? formatted(Tr::tr("Display: %1"), describeLook(Pcd::lookOf(command)))
                   : Tr::tr("No such command");
    }

    Registers registers(const BitmappedModule &module) const override
    {
        const Pcd::Settings &set = static_cast<const Pcd &>(module).settings();
        return {{Tr::tr("Display"), describeLook(set.look)},
                {Tr::tr("Function"), describeFunction(set.function)},
                {Tr::tr("Contrast"), describeVoltage(set.voltage)},
                {Tr::tr("Bias"), QString::number(set.bias)}};
    }

    std::optional<Finding> judge(BusViolation violation, const BitmappedModule &module) const override
    {
        if (violation.kind != BusViolation::UndefinedCommand || (violation.detail & 0xF8) != Pcd::SetBank ||
            !(static_cast<const Pcd &>(module).settings().function & Pcd::Extended))
            return std::nullopt;
        return Finding::cause(
            Finding::BadCommand, Finding::Fault,
            Tr::tr("an address is sent in the extended set, where a column changes the contrast instead"),
            Tr::tr("Send 20 after setting the contrast."));
    }

    void conclude(const BitmappedModule &module, const Traffic &traffic, Findings &findings) const override
    {
        const Pcd::Settings &set = static_cast<const Pcd &>(module).settings();
        concludeOnRuns(traffic, findings);
        if (!traffic.wasOn && (set.function & Pcd::PowerDown) && !traffic.runs.empty())
            findings.add({Finding::NeverSwitchedOn, Finding::Fault,
                          Tr::tr("the chip is still powered down, as after its reset"),
                          formatted(Tr::tr("Send %1."), "20 0C")});
        if (!module.isOn())
            return;
        const QString volts = QString::number(Pcd::voltsOf(set.voltage), 'f', 1);
        const QString usual =
            formatted(Tr::tr("Begin with %1."),
                      formatted("21 %1 20", hex(Pcd::SetVoltage | module.config().spec().drive.contrast)));
        if (set.voltage == 0)
            findings.add({Finding::NoDriveVoltage, Finding::Fault,
                          Tr::tr("the contrast is 0, so the glass stays blank; in the basic set its command "
                                 "is taken for a column"),
                          usual});
        else if (set.voltage > mostVoltage)
            findings.add({Finding::WrongContrast, Finding::Fault,
                          formatted(Tr::tr("the contrast gives %1 V, so the glass is all dark"), volts),
                          usual});
        if (set.look == Pcd::Look::AllSet)
            findings.add({Finding::BadCommand, Finding::Fault,
                          Tr::tr("09 is left on, which sets all dots whatever RAM holds"),
                          formatted(Tr::tr("Send %1."), "0C")});
    }

private:
    QSize largestGlass(const ModuleSpec & /*spec*/) const override { return {Pcd::columns, 8 * Pcd::banks}; }

    void setUsualSpec(ModuleSpec &spec) const override
    {
        if (spec.size != largestGlass(spec))
            throw Error(Tr::tr("a PCD8544 has glass of 84x48 dots"));
        spec.drive = {.contrast = 0x40, .bias = 3};
        spec.bus.clock = 250;
        spec.isThreeVolt = true;
        spec.pins = QString("RST CE DC DIN CLK VCC LIGHT GND").split(' ');
    }
};

} // namespace

const Controller &pcd8544Controller()
{
    static const Pcd8544Controller controller;
    return controller;
}

} // namespace lcd
