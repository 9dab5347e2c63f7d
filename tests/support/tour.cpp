#include "tests/support/tour.h"

#include "engine/base/wording.h"
#include "engine/export/firmware/firmware.h"
#include "engine/painting/lettering.h"

namespace lcd::test {
namespace {

QList<int32_t> edgeValues(std::pair<int32_t, int32_t> range)
{
    const auto [least, most] = std::pair<qint64, qint64>(range);
    QList<int32_t> values;
    for (const qint64 value : QList<qint64>{least - 1, least, INT32_MIN, -1, 0, INT32_MAX, most + 1, most, 7,
                                            (2 * least + most) / 3}) {
        if (value == int32_t(value) && !values.contains(int32_t(value)))
            values.append(int32_t(value));
    }
    return values;
}

QStringList edgeTexts(const QString &alphabet)
{
    return {"", "Far too long a text for any of the fields here", "A", "j. " + alphabet.right(2)};
}

QString lettersOf(const Phrase &phrase)
{
    QString text;
    for (const Cell &cell : phrase)
        text += cell.kind == Cell::Character && QChar::isLetterOrNumber(cell.value) ? toText(cell.value)
                                                                                    : QString();
    return text;
}

} // namespace

Tour::Tour(const Project &project, QStringList moreTexts)
    : m_config(project.config), m_moreTexts(std::move(moreTexts))
{
    QList<QStringList> setters;
    for (const ScreenCode &screen :
         Firmware::of(Composer(resolve(project)), "ui", Transport::EightWires).screens) {
        setters.emplaceBack();
        for (const Setter &setter : screen.setters)
            setters.last().append(setter.id + (setter.takesText ? "\"" : ""));
    }
    for (int screen = 0; screen < project.screens.size(); ++screen)
        visit(project, screen, setters);
    add("show", "0", project, 0, 0);
}

void Tour::add(const QString &function, const QString &argument, const Project &project, int screen,
               qint64 milliseconds)
{
    const Composer composer(resolve(project));
    m_stops.append(
        {function, argument, preview(composer.family(), composer.compose(screen, {milliseconds}))});
}

void Tour::visit(const Project &project, int screen, const QList<QStringList> &setters)
{
    Project now = project;
    qint64 milliseconds = 0;
    qsizetype done = 0;
    const auto set = [&](const QString &setter, const QString &argument) {
        add("set_" + QString(setter).remove('"'), argument, now, screen, milliseconds);
    };
    const auto tick = [&](int elapsed) {
        add("tick", QString::number(elapsed), now, screen, milliseconds += elapsed);
    };
    const auto tryValuesOf = [&](Element &field) {
        if (auto *text = std::get_if<kind::Text>(&field.kind)) {
            const bool isOnCells = field.isOnCells();
            for (const QString &tried : isOnCells ? edgeTexts(lettersOf(text->alphabet)) + m_moreTexts
                                                  : edgeTexts(plainTextOf(text->alphabet))) {
                text->text = isOnCells ? parsePhrase(tried) : phraseOf(tried.toStdU32String());
                set(setters[screen][done], '"' + tried + '"');
            }
            return;
        }
        for (const int32_t value : edgeValues(field.range())) {
            // To an interface this means "not known", and these modules always get one.
            if (value == INT32_MIN && !m_config.traits().hasTextLayer)
                continue;
            *field.value() = value;
            set(setters[screen][done], numberLiteral(value));
        }
    };
    add("show", QString::number(screen), now, screen, 0);
    tick(260);
    for (const auto layer : {&Screen::fields, &Screen::items}) {
        for (Element &element : now.screens[screen].*layer) {
            if (element.traits().hasSetter) {
                tryValuesOf(element);
                ++done;
            }
        }
    }
    for (const QString &other :
         project.screens.size() > 1 ? setters[(screen + 1) % setters.size()] : QStringList())
        set(other, other.endsWith('"') ? "\"x\"" : "1");
    for (const int elapsed : {0, 139, 1, 450, 65535})
        tick(elapsed);
}

QByteArray Tour::inC() const
{
    QString code;
    for (const Stop &stop : m_stops)
        code += formatted("ui_%1(%2%3); arrived();\n", stop.function,
                          stop.function == "show" ? "(ui_screen)" : "", stop.argument);
    return code.toUtf8();
}

QByteArray Tour::inPython() const
{
    QString code;
    for (const Stop &stop : m_stops)
        code += formatted("ui.%1(%2); arrived()\n", stop.function, stop.argument);
    return code.toUtf8();
}

QString Tour::differences(BusRunner &lcd, const std::function<void()> &goOn) const
{
    for (const Stop &stop : m_stops) {
        goOn();
        const Picture shown = Picture::of(lcd.module());
        if (areAlike(shown, stop.picture, m_config))
            continue;
        return formatted("%1(%2): %3%4", stop.function, stop.argument,
                         differenceOf(shown.dots, stop.picture.dots), complaintsOf(lcd));
    }
    return complaintsOf(lcd);
}

QString Tour::differences(const Outcome &firmware) const
{
    if (firmware.status != 0 || !firmware.err.isEmpty())
        return "the firmware failed: " + firmware.err;
    const QStringList parts = QString(firmware.out).split("# arrived\n");
    BusRunner lcd(m_config, BusRunner::Timed);
    qsizetype part = 0;
    return differences(lcd, [&] { lcd.run(stepsOf(parts.value(part++))); });
}

} // namespace lcd::test
