#include "engine/controllers/ks0108/ks0108_controller.h"

#include "engine/base/wording.h"
#include "engine/bitmapped/bitmapped_controller.h"
#include "engine/controllers/ks0108/hosted/ks0108_runtime.h"
#include "engine/controllers/ks0108/ks0108_module.h"

#include <bit>

namespace lcd {
namespace {

using Ks = Ks0108Module;

/// This plans one page, and sends its address to all chips at once where they begin alike.
void planPage(BusProgram &program, const ChipSelects &selects, const ImageChange &change,
              const QList<QList<ByteRun>> &runsByChip)
{
    const auto addressOf = [](ByteRun run) {
        return commandsOf({Ks::SetPage | run.row, Ks::SetColumn | run.start % Ks::columns});
    };
    const bool sharesAddress = selects.levelsOf(selects.allChips()) &&
                               std::ranges::all_of(runsByChip, [&](const QList<ByteRun> &runs) {
                                   return !runs.isEmpty() && !runsByChip.first().isEmpty() &&
                                          addressOf(runs.first()) == addressOf(runsByChip.first().first());
                               });
    if (sharesAddress) {
        program.push_back(BusStep::select(selects.allChips()));
        append(program, addressOf(runsByChip.first().first()));
    }
    for (int chip = 0; chip < runsByChip.size(); ++chip) {
        for (qsizetype index = 0; index < runsByChip[chip].size(); ++index) {
            const ByteRun run = runsByChip[chip][index];
            if (index == 0)
                program.push_back(BusStep::select(1U << chip));
            if (index > 0)
                program.push_back(addressOf(run).back());
            else if (!sharesAddress)
                append(program, addressOf(run));
            change.appendData(program, run);
        }
    }
}

/// Drivers fill each page from the left, so a chip's whole row comes just before that of its right neighbour.
bool fillsFromTheRight(const Traffic &traffic)
{
    int leftFirst = 0;
    int rightFirst = 0;
    for (size_t index = 1; index < traffic.runs.size(); ++index) {
        const Traffic::Run &one = traffic.runs[index - 1];
        const Traffic::Run &next = traffic.runs[index];
        if (one.length != Ks::columns || next.length != Ks::columns ||
            one.start.address != next.start.address)
            continue;
        leftFirst += next.start.chips == 2 * one.start.chips;
        rightFirst += one.start.chips == 2 * next.start.chips;
    }
    return rightFirst >= 4 && leftFirst == 0;
}

class Ks0108Controller final : public BitmappedController
{
public:
    Ks0108Controller()
        : BitmappedController({.id = "ks0108",
                               .name = "KS0108",
                               .driver = "ks0108",
                               .usualModule = "ks0108-128x64",
                               .transports = {Transport::EightWires},
                               .hasVerticalBytes = true})
    {}

    std::unique_ptr<Module> makeModule(const ModuleConfig &config) const override
    {
        return std::make_unique<Ks>(config);
    }
    const HostedRuntime &runtime() const override { return ks0108Runtime(); }

    BusProgram startUp(const ModuleConfig & /*config*/, bool /*isForRuntime*/) const override
    {
        return {BusStep::wait(50000), BusStep::command(Ks::SwitchOff), BusStep::command(Ks::SetStartLine)};
    }

    BusProgram switchOn() const override { return commandsOf({Ks::SwitchOn}); }

    BusProgram planBytes(const ModuleSpec &spec, ImageChange change, int /*framingBytes*/) const override
    {
        change.rowBytes = spec.size.width();
        QMap<int, QList<QList<ByteRun>>> runsByPage;
        for (const ByteRun run : change.runs(1)) {
            QList<QList<ByteRun>> &runsByChip = runsByPage[run.row];
            runsByChip.resize(spec.selects.chipCount());
            for (int chip = run.start / Ks::columns; chip * Ks::columns < run.end; ++chip)
                runsByChip[chip].append({run.row, std::max(run.start, chip * Ks::columns),
                                         std::min(run.end, (chip + 1) * Ks::columns)});
        }
        BusProgram program;
        for (const auto &runsByChip : std::as_const(runsByPage))
            planPage(program, spec.selects, change, runsByChip);
        return program;
    }

    StripRules stripRules(const ModuleSpec & /*spec*/) const override
    {
        return {.writes = 6, .isPaced = true, .selectsChips = true};
    }
    bool isOfStartUp(uint8_t command) const override
    {
        return (command & 0xFE) == Ks::SwitchOff || command == Ks::SetStartLine;
    }

