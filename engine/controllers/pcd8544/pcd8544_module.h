#pragma once

#include "engine/bitmapped/bitmapped_module.h"

namespace lcd {

class Pcd8544Module final : public BitmappedModule
{
public:
    /// The last three are of the extended set.
    enum Command : uint8_t {
        DisplayControl = 0x08,
        FunctionSet = 0x20,
        SetBank = 0x40,
        SetColumn = 0x80,
        SetTemperature = 0x04,
        SetBias = 0x10,
        SetVoltage = 0x80,
    };
    enum Flag : uint8_t { Extended = 1, Vertical = 2, PowerDown = 4 };
    static constexpr uint8_t showRam = 4;
    static constexpr int columns = 84;
    static constexpr int banks = 6;

    struct Settings
    {
        int function = PowerDown;
        Look look = Look::Blank;
        int column = 0;
        int bank = 0;
        int bias = 0;
        int voltage = 0;
    };

    explicit Pcd8544Module(const ModuleConfig &config);
    std::unique_ptr<Module> clone() const override { return std::make_unique<Pcd8544Module>(*this); }

    BusViolation write(Register target, uint8_t pins, Nanoseconds now) override;
    std::optional<Spot> spotOf(QPoint dot) const override
    {
        return Spot{0, dot.y() / 8 * columns + dot.x(), dot.y() % 8};
    }
    std::optional<Spot> pointer() const override { return Spot{0, m_set.bank * columns + m_set.column}; }
    int addressing() const override { return m_set.function & Vertical; }
    bool isOn() const override { return m_set.look != Look::Blank && !(m_set.function & PowerDown); }

    const Settings &settings() const { return m_set; }
    static Look lookOf(uint8_t displayControl);
    static double voltsOf(int voltage) { return 3.06 + 0.06 * voltage; }

private:
    BusViolation executeBasic(uint8_t command);
    BusViolation executeExtended(uint8_t command);
    Look lookAt(QPoint /*dot*/) const override
    {
        return isOn() && m_set.voltage > 0 ? m_set.look : Look::Blank;
    }
    void reset() override { m_set = {}; }

    Settings m_set;
};

} // namespace lcd
