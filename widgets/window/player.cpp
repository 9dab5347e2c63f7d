#include "widgets/window/player.h"

#include "widgets/controls/small_parts.h"

namespace lcd {

Player::Player(Document &document, QObject *parent)
    : QObject(parent), m_document(document),
      m_action(makeToggle(this, {"play", tr("P&lay"), "play", {"F5"}}, [this](bool) { restart(); }))
{
    m_action->setToolTip(tr("Run marquees and animations, as slowly as the real glass turns (F5)"));
    m_nextStep.setSingleShot(true);
    m_nextStep.setTimerType(Qt::PreciseTimer);
    m_nextStep.callOnTimeout(this, &Player::advance);
    connect(&document, &Document::changed, this, [this] {
        if (std::exchange(m_screen, m_document.focus().screen) != m_document.focus().screen)
            restart();
        else
            advance();
    });
    connect(&document, &Document::replaced, this, [this] {
        m_action->setChecked(false);
        restart();
    });
}

void Player::restart()
{
    m_clock.start();
    advance();
}

void Player::advance()
{
    m_nextStep.stop();
    const qint64 now = m_action->isChecked() ? m_clock.elapsed() : 0;
    m_document.showTime(now);
    for (const Field &field : m_document.screen().fields) {
        const auto wait = int(field.stepMilliseconds - now % field.stepMilliseconds);
        if (m_action->isChecked() && field.moves() &&
            (!m_nextStep.isActive() || wait < m_nextStep.interval()))
            m_nextStep.start(wait);
    }
}

} // namespace lcd
