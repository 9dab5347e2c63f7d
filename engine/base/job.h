#pragma once

#include "engine/base/progress.h"

#include <QDeadlineTimer>
#include <QThread>

#include <atomic>
#include <memory>

namespace lcd {

/// A job is one piece of work on another thread. All work in the background is done this way.
///
/// The work is given a Progress, which throws Cancelled once the job is no longer wanted. Destroying a job
/// cancels it and waits for it, so the work may use whatever its owner has, if the job is the owner's last
/// member.
class Job : public QObject
{
    Q_OBJECT

public:
    /// Starts at once. Unless the job is destroyed first, `whenEnded` is then called on this thread, and may
    /// destroy it.
    explicit Job(std::function<void(const Progress &)> work, std::function<void()> whenEnded = {});
    ~Job() override;

    void cancel() { m_isCancelled = true; }
    /// Says whether the work has ended by then.
    bool waitUntil(QDeadlineTimer deadline);
    /// Waits for the work, and throws whatever it threw.
    void finish();

Q_SIGNALS:
    void progressed(int percent);

    /// These two come from the job's thread.
    void stepped(QPrivateSignal);
    void ended(QPrivateSignal);

private:
    void run(const std::function<void(const Progress &)> &work);

    std::atomic<bool> m_isCancelled = false;
    std::atomic<int> m_percent = -1;
    /// All that the work has written is published by this. ThreadSanitizer cannot see into Qt's own locks.
    std::atomic<bool> m_hasEnded = false;
    std::exception_ptr m_failure;
    std::unique_ptr<QThread> m_thread;
};

} // namespace lcd
