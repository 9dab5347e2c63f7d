#include "tests/support/user_session.h"

#include "engine/model/names.h"
#include "engine/model/references.h"
#include "tests/support/host_firmware.h"
#include "tests/support/interface_projects.h"
#include "tests/support/random_instruments.h"
#include "tests/support/sketches.h"

namespace lcd::test {
namespace {

const QString callbacksInC = R"(
#define TICK(ms) (puts("# tick"), ui_tick(ms), puts("# ticked"))
#define SAY(value) printf("# %ld\n", (long)(value))
#if ACTIONS
void ui_on_action(ui_action action) { printf("# action %d\n", (int)action); }
#endif
#if CHANGES
void ui_on_change(ui_variable variable) { printf("# change %d %d\n", (int)variable, ui_changed_index()); }
#endif
#if LISTS
static const char *const files[] = {"%1"};
uint16_t ui_list_count(ui_list list) { return (void)list, sizeof files / sizeof *files; }
const char *ui_list_item(ui_list list, uint16_t index) { return (void)list, files[index]; }
void ui_on_pick(ui_list list, uint16_t index) { printf("# pick %d %d\n", (int)list, index); }
#endif
)";

const QString callbacksInPython = R"(
def tick(ms): print("# tick"); ui.tick(ms); print("# ticked")
def say(value): print("#", -2147483648 if value is None else value)
files = ["%1"]
ui.on_action = lambda action: print("# action", action)
ui.on_change = lambda variable: print("# change", variable, ui.changed_index)
drawing = 0
ui.on_draw = lambda area: drawings[drawing]()
ui.list_count = lambda which: len(files)
ui.list_item = lambda which, index: files[index]
ui.on_pick = lambda which, index: print("# pick", which, index)
)";

int indexOfTitle(const QList<InterfaceCode::Constant> &constants, const QString &title)
{
    return int(std::ranges::find(constants, title, &InterfaceCode::Constant::title) - constants.begin());
}

/// `owner` is "ui_" or "ui.".
QStringList callsOf(const QList<Playback::Stroke> &strokes, const QString &owner)
{
    QStringList calls;
    for (const auto &[kind, place, other, text] : strokes) {
        const QString rest = kind == Playback::Stroke::Dot    ? QString()
                             : kind == Playback::Stroke::Text ? ", \"" + text + '"'
                                                              : formatted(", %1, %2", other.x(), other.y());
        calls.append(owner + formatted("draw_%1(%2, %3%4)",
                                       QStringList{"dot", "line", "box", "inverse", "text"}[kind], place.x(),
                                       place.y(), rest));
    }
    return calls;
}

} // namespace

UserSession::UserSession(const Project &project, unsigned seed, int length) : m_scene(resolve(project))
{
    const Editions editions(project);
    m_firmware = Firmware::of(editions, "ui", Transport::EightWires);
    m_code = m_firmware.interface.value_or(InterfaceCode());
    Dice dice(seed);
    m_drawings = {{}, randomStrokes(dice), randomStrokes(dice), randomStrokes(dice)};
    Playback playback(editions);
    playback.show(0);
    while (m_stops.size() < length) {
        Stop stop = randomStop(dice, playback);
        playback.tick(stop.milliseconds);
        stop.picture = playback.picture();
        stop.report = reportOf(playback);
        stop.showsPopup = m_scene.screens.at(playback.screen()).navigation.isPopup;
        m_stops.append(stop);
    }
}

UserSession::Stop UserSession::randomSetting(Dice &dice, Playback &playback, int index) const
{
    const Variable &variable = m_scene.variables[index];
    if (variable.isLanguage) {
        const int language = dice.below(int(m_scene.languages.size()));
        playback.setLanguage(m_scene.languages[language]);
        const QString constant = m_code.variables[index].options[language].id.toUpper();
        return {formatted("ui_set_language(UI_%1)", constant),
                formatted("ui.set_language(screens.%1)", constant)};
    }
    const int member = dice.below(int(variable.values.size()));
    const Value value = randomValue(dice, variable);
    playback.set({variable.name, member}, value);
    const bool isText = variable.kind == Variable::Text;
    const QString call =
        formatted("%1_%2(%3", variable.kind == Variable::Series ? "push" : "set", m_code.variables[index].id,
                  variable.isArray ? formatted("%1, ", member) : "");
    QStringList inC;
    QStringList inPython;
    for (const int32_t number : value.samples.isEmpty() ? QList<int32_t>{value.number} : value.samples) {
        const QString known = isText ? '"' + value.text + '"' : QString::number(number);
        inC.append("ui_" + call + (number != Value::unknown ? known : isText ? "0" : "UI_UNKNOWN") + ')');
        inPython.append("ui." + call + (number != Value::unknown ? known : "None") + ')');
    }
    return {inC.join("; "), inPython.join("; ")};
}

