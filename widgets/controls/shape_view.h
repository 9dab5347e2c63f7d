#pragma once

#include "engine/base/bitmap.h"
#include "engine/display/glass_variant.h"

#include <QListWidget>

namespace lcd {

/// Draws `dots` as lit glass, centred in `box`, with a whole number of device pixels to a dot.
void paintSwatch(QPainter &painter, QRect box, const Bitmap &dots, const GlassVariant &glass);

/// This is a grid of glyphs as they look on the glass, each with a caption.
class ShapeView : public QListWidget
{
    Q_OBJECT

public:
    struct Entry
    {
        Bitmap dots;
        QString caption;
        QString toolTip;

        bool operator==(const Entry &) const = default;
    };

    /// `captionWidth` is the least room for a caption, in digits.
    explicit ShapeView(int captionWidth, QWidget *parent = nullptr);

    /// Keeps the scroll position and the current row, and signals nothing.
    void setEntries(const QList<Entry> &entries, const GlassVariant &glass, QSize cell);
    const QList<Entry> &entries() const { return m_entries; }
    const GlassVariant &glass() const { return m_glass; }
    void setCaptionWidth(int digits) { m_captionWidth = digits; }
    void setEmptyText(const QString &text) { m_emptyText = text; }

    QSize minimumSizeHint() const override { return {120, gridSize().height() + 4}; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QList<Entry> m_entries;
    GlassVariant m_glass;
    QString m_emptyText;
    int m_captionWidth;
};

/// Paints what lies behind a tile that is selected or under the mouse.
void paintTileHighlight(QPainter &painter, const QStyleOptionViewItem &option);

} // namespace lcd
