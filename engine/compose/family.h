#pragma once

#include "engine/compose/controller_image.h"
#include "engine/compose/problem.h"
#include "engine/design/project.h"

namespace lcd {

/// A custom glyph in its place in a controller.
struct LoadedSlot
{
    int chip = 0;
    int slot = 0;
    uint8_t code = 0;
    CellShape shape{};
    QString label; ///< the name of the glyph or field, or the character
    Cell meaning;  ///< blank for a shape that a field makes
    bool isPinned = false;
};

/// Where a cell's code is kept.
struct CellAddress
{
    int chip = 0;
    int address = 0;
};

/// All that composing and planning need to know of one controller family, for one module.
class Family
{
public:
    static std::unique_ptr<Family> of(const Setup &setup);
    virtual ~Family() = default;

    /// Custom glyphs that one chip can show at once.
    virtual int slotCount() const = 0;
    virtual uint8_t codeOfSlot(int slot) const = 0;
    /// None for a code of the ROM.
    virtual std::optional<int> slotOfCode(uint8_t code) const = 0;

    /// The cells that have RAM behind them lie within this size, which may pass the edge of the glass.
    virtual QSize memoryCells() const = 0;
    virtual std::optional<CellAddress> addressOf(QPoint cell) const = 0;

    /// What is wrong with the module's set-up, whatever the screens hold.
    virtual Problems setupProblems() const = 0;

    virtual ControllerImage image(const Screen &screen, const Grid<uint8_t> &codes,
                                  const QList<LoadedSlot> &loaded) const = 0;

    /// Assumes nothing of the controller's state.
    virtual Plan startUp(Wiring wiring) const = 0;
    virtual Plan plan(const ControllerImage &from, const ControllerImage &to, Wiring wiring) const = 0;

    Plan planFromPowerOn(const ControllerImage &to, Wiring wiring = Wiring::EightWires) const;

    const Setup &setup() const { return m_setup; }

protected:
    explicit Family(Setup setup) : m_setup(std::move(setup)) {}

private:
    Setup m_setup;
};

/// Throws Error if the module cannot be driven this way.
void checkWiring(const Setup &setup, Wiring wiring);

} // namespace lcd