UserSession::Stop UserSession::randomStop(Dice &dice, Playback &playback) const
{
    if (m_scene.languages.size() > 1 && dice.oneIn(8))
        return randomSetting(dice, playback, indexOfLanguageVariable(m_scene.variables));
    const int choice = dice.below(20);
    if (choice == 0 || (choice == 1 && m_firmware.has("SERIES"))) {
        const int screen = dice.below(int(m_scene.screens.size()));
        const bool shows = dice.oneIn(5);
        shows ? playback.show(screen) : playback.open(screen);
        const QString call = shows ? "show(%1%2)" : "open(%1%2)";
        return {"ui_" + formatted(call, "(ui_screen)", screen), "ui." + formatted(call, "", screen)};
    }
    if (choice == 19 && !m_code.areas.isEmpty()) {
        const int drawing = dice.below(int(m_drawings.size()));
        playback.draw(m_code.areas.first().title, m_drawings[drawing]);
        return {formatted("drawing = %1; ui_redraw((ui_area)0)", drawing),
                formatted("drawing = %1; ui.redraw(0)", drawing)};
    }
    // Instruments hardly use keys, so their screens get values instead.
    const Elements elements = m_scene.screens.at(playback.screen()).elements();
    if (choice <= 3 || (choice >= 10 && std::ranges::any_of(elements, &Element::isInstrument))) {
        const int shown = indexOfName(
            m_scene.variables, elements.value(dice.below(int(elements.size()) + 1)).binding.variable.name);
        return randomSetting(dice, playback, shown >= 0 ? shown : dice.below(int(m_scene.variables.size())));
    }
    if (choice <= 6)
        return {"(void)0", "pass", QList{1, 130, 250, 510, 900, 4000}[dice.below(6)]};
    const QStringList likely{"ok", "ok", "ok", "down", "down", "cw", "cw", "up"};
    const QString key = dice.oneIn(3) ? playback.keyNames()[dice.below(int(playback.keyNames().size()))]
                                      : likely[dice.below(8)];
    const int repeats = key != "ok" && dice.oneIn(8) ? 20 : 0;
    const int code = int(playback.keyNames().indexOf(key));
    for (int count = 0; count <= repeats; ++count)
        playback.press(key, count > 0);
    return {formatted("ui_key((ui_keycode)%1)", code) +
                formatted("; ui_key_repeat((ui_keycode)%1)", code).repeated(repeats),
            formatted("ui.key(%1)", code) + formatted("; ui.key_repeat(%1)", code).repeated(repeats)};
}

QString UserSession::reportOf(Playback &playback) const
{
    QString report;
    for (const Playback::Event &event : playback.takeEvents()) {
        if (event.kind == Playback::Event::Action)
            report += formatted("# action %1\n", indexOfTitle(m_code.actions, event.name));
        else if (event.kind == Playback::Event::Pick)
            report += formatted("# pick %1 %2\n", indexOfTitle(m_code.lists, event.name), event.index);
        else
            report += formatted("# change %1 %2\n", indexOfName(m_scene.variables, event.name), event.index);
    }
    report += formatted("# %1\n", playback.screen());
    for (const Variable &variable : m_scene.variables) {
        for (int member = 0; member < variable.values.size(); ++member) {
            const Value value = playback.value({variable.name, member});
            report += variable.kind == Variable::Text ? formatted("# <%1>\n", value.text)
                                                      : formatted("# %1\n", value.number);
        }
    }
    return report;
}

QString UserSession::drawingInC() const
{
    QString code =
        "static int drawing;\nvoid ui_on_draw(ui_area area, int16_t row) { (void)area, (void)row;\n";
    for (qsizetype index = 1; index < m_drawings.size(); ++index)
        code +=
            formatted("if (drawing == %1) { %2; }\n", index, callsOf(m_drawings[index], "ui_").join("; "));
    return m_code.areas.isEmpty() ? QString() : code + "}\n";
}

QString UserSession::differencesOnUno(const Project &project, ExportSettings settings) const
{
    settings.target = ExportSettings::Arduino;
    settings.set("input", "none");
    const Workshop shop;
    exportInto(shop, project, settings);
    QString statements = "ui_show((ui_screen)0);\n";
    for (const Stop &stop : m_stops)
        statements += formatted("%1; ui_tick(%2); arrived();\n", stop.inC, stop.milliseconds);
    QByteArray sketch = shop.read("ui/ui.ino").replace("void ui_on_draw(", "void unused_on_draw(");
    sketch.replace("void loop()", drawingInC().toUtf8() + "void loop()");
    shop.write("ui/ui.ino", withLoop(sketch, statements.toUtf8()));
    if (QString complaints = buildSketch(shop, "ui"); !complaints.isEmpty())
        return complaints;
    BusRunner lcd(project.config, BusRunner::Timed);
    SimulatedBoard uno(FirmwareImage::load(shop.path("out/ui.ino.elf")),
                       BoardWiring::ofSketch(settings, project.config), lcd);
    for (const Stop &stop : m_stops) {
        runToArrival(uno);
        if (const Bitmap shown = Picture::of(lcd.module()).dots; shown != stop.picture.dots)
            return stop.inC.left(40) + ": " + differenceOf(shown, stop.picture.dots);
    }
    return complaintsOf(lcd);
}

