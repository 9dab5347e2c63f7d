#include "tests/support/uno_costs.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/editing/element_editing.h"
#include "engine/model/references.h"
#include "engine/simulate/simulated_board.h"
#include "tests/support/host_firmware.h"
#include "tests/support/interface_projects.h"
#include "tests/support/sketches.h"

#include <QRegularExpression>

namespace lcd::test {
namespace {

ExportSettings unoSettingsFor(const Project &project, std::optional<ExportSettings::Bus> bus)
{
    ExportSettings settings{.target = ExportSettings::Arduino,
                            .hasFourWires = project.config.spec().offers(Transport::FourWires),
                            .bus = bus};
    // An Uno has no pins left for soft keys beside a graphic module.
    if (project.config.traits().hasPixels && keyNamesOf(project.screens) != usualKeyNames())
        settings.set("input", "none");
    return settings;
}

void buildOrThrow(const Workshop &shop, const QByteArray &sketch)
{
    shop.write("ui/ui.ino", sketch);
    if (const QString said = buildSketch(shop, "ui"); !said.isEmpty())
        throw Error(said);
}

} // namespace

QList<UnoWork> workOnUno(const Project &project, const QStringList &statements,
                         std::optional<ExportSettings::Bus> bus)
{
    const Workshop shop;
    const ExportSettings settings = unoSettingsFor(project, bus);
    exportInto(shop, project, settings);
    // The first two stops are the end of setup(), and the cost of a stop itself.
    buildOrThrow(
        shop,
        withLoop(shop.read("ui/ui.ino"),
                 ("arrived(); arrived();" + statements.join(" arrived();\n") + " arrived();").toUtf8()));
    BusRunner lcd(project.config, BusRunner::Timed);
    int pulses = 0;
    lcd.setListener({[&](const BusEvent &event) { pulses += event.kind == BusEvent::Write; }});
    SimulatedBoard uno(FirmwareImage::load(shop.path("out/ui.ino.elf")),
                       BoardWiring::ofSketch(settings, project.config), lcd);
    QList<UnoWork> all;
    while (all.size() < statements.size() + 2) {
        const Nanoseconds start = uno.now();
        pulses = 0;
        runToArrival(uno, microsecond);
        all.append({settings.hasFourWires ? pulses / 2 : pulses, double(uno.now() - start) / millisecond});
    }
    if (const QString complaints = complaintsOf(lcd); !complaints.isEmpty())
        throw Error(complaints);
    const double ofStop = all[1].milliseconds;
    for (UnoWork &work : all)
        work.milliseconds = std::max(0.0, work.milliseconds - ofStop);
    return all.sliced(2);
}

AvrSize sizeOnUno(const Project &project, std::optional<ExportSettings::Bus> bus)
{
    const Workshop shop;
    exportInto(shop, project, unoSettingsFor(project, bus));
    static const QRegularExpression setter(R"(void (ui_set_\w+)\((const)?)");
    QByteArray calls;
    for (const QRegularExpressionMatch &match : setter.globalMatch(shop.read("ui/ui.h")))
        calls += (match.captured(1) + (match.hasCaptured(2) ? "(\"\");" : "(now);")).toUtf8();
    buildOrThrow(shop, shop.read("ui/ui.ino").replace("    shown = due;", calls + " shown = due;"));
    return sizeOfElf(shop, "out/ui.ino.elf");
}

QList<UnoWork> menuWorkOnUno()
{
    const auto press = [](const QString &key) { return formatted("ui_key(UI_KEY_%1); ui_tick(1);", key); };
    const QList<UnoWork> all =
        workOnUno(settingsMenuProject(),
                  {"ui_show(UI_SCREEN_HOME);", press("DOWN"), press("DOWN") + press("DOWN"), press("DOWN"),
                   press("UP") + press("UP") + press("OK"), press("UP"), "ui_tick(1);"});
    return {all[0], all[1], all[3], all[5], all[6]};
}

Project statusProject()
{
    Project project =
        projectWith("char-20x4",
                    "Boiler           bar\nFlow           l/min\nSupply            °C\nReturn            °C");
    for (int row = 0; row < 4; ++row) {
        addElement(project.screens[0],
                   {QChar('a' + row), OnCells{{8, row}, 5}, kind::Number{1000, {.decimals = 1}}});
    }
    return project;
}

Project smallGaugeProject()
{
    return interfaceOf("t6963c-128x64",
                       R"(`variables`: [{`name`: `v`, `minimum`: 0, `maximum`: 100, `decimals`: 1}],
        `screens`: [{`name`: `home`, `items`: [
            {`name`: `dial`, `kind`: `gauge`, `x`: 2, `y`: 12, `width`: 60, `height`: 40, `variable`: `v`},
            {`name`: `reading`, `kind`: `number`, `x`: 16, `y`: 54, `width`: 32, `height`: 8, `length`: 4, `variable`: `v`}]}])");
}

} // namespace lcd::test
