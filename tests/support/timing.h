#pragma once

#include <QElapsedTimer>
#include <QList>

#include <algorithm>

namespace lcd::test {

/// Milliseconds.
struct Times
{
    QList<double> all;

    template <typename Work>
    void take(Work work)
    {
        QElapsedTimer clock;
        clock.start();
        work();
        all.append(double(clock.nsecsElapsed()) / 1e6);
    }

    double percentile(int percent) const
    {
        QList<double> sorted = all;
        std::sort(sorted.begin(), sorted.end());
        return sorted[(sorted.size() - 1) * percent / 100];
    }
    double median() const { return percentile(50); }
};

template <typename Work>
double medianMilliseconds(int runs, Work work)
{
    Times times;
    while (times.all.size() < runs)
        times.take(work);
    return times.median();
}

} // namespace lcd::test
