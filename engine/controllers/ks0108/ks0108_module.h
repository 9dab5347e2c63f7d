#pragma once

#include "engine/bitmapped/bitmapped_module.h"

namespace lcd {

/// This is glass with a KS0108 for each 64 columns. Each chip has a memory, in order from the left.
class Ks0108Module final : public BitmappedModule
{
public:
    enum Command : uint8_t {
        SwitchOff = 0x3E,
        SwitchOn = 0x3F,
        SetColumn = 0x40,
        SetPage = 0xB8,
        SetStartLine = 0xC0
    };
    static constexpr int columns = 64;

    struct Chip
    {
        std::optional<int> column; ///< A reset sets neither of these.
        std::optional<int> page;
        int startLine = 0;
        bool isOn = false;
        uint8_t fetched = 0;
        int readsSinceWrite = 0;
        bool hasJustRead = false;
        Nanoseconds lastAccess = INT64_MIN / 2;
    };

    explicit Ks0108Module(const ModuleConfig &config);
    std::unique_ptr<Module> clone() const override { return std::make_unique<Ks0108Module>(*this); }

    BusViolation select(unsigned chips) override;
    BusViolation write(Register target, uint8_t pins, Nanoseconds now) override;
    Reading read(Register source, Nanoseconds now) override;
    Nanoseconds readyAt() const override;
    std::optional<uint8_t> liveStatus(Nanoseconds now) const override;
    std::optional<Spot> spotOf(QPoint dot) const override;
    std::optional<Spot> pointer() const override { return pointerOf(firstSelected()); }
    bool isOn() const override { return std::ranges::any_of(m_chips, &Chip::isOn); }

    const std::vector<Chip> &chips() const { return m_chips; }

private:
    int firstSelected() const;
    Spot pointerOf(int index) const;
    BusViolation writeTo(int index, Register target, uint8_t byte);
    Look lookAt(QPoint dot) const override
    {
        return m_chips[dot.x() / columns].isOn ? Look::Plain : Look::Blank;
    }
    void reset() override;
    void takeSignal(const BusEvent &event) override;

    std::vector<Chip> m_chips;
    unsigned m_selected = 1;
};

} // namespace lcd
