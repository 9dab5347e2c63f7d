#pragma once

#include "engine/chips/chip.h"

#include <vector>

namespace lcd {

/// The Toshiba T6963C with its RAM, as a value: every command, the status byte, and the picture it scans.
/// Dual-scan panels, the stall of some commands at the end of a scan line and the RA6963's extra commands
/// are not modelled. docs/emulation.md lists what it does where the datasheet is silent.
class T6963c
{
public:
    /// Commands and their bits.
    enum : uint8_t {
        SetCursor = 0x21,
        SetOffset = 0x22,
        SetPointer = 0x24,
        SetTextHome = 0x40,
        SetTextArea = 0x41,
        SetGraphicHome = 0x42,
        SetGraphicArea = 0x43,
        ModeSet = 0x80,
        ModeOr = 0x00,
        ModeXor = 0x01,
        ModeAnd = 0x03,
        ModeAttribute = 0x04,
        ExternalCg = 0x08,
        DisplayMode = 0x90,
        GraphicsOn = 0x08,
        TextOn = 0x04,
        CursorOn = 0x02,
        CursorBlinks = 0x01,
        CursorPattern = 0xA0,
        AutoWrite = 0xB0,
        AutoRead = 0xB1,
        AutoReset = 0xB2,
        WriteAndIncrement = 0xC0,
        ScreenPeek = 0xE0,
        ScreenCopy = 0xE8,
        BitSetReset = 0xF0,
    };
    /// Attribute bytes.
    enum : uint8_t { AttributeNormal = 0, AttributeHidden = 3, AttributeReverse = 5, AttributeBlink = 8 };
    /// Status bits.
    enum : uint8_t {
        Ready = 0x03,
        AutoReadReady = 0x04,
        AutoWriteReady = 0x08,
        Running = 0x20,
        PeekFailed = 0x40,
        BlinkVisible = 0x80,
    };
    static constexpr int cgBlockBytes = 0x800;
    static constexpr int firstRamCode = 0x80;
    static constexpr Nanoseconds blinkInterval = 500 * millisecond;

    /// What the module's pins and parts fix.
    struct Wiring
    {
        int ramBytes = 8192; ///< a power of two
        int cellWidth = 8;
        int columns = 40; ///< bytes fetched for each scan line
        int lines = 128;
        int clockKilohertz = 4915;
        RomShapes rom{};

        bool operator==(const Wiring &) const = default;
    };

    explicit T6963c(const Wiring &wiring);

    Misuse write(Register target, uint8_t byte, Nanoseconds now);
    Reading read(Register source, Nanoseconds now);

    /// The RESET pin: it blanks the display and keeps RAM and the other registers.
    void reset();

    Nanoseconds readyAt() const { return m_readyAt; }
    uint16_t pointer() const { return m_pointer; }
    uint8_t ram(int address) const { return m_ram[wrapped(address)]; }
    bool showsText() const { return m_display & TextOn; }
    uint8_t codeAt(int column, int row) const { return ram(textAddress(column, row)); }
    bool isRomCode(uint8_t code) const { return !(m_mode & ExternalCg) && code < firstRamCode; }

    /// The dots of byte `column` of dot row `y`, cursor included; bit 0 is the rightmost.
    uint8_t shownByte(int column, int y, BlinkPhase phase) const;

    /// What is unwritten or undefined in that byte.
    Misuse faultShownAt(int column, int y) const;

    bool operator==(const T6963c &) const = default;

private:
    enum class Auto : uint8_t { Off, Write, Read };

    Misuse execute(uint8_t command);
    Misuse setRegister(uint8_t command);
    Misuse transfer(uint8_t command);
    Misuse peekOrCopy(uint8_t command);
    Misuse checkArguments(uint8_t command, int needed) const;
    Misuse checkPointer() const;
    Misuse store(uint8_t byte);
    uint8_t status(Nanoseconds now) const;
    void stayBusy(int clocks, Nanoseconds now);

    uint8_t combinedByte(int column, int y, BlinkPhase phase) const;
    uint8_t fullByte() const { return uint8_t((1 << m_wiring.cellWidth) - 1); }
    bool usesAttributes() const { return (m_mode & 7) == ModeAttribute; }
    int wrapped(int address) const { return address & (m_wiring.ramBytes - 1); }
    int textAddress(int column, int row) const { return m_textHome + row * m_textArea + column; }
    int graphicAddress(int column, int y) const { return m_graphicHome + y * m_graphicArea + column; }
    int glyphAddress(uint8_t code) const { return m_offset * cgBlockBytes + code * 8; }

    Wiring m_wiring;
    std::vector<uint8_t> m_ram;
    std::vector<bool> m_written;
    Nanoseconds m_readyAt = 0;
    uint16_t m_pointer = 0;
    uint16_t m_textHome = 0;
    uint16_t m_graphicHome = 0;
    uint8_t m_textArea = 0;
    uint8_t m_graphicArea = 0;
    uint8_t m_offset = 0;
    uint8_t m_mode = 0;
    uint8_t m_display = 0;
    uint8_t m_cursorColumn = 0;
    uint8_t m_cursorRow = 0;
    uint8_t m_cursorHeight = 1;
    uint8_t m_olderArgument = 0;
    uint8_t m_newerArgument = 0;
    uint8_t m_freshArguments = 0;
    uint8_t m_readLatch = 0;
    bool m_latchIsFresh = false;
    bool m_peekFailed = false;
    Auto m_auto = Auto::Off;
};

} // namespace lcd
