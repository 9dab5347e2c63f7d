#include "engine/controllers/st7920/st7920_faults.h"

#include "engine/base/packing.h"
#include "engine/base/wording.h"

#include <QStringDecoder>

namespace lcd {
namespace {

using St = St7920Module;

constexpr int fewestRuns = 4;

bool isGraphic(const Traffic::Run &run)
{
    return run.start.memory == MemoryPlace::Ram;
}

bool isText(const Traffic::Run &run)
{
    return run.start.memory == MemoryPlace::Ddram;
}

int edgesIn(const Bitmap &dots)
{
    int edges = 0;
    for (const QPoint dot : pointsIn(dots.rect().adjusted(0, 0, -1, -1)))
        edges += int(dots.at(dot) != dots.at(dot + QPoint(1, 0))) +
                 int(dots.at(dot) != dots.at(dot + QPoint(0, 1)));
    return edges;
}

/// Such bytes give a much smoother picture when they are read as columns.
bool holdsVerticalBytes(const Bitmap &dots)
{
    constexpr int fewestEdges = 400;
    const int edges = edgesIn(dots);
    return edges >= fewestEdges &&
           10 * edgesIn(unpack(pack(dots, Packing::Rows), dots.size(), Packing::Pages)) < 6 * edges;
}

void concludeOnGraphics(const St &chip, const Traffic &traffic, Findings &findings)
{
    const auto isBelow = [](const Traffic::Run &run) {
        return isGraphic(run) && run.start.address >= 32 * St::rowBytes;
    };
    const auto hasTwoAddresses = [](const Traffic::Run &run) {
        return isText(run) && std::ranges::min(run.commandsBefore) >= St::SetAddress &&
               (run.commandsBefore[1] & 0x70) == 0;
    };
    const QString showThem = formatted(Tr::tr("Send %1."), "34 36");
    if (traffic.countRuns(isGraphic) == 0) {
        if (traffic.countRuns(hasTwoAddresses) >= 32)
            findings.add(Finding::cause(
                Finding::WrongLayout, Finding::Fault,
                Tr::tr("graphic addresses are sent in the basic set, so the picture goes into the text RAM"),
                showThem));
        return;
    }
    if (!chip.wereGraphicsOn() && !chip.ramDots().isBlank())
        findings.add({Finding::NeverSwitchedOn, Finding::Fault,
                      Tr::tr("graphics are written, but never switched on"), showThem});
    else if (!(chip.settings().function & St::GraphicsOn) && !chip.ramDots().isBlank())
        findings.add({Finding::LeftSwitchedOff, traffic.isCutOff ? Finding::Note : Finding::Fault,
                      Tr::tr("a later 34 has switched the graphics off again"), showThem});
    const Bitmap lower =
        chip.ramDots().copy({0, chip.config().isUpsideDown() ? 0 : 32, chip.config().dots().width(), 32});
    const std::vector<int16_t> &ram = chip.memories()[St::GraphicRam].bytes;
    const bool hidesInk =
        std::any_of(ram.begin() + 32 * St::rowBytes, ram.end(), [](int16_t byte) { return byte > 0; });
    if (chip.config().dots().height() > 32 && traffic.countRuns(isBelow) >= fewestRuns &&
        !traffic.commands[0x03] && lower.isBlank() && hidesInk)
        findings.add({Finding::WrongLayout, Finding::Fault,
                      Tr::tr("rows 32 to 63 are addressed as such, where the glass does not show them"),
                      Tr::tr("The lower half is words 8 to 15 of rows 0 to 31.")});
    else if (holdsVerticalBytes(chip.ramDots()))
        findings.add(
            {Finding::WrongLayout, Finding::Note,
             Tr::tr("the picture looks like a bitmap in vertical bytes, which shows as scrambled blocks"),
             Tr::tr("On this chip a byte lies across, with bit 7 at the left.")});
}

void concludeOnText(const St &chip, const Traffic &traffic, Findings &findings)
{
    const std::vector<int16_t> &ram = chip.memories()[St::TextRam].bytes;
    QByteArray text;
    for (const int16_t code : ram)
        text += char(code);
    const int rowLength = chip.config().dots().width() / 8;
    const auto usesC0 = [](const Traffic::Run &run) { return isText(run) && run.commandsBefore[1] == 0xC0; };
    const auto runsOn = [&](const Traffic::Run &run) {
        const int end = run.start.address % St::rowBytes + run.length;
        return isText(run) && run.start.address < rowLength && end > rowLength && end < St::rowBytes &&
               text[rowLength - 1] != ' ' && text[rowLength] != ' ';
    };
    const QString rows = Tr::tr("The four rows begin at 80, 90, 88 and 98.");
    if (traffic.countRuns(usesC0) > 0)
        findings.add({Finding::RowsRunTogether, Finding::Fault,
                      Tr::tr("C0 is an HD44780's second row, and here it is the first again"), rows});
    else if (chip.config().dots().height() > 32 && traffic.countRuns(runsOn) > 0)
        findings.add({Finding::RowsRunTogether, Finding::Note,
                      Tr::tr("text runs on from the first row into the third"), rows});

    bool hasWide = false;
    for (qsizetype index = 0; index < text.size(); index += 2)
        hasWide = hasWide || uint8_t(text[index]) >= St::firstWideByte;
    QStringDecoder utf8(QStringDecoder::Utf8, QStringDecoder::Flag::Stateless);
    const bool isUtf8 = QString(utf8(text)).size() < text.size() && !utf8.hasError();
    if (isUtf8)
        findings.add({Finding::WrongCodes, Finding::Fault,
                      Tr::tr("text is sent as UTF-8, whose bytes from A1 up show as Chinese glyphs"),
                      Tr::tr("The ROM has only ASCII and a few signs in narrow letters.")});
    else if (hasWide)
        findings.add({Finding::WrongCodes,
                      Finding::Note,
                      Tr::tr("the text has Chinese glyphs, which the studio shows as boxes"),
                      {}});

    const Bitmap letters = chip.textDots(BlinkPhase::Visible);
    const Bitmap shown = chip.dots(BlinkPhase::Visible);
    const QList<QPoint> dots = pointsIn(letters.rect());
    if (std::ranges::any_of(dots, [&](QPoint dot) { return letters.at(dot) && !shown.at(chip.turned(dot)); }))
        findings.add({Finding::OverlappingAreas, Finding::Note,
                      Tr::tr("text cuts holes in the graphics, since the layers are combined by XOR"),
                      Tr::tr("Clear the text with 01 in the basic set, or the graphics under it.")});
}

} // namespace

void findSt7920Faults(const St7920Module &chip, const Traffic &traffic, Findings &findings)
{
    if (traffic.commands[0x3F] && traffic.commands[0xC0] && !traffic.hasAny({0x0C, 0x30, 0x38})) {
        findings.add(Finding::cause(Finding::WrongController, Finding::Fault,
                                    Tr::tr("this is a KS0108 driver on an ST7920"),
                                    Tr::tr("The boards look alike. One with pins marked CS1 and CS2 has a "
                                           "KS0108, and one with PSB an ST7920.")));
        return;
    }
    if (chip.settings().isInStandby)
        findings.add({Finding::NeverSwitchedOn, Finding::Fault,
                      Tr::tr("01 came in the extended set, where it means standby and not Clear"),
                      Tr::tr("Send 30 first. Clear never erases graphics.")});
    concludeOnGraphics(chip, traffic, findings);
    if (!findings.has(Finding::WrongLayout))
        concludeOnText(chip, traffic, findings);
}

} // namespace lcd
