#pragma once

#include "engine/link/protocol.h"

namespace lcd {

/// LCDproc's los-panel: FE and a byte is an HD44780 instruction, FD and a byte sets the backlight, and
/// any other byte is data. Nothing comes back.
class LosPanel final : public Protocol
{
public:
    int defaultBaud() const override { return 9600; }
    void checkSupports(const Setup &setup) const override;
    Transfer transferTo(const Setup &setup, const ComposedScreen &screen) override;

private:
    std::optional<ControllerImage> m_held;
};

} // namespace lcd
