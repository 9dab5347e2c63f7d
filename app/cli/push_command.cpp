#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/hardware_options.h"
#include "app/cli/language_option.h"
#include "app/cli/waiting.h"
#include "engine/base/file_watch.h"
#include "engine/base/wording.h"
#include "engine/compose/composer.h"
#include "engine/format/project_file.h"
#include "engine/link/protocol.h"
#include "engine/link/serial_link.h"
#include "engine/link/test_pattern.h"

namespace lcd::cli {
namespace {

LinkSettings linkSettingsFrom(const Arguments &arguments)
{
    LinkSettings settings{arguments.required("port"),
                          Protocol::names()[arguments.choice("protocol", Protocol::names())],
                          arguments.numberOr("baud", 0, 50, 12000000)};
    settings.settleTime =
        std::chrono::milliseconds(arguments.numberOr("settle", int(settings.settleTime.count()), 0, 60000));
    settings.wiring = bridgeWiringFrom(arguments);
    if (settings.protocol != "bridge" && (arguments.has("wiring") || arguments.has("rw")))
        throw UsageError(Tr::tr("--wiring and --rw are for the bridge alone"));
    return settings;
}

Adjustment adjustmentFrom(const Arguments &arguments)
{
    const auto level = [&](const QString &option) {
        return arguments.has(option) ? std::optional(arguments.numberOr(option, 0, 0, 255)) : std::nullopt;
    };
    return {level("backlight"), level("contrast"), arguments.has("store-size")};
}

WantedPicture readPicture(const Arguments &arguments)
{
    const QString name = arguments.has("test-pattern") ? QString() : arguments.required("screen");
    Project project = loadProject(arguments.operands().first());
    checkWiringSuits(arguments, project.config.spec());
    if (arguments.has("contrast") && project.config.traits().mostContrast > 0)
        project.config.setContrast(arguments.numberOr("contrast", 0, 0, 255));
    if (name.isEmpty())
        return testPattern(project.config);
    const Scene scene = resolve(project, {.language = languageFrom(arguments, project)});
    const ComposedScreen screen = Composer(scene).compose(project.requireScreen(name));
    printProblems(screen.problems);
    if (hasErrors(screen.problems))
        throw Error(formatted(Tr::tr("Screen \"%1\" has errors, so nothing was sent"), name));
    return {scene.config, screen.image, name};
}

ExitStatus waitUntilShown(SerialLink &link)
{
    QEventLoop loop;
    QString failure;
    const auto fail = [&](const QString &message) {
        failure = message;
        loop.quit();
    };
    QObject::connect(&link, &SerialLink::failed, &loop, fail);
    QObject::connect(&link, &SerialLink::verified, &loop, [&](const Verdict &verdict) {
        if (verdict.isGood)
            printMessage(verdict.message);
        else
            failure = verdict.message;
    });
    QObject::connect(&link, &SerialLink::statusChanged, &loop, [&] {
        if (link.status().state == LinkStatus::UpToDate)
            loop.quit();
    });
    loop.exec();
    QCoreApplication::sendPostedEvents(&link);
    if (!failure.isEmpty())
        throw Error(failure);
    return Success;
}

ExitStatus followFile(SerialLink &link, const FileWatch &watch, const Arguments &arguments)
{
    Waiting waiting;
    bool owesWord = true;
    const auto sayIfShown = [&] {
        if (link.status().state == LinkStatus::UpToDate && std::exchange(owesWord, false))
            printMessage(Tr::tr("The display is up to date."));
    };
    QObject::connect(&link, &SerialLink::statusChanged, &waiting, sayIfShown);
    QObject::connect(&link, &SerialLink::verified, &waiting,
                     [](const Verdict &verdict) { printMessage(verdict.message); });
    QObject::connect(&link, &SerialLink::failed, &waiting, [&](const QString &message) {
        printWarning(message);
        owesWord = true;
    });
    QObject::connect(&watch, &FileWatch::changed, &waiting, [&] {
        try {
            link.show(readPicture(arguments));
            if (arguments.has("verify"))
                link.verify();
            owesWord = true;
            sayIfShown();
        } catch (const Error &error) {
            printWarning(error.message());
        }
    });
    waiting.exec();
    return Success;
}

ExitStatus pushScreen(const Arguments &arguments)
{
    const LinkSettings settings = linkSettingsFrom(arguments);
    Adjustment adjustment = adjustmentFrom(arguments);
    // It begins before the file is read, so that no save can fall between the two.
    std::optional<FileWatch> watch;
    if (arguments.has("watch"))
        watch.emplace(arguments.operands().first());
    const WantedPicture picture = readPicture(arguments);
    // A chip's own contrast is a part of its picture.
    if (picture.config.traits().mostContrast > 0)
        adjustment.contrast.reset();
    for (const QString &obstacle :
         {obstacleTo(settings, picture.config), obstacleTo(settings, picture.config, adjustment),
          arguments.has("verify") ? obstacleToVerifying(settings, picture.config) : QString()}) {
        if (!obstacle.isEmpty())
            throw Error(obstacle);
    }
    SerialLink link;
    QObject::connect(&link, &SerialLink::warned, &printWarning);
    link.open(settings);
    link.adjust(adjustment);
    link.push(picture);
    if (arguments.has("verify"))
        link.verify();
    return watch ? followFile(link, *watch, arguments) : waitUntilShown(link);
}

} // namespace

Command pushCommand()
{
    const QList<Option> link{
        {"screen", Tr::tr("The screen to show."), "NAME"},
        languageOption(),
        {"port", Tr::tr("The serial port, such as /dev/ttyUSB0."), "DEVICE"},
        Option("protocol", Protocol::names().join(", ") + '.', "P", "bridge").offering(Protocol::names()),
        {"baud", Tr::tr("The speed, if it is not the protocol's usual one."), "N"},
        {"settle", Tr::tr("How long the board takes to restart when the port opens (default: 2500)."), "MS"}};
    const QList<Option> extras{
        {"watch", Tr::tr("Go on, and show the screen again whenever the project is saved.")},
        {"verify", Tr::tr("Read the display back. This needs the bridge, and for an HD44780 --rw wired.")},
        {"test-pattern", Tr::tr("Show a test pattern in place of a screen.")},
        {"backlight", Tr::tr("From 0, which is off, to 255."), "N"},
        {"contrast", Tr::tr("From 0 to 255."), "N"},
        {"store-size", Tr::tr("Adafruit and OpenLCD: store the module's size in the backpack.")}};
    return {"push",
            Tr::tr("Show a screen on a serial display."),
            {"PROJECT"},
            link + bridgeWiringOptions() + extras,
            pushScreen};
}

} // namespace lcd::cli
