#include "app/cli/console.h"
#include "app/cli/hardware_options.h"
#include "app/cli/inspection_request.h"
#include "app/cli/waiting.h"
#include "engine/base/file_watch.h"
#include "engine/base/files.h"
#include "engine/base/wording.h"
#include "engine/inspect/capture/capture_source.h"
#include "engine/inspect/listener.h"
#include "engine/inspect/sources.h"
#include "engine/simulate/live_board.h"
#include "engine/simulate/wiring_presets.h"

#include <QFileInfo>

namespace lcd::cli {
namespace {

const QStringList captureOptions{"pins", "address", "sample-rate", "from-power-on"};

std::optional<int> i2cAddressFrom(const Arguments &arguments)
{
    if (!arguments.has("address"))
        return std::nullopt;
    const int address = arguments.optional("address").toInt(nullptr, 16);
    if (address < 8 || address > 0x77)
        throw UsageError(formatted(Tr::tr("--address cannot be \"%1\"; it is hex, from 08 to 77. Boards "
                                          "often print it doubled, so that 78 means 3C"),
                                   arguments.optional("address")));
    return address;
}

std::unique_ptr<Recording> recordCaptureFrom(LineReader &lines, const Arguments &arguments)
{
    const std::unique_ptr<CaptureFile> file = CaptureFile::open(lines);
    CaptureSettings settings{.config = configFrom(arguments),
                             .sampleRate = double(arguments.numberOr("sample-rate", 0, 1, INT_MAX)),
                             .backpackAddress = i2cAddressFrom(arguments),
                             .startsAtPowerOn = arguments.has("from-power-on")};
    const ModuleSpec &spec = settings.config.spec();
    settings.map = ChannelMap::guess(file->channels(), spec);
    settings.map.change(arguments.optional("pins"), file->channels(), spec);
    try {
        return recordCapture(*file, settings);
    } catch (const Error &error) {
        if (settings.map.missing(spec).isEmpty() || ChannelMap::suitsOtherFamily(file->channels(), spec))
            throw;
        throw Error(formatted(Tr::tr("%1. Name them with --pins, as in --pins \"%2=%3\""), error.message(),
                              signalNames()[int(settings.map.missing(spec).first())],
                              file->channels().value(0)));
    }
}

std::unique_ptr<Recording> recordTraceFrom(LineReader &lines, const Arguments &arguments)
{
    const QString text = readTrace(lines);
    Trace trace = parseTraceSettings(text);
    for (const QString &option : captureOptions) {
        if (arguments.has(option))
            throw UsageError(formatted(Tr::tr("--%1 is for a capture, and this is a trace"), option));
    }
    const auto overrule = [&](const char *option, QString &setting) {
        setting = arguments.has(option) ? arguments.required(option) : setting;
    };
    overrule("module", trace.module);
    overrule("rom", trace.rom);
    overrule("font", trace.font);
    trace.isUpsideDown = trace.isUpsideDown || arguments.has("upside-down");
    trace.ramKilobytes = arguments.numberOr("ram", trace.ramKilobytes, 2, 64);
    return recordTrace(text, trace);
}

ExitStatus replayFile(const Arguments &arguments)
{
    InspectionRequest request(arguments);
    const QString path = arguments.operands().first();
    if (QFileInfo(path).isFile() && sourceKindOf(path) == SourceKind::Firmware)
        throw Error(formatted(Tr::tr("%1 is firmware; \"simulate\" runs that"), path));
    LineReader lines(path);
    std::unique_ptr<Recording> recording;
    try {
        recording =
            isTrace(lines, path) ? recordTraceFrom(lines, arguments) : recordCaptureFrom(lines, arguments);
    } catch (const UsageError &) {
        throw;
    } catch (const Error &error) {
        throw error.within(path);
    }
    request.prepare(recording->module().config());
    return request.answer(*recording, path);
}

FirmwareRun firmwareRunFrom(const Arguments &arguments)
{
    const auto preset = WiringPreset(arguments.choice("wiring", wiringPresetNames()));
    const std::optional<int> address = i2cAddressFrom(arguments);
    FirmwareRun run{configFrom(arguments)};
    run.wiring = wiringOfPreset(preset, run.config);
    if (address && preset != WiringPreset::I2cBackpack && !run.wiring.pins.contains(Signal::Sda))
        throw UsageError(Tr::tr("--address goes with --wiring i2c"));
    changePins(run.wiring, arguments.optional("pins"), run.config);
    if (address)
        (run.wiring.backpackAddress ? run.wiring.backpackAddress : run.wiring.ownAddress) = address;
    for (const auto &[option, add] : {std::pair("press", &InputScript::addPresses),
                                      {"turn", &InputScript::addTurns},
                                      {"analog", &InputScript::addLevels}}) {
        try {
            (run.inputs.*add)(arguments.all(option).join(' '));
        } catch (const Error &error) {
            throw UsageError(formatted("--%1: %2", option, error.message()));
        }
    }
    // The firmware has time to answer the last input, and to save what that changed.
    run.duration = std::max(run.duration, run.inputs.end() + 1500 * millisecond);
    if (const auto seconds = arguments.seconds("seconds"))
        run.duration = Nanoseconds(*seconds * 1e9);
    if (run.duration < run.inputs.end())
        printWarning(Tr::tr("the run ends before its last input does"));
    return run;
}

FirmwareImage imageFrom(const Arguments &arguments)
{
    constexpr qint64 largestEeprom = 4096;
    FirmwareImage image = FirmwareImage::load(arguments.operands().first(), boardFrom(arguments));
    if (arguments.has("eeprom") && QFileInfo::exists(arguments.required("eeprom"))) {
        image.eeprom = readFile(arguments.required("eeprom"));
        if (const qint64 size = image.board.isMega() ? largestEeprom : 1024; image.eeprom.size() != size)
            throw Error(formatted(Tr::tr("%1 has %2 bytes, and the EEPROM of the %3 has %4"),
                                  arguments.required("eeprom"), image.eeprom.size(), image.board.title,
                                  size));
    }
    return image;
}

void keepEeprom(const Arguments &arguments, const QByteArray &bytes)
{
    if (arguments.has("eeprom"))
        writeFile(arguments.required("eeprom"), bytes);
}

std::unique_ptr<Recording> recordAlone(const FirmwareImage &image, const FirmwareRun &run,
                                       const Arguments &arguments)
{
    RunningFirmware firmware(image, run);
    keepEeprom(arguments, firmware.eeprom());
    return firmware.takeRecording();
}

std::unique_ptr<Recording> recordOnLink(const FirmwareImage &image, const FirmwareRun &run,
                                        const Arguments &arguments)
{
    std::unique_ptr<Recording> recording = run.newRecording();
    Waiting waiting;
    waiting.endWithInput(arguments.seconds("seconds"));
    LiveBoard board(image, run.wiring, recording->lcd(), arguments.required("link"), run.inputs);
    waiting.serve(board.port());
    board.stop();
    keepEeprom(arguments, board.board().eeprom());
    run.conclude(*recording, board.board(), image);
    return recording;
}

ExitStatus simulateFirmware(const Arguments &arguments)
{
    InspectionRequest request(arguments);
    if (arguments.has("watch") && arguments.has("link"))
        throw UsageError(Tr::tr("give either --watch or --link"));
    const FirmwareRun run = firmwareRunFrom(arguments);
    const QString path = arguments.operands().first();
    request.prepare(run.config);
    const auto runOnce = [&] {
        return request.answer(
            *(arguments.has("link") ? recordOnLink : recordAlone)(imageFrom(arguments), run, arguments),
            path);
    };
    if (!arguments.has("watch"))
        return runOnce();

    Waiting waiting;
    const FileWatch watch(path);
    runOnce();
    QObject::connect(&watch, &FileWatch::changed, &waiting, [&] {
        try {
            runOnce();
        } catch (const Error &error) {
            printWarning(error.message());
        }
    });
    waiting.exec();
    return Success;
}

ExitStatus listenAsDisplay(const Arguments &arguments)
{
    InspectionRequest request(arguments);
    const QString protocol =
        VirtualDisplay::protocolNames()[arguments.choice("protocol", VirtualDisplay::protocolNames())];
    const QString link = arguments.required("link");
    const ModuleConfig config = configFrom(arguments);
    request.prepare(config);
    Waiting waiting;
    waiting.endWithInput(arguments.seconds("seconds"));
    Listener listener(protocol, config, link);
    waiting.serve(link);
    listener.catchUp();
    return request.answer(listener.recording(), link);
}

} // namespace

QList<Command> inspectCommands()
{
    using Options = QList<Option>;
    const Option address("address", Tr::tr("The I2C address of the backpack or the module, in hex."), "HEX");
    const Options capture{
        {"pins", Tr::tr("A capture's channels, by name or number, such as rs=D0,e=1."), "LIST"},
        address,
        {"sample-rate", Tr::tr("Of a capture that does not say."), "HZ"},
        {"from-power-on", Tr::tr("The capture begins as the module is switched on.")}};
    const Options board{
        {"link", Tr::tr("Run in real time, with the serial port at this path, until standard input ends."),
         "PATH"},
        {"seconds", Tr::tr("How long to run (default without --link: 3)."), "N"},
        {"press", Tr::tr("At that second, hold that pin low for 80 ms, as in \"0.5:7 0.9:8\"."), "LIST"},
        {"turn", Tr::tr("At that second, turn an encoder on those pins, as in \"1:6,7:-3\"."), "LIST"},
        {"analog", Tr::tr("At that second, set an analogue pin, as in \"0.5:A1=512\"."), "LIST"},
        {"eeprom", Tr::tr("Keep the EEPROM in this file, from one run to the next."), "FILE"},
        {"watch", Tr::tr("Run it again whenever the file changes.")},
        boardOption(),
        Option("wiring", formatted(Tr::tr("%1. The first is the default."), wiringPresetNames().join(", ")),
               "W", "bridge")
            .offering(wiringPresetNames()),
        {"pins", Tr::tr("Changes to that wiring, such as rs=8,e=9,rw=none."), "LIST"},
        address};
    const Options display{Option("protocol", VirtualDisplay::protocolNames().join(", ") + '.', "P")
                              .offering(VirtualDisplay::protocolNames()),
                          {"link", Tr::tr("The path to give the serial port."), "PATH"},
                          {"seconds", Tr::tr("End after this long, if standard input has not."), "N"}};
    return {{"replay",
             Tr::tr("Run a bus trace or a VCD or CSV capture on the emulated module, and warn of misuse."),
             {"TRACE"},
             InspectionRequest::options() + moduleOptions() + capture,
             replayFile},
            {"simulate",
             Tr::tr("Run AVR firmware with an emulated module on its pins."),
             {"FIRMWARE"},
             moduleOptions() + board + InspectionRequest::options(),
             simulateFirmware},
            {"listen",
             Tr::tr("Pose as a serial display, until standard input ends."),
             {},
             moduleOptions() + display + InspectionRequest::options(),
             listenAsDisplay}};
}

} // namespace lcd::cli
