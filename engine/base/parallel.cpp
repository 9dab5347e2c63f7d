#include "engine/base/parallel.h"

#include <QThread>

#include <atomic>
#include <future>

namespace lcd {

void forEachIndex(qsizetype count, const std::function<void(qsizetype)> &work, const Progress &progress)
{
    constexpr qsizetype worthAThread = 16;
    constexpr int mostThreads = 4;
    std::vector<std::exception_ptr> failures(count);
    std::atomic<qsizetype> next = 0;
    const auto takeTurns = [&](const Progress &told) {
        for (qsizetype index = next++; index < count; index = next++) {
            try {
                report(told, index, count);
                work(index);
            } catch (...) {
                failures[index] = std::current_exception();
                next = count; // each lower index has been taken already
            }
        }
    };
    report(progress, 0, count);
    const qsizetype threads =
        std::min<qsizetype>({count / worthAThread, QThread::idealThreadCount(), mostThreads});
    std::vector<std::future<void>> helpers;
    for (qsizetype started = 1; started < threads; ++started)
        helpers.push_back(std::async(std::launch::async, takeTurns, Progress()));
    takeTurns(progress);
    for (std::future<void> &helper : helpers)
        helper.get();
    for (const std::exception_ptr &failure : failures) {
        if (failure)
            std::rethrow_exception(failure);
    }
}

} // namespace lcd
