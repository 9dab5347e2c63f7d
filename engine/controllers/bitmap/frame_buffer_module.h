#pragma once

#include "engine/bitmapped/bitmapped_module.h"

namespace lcd {

/// This stands for any display that a library drives, and is that library's frame buffer. Three commands give
/// the two bytes of a row and a byte within it, and data then goes there.
class FrameBufferModule final : public BitmappedModule
{
public:
    explicit FrameBufferModule(const ModuleConfig &config) : BitmappedModule(config)
    {
        addMemory("RAM", {MemoryPlace::Ram}, rowBytes(), config.dots().height());
    }
    std::unique_ptr<Module> clone() const override { return std::make_unique<FrameBufferModule>(*this); }

    BusViolation write(Register target, uint8_t pins, Nanoseconds /*now*/) override
    {
        if (target == Register::Data)
            store(pointer(), pins);
        m_place = (target == Register::Data ? m_place + 1 : m_place << 8 | pins) & 0xFFFFFF;
        return {};
    }

    std::optional<Spot> spotOf(QPoint dot) const override
    {
        return Spot{0, dot.y() * rowBytes() + dot.x() / 8, 7 - dot.x() % 8};
    }

    std::optional<Spot> pointer() const override
    {
        const QPoint dot(int(m_place & 0xFF) * 8, int(m_place >> 8));
        return QRect(QPoint(), config().dots()).contains(dot) ? spotOf(dot) : std::nullopt;
    }

    bool isOn() const override { return true; }

private:
    int rowBytes() const { return (config().dots().width() + 7) / 8; }
    Look lookAt(QPoint /*dot*/) const override { return Look::Plain; }
    void reset() override {}

    uint32_t m_place = 0;
};

} // namespace lcd
