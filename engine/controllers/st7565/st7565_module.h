#pragma once

#include "engine/bitmapped/page_column_module.h"

namespace lcd {

/// This is glass with an ST7565 or an ST7567, whose column wraps and which has no static indicator.
class St7565Module final : public PageColumnModule
{
public:
    enum OwnCommand : uint8_t {
        SetRatio = 0x20,
        SetPower = 0x28,
        SetBias = 0xA2,
        IndicatorOff = 0xAC,
        IndicatorOn = 0xAD,
        SoftReset = 0xE2,
        SetBooster = 0xF8,
    };
    static constexpr int fullPower = 7;

    St7565Module(const ModuleConfig &config, bool isSt7567);
    std::unique_ptr<Module> clone() const override { return std::make_unique<St7565Module>(*this); }

    int power() const { return m_power; }
    int bias() const { return m_bias; }
    /// Gives the voltage that the ratio and the contrast put on the glass.
    double volts() const { return (3 + m_ratio / 2.0) * (99 + m_set.contrast) / 162 * 2.1; }

private:
    int argumentsOf(uint8_t command) const override;
    BusViolation execute(std::span<const uint8_t> instruction) override;
    void stepPointer() override;
    std::optional<int> scanRowOf(int y) const override;
    bool hasVoltage() const override { return m_power == fullPower; }
    uint8_t status() const override { return (m_set.mirrorsColumns ? 0 : 0x40) | (isOn() ? 0 : 0x20); }
    void reset() override;
    void softReset();

    bool m_isSt7567;
    int m_power = 0;
    int m_ratio = 0;
    int m_bias = 0; ///< It is 9 for 1/9, or 7.
};

} // namespace lcd
