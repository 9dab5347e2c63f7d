#pragma once

#include "engine/chips/t6963c.h"
#include "engine/compose/family.h"
#include "engine/compose/memory_map.h"

namespace lcd {

class T6963cFamily final : public Family
{
public:
    explicit T6963cFamily(const Setup &setup) : Family(setup), m_map(MemoryMap::automatic(setup)) {}

    int slotCount() const override { return 256 - T6963c::firstRamCode; }
    uint8_t codeOfSlot(int slot) const override { return uint8_t(T6963c::firstRamCode + slot); }
    std::optional<int> slotOfCode(uint8_t code) const override;
    QSize memoryCells() const override { return setup().cells(); }
    std::optional<CellAddress> addressOf(QPoint cell) const override;
    Problems setupProblems() const override { return m_map.problems(setup()); }
    ControllerImage image(const Screen &screen, const Grid<uint8_t> &codes,
                          const QList<LoadedSlot> &loaded) const override;
    Plan startUp(Wiring wiring) const override;
    Plan plan(const ControllerImage &from, const ControllerImage &to, Wiring wiring) const override;

    const MemoryMap &memoryMap() const { return m_map; }

private:
    void storeText(T6963cImage &wanted, const Grid<uint8_t> &codes, const QList<LoadedSlot> &loaded) const;
    void storeDots(T6963cImage &wanted, const Bitmap &dots) const;
    void storeAttributes(T6963cImage &wanted, const Grid<Attribute> &attributes) const;

    MemoryMap m_map;
};

} // namespace lcd
