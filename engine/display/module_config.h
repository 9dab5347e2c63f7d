#pragma once

#include "engine/display/catalogue.h"
#include "engine/display/cell_grid.h"
#include "engine/display/ram_options.h"
#include "engine/display/rom.h"

namespace lcd {

/// This is a module and the choices that its buyer or its jumpers make. Each setter throws Error, listing the
/// choices.
class ModuleConfig
{
public:
    explicit ModuleConfig(SpecPointer spec);

    const ModuleSpec &spec() const { return *m_spec; }
    const ControllerTraits &traits() const { return m_spec->traits(); }
    const Rom &rom() const { return *m_rom; }
    const GlassVariant &variant() const { return m_spec->variants[m_variant]; }
    int ramKilobytes() const { return traits().hasOutsideRam ? m_ramKilobytes : m_spec->ramKilobytes; }
    const RamOptions &ram() const { return m_ram; }
    QString font() const { return fontName(m_cell); }

    /// The glass is turned by 180 degrees, so that the firmware must turn the picture too.
    bool isUpsideDown() const { return m_isUpsideDown; }
    bool canBeUpsideDown() const { return !traits().hasTextLayer && spec().hasBus(); }
    int contrast() const { return m_contrast; }

    void setRom(const QString &id);
    void setFont(const QString &name);
    void setVariant(const QString &id);
    void setRamKilobytes(int kilobytes);
    void setUpsideDown(bool isUpsideDown);
    void setContrast(int level);
    /// A character module keeps these, and ignores them.
    void setRam(const RamOptions &options) { m_ram = options; }

    /// Gives another module, with every choice kept that it offers too.
    ModuleConfig movedTo(const SpecPointer &spec) const;

    /// Gives the module as if the glass had this many more columns, to show the display RAM beyond its edge.
    ModuleConfig widenedBy(int columns) const;

    QSize cell() const { return m_cell; }
    QSize dots() const;
    CellGrid grid() const { return {dots(), m_cell}; }
    QSize cells() const { return grid().cells(); }
    QRect dotsOf(QPoint cell) const { return grid().dotsOf(cell); }
    QRect dotsOfCells(QRect cells) const { return dotsOf(cells.topLeft()) | dotsOf(cells.bottomRight()); }
    QPoint cellOf(QPoint dot) const { return grid().cellOf(dot); }

    /// The datasheets' "5x10" leaves the cursor row out of the count.
    static QString fontName(QSize cell);

    bool operator==(const ModuleConfig &other) const;

private:
    SpecPointer m_spec;
    const Rom *m_rom;
    QSize m_cell;
    int m_ramKilobytes; ///< A character module keeps it for the next graphic one.
    RamOptions m_ram;
    int m_contrast;
    bool m_isUpsideDown = false;
    int m_variant = 0;
    int m_extraColumns = 0;
};

} // namespace lcd
