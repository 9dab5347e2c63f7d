#include "engine/bitmapped/bitmapped_family.h"

#include "engine/runtime/composed/layout.h"

namespace lcd {
namespace {

int textModeOf(const Screen &screen)
{
    constexpr std::array modes{TEXT_OR, TEXT_XOR, TEXT_AND, TEXT_WITH_ATTRIBUTES};
    if (!screen.textOn)
        return TEXT_OFF;
    return screen.graphicsOn ? modes[screen.mode] : TEXT_OR;
}

/// This is the preview's twin of cells.c in the runtime.
Bitmap withTextLayer(Bitmap dots, const Screen &screen, const ScreenContent &content,
                     const ModuleConfig &config, bool isBetweenBlinks)
{
    const int mode = textModeOf(screen);
    std::array<CellShape, 256> shapes{};
    for (const LoadedSlot &slot : content.loaded)
        shapes[slot.code] = slot.shape;
    const Cursor &cursor = screen.cursor;
    const bool showsCursor = cursor.shown && !(cursor.blinks && isBetweenBlinks);
    for (const QPoint cell : pointsIn(content.codes.rect())) {
        const Attribute attribute = mode == TEXT_WITH_ATTRIBUTES ? screen.attributes.at(cell) : Attribute();
        const bool isHidden =
            mode == TEXT_OFF || attribute.look == Attribute::Hidden || (attribute.blinks && isBetweenBlinks);
        const CellShape shape = isHidden ? CellShape() : shapes[content.codes.at(cell)];
        const QRect box = config.dotsOf(cell);
        const int cursorTop = showsCursor && cell == cursor.cell ? box.bottom() + 1 - cursor.height : INT_MAX;
        if (std::ranges::max(shape) == 0 && mode != TEXT_AND && attribute.look != Attribute::Reverse &&
            cursorTop == INT_MAX)
            continue;
        for (const QPoint dot : pointsIn(box)) {
            const bool ink = bool(shape[dot.y() - box.top()] >> (box.right() - dot.x()) & 1) !=
                             (attribute.look == Attribute::Reverse);
            const bool under = dots.at(dot);
            const bool mixed = mode == TEXT_AND   ? ink && under
                               : mode == TEXT_XOR ? ink != under
                                                  : ink || under;
            dots.set(dot, mixed != (dot.y() >= cursorTop));
        }
    }
    return dots;
}

} // namespace

std::optional<CellAddress> BitmappedFamily::addressOf(QPoint cell) const
{
    if (!QRect(QPoint(), config().cells()).contains(cell))
        return std::nullopt;
    return CellAddress{0, cell.y() * config().cells().width() + cell.x()};
}

uint8_t BitmappedFamily::codeOfAttribute(Attribute attribute) const
{
    constexpr std::array looks{0, CELL_REVERSED, CELL_HIDDEN};
    return uint8_t(looks[attribute.look] | (attribute.blinks ? CELL_BLINKS : 0));
}

BitmappedImage BitmappedFamily::imageOfDots(const Bitmap &dots) const
{
    return {m_controller.bytesOf(config().isUpsideDown() ? halfTurned(dots) : dots), config().contrast(),
            true};
}

ControllerImage BitmappedFamily::image(const Screen &screen, const ScreenContent &content) const
{
    const QRect glass(QPoint(), config().dots());
    const Bitmap graphics = screen.showsGraphics() ? content.graphics.copy(glass) : Bitmap(glass.size());
    BitmappedImage wanted =
        imageOfDots(withTextLayer(graphics, screen, content, config(), content.isBetweenBlinks));
    wanted.graphics = graphics;
    wanted.textMode = textModeOf(screen);
    if (screen.cursor.blinks || screen.showsAttributes())
        wanted.dotsBetweenBlinks = withTextLayer(graphics, screen, content, config(), true);
    return wanted;
}

ControllerImage BitmappedFamily::imageShownBy(const Module &module) const
{
    return imageOfDots(module.dots(BlinkPhase::Visible));
}

std::optional<Bitmap> BitmappedFamily::dotsBetweenBlinks(const ControllerImage &image) const
{
    return image.as<BitmappedImage>().dotsBetweenBlinks;
}

BusProgram BitmappedFamily::forEveryChip(const BusProgram &commands) const
{
    const ChipSelects &selects = config().spec().selects;
    if (selects.chipCount() == 1)
        return commands;
    const bool takesAll = selects.levelsOf(selects.allChips()).has_value();
    BusProgram program;
    for (int chip = 0; chip < (takesAll ? 1 : selects.chipCount()); ++chip) {
        program.push_back(BusStep::select(takesAll ? selects.allChips() : 1U << chip));
        append(program, commands);
    }
    return program;
}

BusProgram BitmappedFamily::framed(const BusProgram &program, Transport transport) const
{
    return framedFor(transport, program, config().spec().i2cAddresses.value(0));
}

/// A device that relays the bytes has given the reset, and boards for I2C have no pin for it.
Plan BitmappedFamily::startUp(Transport transport) const
{
    BusProgram program = forEveryChip(m_controller.startUp(config(), false));
    if (transport != Transport::Relayed && transport != Transport::I2c &&
        config().spec().transports != QList{Transport::I2c})
        program.insert(program.begin(), {BusStep::Reset});
    return {framed(program, transport), BitmappedImage{.contrast = config().contrast()}};
}

Plan BitmappedFamily::plan(const ControllerImage &from, const ControllerImage &to, Transport transport) const
{
    constexpr int addressAndControl = 2;
    const auto &held = from.as<BitmappedImage>();
    const auto &wanted = to.as<BitmappedImage>();
    BusProgram program =
        held.contrast != wanted.contrast ? m_controller.setContrast(wanted.contrast) : BusProgram();
    append(program, m_controller.planBytes(config().spec(), {held.bytes, wanted.bytes},
                                           transport == Transport::I2c ? addressAndControl : 0));
    if (!held.isOn)
        append(program, forEveryChip(m_controller.switchOn()));
    return {framed(program, transport), to};
}

} // namespace lcd
