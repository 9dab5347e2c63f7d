#pragma once

#include "engine/export/firmware/firmware.h"

namespace lcd {

/// Makes the setters for the fields of the graphic layer.
class DrawnFields
{
public:
    /// Finds which glyphs of each font the fields of all screens need, so that they can share one table.
    /// The scenes are of one project, in each of its languages.
    explicit DrawnFields(const QList<const Scene *> &scenes);

    /// Throws Error for a glyph or a picture that is too large for the runtimes.
    void add(const ScreenContext &context) const;
    /// Gives none if the field does not show, or only an interface can draw it.
    std::optional<Call> callFor(const ScreenContext &context, int index, const Setter &setter) const;
    /// Gives the names of the record, the box and the font of one line of a menu.
    QStringList addMenuLine(const ScreenContext &context, int index, int row, const QString &id) const;
    /// Gives the names of the tables of a number, which is the item with that index or a part of it.
    QStringList addNumber(const ScreenContext &context, int index, const Element &number,
                          const QString &id) const;
    QString addFontOf(Firmware &firmware, const Element &field) const;

private:
    const Scene &m_scene;
    QMap<QString, DataTable> m_fonts;
    QMap<QString, QString> m_fontIds;
};

/// Gives the table of a box, which says how it looks where it has no ink, and where it has.
DataTable boxTable(Firmware &firmware, const QString &name, QPoint corner, const Bitmap &bare,
                   const Bitmap &inked);

/// Gives that table for a part of the screen's item with this index.
DataTable boxOfField(const ScreenContext &context, int index, QRect box);

/// Begins a field's record. `memory` is what it remembers at first.
DataTable drawnRecord(const ScreenContext &context, const Element &field, const QByteArray &memory);

} // namespace lcd
