#include "tests/support/programs.h"

#include "engine/base/files.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QProcess>

namespace lcd::test {

Outcome runProgram(const QString &program, const QStringList &arguments, const QString &folder)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char *variable : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "XDG_RUNTIME_DIR"})
        environment.remove(variable);
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(folder);
    QEventLoop loop;
    QObject::connect(&process, &QProcess::finished, &loop, &QEventLoop::quit);
    process.start(program, arguments);
    if (!process.waitForStarted())
        return {-1, {}, program + ": " + process.errorString()};
    process.closeWriteChannel();
    loop.exec();
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            process.readAllStandardOutput(), process.readAllStandardError()};
}

QString Workshop::write(const QString &name, const QByteArray &contents) const
{
    writeFile(path(name), contents);
    return path(name);
}

QByteArray Workshop::read(const QString &name) const
{
    return readFile(path(name));
}

Outcome Workshop::cli(const QString &words) const
{
    return runProgram(QCoreApplication::applicationDirPath() + "/lcdstudio-cli",
                      QProcess::splitCommand(words), path());
}

Outcome Workshop::run(const QString &words) const
{
    QStringList arguments = QProcess::splitCommand(words);
    const QString program = arguments.takeFirst();
    return runProgram(program.startsWith("./") ? path(program) : program, arguments, path());
}

} // namespace lcd::test
