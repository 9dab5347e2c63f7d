#pragma once

#include "engine/display/module.h"
#include "engine/inspect/step.h"

#include <vector>

namespace lcd {

/// This is a module whose picture is a bitmap in its controller's RAM. A family says how bytes get there, and
/// which bit each dot shows.
class BitmappedModule : public Module
{
public:
    static constexpr int16_t unwritten = -1;

    struct Memory
    {
        QString title;
        MemoryPlace start;
        int columns = 0;
        std::vector<int16_t> bytes;
    };

    /// This is a byte of one of the memories, and a bit of it where that matters.
    struct Spot
    {
        int memory = 0;
        int address = 0;
        int bit = 0;
    };

    enum class Look { Blank, Plain, Inverse, AllSet };

    BusViolation select(unsigned chips) override;
    Reading read(Register source, Nanoseconds now) override;
    Nanoseconds readyAt() const override { return m_readyAt; }
    bool takesNibbles() const override { return false; }
    bool meansReady(uint8_t pins, unsigned /*chips*/) const override { return !(pins & busyFlag); }
    bool mayStartWith(uint8_t /*pins*/) const override { return false; }

    /// These are as a viewer sees them, who may have mounted the glass upside down.
    Bitmap dots(BlinkPhase phase) const final;
    /// The chip knows no cells, so these two recognise the studio's own letters by their dots.
    Grid<uint8_t> codes() const override;
    Grid<char32_t> characters() const override;
    QList<BusViolation> pictureFaults() const override;
    bool mayBlink() const override { return false; }
    Nanoseconds blinkInterval() const override;

    const std::vector<Memory> &memories() const { return m_memories; }
    MemoryPlace placeOf(Spot spot) const;
    /// Gives the bit behind a dot of the upright glass, or none if its row is not driven.
    virtual std::optional<Spot> spotOf(QPoint dot) const = 0;
    /// Gives where the next data goes, or none if it would be dropped.
    virtual std::optional<Spot> pointer() const = 0;
    /// Gives where the last data went or came from, or none if it was dropped.
    std::optional<Spot> lastAccess() const { return m_lastAccess; }
    /// Gives the byte that a write of these pins has just completed, or none after half of one.
    virtual std::optional<uint8_t> completedByte(uint8_t pins) const { return pins; }
    /// Says whether the next command byte belongs to the one before.
    virtual bool awaitsArgument() const { return false; }
    /// This is the family's own number for how the pointer moves at present.
    virtual int addressing() const { return 0; }
    /// Says whether it has been told to show its RAM.
    virtual bool isOn() const = 0;
    /// Gives what it would show of its RAM if it were on, with or without a voltage on the glass.
    Bitmap ramDots() const;
    /// Turns a dot of the upright glass into the viewer's, or back.
    QPoint turned(QPoint dot) const;

protected:
    static constexpr uint8_t busyFlag = 0x80;

    using Module::Module;

    void addMemory(const QString &title, MemoryPlace start, int columns, int rows);
    int16_t &byteAt(Spot spot) { return m_memories[spot.memory].bytes[spot.address]; }
    /// These make a driver's access to a spot. With none, the byte is dropped.
    void store(std::optional<Spot> spot, uint8_t byte);
    uint8_t fetch(std::optional<Spot> spot);
    /// A byte that was never written counts as clear.
    uint8_t valueAt(Spot spot) const
    {
        return uint8_t(std::max<int>(m_memories[spot.memory].bytes[spot.address], 0));
    }
    /// Notes a byte that keeps the chip busy, and says if it came less than `least` after the one before.
    BusViolation pace(Nanoseconds now, Nanoseconds busyTime, Nanoseconds least);

    virtual Look lookAt(QPoint dot) const = 0;
    virtual Bitmap uprightDots(BlinkPhase phase) const;
    /// Does what a pulse on /RES does, which never clears RAM.
    virtual void reset() = 0;
    void takeSignal(const BusEvent &event) override;

private:
    Bitmap asSeen(const Bitmap &upright) const;

    std::vector<Memory> m_memories;
    std::optional<Spot> m_lastAccess;
    Nanoseconds m_lastByte = 0;
    Nanoseconds m_readyAt = 0;
};

/// Gives the dots turned by 180 degrees.
Bitmap halfTurned(const Bitmap &dots);

} // namespace lcd
