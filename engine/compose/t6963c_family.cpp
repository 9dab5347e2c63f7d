#include "engine/compose/t6963c_family.h"

#include "engine/compose/t6963c_planner.h"

namespace lcd {
namespace {

/// A map that overflows is an error, but still previews: as the module would show it, wrapped round.
void store(T6963cImage &image, int address, int byte)
{
    image.ram[address & (image.ram.size() - 1)] = uint8_t(byte);
}

} // namespace

std::optional<int> T6963cFamily::slotOfCode(uint8_t code) const
{
    return code < T6963c::firstRamCode ? std::nullopt : std::optional(code - T6963c::firstRamCode);
}

std::optional<CellAddress> T6963cFamily::addressOf(QPoint cell) const
{
    if (!QRect(QPoint(), setup().cells()).contains(cell))
        return std::nullopt;
    return CellAddress{0, m_map.textHome + cell.y() * m_map.stride + cell.x()};
}

ControllerImage T6963cFamily::image(const Screen &screen, const Grid<uint8_t> &codes,
                                    const QList<LoadedSlot> &loaded) const
{
    constexpr std::array modeBits{T6963c::ModeOr, T6963c::ModeXor, T6963c::ModeAnd, T6963c::ModeAttribute};
    T6963cImage wanted{.textHome = m_map.textHome,
                       .textArea = m_map.stride,
                       .graphicHome = m_map.graphicHome,
                       .graphicArea = m_map.stride,
                       .offset = m_map.cgOffset,
                       .mode = T6963c::ModeSet | modeBits[screen.mode]};
    wanted.ram.resize(size_t(setup().ramKilobytes()) * 1024);

    int display = T6963c::DisplayMode;
    if (screen.textOn) {
        display |= T6963c::TextOn;
        storeText(wanted, codes, loaded);
    }
    if (screen.graphicsOn) {
        display |= T6963c::GraphicsOn;
        if (screen.mode == Screen::Attributes)
            storeAttributes(wanted, screen.attributes);
        else
            storeDots(wanted, screen.dots);
    }
    if (const Cursor &cursor = screen.cursor; cursor.shown && addressOf(cursor.cell)) {
        display |= T6963c::CursorOn | (cursor.blinks ? T6963c::CursorBlinks : 0);
        wanted.cursor = cursor.cell.y() << 8 | cursor.cell.x();
        wanted.cursorPattern = T6963c::CursorPattern | (cursor.height - 1);
    }
    wanted.display = display;
    return wanted;
}

void T6963cFamily::storeText(T6963cImage &wanted, const Grid<uint8_t> &codes,
                             const QList<LoadedSlot> &loaded) const
{
    for (const QPoint cell : pointsIn(codes.rect()))
        store(wanted, m_map.textHome + cell.y() * m_map.stride + cell.x(), codes.at(cell));
    for (const LoadedSlot &glyph : loaded) {
        for (int row = 0; row < 8; ++row)
            store(wanted, m_map.cgOffset * T6963c::cgBlockBytes + glyph.code * 8 + row, glyph.shape[row]);
    }
}

void T6963cFamily::storeDots(T6963cImage &wanted, const Bitmap &dots) const
{
    const int cellWidth = setup().cell().width();
    const int columns = setup().cells().width();
    const Bitmap padded = dots.copy({0, 0, columns * cellWidth, setup().dots().height()});
    for (int y = 0; y < padded.height(); ++y) {
        const bool *dot = padded.row(y);
        for (int column = 0; column < columns; ++column) {
            int byte = 0;
            for (int bit = 0; bit < cellWidth; ++bit)
                byte = byte << 1 | (*dot++ ? 1 : 0);
            store(wanted, m_map.graphicHome + y * m_map.stride + column, byte);
        }
    }
}

void T6963cFamily::storeAttributes(T6963cImage &wanted, const Grid<Attribute> &attributes) const
{
    constexpr std::array lookBits{T6963c::AttributeNormal, T6963c::AttributeReverse, T6963c::AttributeHidden};
    for (const QPoint cell : pointsIn({QPoint(), setup().cells()})) {
        const Attribute attribute = attributes.at(cell);
        store(wanted, m_map.graphicHome + cell.y() * m_map.stride + cell.x(),
              lookBits[attribute.look] | (attribute.blinks ? T6963c::AttributeBlink : 0));
    }
}

Plan T6963cFamily::startUp(Wiring /*wiring*/) const
{
    return startUpT6963c(setup());
}

Plan T6963cFamily::plan(const ControllerImage &from, const ControllerImage &to, Wiring /*wiring*/) const
{
    return planT6963c(std::get<T6963cImage>(from), std::get<T6963cImage>(to));
}

} // namespace lcd
