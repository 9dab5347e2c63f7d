#include "engine/inspect/finding.h"

#include "engine/base/wording.h"
#include "engine/display/diagnostic.h"

namespace lcd {
namespace {

QString busyRemedy(const ModuleSpec &spec)
{
    if (spec.offers(Transport::Parallel8080))
        return formatted(
            Tr::tr("A byte keeps it busy for %1 and a command for %2. Read the status before each."),
            describeDuration(16 * millisecond / spec.clockKilohertz),
            describeDuration(32 * millisecond / spec.clockKilohertz));
    return formatted(
        Tr::tr("The datasheet gives %1 for a write, and %2 for Clear and Home. Wait half as long again, "
               "for a slow oscillator, or read the busy flag."),
        describeDuration(std::max(spec.execution.instruction, spec.execution.data)),
        describeDuration(spec.execution.home));
}

QString remedyOf(BusViolation violation, const ModuleSpec &spec)
{
    switch (violation.kind) {
    case BusViolation::WriteWhileBusy:
    case BusViolation::ReadWhileBusy: return busyRemedy(spec);
    case BusViolation::StrobeTooShort: return Tr::tr("Wait between the strobe's two edges.");
    case BusViolation::CycleTooShort:
        return Tr::tr("Wait after each strobe, between the nibbles of a byte too.");
    case BusViolation::AddressSetupTooShort:
        return Tr::tr("Choose the register first, and begin the strobe in a later write to the port.");
    case BusViolation::DataSetupTooShort: return Tr::tr("Put the data on the bus before the strobe begins.");
    case BusViolation::AddressHoldTooShort:
    case BusViolation::DataHoldTooShort:
        return Tr::tr("End the strobe first, and change the other lines in a later write to the port.");
    case BusViolation::ReadTooEarly: return Tr::tr("Wait between beginning the strobe and reading the pins.");
    case BusViolation::BusContention:
        return Tr::tr("Make the data pins inputs before a read, or keep R/W low.");
    case BusViolation::MixedNibbles:
        return Tr::tr(
            "In 4-bit mode every byte takes two strobes, a status read too. One too many or too few spoils "
            "all that follows; the nibbles 3, 3, 3, 2 bring it back into step.");
    case BusViolation::WriteTooSoon: return Tr::tr("Wait after each byte, or read the busy flag.");
    case BusViolation::ClockTooFast: return Tr::tr("Choose a slower clock.");
    case BusViolation::BadControlByte:
        return Tr::tr("After the address, send 00 before commands and 40 before data. Without it, pictures "
                      "run as commands.");
    case BusViolation::ArgumentAsData: return Tr::tr("Arguments are commands too, with D/C low.");
    case BusViolation::WriteWhileScrolling:
        return Tr::tr("Stop the scroll with 2E, and then send the whole picture again.");
    case BusViolation::WriteAfterRead: return Tr::tr("Set the column again before writing.");
    case BusViolation::StaleRead:
        return spec.traits().hasTextLayer
                   ? QString()
                   : Tr::tr("After setting the address, read twice and use the second byte.");
    case BusViolation::AddressOutOfRange:
        if (!spec.traits().hasTextLayer)
            return Tr::tr("Keep within the glass, and set the address anew for each page.");
        if (spec.offers(Transport::Parallel8080))
            return Tr::tr("It works where the module mirrors its RAM. If yours has more, give the RAM size.");
        return Tr::tr("With two lines the addresses are 00-27 and 40-67, and with one they are 00-4F.");
    case BusViolation::UnwrittenGlyphShown: return Tr::tr("Write the glyph's rows before showing its code.");
    case BusViolation::UnwrittenRamShown:
        return Tr::tr("RAM is random at power-on. Clear each area that is switched on.");
    case BusViolation::TooFewArguments:
        return Tr::tr("Send the low byte, the high byte, and then the command.");
    default: return {};
    }
}

} // namespace

QString describeDuration(Nanoseconds time)
{
    const auto [unit, name] = time < microsecond   ? std::pair(Nanoseconds(1), "ns")
                              : time < millisecond ? std::pair(microsecond, "µs")
                                                   : std::pair(millisecond, "ms");
    return QString::number(double(qRound64(double(time) * 100 / double(unit))) / 100, 'g', 12) + ' ' + name;
}

QString Finding::title() const
{
    const QStringList titles{Tr::tr("Written while busy"),
                             Tr::tr("Strobe too short"),
                             Tr::tr("Set-up time too short"),
                             Tr::tr("Hold time too short"),
                             Tr::tr("Bad read"),
                             Tr::tr("Nibbles out of step"),
                             Tr::tr("No proper start-up"),
                             Tr::tr("Start-up that may fail"),
                             Tr::tr("Display never switched on"),
                             Tr::tr("Display left switched off"),
                             Tr::tr("Text written into CGRAM"),
                             Tr::tr("Address off the glass"),
                             Tr::tr("Text runs off the glass"),
                             Tr::tr("1-line mode on two-line glass"),
                             Tr::tr("Areas overlap"),
                             Tr::tr("Stride does not match the cell width"),
                             Tr::tr("Command misused"),
                             Tr::tr("Unwritten memory on show"),
                             Tr::tr("Text in the wrong codes"),
                             Tr::tr("Backlight never switched on"),
                             Tr::tr("Blank glass"),
                             Tr::tr("Bytes arrive twice"),
                             Tr::tr("Text shifted out of view"),
                             Tr::tr("Text runs into the wrong row"),
                             Tr::tr("Flicker"),
                             Tr::tr("No voltage for the glass"),
                             Tr::tr("Contrast out of range"),
                             Tr::tr("Driver for another controller"),
                             Tr::tr("Set-up for other glass"),
                             Tr::tr("Picture turned or mirrored"),
                             Tr::tr("Picture sent in the wrong order"),
                             Tr::tr("Chips selected wrongly"),
                             Tr::tr("I2C writes framed wrongly"),
                             Tr::tr("Wiring"),
                             Tr::tr("Nothing reaches the display"),
                             Tr::tr("About the source")};
    return titles[kind];
}

QString Finding::summary() const
{
    return count == 1 ? message : formatted(Tr::tr("%1 (and %2 more of this kind)"), message, count - 1);
}

Finding::Kind Finding::kindOf(BusViolation violation)
{
    switch (violation.kind) {
    case BusViolation::WriteTooSoon:
    case BusViolation::WriteWhileBusy: return WrittenWhileBusy;
    case BusViolation::BadControlByte: return BadFraming;
    case BusViolation::ClockTooFast:
    case BusViolation::StrobeTooShort:
    case BusViolation::CycleTooShort: return ShortStrobe;
    case BusViolation::AddressSetupTooShort:
    case BusViolation::DataSetupTooShort: return ShortSetup;
    case BusViolation::AddressHoldTooShort:
    case BusViolation::DataHoldTooShort: return ShortHold;
    case BusViolation::ReadWhileBusy:
    case BusViolation::StaleRead:
    case BusViolation::ReadWithoutCommand:
    case BusViolation::UnexpectedRead:
    case BusViolation::ReadFromBothControllers:
    case BusViolation::ReadTooEarly:
    case BusViolation::WriteAfterRead:
    case BusViolation::BusContention: return BadRead;
    case BusViolation::MixedNibbles: return NibblesOutOfStep;
    case BusViolation::AddressOutOfRange: return AddressOffGlass;
    case BusViolation::UnwrittenGlyphShown:
    case BusViolation::UnwrittenRamShown: return UnwrittenShown;
    default: return BadCommand;
    }
}

Finding Finding::of(BusViolation violation, const ModuleSpec &spec)
{
    return {kindOf(violation), Fault, Diagnostic{violation}.message(), remedyOf(violation, spec)};
}

Finding Finding::ofDarkBackpack()
{
    return {BacklightOff, Note, Tr::tr("the backpack's backlight bit is never set"),
            Tr::tr("Blue and black glass shows almost nothing without it. Call backlight().")};
}

Finding Finding::ofDoubledWrites(const ModuleSpec &spec)
{
    return cause(DoubledBytes, Fault,
                 formatted(Tr::tr("every byte arrives twice, so %1 is strobed twice or rings"),
                           spec.offers(Transport::Parallel8080) ? "/WR" : "E"),
                 Tr::tr("Look for a second strobe in the driver. If it has none, shorten that wire, or put "
                        "about 100 ohms in series with it."));
}

Finding Finding::ofEnableAtBoot()
{
    return {AboutTheSource, Note, Tr::tr("E was already high while the pins were set up"),
            Tr::tr("That does no harm when a whole start-up follows.")};
}

bool Findings::isSound() const
{
    return !hasFault() && std::ranges::all_of(m_all, [](const Finding &note) {
        return QList{Finding::AboutTheSource, Finding::ShortSetup, Finding::WeakStartUp}.contains(note.kind);
    });
}

QString Findings::adviceIfSound()
{
    return Tr::tr("Nothing is wrong with how the display is driven. If the real one is still blank, check "
                  "its supply, and on an LCD its contrast and its backlight. If it is garbled, look for a "
                  "wire that comes loose now and then.");
}

void Findings::referSymptomsToCause()
{
    const Finding first = m_all.value(0);
    if (!first.isCause || first.severity != Finding::Fault ||
        !QList{Finding::Miswired, Finding::NibblesOutOfStep, Finding::DoubledBytes, Finding::WrongController,
               Finding::BadFraming}
             .contains(first.kind))
        return;
    for (Finding &symptom : m_all) {
        if (symptom.kind != first.kind && symptom.kind != Finding::AboutTheSource)
            symptom.remedy = Tr::tr("Mend the first finding, from which this is likely to follow.");
    }
}

bool Findings::hasFault() const
{
    return std::ranges::find(m_all, Finding::Fault, &Finding::severity) != m_all.end();
}

void Findings::add(Finding::Kind kind, Finding::Severity severity, std::optional<qsizetype> step,
                   const std::function<Finding()> &make)
{
    auto group = std::ranges::find_if(m_all, [&](const Finding &known) {
        return known.kind == kind && known.severity == severity && kind != Finding::AboutTheSource &&
               kind != Finding::Miswired;
    });
    if (group == m_all.end()) {
        Finding finding = make();
        finding.severity = severity;
        const auto rankOf = [](const Finding &one) {
            if (!one.isCause)
                return int(one.severity);
            const QList deepestFirst{Finding::Miswired, Finding::NoTraffic, Finding::DoubledBytes,
                                     Finding::NibblesOutOfStep, Finding::AboutTheSource};
            const qsizetype depth = deepestFirst.indexOf(one.kind);
            return depth < 0 ? -1 : int(depth - deepestFirst.size()) - 1;
        };
        const auto place = std::ranges::find_if(
            m_all, [&](const Finding &known) { return rankOf(known) > rankOf(finding); });
        group = m_all.insert(place, finding);
    } else if (step && group->steps.endsWith(*step)) {
        return;
    } else {
        ++group->count;
    }
    if (step && group->steps.size() < Finding::mostStepsKept)
        group->steps.append(*step);
}

void Findings::add(const Finding &finding, std::optional<qsizetype> step)
{
    // A cause says more than a symptom of its own kind.
    if (finding.isCause)
        m_all.removeIf([&](const Finding &known) {
            return known.kind == finding.kind && !known.isCause && known.severity == finding.severity &&
                   known.kind < Finding::Miswired;
        });
    add(finding.kind, finding.severity, step, [&] { return finding; });
}

bool Findings::has(Finding::Kind kind) const
{
    return std::ranges::find(m_all, kind, &Finding::kind) != m_all.end();
}

} // namespace lcd
