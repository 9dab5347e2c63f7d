#include "engine/controllers/t6963c/t6963c_analyser.h"

#include "engine/base/wording.h"
#include "engine/inspect/wiring/text_likelihood.h"

namespace lcd {

std::optional<Step> T6963cAnalyser::follow(const BusEvent &event, qsizetype index, Findings & /*findings*/)
{
    const T6963c::Registers &now = m_module.chip().registers();
    const bool isData = event.target == Register::Data;
    Step step{.time = event.time, .byte = event.pins};
    switch (event.kind) {
    case BusEvent::Write: step.kind = isData ? Step::Data : Step::Command; break;
    case BusEvent::Read: step.kind = isData ? Step::Read : Step::Status; break;
    case BusEvent::Reset: step.kind = Step::Reset; break;
    case BusEvent::FontSelect: step.kind = Step::FontSelect; break;
    case BusEvent::SerialMode:
    case BusEvent::SeenReady: m_readyAt = m_module.readyAt(); return std::nullopt;
    }
    step.isLost = event.time < m_readyAt && (event.kind == BusEvent::Write || step.kind == Step::Read);
    if (!step.isLost)
        placeAccess(step);
    if (step.kind == Step::Command && !step.isLost && m_before.autoMode == T6963c::Auto::Off &&
        step.byte < T6963c::DisplayMode)
        m_settingSteps[step.byte >= T6963c::ModeSet ? uint8_t(T6963c::ModeSet) : step.byte] = index;
    m_hasScrolled |= m_before.display != 0 &&
                     (now.textHome != m_before.textHome || now.graphicHome != m_before.graphicHome);
    m_hasWritten |= step.span > 0;
    m_wasOn |= (now.display & (T6963c::TextOn | T6963c::GraphicsOn)) != 0;
    m_before = now;
    m_readyAt = m_module.readyAt();
    return step;
}

void T6963cAnalyser::placeAccess(Step &step) const
{
    const bool isPlain = step.kind == Step::Command && m_before.autoMode == T6963c::Auto::Off;
    const bool isTransfer = isPlain && (step.byte & 0xF8) == T6963c::WriteAndIncrement;
    const int address = m_module.chip().wrapped(m_before.pointer);
    if ((step.kind == Step::Data && m_before.autoMode == T6963c::Auto::Write) ||
        (isTransfer && !(step.byte & 1)) || (isPlain && step.byte >= T6963c::BitSetReset))
        step.span = 1;
    else if (isPlain && step.byte == T6963c::ScreenCopy && m_before.graphicArea > 0)
        step.span = m_before.graphicArea -
                    m_module.chip().wrapped(address - m_before.graphicHome) % m_before.graphicArea;
    if (step.span > 0 || isTransfer || (step.kind == Step::Read && m_before.autoMode == T6963c::Auto::Read))
        step.place = {MemoryPlace::Ram, 1, uint16_t(address)};
}

void T6963cAnalyser::judge(BusViolation violation, qsizetype index, Findings &findings)
{
    // Most modules mirror their RAM, and well-used drivers count on it.
    const bool isMirrored = violation.kind == BusViolation::AddressOutOfRange;
    findings.add(Finding::kindOf(violation), isMirrored ? Finding::Note : Finding::Fault, index,
                 [&] { return Finding::of(violation, m_module.config().spec()); });
}

std::optional<qsizetype> T6963cAnalyser::lastStepOf(uint8_t command) const
{
    return m_settingSteps.contains(command) ? std::optional(m_settingSteps[command]) : std::nullopt;
}

QList<T6963cAnalyser::Area> T6963cAnalyser::areasOn() const
{
    const T6963c::Registers &set = m_before;
    const ModuleConfig &config = m_module.config();
    const bool hasAttributes = m_module.chip().usesAttributes();
    QList<Area> areas;
    if (set.display & T6963c::TextOn)
        areas.append(
            {Tr::tr("text area"), set.textHome, set.textArea, config.cells().height(), T6963c::SetTextHome});
    if (set.display & T6963c::GraphicsOn)
        areas.append({hasAttributes ? Tr::tr("attribute area") : Tr::tr("graphic area"), set.graphicHome,
                      set.graphicArea, hasAttributes ? config.cells().height() : config.dots().height(),
                      T6963c::SetGraphicHome});
    return areas;
}

void T6963cAnalyser::conclude(Findings &findings) const
{
    if (m_hasWritten && !m_wasOn)
        findings.add(
            {Finding::NeverSwitchedOn, Finding::Fault,
             Tr::tr("RAM is written, but no Display Mode switches a layer on"),
             Tr::tr("Both are off after a reset. Send 94 for text, 98 for graphics, or 9C for both.")});
    else if (m_hasWritten && areasOn().isEmpty() && !m_origin.isCutOff)
        findings.add({Finding::LeftSwitchedOff, Finding::Note, Tr::tr("both layers are off at the end"),
                      Tr::tr("Send 94 for text, 98 for graphics, or 9C for both.")});
    if (!concludeOnStartUp(findings))
        return;
    for (const Area &area : areasOn())
        concludeOnStride(area, findings);
    concludeOnOverlap(findings);
    concludeOnCodes(findings);
}

/// Says whether every register that the picture depends on has been set.
bool T6963cAnalyser::concludeOnStartUp(Findings &findings) const
{
    QStringList missing;
    for (const Area &area : areasOn()) {
        if (!lastStepOf(area.homeCommand))
            missing.append(formatted(Tr::tr("the %1's home (%2)"), area.name, hex(area.homeCommand)));
        if (!lastStepOf(area.homeCommand + 1))
            missing.append(formatted(Tr::tr("the %1's stride (%2)"), area.name, hex(area.homeCommand + 1)));
    }
    if (!areasOn().isEmpty() && !lastStepOf(T6963c::ModeSet))
        missing.append(Tr::tr("the mode (80)"));
    if (!missing.isEmpty())
        findings.add({Finding::NoStartUp, Finding::Fault,
                      formatted(Tr::tr("these are never set: %1"), missing.join(", ")),
                      Tr::tr("The registers are undefined at power-on, and a reset does not clear them. Set "
                             "each before switching its layer on.")});
    return missing.isEmpty();
}

void T6963cAnalyser::concludeOnStride(const Area &area, Findings &findings) const
{
    const ModuleConfig &config = m_module.config();
    const int columns = config.cells().width();
    const int width = config.cell().width();
    const auto report = [&](Finding::Severity severity, const QString &effect, const QString &otherWay) {
        findings.add(
            {Finding::WrongStride, severity,
             formatted(
                 Tr::tr("the %1 has %2 bytes to a row, but %3 dots take %4 with cells %5 dots wide, so %6"),
                 area.name, area.stride, config.dots().width(), columns, width, effect),
             formatted(Tr::tr("Give command %1 the stride %2."), hex(area.homeCommand + 1), columns) +
                 otherWay},
            lastStepOf(area.homeCommand + 1));
    };
    const auto fitsCellsOf = [&](int dots) {
        return std::abs(area.stride * dots - config.dots().width()) < dots;
    };
    if (area.stride < columns) {
        report(fitsCellsOf(width) ? Finding::Note : Finding::Fault,
               Tr::tr("the next row shows again at the right"),
               width == 6 && fitsCellsOf(8)
                   ? ' ' + Tr::tr("Or tie FS low, for the 8-dot cells that this driver expects.")
                   : QString());
        return;
    }
    // A wider area is usual, and so is scrolling over one. What tells is a picture that stays beyond the
    // edge.
    if (width != 8 || !fitsCellsOf(6) || m_hasScrolled || m_origin.isPlan)
        return;
    for (const QPoint byte : pointsIn({columns, 0, area.stride - columns, area.rows})) {
        if (m_module.chip().ram(area.home + byte.y() * area.stride + byte.x()) != 0) {
            report(Finding::Fault, Tr::tr("the right of the picture is beyond the glass"),
                   ' ' + Tr::tr("Or tie FS high, for the 6-dot cells that this driver expects."));
            return;
        }
    }
}

/// The ROM's codes are ASCII less 20. Capitals alone would show as small letters, which may be meant; a space
/// or a small letter gives plain ASCII away.
void T6963cAnalyser::concludeOnCodes(Findings &findings) const
{
    constexpr double leastLead = 12;
    const T6963c &chip = m_module.chip();
    const QSize cells = m_module.config().cells();
    for (int row = 0; row < cells.height() && chip.showsText() && chip.isRomCode(0) && !m_origin.isPlan;
         ++row) {
        QByteArray codes;
        for (int column = 0; column < cells.width(); ++column)
            codes += char(chip.codeAt(column, row));
        for (const QByteArray &run : codes.split('\0')) {
            QByteArray shown = run;
            for (char &code : shown)
                code = char(code + 0x20);
            const bool isAscii =
                std::ranges::all_of(run, [](char code) { return code >= ' ' && code < 0x7F; });
            const bool hasSign =
                std::ranges::any_of(run, [](char code) { return code == ' ' || code > '`'; });
            if (!isAscii || !hasSign || run.trimmed().isEmpty() ||
                bitsOfText(shown) < bitsOfText(run) + leastLead)
                continue;
            findings.add(
                {Finding::WrongCodes, Finding::Fault,
                 formatted(Tr::tr("\"%1\" was sent as plain ASCII, and this ROM's codes are ASCII less 20"),
                           QString(run.trimmed())),
                 Tr::tr("Subtract 0x20 from each character, so that a space is 00.")});
        }
    }
}

void T6963cAnalyser::concludeOnOverlap(Findings &findings) const
{
    const T6963c &chip = m_module.chip();
    const QSize cells = m_module.config().cells();
    QList<QString> owners(m_module.config().ramKilobytes() * 1024);
    const auto claim = [&](int address, const QString &name, const QString &extent) {
        QString &owner = owners[chip.wrapped(address)];
        if (!owner.isEmpty() && owner != extent && !findings.has(Finding::OverlappingAreas))
            findings.add(
                {Finding::OverlappingAreas, Finding::Fault,
                 formatted(Tr::tr("the %1 and the %2 share RAM, from %3"), owner, extent,
                           hex(chip.wrapped(address), 4)),
                 formatted(
                     Tr::tr("Each shows what is written to the other. Move the %1; the module has %2 KB."),
                     name, m_module.config().ramKilobytes())});
        owner = extent;
    };
    for (const Area &area : areasOn()) {
        const QString extent = formatted("%1 (%2-%3)", area.name, hex(area.home, 4),
                                         hex(area.home + area.rows * area.stride - 1, 4));
        for (const QPoint byte : pointsIn({0, 0, std::min(cells.width(), area.stride), area.rows}))
            claim(area.home + byte.y() * area.stride + byte.x(), area.name, extent);
    }
    const QString glyphs = Tr::tr("CG RAM");
    for (const QPoint cell : pointsIn({QPoint(), chip.showsText() ? cells : QSize()})) {
        const uint8_t code = chip.codeAt(cell.x(), cell.y());
        for (int row = 0; row < 8 && !chip.isRomCode(code); ++row)
            claim(chip.glyphAddress(code) + row, glyphs, glyphs);
    }
}

} // namespace lcd
