#pragma once

#include "engine/bitmapped/bitmapped_controller.h"
#include "engine/compose/family.h"

namespace lcd {

/// The firmware draws the text layer from shapes in its flash, so every code is a slot.
class BitmappedFamily final : public Family
{
public:
    explicit BitmappedFamily(const ModuleConfig &config)
        : Family(config), m_controller(BitmappedController::of(config))
    {}

    int slotCount() const override { return 256; }
    uint8_t codeOfSlot(int slot) const override { return uint8_t(slot); }
    std::optional<int> slotOfCode(uint8_t code) const override { return code; }
    bool isRomCode(uint8_t code) const override { return config().rom().characterOf(code) != 0; }
    QSize memoryCells() const override { return config().cells(); }
    std::optional<CellAddress> addressOf(QPoint cell) const override;
    uint8_t codeOfAttribute(Attribute attribute) const override;

    ControllerImage image(const Screen &screen, const ScreenContent &content) const override;
    ControllerImage imageShownBy(const Module &module) const override;
    BitmappedImage imageOfDots(const Bitmap &dots) const;
    std::optional<Bitmap> dotsBetweenBlinks(const ControllerImage &image) const override;

    Plan startUp(Transport transport) const override;
    Plan plan(const ControllerImage &from, const ControllerImage &to, Transport transport) const override;
    bool coversSameRam(const ControllerImage & /*before*/, const ControllerImage & /*after*/) const override
    {
        return true;
    }

private:
    BusProgram forEveryChip(const BusProgram &commands) const;
    BusProgram framed(const BusProgram &program, Transport transport) const;

    const BitmappedController &m_controller;
};

} // namespace lcd
