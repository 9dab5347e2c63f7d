#include "widgets/workspaces/play/live_playback.h"

#include "engine/play/script.h"

namespace lcd {

LivePlayback::LivePlayback(QObject *parent) : QObject(parent)
{
    m_nextChange.setSingleShot(true);
    m_nextChange.setTimerType(Qt::PreciseTimer);
    m_nextChange.callOnTimeout(this, [this] { act([](Playback &) {}); });
}

void LivePlayback::start(const Editions &editions, const Trial &trial, int screen)
{
    stop();
    m_playback = std::make_unique<Playback>(editions);
    for (const auto &[member, value] : trial.values.asKeyValueRange())
        m_playback->set({member.first, member.second}, value);
    m_playback->setLanguage(trial.language);
    m_playback->show(0);
    m_clock.start();
    m_playedMilliseconds = 0;
    m_lastDetent = INT_MIN;
    Q_EMIT started();
    open(screen);
}

void LivePlayback::stop()
{
    m_nextChange.stop();
    m_playback.reset();
}

void LivePlayback::act(const std::function<void(Playback &)> &action)
{
    if (!m_playback)
        return;
    const qint64 now = m_clock.elapsed();
    m_playback->tick(now - std::exchange(m_playedMilliseconds, now));
    action(*m_playback);
    m_playback->tick(0);
    m_playback->takeProgram();
    if (const std::optional<int> wait = m_playback->millisecondsUntilChange())
        m_nextChange.start(*wait);
    else
        m_nextChange.stop();
    for (const Playback::Event &event : m_playback->takeEvents())
        Q_EMIT logged(QString("%1  ").arg(double(now) / 1000, 6, 'f', 1) +
                      describeEvent(event, m_playback->scene()));
    Q_EMIT changed();
}

void LivePlayback::press(const QString &key, bool isRepeat)
{
    act([&](Playback &playback) { playback.press(key, isRepeat); });
}

void LivePlayback::turn(int detents)
{
    constexpr qint64 spinMilliseconds = 60;
    act([&](Playback &playback) {
        for (int count = std::abs(detents); count > 0; --count)
            playback.press(detents > 0 ? "cw" : "ccw",
                           std::exchange(m_lastDetent, m_playedMilliseconds) + spinMilliseconds >
                               m_playedMilliseconds);
    });
}

void LivePlayback::set(const VariableRef &variable, const Value &value)
{
    act([&](Playback &playback) { playback.set(variable, value); });
}

void LivePlayback::open(int screen)
{
    act([screen](Playback &playback) { playback.open(screen); });
}

} // namespace lcd
