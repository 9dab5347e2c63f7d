#include "engine/play/playback.h"

#include "engine/model/references.h"
#include "engine/model/value_words.h"
#include "engine/runtime/instruments.h"

namespace lcd {
namespace {

Firmware playableFirmwareOf(const Editions &editions, int tickWrites)
{
    const auto isFaulty = [](const Composer &composer) { return hasErrors(composer.problems()); };
    if (std::ranges::any_of(editions.composers(), isFaulty))
        refuseErrors(editions.problems(), Tr::tr("The project cannot be played, because it has errors:"));
    Scene scene = editions.first().scene();
    if (scene.isInteractive() || !scene.config.traits().hasTextLayer)
        return Firmware::of(editions, "ui", Transport::EightWires, tickWrites);
    Composer interactive = editions.first();
    scene.screens.first().navigation.isOpenedByFirmware = true;
    interactive.update(scene);
    return Firmware::of(interactive, "ui", Transport::EightWires, tickWrites);
}

QList<QList<QByteArray>> sampleItemsOf(const Screens &screens)
{
    const QStringList names = listNamesOf(screens);
    QList<QList<QByteArray>> items(names.size());
    for (const Screen &screen : screens) {
        forEachElementAndEntry(
            screen, [](const Element &, const Spot &) {},
            [&](const MenuEntry &entry, const Spot &) {
                if (entry.role != MenuEntry::List || !items[names.indexOf(entry.list)].isEmpty())
                    return;
                for (const QString &item : entry.sampleItems)
                    items[names.indexOf(entry.list)].append(item.toUtf8());
            });
    }
    return items;
}

} // namespace

Playback::Playback(const Editions &editions, int tickWrites)
    : m_scene(editions.first().scene()), m_runtime(m_scene.config.spec().controller->runtime()),
      m_runner(m_scene.config)
{
    const Firmware firmware = playableFirmwareOf(editions, tickWrites);
    m_settings = firmware.settings;
    m_code = firmware.interface.value_or(InterfaceCode());
    QHash<QString, QByteArray> bytesByName;
    for (const DataTable &table : firmware.tables)
        bytesByName.insert(table.name, table.bytes());
    for (const QString &name : std::as_const(m_code.tables)) {
        m_bytes.append(bytesByName.value(name));
        m_tables.push_back(name.isEmpty() ? nullptr
                                          : reinterpret_cast<const uint8_t *>(m_bytes.last().constData()));
    }
    m_keyNames = keyNamesOf(m_scene.screens);
    m_listItems = sampleItemsOf(m_scene.screens);
    for (const Composer &composer : editions.composers())
        m_transcribers.append(Transcriber(composer));
    *m_runtime.host = this;
    m_runtime.start();
}

Playback::~Playback()
{
    if (*m_runtime.host == this)
        *m_runtime.host = nullptr;
}

const HostedRuntime &Playback::runtime() const
{
    if (*m_runtime.host != this)
        throw std::logic_error("a playback is used after another has been started");
    return m_runtime;
}

void Playback::show(int screen)
{
    runtime().show(uint16_t(screen));
}

void Playback::open(int screen)
{
    runtime().open(uint16_t(screen));
}

void Playback::back()
{
    runtime().back();
}

void Playback::press(const QString &key, bool isRepeat)
{
    if (!m_keyNames.contains(key))
        throw std::logic_error("a key is pressed that the project does not have");
    runtime().press(uint8_t(m_keyNames.indexOf(key)), isRepeat);
}

void Playback::tick(qint64 milliseconds)
{
    constexpr qint64 longestTick = 0xFFFF;
    do {
        runtime().tick(uint16_t(std::min(milliseconds, longestTick)));
        milliseconds -= longestTick;
    } while (milliseconds > 0);
}

void Playback::set(const VariableRef &variable, const Value &value)
{
    const auto index = &requireVariable(m_scene.variables, variable) - m_scene.variables.constData();
    const auto place = uint16_t(m_code.variables.at(index).place + variable.index);
    if (m_code.variables.at(index).isText)
        runtime().setText(m_tables[index + 1], place,
                          value.isKnown() ? value.text.toUtf8().constData() : nullptr);
    else if (!m_code.variables.at(index).isSeries)
        runtime().setValue(m_tables[index + 1], place, value.number);
    else
        for (const int32_t sample : value.samples.isEmpty() ? QList<int32_t>{value.number} : value.samples)
            runtime().push(m_tables[index + 1], place, sample);
}

void Playback::draw(const QString &area, const QList<Stroke> &strokes)
{
    const auto index = uint16_t(areaNamesOf(m_scene.screens).indexOf(area));
    m_strokesByArea[index] = strokes;
    runtime().redraw(index);
}

Value Playback::value(const VariableRef &variable) const
{
    const auto index = &requireVariable(m_scene.variables, variable) - m_scene.variables.constData();
    const auto place = uint16_t(m_code.variables[index].place + variable.index);
    Value held{runtime().values[place]};
    if (m_code.variables[index].isText)
        held.text = runtime().textOf(m_tables[index + 1], place);
    if (m_code.variables[index].isSeries) {
        series ring{};
        runtime().openSeries(&ring, reinterpret_cast<const uint8_t *>(
                                        (wordBytes(int(index) + 1) + wordBytes(place)).constData()));
        held.next = ring.next;
        for (int age = 0; age < ring.length; ++age) {
            if (const uint32_t sample = ring.samples[(ring.next + age) % ring.length];
                sample != 0 || !held.samples.isEmpty())
                held.samples.append(sample == 0 ? Value::unknown : ring.minimum + int32_t(sample) - 1);
        }
    }
    return held;
}

void Playback::setLanguage(const QString &tag)
{
    if (m_scene.languages.size() > 1)
        set({m_scene.variables[indexOfLanguageVariable(m_scene.variables)].name},
            {int32_t(m_scene.languages.indexOf(tag))});
}

QString Playback::language() const
{
    if (m_scene.languages.size() < 2)
        return m_scene.language;
    return m_scene.languages.value(
        value({m_scene.variables[indexOfLanguageVariable(m_scene.variables)].name}).number);
}

int Playback::screen() const
{
    return runtime().screen();
}

std::optional<int> Playback::millisecondsUntilChange() const
{
    const int milliseconds = runtime().millisecondsUntilChange();
    return milliseconds < 0 ? std::nullopt : std::optional(milliseconds);
}

Picture Playback::picture() const
{
    Picture picture = Picture::of(module());
    picture.characters =
        m_transcribers[std::max<qsizetype>(0, m_scene.languages.indexOf(language()))].charactersOf(picture);
    return picture;
}

int Playback::setting(const char *name, int index)
{
    QList<int> &numbers = m_knownSettings[name];
    if (numbers.isEmpty()) {
        for (const QString &number : m_settings.value(name, 0).toString().split(',', Qt::SkipEmptyParts))
            numbers.append(number.trimmed().toInt(nullptr, 0));
    }
    return numbers.value(index);
}

void Playback::run(const BusStep &step)
{
    m_program.push_back(step);
    m_runner.run(step);
}

void Playback::write(bool isData, uint8_t byte)
{
    run(isData ? BusStep::data(byte) : BusStep::command(byte));
}

void Playback::wait(int microseconds)
{
    if (microseconds > 0)
        run(BusStep::wait(microseconds));
}

/// The runner waits by itself until the module is ready.
uint8_t Playback::readStatus()
{
    return 0xFF;
}

/// The hosted driver is compiled for two chips, whatever the module has.
void Playback::select(uint8_t chips)
{
    if (m_scene.config.spec().chipCount() > 1 || m_scene.config.spec().selects.chipCount() > 1)
        run(BusStep::select(chips));
}

void Playback::onAction(int action)
{
    m_events.append({Event::Action, m_code.actions.at(action).title});
}

void Playback::onChange(int variable, int member)
{
    const QString name = m_scene.variables.at(variable).name;
    m_events.append({Event::Change, name, member, value({name, member})});
}

void Playback::onPick(int list, int index)
{
    m_events.append({Event::Pick, m_code.lists.at(list).title, index, Value::ofText(listItem(list, index))});
}

int Playback::listCount(int list)
{
    return int(m_listItems.at(list).size());
}

const char *Playback::listItem(int list, int index)
{
    return m_listItems.at(list).at(index).constData();
}

void Playback::onDraw(int area)
{
    for (const auto &[kind, place, other, text] : m_strokesByArea.value(area)) {
        const auto x = int16_t(place.x());
        const auto y = int16_t(place.y());
        const QPoint end = kind == Stroke::Dot ? QPoint(1, 1) : other;
        if (kind == Stroke::Text)
            m_runtime.inkText(x, y, text.toUtf8().constData());
        else if (kind == Stroke::Line)
            m_runtime.inkLine(x, y, int16_t(end.x()), int16_t(end.y()));
        else
            m_runtime.inkBox(x, y, int16_t(end.x()), int16_t(end.y()), kind == Stroke::Inverse);
    }
}

} // namespace lcd
