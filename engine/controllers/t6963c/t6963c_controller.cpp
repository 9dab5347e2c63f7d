#include "engine/controllers/t6963c/t6963c_controller.h"

#include "engine/base/json_reader.h"
#include "engine/base/wording.h"
#include "engine/controllers/t6963c/hosted/t6963c_runtime.h"
#include "engine/controllers/t6963c/t6963c_analyser.h"
#include "engine/controllers/t6963c/t6963c_code.h"
#include "engine/controllers/t6963c/t6963c_describer.h"
#include "engine/controllers/t6963c/t6963c_family.h"
#include "engine/controllers/t6963c/t6963c_habits.h"
#include "engine/controllers/t6963c/t6963c_module.h"

namespace lcd {
namespace {

class T6963cController final : public Controller
{
public:
    T6963cController()
        : Controller({.id = "t6963c",
                      .name = "T6963C",
                      .driver = "t6963c",
                      .glyphMemory = "CG RAM",
                      .usualModule = "t6963c-240x128",
                      .roms = {"0101"},
                      .cells = {{8, 8}, {6, 8}},
                      .transports = {Transport::Parallel8080},
                      .hasPixels = true,
                      .hasAttributes = true,
                      .hasOutsideRam = true,
                      .hasCursorHeight = true,
                      .isAlwaysRead = true,
                      .glyphBlockBytes = T6963c::cgBlockBytes,
                      .firstRamCode = T6963c::firstRamCode})
    {}

    void readSpec(ModuleSpec &spec, const JsonNode &root) const override
    {
        spec.ramKilobytes = root["ramKilobytes"].integerOr(8, 1, 64);
        if (!isRamSize(spec.ramKilobytes))
            throw root["ramKilobytes"].error(Tr::tr("expected 2, 4, 8, 16, 32 or 64"));
        int typicalColumns = 80;
        for (const int columns : {64, 40, 32}) {
            if (columns * 6 >= spec.size.width())
                typicalColumns = columns;
        }
        spec.scanColumns = root["scanColumns"].integerOr(typicalColumns, (spec.size.width() + 7) / 8, 80);
        // It takes 16 clocks for each byte of a frame, at 60 frames a second.
        spec.clockKilohertz = spec.scanColumns * spec.size.height() * 16 * 60 / 1000;
        spec.bus = {.strobe = 80,
                    .addressSetup = 100,
                    .addressHold = 10,
                    .dataSetup = 80,
                    .dataHold = 40,
                    .access = 150};
        spec.pins =
            QString("FGND VSS VDD VO /WR /RD /CE C/D VEE /RES DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7 FS").split(' ');
    }

    std::unique_ptr<Module> makeModule(const ModuleConfig &config) const override
    {
        return std::make_unique<T6963cModule>(config);
    }

    std::unique_ptr<Family> makeFamily(const ModuleConfig &config) const override
    {
        return std::make_unique<T6963cFamily>(config);
    }

    std::unique_ptr<ControllerCode> makeCode(const Composer &composer) const override
    {
        return t6963cCode(composer);
    }

    std::unique_ptr<BusAnalyser> makeAnalyser(const Module &module, const Origin &origin) const override
    {
        return std::make_unique<T6963cAnalyser>(static_cast<const T6963cModule &>(module), origin);
    }

    const HostedRuntime &runtime() const override { return t6963cRuntime(); }

    const StateDescriber &describer() const override { return m_describer; }
    const DriverHabits &habits() const override { return m_habits; }

private:
    T6963cDescriber m_describer;
    T6963cHabits m_habits;
};

} // namespace

const Controller &t6963cController()
{
    static const T6963cController controller;
    return controller;
}

} // namespace lcd
