#include "app/cli/command.h"
#include "app/cli/console.h"
#include "engine/base/wording.h"
#include "engine/compose/composer.h"
#include "engine/design/project_file.h"
#include "engine/link/serial_link.h"

#include <QEventLoop>

namespace lcd::cli {
namespace {

ExitStatus pushScreen(const Arguments &arguments)
{
    LinkSettings settings{arguments.required("port"),
                          Protocol::names()[arguments.choice("protocol", Protocol::names())],
                          arguments.numberOr("baud", 0, 50, 12000000)};
    settings.settleTime =
        std::chrono::milliseconds(arguments.numberOr("settle", int(settings.settleTime.count()), 0, 60000));
    const QString name = arguments.required("screen");
    const Project project = loadProject(arguments.operands().first());
    const ComposedScreen screen = Composer(project).compose(project.requireScreen(name));
    printProblems(screen.problems);
    if (hasErrors(screen.problems))
        throw Error(filled(Tr::tr("Screen \"%1\" has errors, so nothing was sent"), name));

    SerialLink link;
    QEventLoop loop;
    QString failure;
    QObject::connect(&link, &SerialLink::warned, &printWarning);
    QObject::connect(&link, &SerialLink::failed, [&](const QString &message) { failure = message; });
    QObject::connect(&link, &SerialLink::stateChanged, &loop, [&](SerialLink::State state) {
        if (state == SerialLink::UpToDate || state == SerialLink::Closed)
            loop.quit();
    });
    link.open(settings, project.setup);
    link.show(project.setup, screen);
    loop.exec();
    if (!failure.isEmpty())
        throw Error(failure);
    return Success;
}

} // namespace

QList<Command> deliveryCommands()
{
    return {
        exportCommand(),
        {"push",
         Tr::tr("Show a screen on a serial display."),
         {"PROJECT"},
         {{"screen", Tr::tr("The screen to show."), "NAME"},
          {"port", Tr::tr("The serial port, such as /dev/ttyUSB0."), "DEVICE"},
          {"protocol", Protocol::names().join(", ") + '.', "P"},
          {"baud", Tr::tr("The speed, if it is not the protocol's usual one."), "N"},
          {"settle", Tr::tr("How long the board takes to restart when the port opens (default: 2500)."),
           "MS"}},
         pushScreen},
    };
}

} // namespace lcd::cli
