#include "tests/support/running_window.h"

#include "engine/base/error.h"
#include "engine/base/files.h"

#include <QCoreApplication>
#include <QDir>
#include <QElapsedTimer>
#include <QRegularExpression>

namespace lcd::test {

RunningWindow::RunningWindow(const QString &program, const QStringList &arguments, const QString &widget)
{
    const QDir programs(QCoreApplication::applicationDirPath());
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("QT_PLUGIN_PATH", programs.filePath("../plugins"));
    environment.insert("QT_QPA_GENERIC_PLUGINS", "firstpaint:" + widget);
    m_process.setProcessEnvironment(environment);
    QElapsedTimer clock;
    clock.start();
    m_process.start(programs.filePath(program), arguments);
    if (!m_process.waitForReadyRead(120000))
        throw Error(program + " painted nothing: " + m_process.readAllStandardError());
    m_millisecondsToPaint = double(clock.nsecsElapsed()) / 1e6;
}

RunningWindow::~RunningWindow()
{
    m_process.kill();
    m_process.waitForFinished();
}

qint64 RunningWindow::status(const QString &key) const
{
    const QString text = readFile("/proc/" + QString::number(m_process.processId()) + "/status");
    return QRegularExpression('\n' + key + R"(:\s*(\d+))").match(text).captured(1).toLongLong();
}

} // namespace lcd::test
