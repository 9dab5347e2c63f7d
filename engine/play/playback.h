#pragma once

#include "engine/compose/preview.h"
#include "engine/export/firmware/firmware.h"
#include "engine/languages/editions.h"
#include "engine/play/hosted_runtime.h"
#include "engine/play/transcriber.h"

namespace lcd {

/// A playback runs a scene's interface on an emulated module. It does so with the C runtime that an export
/// holds, and with the same tables. A scene that has no interface is played as if it had.
///
/// Its functions are those of the generated API: all but show() only change the state, and tick() sends what
/// differs. The runtime keeps its state in static variables, so starting a playback ends the one before,
/// whose functions then throw std::logic_error.
class Playback : private RuntimeHost
{
public:
    /// This is a call that the firmware would get.
    struct Event
    {
        enum Kind { Action, Change, Pick };

        Kind kind = Action;
        QString name;  ///< It names the action, the variable or the list.
        int index = 0; ///< This is the member of an array, or the item of a list.
        Value value;   ///< This is the variable's new value, or the text of the item.

        bool operator==(const Event &) const = default;
    };

    /// This is a call that firmware would make to draw a free area.
    struct Stroke
    {
        enum Kind { Dot, Line, Box, Inverse, Text };

        Kind kind = Dot;
        QPoint place;
        QPoint other; ///< This is the end of a line, or the size of a box.
        QString text;
    };

    /// The display is started, and stays dark until show(). Throws Error if a scene has errors. A translation
    /// that is too long is played as it is cut.
    explicit Playback(const Editions &editions, int tickWrites = 0);
    ~Playback() override;
    Q_DISABLE_COPY_MOVE(Playback)

    /// This is in the first of its languages.
    const Scene &scene() const { return m_scene; }
    /// Gives the usual keys, and then the project's own.
    const QStringList &keyNames() const { return m_keyNames; }

    void show(int screen);
    void open(int screen);
    void back();
    /// A key repeats while it is held, and a detent does while the knob is spun. Editors then take larger
    /// steps. The key is one of keyNames().
    void press(const QString &key, bool isRepeat = false);
    /// A long time passes as several ticks.
    void tick(qint64 milliseconds);

    /// A free area shows these from now on, and is blank at first. Its name is one that the scene has.
    void draw(const QString &area, const QList<Stroke> &strokes);

    /// These throw Error for a variable that there is not. A series takes the value as Variable::after()
    /// does.
    void set(const VariableRef &variable, const Value &value);
    Value value(const VariableRef &variable) const;
    /// The tag is among those of the scene's languages. A playback in one language passes over any.
    void setLanguage(const QString &tag);
    QString language() const;

    /// Gives the screen that takes the keys, or the count of the screens before one is shown.
    int screen() const;
    /// Gives how long it is until something may change by itself, if anything will.
    std::optional<int> millisecondsUntilChange() const;
    /// These give what has happened since they were last called.
    QList<Event> takeEvents() { return std::exchange(m_events, {}); }
    BusProgram takeProgram() { return std::exchange(m_program, {}); }

    const Module &module() const { return m_runner.module(); }
    /// Its characters take in those that the slots stand for.
    Picture picture() const;

private:
    const HostedRuntime &runtime() const;
    void run(const BusStep &step);

    int setting(const char *name, int index) override;
    const uint8_t *const *tables() const override { return m_tables.data(); }
    void write(bool isData, uint8_t byte) override;
    void wait(int microseconds) override;
    uint8_t readStatus() override;
    void select(uint8_t chips) override;
    void onAction(int action) override;
    void onChange(int variable, int member) override;
    void onPick(int list, int index) override;
    int listCount(int list) override;
    const char *listItem(int list, int index) override;
    void onDraw(int area) override;

    Scene m_scene;
    const HostedRuntime &m_runtime;
    QVariantMap m_settings;
    QHash<const char *, QList<int>> m_knownSettings;
    InterfaceCode m_code;
    QList<QByteArray> m_bytes;
    std::vector<const uint8_t *> m_tables;
    QStringList m_keyNames;
    QList<QList<QByteArray>> m_listItems; ///< Each list has the samples of the first entry that gives any.
    QList<Transcriber> m_transcribers;    ///< Each language has its own.
    QHash<int, QList<Stroke>> m_strokesByArea;
    BusRunner m_runner;
    BusProgram m_program;
    QList<Event> m_events;
};

} // namespace lcd
