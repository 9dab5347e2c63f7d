#include "widgets/window/live_link.h"

#include "engine/base/error.h"
#include "widgets/controls/small_parts.h"
#include "widgets/dialogs/link_dialog.h"

#include <QSettings>

namespace lcd {
namespace {

LinkSettings rememberedLink()
{
    const QSettings store;
    const LinkSettings usual;
    return {store.value("link/port").toString(), store.value("link/protocol", usual.protocol).toString(),
            store.value("link/baud").toInt(),
            std::chrono::milliseconds(store.value("link/settle", int(usual.settleTime.count())).toInt())};
}

void rememberLink(const LinkSettings &settings)
{
    QSettings store;
    store.setValue("link/port", settings.port);
    store.setValue("link/protocol", settings.protocol);
    store.setValue("link/baud", settings.baud);
    store.setValue("link/settle", int(settings.settleTime.count()));
}

/// Empty if one does.
QString whyNoProtocolSuits(const Setup &setup)
{
    QStringList reasons;
    for (const QString &name : Protocol::names()) {
        try {
            Protocol::named(name)->checkSupports(setup);
            return {};
        } catch (const Error &error) {
            reasons.append(error.message());
        }
    }
    return reasons.join('\n');
}

} // namespace

LiveLink::LiveLink(Document &document, QWidget *window)
    : QObject(window), m_document(document), m_window(window), m_settings(rememberedLink()),
      m_live(makeToggle(this, {"live", tr("&Live"), "live", {"F6"}}, [this](bool on) { switchLive(on); })),
      m_configure(makeAction(this, {"linkSettings", tr("&Serial Display…"), "port"}, [this] { configure(); }))
{
    m_live->setToolTip(tr("Mirror each edit on a serial display (F6)"));
    connect(&document, &Document::pictureChanged, this, &LiveLink::mirror);
    connect(&m_link, &SerialLink::stateChanged, this, &LiveLink::followState);
    connect(&m_link, &SerialLink::failed, &document, &Document::tellUser);
    connect(&m_link, &SerialLink::warned, this, [this](const QString &warning) {
        if (std::exchange(m_lastWarning, warning) != warning)
            m_document.tellUser(warning);
    });
}

void LiveLink::switchLive(bool on)
{
    if (!on)
        m_link.close();
    else if (const QString obstacle = whyNoProtocolSuits(m_document.setup()); !obstacle.isEmpty())
        m_document.tellUser(obstacle);
    else if (m_settings.port.isEmpty() || m_portFailed)
        configure();
    else
        open();
    followState();
}

void LiveLink::configure()
{
    LinkDialog dialog(m_settings, m_window);
    if (dialog.exec() != QDialog::Accepted)
        return;
    m_settings = dialog.settings();
    rememberLink(m_settings);
    open();
}

void LiveLink::open()
{
    m_lastWarning.clear();
    try {
        m_link.open(m_settings, m_document.setup());
        m_document.tellUser({});
        mirror();
    } catch (const Error &error) {
        m_document.tellUser(error.message());
    }
    m_portFailed = m_link.state() == SerialLink::Closed;
}

void LiveLink::mirror()
{
    m_link.show(m_document.setup(), m_document.composed());
}

void LiveLink::followState()
{
    const SerialLink::State state = m_link.state();
    m_live->setChecked(state != SerialLink::Closed);
    const QString status = state == SerialLink::Settling ? tr("Waiting for %1…") : tr("Live on %1");
    Q_EMIT statusChanged(state == SerialLink::Closed ? QString() : status.arg(m_settings.port));
}

} // namespace lcd
