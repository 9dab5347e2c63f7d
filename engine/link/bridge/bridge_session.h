#pragma once

#include "engine/compose/family.h"
#include "engine/link/bridge/bridge_channel.h"
#include "engine/link/bridge/outbox.h"
#include "engine/link/bridge/read_back.h"

namespace lcd {

/// Keeps the display behind our own bridge showing the wanted picture.
class BridgeSession final : public Session
{
public:
    BridgeSession(const LinkSettings &settings, Line &line)
        : Session(settings, line), m_channel(settings, line)
    {}

    void begin(LinkTime now) override;
    void receive(const QByteArray &bytes, LinkTime now) override;
    std::optional<LinkTime> advance(LinkTime now) override;
    LinkStatus status() const override;

private:
    /// This is all that is true only from one Start until a fault or the next.
    struct Run
    {
        ModuleConfig config;
        Outbox outbox;
        int opening = 0;
        bool isStarted = false;
        std::optional<ControllerImage> held; ///< The module holds this once all in the outbox has been done.
        QString screen;
        std::optional<ReadBack> readBack;
    };

    void takeReply(const BridgeChannel::Reply &reply, LinkTime now);
    bool needsStart() const;
    void start(const ModuleConfig &config, LinkTime now);
    void fillOutbox(Run &run, const WantedPicture &picture);
    void planPicture(Run &run, const WantedPicture &picture);
    void readOn(Run &run, ControllerImage &held);
    void followProgress(const Outbox &outbox, LinkTime now);
    LinkTime pollTime() const;

    BridgeChannel m_channel;
    std::optional<Run> m_run;
    LinkTime m_lastActive{};
    LinkTime m_nextStart{};
    QString m_fault;
    int m_caution = 0;        ///< That of the last outbox.
    qsizetype m_farthest = 0; ///< The most steps of the present picture that any run has got done.
    LinkTime m_lastProgress{};
    bool m_isStalled = false;
    bool m_isRefused = false; ///< The last fault was that the bridge did not know the display's bus.
    bool m_isLit = true;
};

} // namespace lcd
