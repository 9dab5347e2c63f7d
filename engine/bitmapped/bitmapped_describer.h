#pragma once

#include "engine/bitmapped/bitmapped_controller.h"

namespace lcd {

class BitmappedDescriber final : public StateDescriber
{
public:
    explicit BitmappedDescriber(const BitmappedController &controller) : m_controller(controller) {}

    QString describe(const Step &step, const Module &before) const override;
    Registers registers(const Module &module) const override;
    QList<MemoryBlock> memories(const Module &module) const override;
    MemoryPlace placeShownAt(const Module &module, QPoint dot) const override;
    QRect dotsShowing(const Module &module, MemoryPlace place) const override;
    Project capture(const Module &module) const override;

private:
    const BitmappedController &m_controller;
};

} // namespace lcd
