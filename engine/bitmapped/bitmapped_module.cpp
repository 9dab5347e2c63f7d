#include "engine/bitmapped/bitmapped_module.h"

#include "engine/display/cell_shape.h"
#include "engine/runtime/interface/tables.h"

namespace lcd {

BusViolation BitmappedModule::select(unsigned chips)
{
    return chips & 1 ? BusViolation{} : BusViolation{BusViolation::NoSuchController};
}

Reading BitmappedModule::read(Register /*source*/, Nanoseconds /*now*/)
{
    return {0xFF, {BusViolation::NoSuchInterface, 0xFF}};
}

void BitmappedModule::takeSignal(const BusEvent &event)
{
    if (event.kind == BusEvent::Reset)
        reset();
    else if (event.kind == BusEvent::SeenReady)
        m_readyAt = std::min(m_readyAt, event.time);
}

void BitmappedModule::addMemory(const QString &title, MemoryPlace start, int columns, int rows)
{
    m_memories.push_back({title, start, columns, std::vector<int16_t>(size_t(columns) * rows, unwritten)});
}

void BitmappedModule::store(std::optional<Spot> spot, uint8_t byte)
{
    m_lastAccess = spot;
    if (spot)
        byteAt(*spot) = byte;
}

uint8_t BitmappedModule::fetch(std::optional<Spot> spot)
{
    m_lastAccess = spot;
    return spot ? valueAt(*spot) : 0;
}

MemoryPlace BitmappedModule::placeOf(Spot spot) const
{
    MemoryPlace place = m_memories[spot.memory].start;
    place.address = uint16_t(spot.address);
    return place;
}

BusViolation BitmappedModule::pace(Nanoseconds now, Nanoseconds busyTime, Nanoseconds least)
{
    const Nanoseconds gap = now - std::exchange(m_lastByte, now);
    const Nanoseconds earliness = std::exchange(m_readyAt, now + busyTime) - now;
    if (earliness <= 0 || gap >= least || gap < 0)
        return {};
    return {BusViolation::WriteTooSoon, uint16_t(gap / microsecond),
            uint16_t((gap + earliness) / microsecond)};
}

Bitmap BitmappedModule::uprightDots(BlinkPhase /*phase*/) const
{
    Bitmap frame(config().dots());
    for (int y = 0; y < frame.height(); ++y) {
        bool *const row = frame.mutableRow(y);
        for (int x = 0; x < frame.width(); ++x) {
            const Look look = lookAt({x, y});
            if (const auto spot = look == Look::Blank ? std::nullopt : spotOf({x, y}))
                row[x] =
                    look == Look::AllSet || bool(valueAt(*spot) >> spot->bit & 1) != (look == Look::Inverse);
        }
    }
    return frame;
}

Bitmap BitmappedModule::asSeen(const Bitmap &upright) const
{
    return config().isUpsideDown() ? halfTurned(upright) : upright;
}

Bitmap BitmappedModule::dots(BlinkPhase phase) const
{
    return asSeen(uprightDots(phase));
}

Bitmap BitmappedModule::ramDots() const
{
    Bitmap frame(config().dots());
    for (const QPoint dot : pointsIn(frame.rect())) {
        if (const auto spot = spotOf(dot))
            frame.set(dot, valueAt(*spot) >> spot->bit & 1);
    }
    return asSeen(frame);
}

QPoint BitmappedModule::turned(QPoint dot) const
{
    return config().isUpsideDown() ? QRect(QPoint(), config().dots()).bottomRight() - dot : dot;
}

Grid<uint8_t> BitmappedModule::codes() const
{
    const Bitmap shown = dots(BlinkPhase::Visible);
    const RomShapes &rom = config().rom().shapes();
    Grid<uint8_t> found(config().cells());
    const auto codeOf = [&](const Bitmap &cellDots) {
        const auto *const match = std::find(&rom[' '], &rom['~' + 1], toShape(cellDots, config().cell()));
        return match == &rom['~' + 1] ? uint8_t(0) : uint8_t(match - rom.data());
    };
    for (int row = 0; row < found.height(); ++row) {
        QList<uint8_t> reversed;
        for (int column = 0; column < found.width(); ++column) {
            const Bitmap cellDots = shown.copy(config().dotsOf({column, row}));
            found.set({column, row}, codeOf(cellDots));
            reversed.append(found.at(column, row) == 0 ? codeOf(inverted(cellDots)) : 0);
        }
        // A full cell is a reversed blank only in a row that has reversed letters.
        const bool hasReversedLetters = std::ranges::max(reversed) > ' ';
        for (int column = 0; column < found.width() && hasReversedLetters; ++column)
            found.set({column, row}, std::max(found.at(column, row), reversed[column]));
    }
    return found;
}

Grid<char32_t> BitmappedModule::characters() const
{
    const Grid<uint8_t> found = codes();
    Grid<char32_t> shown(found.size());
    for (const QPoint cell : pointsIn(found.rect()))
        shown.set(cell, found.at(cell) == 0 ? unnamedCharacter : found.at(cell));
    return shown;
}

QList<BusViolation> BitmappedModule::pictureFaults() const
{
    for (const QPoint dot : pointsIn({QPoint(), config().dots()})) {
        const Look look = lookAt(dot);
        const auto spot = look == Look::Plain || look == Look::Inverse ? spotOf(dot) : std::nullopt;
        if (spot && m_memories[spot->memory].bytes[spot->address] == unwritten)
            return {{BusViolation::UnwrittenRamShown, uint16_t(spot->address)}};
    }
    return {};
}

Nanoseconds BitmappedModule::blinkInterval() const
{
    return BLINK_MS * millisecond;
}

Bitmap halfTurned(const Bitmap &dots)
{
    return mirrored(mirrored(dots, Qt::Horizontal), Qt::Vertical);
}

} // namespace lcd
