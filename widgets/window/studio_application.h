#pragma once

#include <QApplication>

#include <functional>

namespace lcd {

/// This is an application that outlives a fault in the handling of one event, so that the user's work is not
/// lost with it. It also keeps keys from widgets that are out of sight.
class StudioApplication : public QApplication
{
public:
    using QApplication::QApplication;

    /// `handle` is given the cause of any exception that nothing else has caught. Without one, that ends the
    /// program.
    void setLastResort(std::function<void(const QString &)> handle) { m_lastResort = std::move(handle); }

    bool notify(QObject *receiver, QEvent *event) override;

private:
    std::function<void(const QString &)> m_lastResort;
};

} // namespace lcd
