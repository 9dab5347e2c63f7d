#pragma once

#include <QProcess>

namespace lcd::test {

/// A program of the build's, in a process of its own, that has painted the widget of this class or name.
class RunningWindow
{
public:
    /// Throws Error if it does not come to that.
    RunningWindow(const QString &program, const QStringList &arguments, const QString &widget);
    ~RunningWindow();

    double millisecondsToPaint() const { return m_millisecondsToPaint; }
    /// A number from /proc/PID/status, such as VmHWM.
    qint64 status(const QString &key) const;

private:
    QProcess m_process;
    double m_millisecondsToPaint = 0;
};

} // namespace lcd::test
