#include "engine/controllers/st7920/st7920_module.h"

#include "engine/display/glyph_sheet.h"

namespace lcd {
namespace {

struct HalfWidthRom
{
    std::array<std::array<uint8_t, 16>, 128> shapes{};
    std::array<char32_t, 128> characters{};
};

const HalfWidthRom &halfWidthRom()
{
    static const HalfWidthRom rom = [] {
        HalfWidthRom read;
        for (const SheetEntry &entry : readGlyphSheet(":/roms/st7920.txt")) {
            const uint code = entry.label.section('=', 0, 0).toUInt(nullptr, 16);
            read.characters.at(code) = entry.label.section('=', 1).toUInt(nullptr, 16);
            for (const QPoint dot : pointsIn(entry.dots.rect()))
                read.shapes[code][dot.y()] |= entry.dots.at(dot) ? 0x80 >> dot.x() : 0;
        }
        return read;
    }();
    return rom;
}

constexpr int textWords = 64;
constexpr int lineWords = 16;

} // namespace

St7920Module::St7920Module(const ModuleConfig &config) : BitmappedModule(config)
{
    addMemory("GDRAM", {MemoryPlace::Ram}, rowBytes, 64);
    addMemory("DDRAM", {MemoryPlace::Ddram}, rowBytes, 4);
    addMemory("CGRAM", {MemoryPlace::Cgram}, rowBytes, 4);
    std::fill_n(&byteAt({TextRam}), 2 * textWords, ' ');
}

void St7920Module::reset()
{
    m_set = {};
    m_half.reset();
}

void St7920Module::takeSignal(const BusEvent &event)
{
    m_isSerial = m_isSerial || event.kind == BusEvent::SerialMode;
    BitmappedModule::takeSignal(event);
}

BusViolation St7920Module::write(Register target, uint8_t pins, Nanoseconds now)
{
    m_completed = pins;
    if (takesNibbles() && !m_half) {
        m_half = pins & 0xF0;
        m_completed.reset();
        return {};
    }
    if (const std::optional<uint8_t> half = std::exchange(m_half, std::nullopt))
        m_completed = uint8_t(*half | pins >> 4);
    return take(target, m_completed.value_or(0), now);
}

/// No real driver waits as long as the datasheet asks, except after Clear, so only a much earlier byte is a
/// fault.
BusViolation St7920Module::take(Register target, uint8_t byte, Nanoseconds now)
{
    const ExecutionTimes &times = config().spec().execution;
    const bool clears = target == Register::Command && byte == Clear && !(m_set.function & Extended);
    const BusViolation early = pace(now, clears ? times.home : times.instruction,
                                    std::exchange(m_isClearing, clears) ? times.home : 15 * microsecond);
    m_set.isInStandby = false;
    const bool isWord = std::exchange(m_set.awaitsWord, false) && byte >= SetAddress;
    BusViolation violation;
    if (target == Register::Data) {
        store(pointer(), byte);
        stepPointer();
    } else if (isWord) {
        m_set.word = byte & 0x0F;
    } else if ((byte & 0xE0) == FunctionSet) {
        // G counts only beside RE, so graphics stay on in the basic set.
        m_set.function =
            (byte & (EightBits | Extended)) | ((byte & Extended ? byte : m_set.function) & GraphicsOn);
        m_wereGraphicsOn = m_wereGraphicsOn || (m_set.function & GraphicsOn);
    } else if ((byte & 0xF8) == DisplayControl) {
        // Marlin switches the display on in the extended set.
        m_set.display = byte & 7;
    } else {
        violation = m_set.function & Extended ? executeExtended(byte) : executeBasic(byte);
    }
    return violation ? violation : early;
}

BusViolation St7920Module::executeBasic(uint8_t command)
{
    const auto pointAt = [this](Ram ram, int word) {
        m_set.ram = ram;
        m_set.word = word & (textWords - 1);
        m_set.isAtLowByte = false;
    };
    if (command >= SetAddress) {
        pointAt(TextRam, command);
    } else if (command >= SetGlyphAddress) {
        pointAt(GlyphRam, command);
    } else if (command >= Shift) {
        const int right = command & 4 ? 1 : -1;
        if (command & 8)
            m_set.shift = (m_set.shift - right + lineWords) % lineWords;
        else
            pointAt(m_set.ram, m_set.word + right);
    } else if (command >= EntryMode) {
        m_set.countsUp = command & 2;
        m_set.shiftsOnWrite = command & 1;
    } else if (command >= Clear) {
        if (command == Clear)
            std::fill_n(&byteAt({TextRam}), 2 * textWords, ' ');
        m_set.countsUp = m_set.countsUp || command == Clear;
        m_set.shift = 0;
        pointAt(TextRam, 0);
    } else {
        return {BusViolation::UndefinedCommand, command};
    }
    return {};
}

BusViolation St7920Module::executeExtended(uint8_t command)
{
    if (command >= SetAddress) {
        m_set.ram = GraphicRam;
        m_set.graphicRow = command & 0x3F;
        m_set.isAtLowByte = false;
        m_set.awaitsWord = true;
    } else if (command >= SetGlyphAddress) {
        m_set.scroll = m_set.mayScroll ? command & 0x3F : m_set.scroll;
    } else if (command >= Shift || command < Clear) {
        return {BusViolation::UndefinedCommand, command};
    } else if (command >= EntryMode) {
        m_set.reversedLine = m_set.reversedLine == (command & 3) ? std::nullopt : std::optional(command & 3);
    } else if (command >= Home) {
        m_set.mayScroll = command & 1;
    } else {
        m_set.isInStandby = true;
    }
    return {};
}

std::optional<BitmappedModule::Spot> St7920Module::pointer() const
{
    const int word =
        m_set.ram == GraphicRam ? m_set.graphicRow * lineWords + m_set.word % lineWords : m_set.word;
    return Spot{m_set.ram, 2 * word + int(m_set.isAtLowByte)};
}

void St7920Module::stepPointer()
{
    m_set.isAtLowByte = !m_set.isAtLowByte;
    if (m_set.isAtLowByte)
        return;
    const int step = m_set.countsUp || m_set.ram == GraphicRam ? 1 : -1;
    m_set.word = (m_set.word + step) & ((m_set.ram == GraphicRam ? lineWords : textWords) - 1);
    if (m_set.shiftsOnWrite && m_set.ram == TextRam)
        m_set.shift = (m_set.shift + step + lineWords) % lineWords;
}

Reading St7920Module::read(Register source, Nanoseconds now)
{
    if (const std::optional<uint8_t> byte = std::exchange(m_half, std::nullopt)) {
        m_completed = byte;
        return {uint8_t(*byte << 4)};
    }
    auto byte = uint8_t((now < readyAt() ? busyFlag : 0) | m_set.word);
    if (source == Register::Data) {
        byte = std::exchange(m_fetched, fetch(pointer()));
        stepPointer();
    }
    (takesNibbles() ? m_half : m_completed) = byte;
    if (m_half)
        m_completed.reset();
    return {byte};
}

QPoint St7920Module::scanned(QPoint dot) const
{
    return {dot.x() + dot.y() / 32 * config().dots().width(), (dot.y() % 32 + m_set.scroll) % 64};
}

std::optional<BitmappedModule::Spot> St7920Module::spotOf(QPoint dot) const
{
    const QPoint place = scanned(dot);
    return Spot{GraphicRam, place.y() * rowBytes + place.x() / 8, 7 - place.x() % 8};
}

int St7920Module::textAddressOf(QPoint scannedDot) const
{
    return scannedDot.y() / textCell.height() * rowBytes + (scannedDot.x() / 8 + 2 * m_set.shift) % rowBytes;
}

/// A word is two letters, one of the four custom glyphs, or a wide glyph. The studio has no dots for those,
/// and shows a box.
uint8_t St7920Module::textRow(int address, int row) const
{
    const uint8_t high = valueAt({TextRam, address & ~1});
    const uint8_t low = valueAt({TextRam, address | 1});
    const bool isLow = address & 1;
    if (high >= firstWideByte)
        return row == 1 || row == 14   ? (isLow ? 0xFE : 0x7F)
               : row == 0 || row == 15 ? 0
                                       : (isLow ? 0x02 : 0x40);
    if (high == 0 && low < 0x10)
        return valueAt({GlyphRam, (low >> 1 & 3) * rowBytes + 2 * row + int(isLow)});
    const uint8_t code = isLow ? low : high;
    return code < 0x80 ? halfWidthRom().shapes[code][row] : 0;
}

bool St7920Module::showsText() const
{
    const std::vector<int16_t> &text = memories()[TextRam].bytes;
    return isOn() && std::ranges::any_of(text, [](int16_t code) { return code != ' '; });
}

Bitmap St7920Module::textDots(BlinkPhase phase) const
{
    Bitmap frame(config().dots());
    if (!isOn() || (!showsText() && !m_set.reversedLine && !(m_set.display & (CursorOn | Blinks))))
        return frame;
    for (const QPoint dot : pointsIn(frame.rect())) {
        const QPoint place = scanned(dot);
        const int address = textAddressOf(place);
        const int row = place.y() % textCell.height();
        const bool isAtCursor = m_set.ram == TextRam && address / 2 == m_set.word;
        const bool ink = (textRow(address, row) >> (7 - place.x() % 8) & 1) ||
                         (isAtCursor && (m_set.display & CursorOn) && row == textCell.height() - 1);
        const bool isReversed = (m_set.reversedLine == address / rowBytes) !=
                                (isAtCursor && (m_set.display & Blinks) && phase == BlinkPhase::Hidden);
        frame.set(dot, ink != isReversed);
    }
    return frame;
}

Bitmap St7920Module::uprightDots(BlinkPhase phase) const
{
    Bitmap frame = BitmappedModule::uprightDots(phase);
    const Bitmap text = textDots(phase);
    std::transform(text.row(0), text.row(text.height()), frame.row(0), frame.mutableRow(0),
                   std::not_equal_to());
    return frame;
}

Grid<uint8_t> St7920Module::textCodes() const
{
    const CellGrid grid{config().dots(), textCell};
    Grid<uint8_t> shown(grid.cells());
    for (const QPoint cell : pointsIn(shown.rect()))
        shown.set(cell, valueAt({TextRam, textAddressOf(scanned(grid.dotsOf(cell).topLeft()))}));
    return shown;
}

Grid<uint8_t> St7920Module::codes() const
{
    return showsText() ? textCodes() : BitmappedModule::codes();
}

Grid<char32_t> St7920Module::characters() const
{
    if (!showsText())
        return BitmappedModule::characters();
    const Grid<uint8_t> found = textCodes();
    Grid<char32_t> shown(found.size(), unnamedCharacter);
    for (const QPoint cell : pointsIn(found.rect())) {
        const uint8_t high = found.at(cell.x() & ~1, cell.y());
        if (const uint8_t code = found.at(cell);
            high != 0 && high < firstWideByte && code != 0 && code < 0x80)
            shown.set(cell, halfWidthRom().characters[code]);
    }
    return shown;
}

} // namespace lcd
