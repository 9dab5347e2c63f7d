#include "engine/bitmapped/page_column_controller.h"

#include "engine/base/wording.h"
#include "engine/bitmapped/hosted/page_column_runtime.h"

namespace lcd {
namespace {

using Chip = PageColumnModule;

ControllerTraits withPageColumnTraits(ControllerTraits traits)
{
    traits.driver = "page_column";
    traits.canMirror = traits.hasVerticalBytes = true;
    return traits;
}

QString nameOfCommonCommand(uint8_t command)
{
    const bool isOdd = command & 1;
    if (command < Chip::SetColumnHigh)
        return formatted(Tr::tr("Set the low four bits of the column to %1"), hex(command, 1));
    if (command < 2 * Chip::SetColumnHigh)
        return formatted(Tr::tr("Set the high four bits of the column to %1"), hex(command & 0x0F, 1));
    if ((command & 0xC0) == Chip::SetStartLine)
        return formatted(Tr::tr("Set the start line to %1"), command & 0x3F);
    if (command >= Chip::SetPage && command <= Chip::SetPage + 8)
        return formatted(Tr::tr("Set the page to %1"), command & 0x0F);
    if ((command & 0xF0) == Chip::MirrorRows)
        return formatted(Tr::tr("Mirrored rows: %1"), onOrOff(command & 8));
    switch (command & 0xFE) {
    case Chip::MirrorColumns: return formatted(Tr::tr("Mirrored columns: %1"), onOrOff(isOdd));
    case Chip::SetAllDots: return formatted(Tr::tr("All dots set: %1"), onOrOff(isOdd));
    case Chip::Invert: return formatted(Tr::tr("Inverse: %1"), onOrOff(isOdd));
    case Chip::SwitchOff: return formatted(Tr::tr("Display: %1"), onOrOff(isOdd));
    default: break;
    }
    switch (command) {
    case Chip::SetContrast: return Tr::tr("Set the contrast");
    case Chip::BeginModify: return Tr::tr("Begin read-modify-write");
    case Chip::EndModify: return Tr::tr("End read-modify-write");
    case Chip::NoOperation: return Tr::tr("No operation");
    default: return Tr::tr("No such command");
    }
}

/// Gives how far from the edge of the glass the last two whole rows began, if they agree.
int shiftOfRows(const Chip &chip, const Traffic &traffic)
{
    const ModuleSpec &spec = chip.config().spec();
    const bool isUpright = chip.settings().mirrorsColumns == spec.mounting.mirrorsColumns;
    QList<int> shifts;
    for (const Traffic::Run &run : traffic.runs) {
        const int segment = run.start.address % chip.ramColumns();
        if (run.length == spec.size.width() && run.addressing == 0 && run.start.memory != MemoryPlace::None)
            shifts.append((isUpright ? segment : chip.ramColumns() - 1 - segment) -
                          chip.firstVisibleColumn());
    }
    return !chip.wasMirroredLate() && shifts.size() >= 2 && shifts.last() == shifts[shifts.size() - 2]
               ? shifts.last()
               : 0;
}

void concludeOnOrientation(const Chip &chip, const Traffic &traffic, Findings &findings)
{
    const Chip::Settings &set = chip.settings();
    const ModuleSpec::Mounting &mounting = chip.config().spec().mounting;
    const bool flipsColumns = set.mirrorsColumns != mounting.mirrorsColumns;
    const bool flipsRows = set.mirrorsRows != mounting.mirrorsRows;
    const QString remedy = formatted(Tr::tr("This glass is upright with %1 and %2."),
                                     hex(Chip::MirrorColumns | int(mounting.mirrorsColumns)),
                                     hex(Chip::MirrorRows | (mounting.mirrorsRows ? 8 : 0)));
    if (flipsColumns != flipsRows)
        findings.add({Finding::WrongOrientation, Finding::Fault,
                      Tr::tr("the picture is mirrored, since only one of the two flips suits this glass"),
                      remedy});
    else if (chip.wasMirroredLate())
        findings.add({Finding::WrongOrientation, Finding::Note,
                      Tr::tr("A0 or A1 came after the last picture, which it does not mirror"),
                      Tr::tr("It changes only later writes, so send the picture again.")});
    else if (flipsRows && !chip.config().isUpsideDown())
        findings.add(
            {Finding::WrongOrientation, Finding::Note, Tr::tr("the picture is upside down"), remedy});

    // A driver that scrolls uses other start lines too.
    const int halfway = (mounting.firstRow + 32) % 64;
    if (set.startLine == halfway && (traffic.commands >> Chip::SetStartLine << (256 - 64)).count() <= 1 &&
        chip.config().dots().height() == 64)
        findings.add(
            {Finding::WrongMounting, Finding::Fault,
             formatted(Tr::tr("the top and bottom halves are swapped, since the start line is %1"), halfway),
             formatted(Tr::tr("The code is for other glass. This one needs %1."),
                       hex(Chip::SetStartLine | mounting.firstRow))});
}

} // namespace

PageColumnController::PageColumnController(ControllerTraits traits)
    : BitmappedController(withPageColumnTraits(std::move(traits)))
{}

const HostedRuntime &PageColumnController::runtime() const
{
    return pageColumnRuntime();
}

BusProgram PageColumnController::uprightCommands(const ModuleSpec &spec)
{
    return commandsOf(
        {Chip::SetStartLine | spec.mounting.firstRow, Chip::MirrorColumns | int(spec.mounting.mirrorsColumns),
         Chip::MirrorRows | (spec.mounting.mirrorsRows ? 8 : 0), Chip::SetAllDots, Chip::Invert});
}

BusProgram PageColumnController::planBytes(const ModuleSpec &spec, ImageChange change, int framingBytes) const
{
    change.rowBytes = spec.size.width();
    BusProgram program;
    int page = -1;
    for (const ByteRun run : change.runs(2 + 2 * framingBytes)) {
        const int column = spec.mounting.firstColumn + run.start;
        if (std::exchange(page, run.row) != run.row)
            append(program, commandsOf({Chip::SetPage | page}));
        append(program,
               commandsOf({Chip::SetColumnHigh | column >> 4, Chip::SetColumnLow | (column & 0x0F)}));
        change.appendData(program, run);
    }
    return program;
}

QString PageColumnController::describeCommand(uint8_t command, const BitmappedModule &module) const
{
    const std::span<const uint8_t> earlier = static_cast<const Chip &>(module).unfinishedCommand();
    const uint8_t first = earlier.empty() ? command : earlier.front();
    const QString own = nameOfCommand(first);
    const QString name = own.isEmpty() ? nameOfCommonCommand(first) : own;
    return earlier.empty() ? name
                           : formatted(Tr::tr("%1: argument %2 is %3"), name, earlier.size(), int(command));
}

Registers PageColumnController::registers(const BitmappedModule &module) const
{
    const Chip::Settings &set = static_cast<const Chip &>(module).settings();
    return {{Tr::tr("Display"), onOrOff(set.isOn)},
            {Tr::tr("Contrast"), QString::number(set.contrast)},
            {Tr::tr("Inverse"), onOrOff(set.inverts)},
            {Tr::tr("All dots set"), onOrOff(set.setsAllDots)},
            {Tr::tr("Mirrored columns"), onOrOff(set.mirrorsColumns)},
            {Tr::tr("Mirrored rows"), onOrOff(set.mirrorsRows)},
            {Tr::tr("Start line"), QString::number(set.startLine)}};
}

Finding PageColumnController::explainShift(int columns) const
{
    return {Finding::WrongMounting, Finding::Fault,
            formatted(columns > 0
                          ? Tr::tr("each row begins too late for this glass, so the picture is moved by %1")
                          : Tr::tr("each row begins too early for this glass, so the picture is moved by %1"),
                      std::abs(columns)),
            Tr::tr("The code is for glass that is wired in another way. Choose the driver's set-up for this "
                   "module.")};
}

void PageColumnController::conclude(const BitmappedModule &module, const Traffic &traffic,
                                    Findings &findings) const
{
    const auto &chip = static_cast<const Chip &>(module);
    if (traffic.runs.empty())
        return;
    if (const int shift = shiftOfRows(chip, traffic))
        findings.add(explainShift(shift));
    if (traffic.countRuns([&](const Traffic::Run &run) {
            return run.length >= 2 * module.config().dots().width() && run.addressing == 0 &&
                   chip.addressing() == 0;
        }) > 0 &&
        !module.pictureFaults().isEmpty())
        findings.add(Finding::cause(Finding::WrongLayout, Finding::Fault,
                                    Tr::tr("a whole frame is sent in one run, and only one page is drawn, "
                                           "since the page does not count on"),
                                    Tr::tr("Set the page and the column before each row of bytes.")));
    concludeOnOrientation(chip, traffic, findings);
    if (chip.isOn() && chip.settings().setsAllDots)
        findings.add({Finding::BadCommand, Finding::Fault,
                      Tr::tr("A5 is left on, which sets all dots whatever RAM holds"),
                      formatted(Tr::tr("Send %1."), hex(Chip::SetAllDots))});
}

} // namespace lcd
