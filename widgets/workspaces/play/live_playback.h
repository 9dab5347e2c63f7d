#pragma once

#include "engine/play/playback.h"

#include <QElapsedTimer>
#include <QTimer>

namespace lcd {

/// This is a playback that runs in real time. It wakes only when something is due. Views follow this alone.
class LivePlayback : public QObject
{
    Q_OBJECT

public:
    explicit LivePlayback(QObject *parent);

    /// It begins at the first screen, and goes on to `screen` so that there is a way back. Throws Error.
    void start(const Editions &editions, const Trial &trial, int screen);
    void stop();
    /// It is null while nothing is played.
    const Playback *playback() const { return m_playback.get(); }

    /// These do nothing while nothing is played.
    void press(const QString &key, bool isRepeat = false);
    /// Detents that follow each other closely count as a spin, as they do in the sketch.
    void turn(int detents);
    void set(const VariableRef &variable, const Value &value);
    void open(int screen);

Q_SIGNALS:
    void started();
    /// The glass or a value may have changed.
    void changed();
    /// The firmware would hear of this.
    void logged(const QString &line);

private:
    void act(const std::function<void(Playback &)> &action);

    std::unique_ptr<Playback> m_playback;
    QElapsedTimer m_clock;
    qint64 m_playedMilliseconds = 0;
    qint64 m_lastDetent = 0;
    QTimer m_nextChange;
};

} // namespace lcd
