#include "engine/controllers/st7565/st7565_controller.h"

#include "engine/base/wording.h"
#include "engine/bitmapped/page_column_controller.h"
#include "engine/controllers/st7565/st7565_module.h"

namespace lcd {
namespace {

using St7565 = St7565Module;

class St7565Controller final : public PageColumnController
{
public:
    explicit St7565Controller(bool isSt7567)
        : PageColumnController(
              {.id = isSt7567 ? "st7567" : "st7565",
               .name = isSt7567 ? "ST7567" : "ST7565",
               .usualModule = isSt7567 ? "st7567-128x64" : "st7565-128x64",
               .transports = isSt7567 ? QList{Transport::Spi, Transport::I2c, Transport::EightWires}
                                      : QList{Transport::Spi, Transport::EightWires},
               .mostContrast = 0x3F}),
          m_isSt7567(isSt7567)
    {}

    std::unique_ptr<Module> makeModule(const ModuleConfig &config) const override
    {
        return std::make_unique<St7565>(config, m_isSt7567);
    }

    /// The booster, the regulator and the follower start one after another.
    BusProgram startUp(const ModuleConfig &config, bool /*isForRuntime*/) const override
    {
        const ModuleSpec::Drive &drive = config.spec().drive;
        BusProgram program{BusStep::wait(5000)};
        append(program,
               commandsOf({St7565::SoftReset, St7565::SwitchOff, St7565::SetBias | int(drive.bias == 7)}));
        append(program, uprightCommands(config.spec()));
        append(program, commandsOf({St7565::SetRatio | drive.ratio}));
        append(program, setContrast(config.contrast()));
        for (const int stages : {4, 6, St7565::fullPower})
            append(program, {BusStep::command(St7565::SetPower | stages), BusStep::wait(50000)});
        return program;
    }

    Registers registers(const BitmappedModule &module) const override
    {
        const auto &chip = static_cast<const St7565 &>(module);
        return PageColumnController::registers(module) +
               Registers{{Tr::tr("Power"), describePower(chip.power())},
                         {Tr::tr("Voltage"), formatted(Tr::tr("%1 V, bias 1/%2"),
                                                       QString::number(chip.volts(), 'f', 1), chip.bias())}};
    }

    void conclude(const BitmappedModule &module, const Traffic &traffic, Findings &findings) const override
    {
        // Real drivers give their glass from about 6 to 11 volts.
        constexpr double leastVolts = 5;
        constexpr double mostVolts = 12;
        const auto &chip = static_cast<const St7565 &>(module);
        PageColumnController::conclude(module, traffic, findings);
        if (!chip.isOn())
            return;
        const QString volts = QString::number(chip.volts(), 'f', 1);
        const ModuleSpec::Drive &usual = module.config().spec().drive;
        if (chip.power() != St7565::fullPower)
            findings.add({Finding::NoDriveVoltage, Finding::Fault,
                          formatted(Tr::tr("the glass stays blank, since the power is only partly on: %1"),
                                    describePower(chip.power())),
                          formatted(Tr::tr("Send %1."), "2F")});
        else if (chip.volts() < leastVolts || chip.volts() > mostVolts)
            findings.add(
                {Finding::WrongContrast, Finding::Fault,
                 formatted(chip.volts() < leastVolts
                               ? Tr::tr("the contrast gives only %1 V, so the glass stays blank")
                               : Tr::tr("the contrast gives %1 V, so the glass is all dark"),
                           volts),
                 formatted(Tr::tr("Begin with %1."),
                           formatted("%1 81 %2", hex(St7565::SetRatio | usual.ratio), hex(usual.contrast)))});
    }

private:
    QSize largestGlass(const ModuleSpec & /*spec*/) const override { return {132, 64}; }

    void setUsualSpec(ModuleSpec &spec) const override
    {
        spec.i2cAddresses = {0x3F, 0x3C, 0x3D, 0x3E};
        spec.selects = ChipSelects({"0"});
        spec.mounting = {.mirrorsRows = true};
        spec.drive = {.contrast = 0x1A, .bias = 9, .ratio = 6};
        // One maker asks for a period of 125 ns, but the 100 of well-used drivers works.
        spec.bus = m_isSt7567 ? ModuleSpec::BusTiming{.cycle = 240,
                                                      .strobe = 80,
                                                      .dataSetup = 40,
                                                      .dataHold = 10,
                                                      .access = 70,
                                                      .clock = 50}
                              : ModuleSpec::BusTiming{.cycle = 500,
                                                      .strobe = 225,
                                                      .dataSetup = 50,
                                                      .dataHold = 10,
                                                      .access = 140,
                                                      .clock = 100};
        spec.isThreeVolt = true;
        spec.pinsByTransport = {
            {Transport::I2c, {"GND", "VCC", "SCL", "SDA"}},
            {Transport::Spi, QString("CS RSE RS SCL SI VDD VSS A K").split(' ')},
            {Transport::EightWires,
             QString("/CS /RES A0 R/W E DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7 VDD VSS A").split(' ')}};
    }

    Finding explainShift(int columns) const override
    {
        Finding finding = PageColumnController::explainShift(columns);
        if (std::abs(columns) == 4)
            finding.remedy = Tr::tr(
                "The glass has 128 of the 132 columns, so changing A0 or A1 moves the first column by 4.");
        else if (columns == 1)
            finding.remedy = Tr::tr("The code is for other glass, such as Adafruit's, which also has its top "
                                    "and bottom halves swapped. "
                                    "Choose the driver's set-up for this module.");
        return finding;
    }

    static QString describePower(int stages)
    {
        return formatted(Tr::tr("booster %1, regulator %2, follower %3"), onOrOff(stages & 4),
                         onOrOff(stages & 2), onOrOff(stages & 1));
    }

    QString nameOfCommand(uint8_t command) const override
    {
        if ((command & 0xF8) == St7565::SetRatio)
            return formatted(Tr::tr("Set the regulator's ratio to %1"), 3 + (command & 7) / 2.0);
        if ((command & 0xF8) == St7565::SetPower)
            return formatted(Tr::tr("Power: %1"), describePower(command));
        if ((command & 0xFE) == St7565::SetBias)
            return formatted(Tr::tr("Set the bias to %1"), command & 1 ? "1/7" : "1/9");
        if ((command & 0xFE) == St7565::IndicatorOff)
            return formatted(Tr::tr("Static indicator: %1"), onOrOff(command & 1));
        if (command == St7565::SetBooster)
            return Tr::tr("Set the booster's ratio");
        return command == St7565::SoftReset ? Tr::tr("Reset the address, the rows and the contrast")
                                            : QString();
    }

    bool m_isSt7567;
};

} // namespace

const Controller &st7565Controller()
{
    static const St7565Controller controller(false);
    return controller;
}

const Controller &st7567Controller()
{
    static const St7565Controller controller(true);
    return controller;
}

} // namespace lcd