QByteArray UserSession::inC(bool hurries) const
{
    QString code = formatted("#define ACTIONS %1\n#define CHANGES %2\n#define LISTS %3\n",
                             int(m_firmware.has("ACTIONS")),
                             int(m_firmware.has("EDITORS") || m_firmware.has("ASSIGNMENTS")),
                             int(m_firmware.has("LISTS"))) +
                   (m_firmware.has("ARRAYS") ? "" : "#define ui_changed_index() 0\n") +
                   QString(callbacksInC).replace("%1", sampleFiles().join("\", \"")) +
                   "static void report(void) {\nSAY(ui_current_screen());\n";
    for (const InterfaceCode::VariableCode &variable : m_code.variables) {
        for (int member = 0; member < variable.members; ++member)
            code +=
                (variable.isText ? R"(printf("# <%s>\n", )" : "SAY(") +
                formatted("ui_get_%1(%2));\n", variable.id, variable.isArray ? QString::number(member) : "");
    }
    code += "arrived(); }\n" + drawingInC() + "static void session(void) {\nui_show((ui_screen)0);\n";
    for (qsizetype index = 0; index < m_stops.size(); ++index)
        code += formatted("%1; TICK(%2); %3report();\n", m_stops[index].inC, m_stops[index].milliseconds,
                          waitsAt(index, hurries) ? "while (!ui_is_idle()) { TICK(0); } " : "");
    return (code + "}\n").toUtf8();
}

QByteArray UserSession::inPython(bool hurries) const
{
    QString code =
        QString(callbacksInPython).replace("%1", sampleFiles().join("\", \"")) +
        "def catch_up():\n    while not ui.is_idle(): tick(0)\ndef report():\n    say(ui.current_screen())\n";
    for (const InterfaceCode::VariableCode &variable : m_code.variables) {
        for (int member = 0; member < variable.members; ++member) {
            const QString value =
                formatted("ui.get_%1(%2)", variable.id, variable.isArray ? QString::number(member) : "");
            code +=
                variable.isText ? "    say('<' + (" + value + " or '') + '>')\n" : "    say(" + value + ")\n";
        }
    }
    code += "    arrived()\ndrawings = []\n";
    for (const QList<Playback::Stroke> &strokes : m_drawings)
        code += "drawings.append(lambda: [" + callsOf(strokes, "ui.").join(", ") + "])\n";
    code += "ui.show(0)\n";
    for (qsizetype index = 0; index < m_stops.size(); ++index)
        code += formatted("%1; tick(%2); %3report()\n", m_stops[index].inPython, m_stops[index].milliseconds,
                          waitsAt(index, hurries) ? "catch_up(); " : "");
    return code.toUtf8();
}

QString UserSession::differences(const Outcome &program, bool hurries, int tickWrites) const
{
    if (program.status != 0 || !program.err.isEmpty())
        return "the program failed: " + program.err + program.out.right(400);
    const QStringList parts = QString(program.out).split("# arrived\n");
    BusRunner lcd(m_scene.config, BusRunner::Timed);
    for (qsizetype index = 0; index < m_stops.size(); ++index) {
        const Stop &stop = m_stops[index];
        const QString place =
            formatted("stop %1, %2, tick %3: ", index, stop.inPython.left(30), stop.milliseconds);
        const QString part = parts.value(index);
        for (const QString &tick : part.split("# tick\n").mid(1)) {
            const QString lines = tick.section("# ticked", 0, 0);
            const BusProgram steps = stepsOf(lines);
            const qsizetype writes = std::ranges::count_if(steps, &BusStep::isWrite) /
                                     (lines.contains("cmd4") || lines.contains("data4") ? 2 : 1);
            if (tickWrites > 0 && writes > tickWrites)
                return place + formatted("one tick has %1 writes", writes);
        }
        QStringList comments = part.split('\n').filter("# ");
        comments.removeIf([](const QString &line) { return line.startsWith("# tick"); });
        if (comments.join('\n') + '\n' != stop.report)
            return place + "it reports\n" + comments.join('\n') + "\nand Play\n" + stop.report;
        lcd.run(stepsOf(part));
        // Frames pause under a pop-up wherever they have got to.
        if (!waitsAt(index, hurries) || (hurries && stop.showsPopup && m_firmware.has("FRAMES")))
            continue;
        const Picture shown = Picture::of(lcd.module());
        if (!areAlike(shown, stop.picture, m_scene.config))
            return place + differenceOf(shown.dots, stop.picture.dots) + complaintsOf(lcd);
    }
    return complaintsOf(lcd);
}

} // namespace lcd::test