    QString describeCommand(uint8_t command, const BitmappedModule & /*module*/) const override
    {
        if ((command & 0xFE) == Ks::SwitchOff)
            return formatted(Tr::tr("Display: %1"), onOrOff(command & 1));
        if ((command & 0xC0) == Ks::SetColumn)
            return formatted(Tr::tr("Set the column to %1"), command & 0x3F);
        if ((command & 0xF8) == Ks::SetPage)
            return formatted(Tr::tr("Set the page to %1"), command & 7);
        return command >= Ks::SetStartLine ? formatted(Tr::tr("Set the start line to %1"), command & 0x3F)
                                           : Tr::tr("No such command");
    }

    QString describeSpot(BitmappedModule::Spot spot, const BitmappedModule &module) const override
    {
        return formatted(Tr::tr("%1 of controller %2"), BitmappedController::describeSpot(spot, module),
                         spot.memory + 1);
    }

    Registers registers(const BitmappedModule &module) const override
    {
        Registers all;
        for (const Ks::Chip &chip : static_cast<const Ks &>(module).chips())
            all.append({formatted(Tr::tr("Controller %1"), all.size() + 1),
                        formatted(Tr::tr("%1, start line %2, page %3, column %4"), onOrOff(chip.isOn),
                                  chip.startLine, chip.page.value_or(0), chip.column.value_or(0))});
        return all;
    }

    /// At its usual clock the chip is ready after 4 us.
    std::optional<Finding> judge(BusViolation violation, const BitmappedModule &module) const override
    {
        if (violation.kind != BusViolation::WriteTooSoon || violation.detail < 4)
            return std::nullopt;
        Finding finding = Finding::of(violation, module.config().spec());
        finding.severity = Finding::Note;
        return finding;
    }

    void conclude(const BitmappedModule &module, const Traffic &traffic, Findings &findings) const override
    {
        const std::vector<Ks::Chip> &chips = static_cast<const Ks &>(module).chips();
        const auto report = [&](const QString &message, const QString &remedy) {
            findings.add(Finding::cause(Finding::WrongChips, Finding::Fault, message, remedy));
        };
        const auto isUnlikeFirst = [&](const Ks::Chip &chip) {
            return chip.isOn != chips[0].isOn || chip.startLine != chips[0].startLine;
        };
        if (traffic.hasAny({0x30, 0x38}) && traffic.hasAny({0x01, 0x06, 0x0C}))
            findings.add(Finding::cause(Finding::WrongController, Finding::Fault,
                                        Tr::tr("this is an ST7920 driver on a KS0108"),
                                        Tr::tr("The boards look alike. One with pins marked CS1 and CS2 has "
                                               "a KS0108, and one with PSB an ST7920.")));
        else if (chips.size() == 1 || traffic.runs.empty())
            return;
        else if (traffic.countRuns(
                     [](const Traffic::Run &run) { return std::has_single_bit(run.start.chips); }) == 0 &&
                 !module.ramDots().isBlank())
            report(Tr::tr("all data goes to several chips at once, so the halves are alike"),
                   Tr::tr("Select one chip at a time. The selects may be active low."));
        else if (fillsFromTheRight(traffic))
            report(Tr::tr("each page is filled from the right chip first, so the halves are swapped"),
                   Tr::tr("Exchange CS1 and CS2, or give the driver the other polarity."));
        else if (traffic.countRuns([](const Traffic::Run &run) { return run.length == 2 * Ks::columns; }) > 0)
            report(Tr::tr("128 bytes are written to one chip, so the right half lands on the left"),
                   Tr::tr("Select the next chip after 64 bytes, and set its page and column."));
        else if (std::ranges::any_of(chips, isUnlikeFirst) &&
                 !(traffic.isCutOff && module.ramDots().isBlank()))
            report(Tr::tr("3F or the start line has reached only some of the chips, so one half is blank or "
                          "scrolls alone"),
                   Tr::tr("Each chip has its own. Send them to all."));
    }

private:
    QSize largestGlass(const ModuleSpec & /*spec*/) const override
    {
        return {ChipSelects::mostLines * Ks::columns, 64};
    }

    void setUsualSpec(ModuleSpec &spec) const override
    {
        const QList<QStringList> selects{{"1"}, {"1-", "-1"}, {"0--", "-0-", "--0"}};
        const int chips = (spec.size.width() + Ks::columns - 1) / Ks::columns;
        spec.selects = ChipSelects(selects[chips - 1]);
        spec.execution.instruction = 12 * microsecond;
        spec.bus = {.cycle = 1000,
                    .strobe = 450,
                    .addressSetup = 140,
                    .addressHold = 10,
                    .dataSetup = 200,
                    .dataHold = 10,
                    .access = 320};
        spec.pins = QString("VSS VDD V0 RS R/W E DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7").split(' ') +
                    QStringList{"CS1", "CS2", "CS3"}.first(chips) + QStringList{"/RST", "VEE", "A", "K"};
    }
};

} // namespace

const Controller &ks0108Controller()
{
    static const Ks0108Controller controller;
    return controller;
}

} // namespace lcd
