#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/hardware_options.h"
#include "app/cli/picture_request.h"
#include "app/cli/waiting.h"
#include "engine/base/wording.h"
#include "engine/simulate/live_board.h"
#include "engine/simulate/wiring_presets.h"

namespace lcd::cli {
namespace {

constexpr double usualSeconds = 3;

BoardWiring boardWiringFrom(const Arguments &arguments, const Setup &setup)
{
    BoardWiring wiring = wiringOfPreset(WiringPreset(arguments.choice("wiring", wiringPresetNames())), setup);
    changePins(wiring, arguments.optional("pins"), setup);
    return wiring;
}

ExitStatus simulateFirmware(const Arguments &arguments)
{
    const PictureRequest request(arguments);
    const std::optional<double> seconds = arguments.seconds("seconds");
    const Setup setup = setupFrom(arguments);
    const BoardWiring wiring = boardWiringFrom(arguments, setup);
    const FirmwareImage image = FirmwareImage::load(arguments.operands().first(), boardFrom(arguments));
    BusRunner lcd(setup, BusRunner::Timed);
    QString crash;
    if (arguments.has("link")) {
        Waiting waiting;
        waiting.endWithInput(seconds);
        LiveBoard board(image, wiring, lcd, arguments.required("link"));
        waiting.exec();
        board.stop();
        crash = board.board().crash();
    } else {
        SimulatedBoard board(image, wiring, lcd);
        board.runUntil(Nanoseconds(seconds.value_or(usualSeconds) * 1e9));
        crash = board.crash();
    }
    for (const Diagnostic &diagnostic : lcd.diagnostics())
        printWarning(diagnostic.message());
    request.print(lcd.module().setup(), Picture::of(lcd.module()));
    if (!crash.isEmpty())
        throw Error(crash);
    return Success;
}

} // namespace

Command simulateCommand()
{
    const QList<QCommandLineOption> own{
        {"link", Tr::tr("Run in real time, with the serial port at this path, until standard input ends."),
         "PATH"},
        {"seconds", Tr::tr("How long to run (default without --link: 3)."), "N"},
        boardOption(),
        {"wiring", wiringPresetNames().join(", ") + '.', "W", "bridge"},
        {"pins", Tr::tr("Changes to that wiring, such as rs=8,e=9,rw=none."), "LIST"}};
    return {"simulate",
            Tr::tr("Run AVR firmware with an emulated module on its pins."),
            {"FIRMWARE"},
            moduleOptions() + own + PictureRequest::options(),
            simulateFirmware};
}

} // namespace lcd::cli
