#pragma once

#include "engine/design/figures.h"
#include "widgets/tools/tool.h"

class QCheckBox;
class QComboBox;

namespace lcd {

/// Why dots that are drawn on this screen will not show; empty if they will.
QString whyDotsAreUnseen(const Screen &screen);

/// The current screen's graphic layer, at least as large as the glass. A screen in attribute mode that has no
/// attributes goes back to showing graphics.
Bitmap &graphicLayerOf(DocumentState &state);

/// A tool for the graphic layer alone.
class GraphicTool : public Tool
{
    Q_OBJECT

public:
    using Tool::Tool;

    bool suits(const Setup &setup) const override { return setup.traits().isGraphic; }
    QString hint() const final;
    void paint(const Overlay &overlay, const std::optional<Pointer> &hover) const override;

protected:
    virtual QString usage() const = 0;

    /// An edit that leaves the same dots dark is no edit, although the layer may have grown.
    static void drawOn(DocumentState &state, const std::function<void(Bitmap &)> &draw);

    /// `none` is the title of a first entry that stands for no pattern, if it is not empty.
    QComboBox *makePatternBox(const QString &none, const std::function<void(std::optional<Pattern>)> &choose);
    QCheckBox *makeSnapBox();
    bool snaps() const { return m_snaps; }
    /// The corners, moved outwards to the edges of their cells if snapping is on.
    std::pair<QPoint, QPoint> snapped(QPoint from, QPoint to) const;

private:
    bool m_snaps = false;
};

} // namespace lcd
