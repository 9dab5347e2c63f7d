#pragma once

#include "engine/bitmapped/bitmapped_module.h"

namespace lcd {

/// The chip scans 32 rows of 256 dots, and glass of 64 rows has the right half of those as its lower half.
/// Text from its ROM is combined with the graphics by XOR.
class St7920Module final : public BitmappedModule
{
public:
    enum Command : uint8_t {
        Clear = 0x01,
        Home = 0x02,
        EntryMode = 0x04,
        DisplayControl = 0x08,
        Shift = 0x10,
        FunctionSet = 0x20,
        SetGlyphAddress = 0x40,
        SetAddress = 0x80,
    };
    enum Function : uint8_t { GraphicsOn = 0x02, Extended = 0x04, EightBits = 0x10 };
    enum Display : uint8_t { Blinks = 1, CursorOn = 2, DisplayOn = 4 };
    /// These are the indexes of its memories.
    enum Ram { GraphicRam, TextRam, GlyphRam };

    static constexpr int rowBytes = 32;
    static constexpr QSize textCell{8, 16};
    static constexpr uint8_t firstWideByte = 0xA1;

    struct Settings
    {
        int function = EightBits;
        int display = 0;
        bool countsUp = true;
        bool shiftsOnWrite = false;
        bool isInStandby = false;
        bool mayScroll = false;
        int scroll = 0;
        int shift = 0; ///< The text has moved so many words to the left.
        std::optional<int> reversedLine;
        Ram ram = TextRam;
        int word = 0;
        int graphicRow = 0;
        bool isAtLowByte = false;
        bool awaitsWord = false; ///< A graphic row has just been set.
    };

    explicit St7920Module(const ModuleConfig &config);
    std::unique_ptr<Module> clone() const override { return std::make_unique<St7920Module>(*this); }

    BusViolation write(Register target, uint8_t pins, Nanoseconds now) override;
    Reading read(Register source, Nanoseconds now) override;
    bool takesNibbles() const override { return !m_isSerial && !(m_set.function & EightBits); }
    bool mayBlink() const override { return m_set.display & Blinks; }
    /// While the text layer shows anything, these two give its cells of 8x16 dots.
    Grid<uint8_t> codes() const override;
    Grid<char32_t> characters() const override;

    std::optional<Spot> spotOf(QPoint dot) const override;
    std::optional<Spot> pointer() const override;
    std::optional<uint8_t> completedByte(uint8_t /*pins*/) const override { return m_completed; }
    bool awaitsArgument() const override { return m_set.awaitsWord; }
    int addressing() const override { return m_set.function & Extended; }
    bool isOn() const override { return (m_set.display & DisplayOn) && !m_set.isInStandby; }

    const Settings &settings() const { return m_set; }
    bool wereGraphicsOn() const { return m_wereGraphicsOn; }
    /// Gives the dots of the text layer alone, on the upright glass.
    Bitmap textDots(BlinkPhase phase) const;
    Grid<uint8_t> textCodes() const;

private:
    BusViolation take(Register target, uint8_t byte, Nanoseconds now);
    BusViolation executeBasic(uint8_t command);
    BusViolation executeExtended(uint8_t command);
    void stepPointer();
    /// Gives where a dot of the glass lies in what the chip scans, with the scroll.
    QPoint scanned(QPoint dot) const;
    int textAddressOf(QPoint scannedDot) const;
    bool showsText() const;
    uint8_t textRow(int address, int row) const;
    Look lookAt(QPoint /*dot*/) const override
    {
        return isOn() && (m_set.function & GraphicsOn) ? Look::Plain : Look::Blank;
    }
    Bitmap uprightDots(BlinkPhase phase) const override;
    void reset() override;
    void takeSignal(const BusEvent &event) override;

    Settings m_set;
    bool m_isSerial = false;
    bool m_wereGraphicsOn = false;
    bool m_isClearing = false;
    std::optional<uint8_t> m_half; ///< On four wires, this is the byte of which half has come or gone.
    std::optional<uint8_t> m_completed;
    uint8_t m_fetched = 0;
};

} // namespace lcd
