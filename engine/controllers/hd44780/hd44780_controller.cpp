#include "engine/controllers/hd44780/hd44780_controller.h"

#include "engine/controllers/hd44780/backpacks/backpack_session.h"
#include "engine/controllers/hd44780/backpacks/virtual_los_panel.h"
#include "engine/controllers/hd44780/backpacks/virtual_matrix_orbital.h"
#include "engine/controllers/hd44780/hd44780_analyser.h"
#include "engine/controllers/hd44780/hd44780_code.h"
#include "engine/controllers/hd44780/hd44780_describer.h"
#include "engine/controllers/hd44780/hd44780_family.h"
#include "engine/controllers/hd44780/hd44780_habits.h"
#include "engine/controllers/hd44780/hd44780_module.h"
#include "engine/controllers/hd44780/hosted/hd44780_runtime.h"

namespace lcd {
namespace {

class Hd44780Controller final : public Controller
{
public:
    Hd44780Controller()
        : Controller({.id = "hd44780",
                      .name = "HD44780",
                      .driver = "hd44780",
                      .glyphMemory = "CGRAM",
                      .usualModule = "char-16x2",
                      .roms = {"a00", "a00-classic", "a02", "cyrillic"},
                      .cells = {{5, 8}, {5, 11}},
                      .transports = {Transport::EightWires, Transport::FourWires, Transport::Pcf8574},
                      .hasSerialBackpacks = true,
                      .hasNibbleMode = true})
    {}

    void readSpec(ModuleSpec &spec, const JsonNode & /*root*/) const override
    {
        spec.clockKilohertz = 270;
        spec.bus = {.cycle = 1000,
                    .strobe = 450,
                    .addressSetup = 60,
                    .addressHold = 20,
                    .dataSetup = 195,
                    .dataHold = 10,
                    .access = 360};
        spec.pins = QString(spec.chipCount() == 2
                                ? "DB7 DB6 DB5 DB4 DB3 DB2 DB1 DB0 E1 R/W RS VO VSS VDD E2 NC LED+ LED-"
                                : "VSS VDD VO RS R/W E DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7 LED+ LED-")
                        .split(' ');
    }

    std::unique_ptr<Module> makeModule(const ModuleConfig &config) const override
    {
        return std::make_unique<Hd44780Module>(config);
    }

    std::unique_ptr<Family> makeFamily(const ModuleConfig &config) const override
    {
        return std::make_unique<Hd44780Family>(config);
    }

    std::unique_ptr<ControllerCode> makeCode(const Composer &composer) const override
    {
        return hd44780Code(composer);
    }

    std::unique_ptr<BusAnalyser> makeAnalyser(const Module &module, const Origin &origin) const override
    {
        return std::make_unique<Hd44780Analyser>(static_cast<const Hd44780Module &>(module), origin);
    }

    const HostedRuntime &runtime() const override { return hd44780Runtime(); }

    const StateDescriber &describer() const override { return m_describer; }
    const DriverHabits &habits() const override { return m_habits; }

    std::unique_ptr<Session> makeBackpackSession(const LinkSettings &settings, Line &line) const override
    {
        return std::make_unique<BackpackSession>(settings, line);
    }

    std::unique_ptr<VirtualDisplay> makeVirtualDisplay(const QString &protocol,
                                                       const ModuleConfig &config) const override
    {
        if (Protocol::named(protocol).kind == Protocol::LosPanel)
            return std::make_unique<VirtualLosPanel>(config);
        return std::make_unique<VirtualMatrixOrbital>(config);
    }

private:
    Hd44780Describer m_describer;
    Hd44780Habits m_habits;
};

} // namespace

const Controller &hd44780Controller()
{
    static const Hd44780Controller controller;
    return controller;
}

} // namespace lcd
