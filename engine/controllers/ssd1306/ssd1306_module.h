#pragma once

#include "engine/bitmapped/page_column_module.h"

namespace lcd {

/// This is an OLED with an SSD1306 or an SH1106, which has four more columns and only page addressing.
class Ssd1306Module final : public PageColumnModule
{
public:
    enum OwnCommand : uint8_t {
        SetAddressing = 0x20,
        SetColumnWindow = 0x21,
        SetPageWindow = 0x22,
        SetFade = 0x23,
        ScrollRight = 0x26,
        ScrollLeft = 0x27,
        ScrollUpRight = 0x29,
        ScrollUpLeft = 0x2A,
        StepRight = 0x2C,
        StepLeft = 0x2D,
        StopScroll = 0x2E,
        StartScroll = 0x2F,
        SetPumpVoltage = 0x30,
        SetPump = 0x8D,
        SetScrollRows = 0xA3,
        SetRows = 0xA8,
        SetConverter = 0xAD,
        SetOffset = 0xD3,
        SetClock = 0xD5,
        SetZoom = 0xD6,
        SetPrecharge = 0xD9,
        SetRowPads = 0xDA,
        SetDeselectLevel = 0xDB,
    };
    enum Mode { Horizontal, Vertical, ByPages };
    static constexpr uint8_t alternatePads = 0x10;
    static constexpr uint8_t swappedPads = 0x20;

    struct Scroll
    {
        int direction = 0; ///< It is 1 towards the higher segments, or -1.
        int firstPage = 0;
        int lastPage = 0;
        int frames = 1; ///< A step comes after so many.
        int rowsUp = 0;
    };

    struct OwnSettings
    {
        Mode mode = ByPages;
        std::array<int, 2> columns{0, 127};
        std::array<int, 2> pages{0, 7};
        int rows = 64;
        int offset = 0;
        uint8_t pads = alternatePads;
        bool isPumpOn = false;
        bool zooms = false;
        Scroll scroll;
        std::array<int, 2> scrollRows{0, 64}; ///< These are the first, and their count.
        int scrolledRows = 0;
        std::optional<Nanoseconds> lastScrollStep; ///< It has one while a scroll runs.
    };

    Ssd1306Module(const ModuleConfig &config, bool isSh1106);
    std::unique_ptr<Module> clone() const override { return std::make_unique<Ssd1306Module>(*this); }

    BusViolation write(Register target, uint8_t pins, Nanoseconds now) override;
    bool meansReady(uint8_t /*pins*/, unsigned /*chips*/) const override { return true; }
    /// It is 0 while a driver sets pages and columns, and otherwise it has set a window.
    int addressing() const override { return m_own.mode != ByPages && !m_isPlacedByPage; }

    const OwnSettings &own() const { return m_own; }

private:
    int argumentsOf(uint8_t command) const override;
    BusViolation execute(std::span<const uint8_t> instruction) override;
    BusViolation executeOnSsd1306(std::span<const uint8_t> instruction);
    void setUpScroll(std::span<const uint8_t> instruction);
    void scrollUntil(Nanoseconds now);
    void rollColumns(const Scroll &scroll, int steps);
    void stepPointer() override;
    std::optional<int> scanRowOf(int y) const override;
    bool hasVoltage() const override { return m_own.isPumpOn; }
    uint8_t status() const override { return isOn() ? 0x00 : 0x40; }
    void reset() override;

    bool m_isSh1106;
    OwnSettings m_own;
    bool m_isPlacedByPage = false;
    Nanoseconds m_now = 0;
};

} // namespace lcd
