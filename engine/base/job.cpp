#include "engine/base/job.h"

namespace lcd {

/// Each job has a thread of its own, since in a pool a long one would hold up a short one.
Job::Job(std::function<void(const Progress &)> work, std::function<void()> whenEnded)
    : m_thread(QThread::create([this, work = std::move(work)] { run(work); }))
{
    connect(
        this, &Job::stepped, this, [this] { Q_EMIT progressed(m_percent); }, Qt::QueuedConnection);
    if (whenEnded) {
        connect(
            this, &Job::ended, this,
            [this, whenEnded = std::move(whenEnded)] {
                waitUntil(QDeadlineTimer::Forever);
                whenEnded();
            },
            Qt::QueuedConnection);
    }
    m_thread->start();
}

Job::~Job()
{
    cancel();
    waitUntil(QDeadlineTimer::Forever);
}

void Job::run(const std::function<void(const Progress &)> &work)
{
    try {
        work([this](double done) {
            if (m_isCancelled)
                throw Cancelled();
            if (const int percent = int(done * 100); m_percent.exchange(percent) != percent)
                Q_EMIT stepped(QPrivateSignal());
        });
    } catch (...) {
        m_failure = std::current_exception();
    }
    Q_EMIT ended(QPrivateSignal());
    m_hasEnded = true;
}

bool Job::waitUntil(QDeadlineTimer deadline)
{
    return m_thread->wait(deadline) && m_hasEnded;
}

void Job::finish()
{
    waitUntil(QDeadlineTimer::Forever);
    if (m_failure)
        std::rethrow_exception(m_failure);
}

} // namespace lcd
