#pragma once

#include "engine/bitmapped/bitmapped_module.h"

#include <span>

namespace lcd {

/// The SSD1306, the ST7565 and their relatives share most commands: a page, a column in two nibbles, a start
/// line, two flips and a contrast.
class PageColumnModule : public BitmappedModule
{
public:
    enum Command : uint8_t {
        SetColumnLow = 0x00,
        SetColumnHigh = 0x10,
        SetStartLine = 0x40,
        SetContrast = 0x81,
        MirrorColumns = 0xA0,
        SetAllDots = 0xA4,
        Invert = 0xA6,
        SwitchOff = 0xAE,
        SwitchOn = 0xAF,
        SetPage = 0xB0,
        MirrorRows = 0xC0,
        BeginModify = 0xE0,
        NoOperation = 0xE3,
        EndModify = 0xEE,
    };

    struct Settings
    {
        int column = 0;
        int page = 0;
        int startLine = 0;
        int contrast = 0;
        bool mirrorsColumns = false;
        bool mirrorsRows = false;
        bool setsAllDots = false;
        bool inverts = false;
        bool isOn = false;
        std::optional<int> columnToRestore; ///< It has one during a read-modify-write.
    };

    BusViolation write(Register target, uint8_t pins, Nanoseconds now) override;
    Reading read(Register source, Nanoseconds now) override;
    std::optional<Spot> spotOf(QPoint dot) const override;
    std::optional<Spot> pointer() const override;
    bool awaitsArgument() const override { return m_length > 0; }
    bool isOn() const override { return m_set.isOn; }

    const Settings &settings() const { return m_set; }
    int ramColumns() const { return memories().front().columns; }
    /// The command that awaits arguments comes first, and then those that it has.
    std::span<const uint8_t> unfinishedCommand() const { return {m_instruction.data(), m_length}; }
    /// Gives the first of the columns that a driver must write to fill the glass.
    int firstVisibleColumn() const;
    /// Says whether the columns have been mirrored or put back since RAM was last written.
    bool wasMirroredLate() const
    {
        return m_wroteMirrored.value_or(m_set.mirrorsColumns) != m_set.mirrorsColumns;
    }

protected:
    PageColumnModule(const ModuleConfig &config, int columns, int pages);

    virtual int argumentsOf(uint8_t command) const = 0;
    /// A family passes on the commands that are not its own.
    virtual BusViolation execute(std::span<const uint8_t> instruction);
    virtual void stepPointer() = 0;
    /// Gives the row of the scan that a row of the glass shows, or none if that is not driven.
    virtual std::optional<int> scanRowOf(int y) const = 0;
    virtual bool hasVoltage() const = 0;
    virtual uint8_t status() const = 0;
    Look lookAt(QPoint dot) const override;
    void reset() override;

    Settings m_set;

private:
    std::array<uint8_t, 8> m_instruction{};
    size_t m_length = 0;
    uint8_t m_fetched = 0;
    std::optional<bool> m_wroteMirrored;
};

} // namespace lcd
