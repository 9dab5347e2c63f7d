#include "engine/editing/starters.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/editing/bundled_fonts.h"
#include "engine/editing/element_editing.h"
#include "engine/editing/font_editing.h"
#include "engine/editing/variable_editing.h"

#include <cmath>

namespace lcd {
namespace {

/// The texts are not translated, since every ROM must be able to show them.
class StarterMaker
{
public:
    explicit StarterMaker(const ModuleConfig &config) : m_project(Project::blank(config))
    {
        // A glass may end within its last cells.
        m_glass = {config.dots().width() / config.cell().width(),
                   config.dots().height() / config.cell().height()};
        home().name = "home";
    }

    Project finish()
    {
        adoptNamedFonts(m_project);
        fitItemsToFonts(m_project);
        fitNumbersToVariables(m_project);
        return m_project;
    }

    void addStatus()
    {
        addReading("temperature", 215, 500, "°C");
        addRow("Temp", "temperature", 6);
        if (m_glass.height() > 1) {
            m_project.variables.append({.name = "heater", .kind = Variable::Switch, .values = {{1}}});
            addRow(isNarrow() ? "Heat" : "Heater", "heater", 3);
        }
        if (m_glass.height() > 2) {
            addReading("power", 650, 1000, "%");
            addRow("Power", "power", 6);
            addBar("power");
        }
    }

    void addSettings(std::optional<ArduinoSettings::Input> keys)
    {
        Variable target{.name = "target", .values = {{22}}, .isSaved = true, .minimum = 5, .maximum = 35};
        target.unit = parsePhrase(isNarrow() ? "" : "°C");
        Variable mode{.name = "mode", .kind = Variable::Choice, .isSaved = true};
        mode.options = {parsePhrase("Day"), parsePhrase("Eco"), parsePhrase("Off")};
        m_project.variables += {target, mode};

        const auto setting = [this](const QString &text, const QString &brief, const QString &variable) {
            return MenuEntry{.text = parsePhrase(isNarrow() ? brief : text),
                             .role = MenuEntry::Setting,
                             .variable = {variable}};
        };
        const kind::Menu menu{
            .entries = {setting("Target", "Set", "target"),
                        setting("Mode", "Run", "mode"),
                        {.text = parsePhrase("Start"), .response = {.goesBack = true, .action = "start"}},
                        {.text = parsePhrase("Back"), .response = {.goesBack = true}}},
            .rows = std::min(m_glass.height(), 8),
            .hasHints = !isNarrow()};
        Screen settings{.name = "settings", .fields = {{"menu", OnCells{{}, width()}, menu}}};
        settings.navigation.timeout = {.response = {.screen = "home"}};
        // A keypad shield has no key for going back.
        if (keys == ArduinoSettings::ShieldKeys)
            settings.navigation.keys["left"] = {.goesBack = true};
        m_project.screens.append(settings);
        home().navigation.keys["ok"] = {.screen = settings.name};
    }

    void addInstrument()
    {
        addReading("pressure", 64, 100, "bar");
        if (m_project.config.traits().hasPixels && m_project.config.dots().height() >= 48) {
            addDrawnInstrument();
            return;
        }
        addRow("Tank", "pressure", 7);
        if (m_glass.height() > 1)
            addBar("pressure");
    }

private:
    Screen &home() { return m_project.screens.first(); }
    int width() const { return std::min(m_glass.width(), 24); }
    bool isNarrow() const { return width() < 16; }

    void addReading(const QString &name, int32_t value, int32_t maximum, const QString &unit)
    {
        m_project.variables.append({.name = name,
                                    .values = {{value}},
                                    .minimum = 0,
                                    .maximum = maximum,
                                    .decimals = 1,
                                    .unit = parsePhrase(unit)});
    }

    void addRow(const QString &caption, const QString &variable, int length)
    {
        if (caption.size() < width() - length)
            home().cells.paste({0, m_row}, cellsOfText(caption));
        addElement(home(), {variable,
                            OnCells{{width() - length, m_row++}, length},
                            kind::Text{.alignment = Alignment::Right},
                            {{variable}}});
    }

    void addBar(const QString &variable)
    {
        addElement(home(), {variable + " bar", OnCells{{0, m_row++}, width()}, kind::Bar(), {{variable}}});
    }

    void addItem(const QString &name, QRect box, const QString &font, const Kind &kind,
                 const QString &variable = {})
    {
        addElement(home(), {name, OnDots{.box = box, .font = font}, kind, {{variable}}});
    }

    /// The dial has the left half, and the reading stands over its history in the right one.
    void addDrawnInstrument()
    {
        const QSize dots = m_project.config.dots();
        const int half = dots.width() / 2;
        const int dial = std::min(half - 2, dots.height());
        addItem("dial", {0, (dots.height() - dial) / 2, dial, dial}, "small",
                kind::Gauge{.hasLabels = dial >= 60}, "pressure");
        addItem("pressure", {half, 0, 1, 1}, "medium", kind::Number{.places = 4}, "pressure");
        addItem("bar", {half + 29, 4, 1, 1}, "small", kind::Label{"bar"});

        const QRect chart(half, 16, half, dots.height() - 16);
        Variable history = m_project.variables.first();
        history.name = "history";
        history.kind = Variable::Series;
        history.length = std::min(chart.width() - 2, 100);
        for (int age = history.length - 1; age >= 0; --age)
            history.values[0].samples.append(history.values[0].number - qRound(20 * std::sin(age / 7.0)) -
                                             age / 5);
        m_project.variables.append(history);
        addItem("history", chart, "small", kind::Chart(), history.name);
    }

    Project m_project;
    QSize m_glass;
    int m_row = 0;
};

} // namespace

QStringList starterNames()
{
    return {"blank", "status", "menu", "instrument"};
}

QStringList starterTitles()
{
    return {Tr::tr("A blank screen"), Tr::tr("A status screen"), Tr::tr("A settings menu"),
            Tr::tr("An instrument")};
}

Project startProject(const ModuleConfig &config, Starter starter, std::optional<ArduinoSettings::Input> keys)
{
    if (keys == ArduinoSettings::ShieldKeys && !config.spec().suitsBackpack())
        throw Error(
            formatted(Tr::tr("A keypad shield has one HD44780, and not %1; choose buttons or an encoder"),
                      config.spec().id));
    StarterMaker maker(config);
    if (starter == Starter::Status || starter == Starter::Menu)
        maker.addStatus();
    if (starter == Starter::Menu)
        maker.addSettings(keys);
    if (starter == Starter::Instrument)
        maker.addInstrument();
    Project project = starter == Starter::Blank ? Project::blank(config) : maker.finish();
    if (keys) {
        ExportSettings settings{.target = ExportSettings::Arduino,
                                .hasFourWires = config.spec().offers(Transport::FourWires)};
        settings.arduino.input = keys;
        if (keys == ArduinoSettings::ShieldKeys)
            settings.arduino.driver = ArduinoSettings::KeypadShield;
        project.exportSettings = settings;
    }
    return project;
}

} // namespace lcd
