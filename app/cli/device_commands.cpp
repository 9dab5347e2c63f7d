#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/hardware_options.h"
#include "engine/base/wording.h"
#include "engine/link/bridge/bridge_firmware.h"
#include "engine/link/bridge/flasher.h"
#include "engine/link/bridge/wiring_guide.h"
#include "engine/link/ports.h"

#include <QEventLoop>

namespace lcd::cli {
namespace {

ExitStatus listPorts(const Arguments & /*arguments*/)
{
    const QList<PortInfo> ports = availablePorts();
    QString text;
    for (const PortInfo &port : ports)
        text += port.location.leftJustified(16) + ' ' + port.title() + '\n';
    printResult(text.toUtf8());
    if (ports.value(0).vendor == 0)
        printMessage(noUsbPortHint());
    return Success;
}

ExitStatus printWiring(const Arguments &arguments)
{
    const BridgeWiring wiring = bridgeWiringFrom(arguments);
    const Board board = boardFrom(arguments).value_or(Board::all().first());
    const ModuleConfig config = configFrom(arguments);
    checkWiringSuits(arguments, config.spec());
    if (config.spec().offers(Transport::Parallel8080) && wiring != BridgeWiring())
        printWarning(Tr::tr("a T6963C has one wiring, so --wiring and --rw change nothing"));
    printResult(WiringGuide::of(config, wiring, board).toText().toUtf8());
    return Success;
}

void flashBoard(const Board &board, const QString &port)
{
    const Flasher flasher(board, port);
    QEventLoop loop;
    QString failure;
    QObject::connect(&flasher, &Flasher::finished, &loop, [&](const QString &message) {
        failure = message;
        loop.quit();
    });
    loop.exec();
    if (!failure.isEmpty())
        throw Error(failure);
    printMessage(formatted(Tr::tr("The bridge is on the %1."), board.title));
}

ExitStatus giveFirmware(const Arguments &arguments)
{
    const Board board = boardFrom(arguments).value_or(Board::all().first());
    if (!arguments.has("output") && !arguments.has("flash"))
        throw UsageError(Tr::tr("give --output or --flash"));
    if (arguments.has("output"))
        printResult((writeBridgeFirmware(arguments.required("output")).join('\n') + '\n').toUtf8());
    if (arguments.has("flash"))
        flashBoard(board, arguments.required("flash"));
    return Success;
}

} // namespace

QList<Command> deviceCommands()
{
    return {pushCommand(),
            {"ports", Tr::tr("List the serial ports."), {}, {}, listPorts},
            {"wiring",
             Tr::tr("Print how to wire a module to the bridge."),
             {},
             moduleOptions().first(1) + bridgeWiringOptions() + QList{boardOption()},
             printWiring},
            {"firmware",
             Tr::tr("Write the bridge's sketch and images, or put it on a board."),
             {},
             {{{"o", "output"}, Tr::tr("The folder to write to."), "DIR"},
              {"flash", Tr::tr("Put it on the board at this port, through avrdude."), "DEVICE"},
              boardOption()},
             giveFirmware}};
}

} // namespace lcd::cli
