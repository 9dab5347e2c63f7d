#pragma once

#include "engine/compose/preview.h"
#include "engine/render/glass_response.h"

#include <QAbstractScrollArea>
#include <QElapsedTimer>
#include <QTimer>

namespace lcd {

/// Shows a module as it looks, blinking in real time, with zoom and pan. It knows nothing of editing.
class ModuleView : public QAbstractScrollArea
{
    Q_OBJECT

public:
    explicit ModuleView(const Glass &glass, QWidget *parent = nullptr);

    /// All but the `highlighted` dots are shown faintly, if there are any such.
    void showPicture(const Glass &glass, const Picture &picture,
                     const std::optional<Bitmap> &highlighted = {});
    const Shades &shownShades() const { return m_shades; }

    /// The zoom is in device pixels to a dot.
    int zoom() const { return m_layout.zoom(); }
    void zoomIn() { stepZoom(1, viewport()->rect().center()); }
    void zoomOut() { stepZoom(-1, viewport()->rect().center()); }
    /// It stays fitted, whatever the size, until the user zooms.
    void zoomToFit();
    QList<QAction *> makeZoomActions();

    /// A viewpoint is the zoom and the scrolling, to come back to.
    struct Viewpoint
    {
        int zoom = 0; ///< With 0, the module stays fitted.
        QPoint scroll;
    };
    Viewpoint viewpoint() const;
    void setViewpoint(const Viewpoint &viewpoint);

    /// Without its board the glass gets all the room.
    void setBoardShown(bool shown);
    void setCellGridShown(bool shown);
    /// It shows only where the dots are large enough to have lines between them.
    void setDotGridShown(bool shown);
    /// Rows then have their true pitch, and not the nearest whole number of pixels, at some cost in
    /// sharpness.
    void setTrueShapeShown(bool shown);
    /// Dots then turn as slowly as the real glass does.
    void setResponseShown(bool shown);

    /// Both are in the viewport's coordinates.
    QRectF placeOfDots(QRect dots) const;
    QPoint dotAt(QPointF position) const;
    void scrollToDots(QRect dots);

    QSize sizeHint() const override { return {760, 420}; }

Q_SIGNALS:
    void zoomChanged();

protected:
    const CellGrid &shownGrid() const { return m_glass.grid; }
    const GlassLayout &glassLayout() const { return m_layout; }
    /// Gives the board, or the glass with a thin rim.
    QRect shownPart() const;
    void panBy(QPointF distance);
    /// Fitting and scrolling then take in so many dots, though the glass has fewer.
    void setReach(QSize dots);

    /// The painter works in the layout's pixels.
    virtual void paintOver(QPainter &) {}

    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void changeEvent(QEvent *event) override;
    void scrollContentsBy(int dx, int dy) override;

private:
    /// Gives how much taller than in a layout the module is shown.
    double stretchOf(const GlassLayout &layout) const;
    /// This takes the viewport's coordinates to the pixels of the layout, but for the origin.
    QTransform toPixels() const
    {
        return QTransform::fromScale(devicePixelRatioF(), devicePixelRatioF() / stretchOf(m_layout));
    }
    QSize deviceSize() const { return toPixels().mapRect(QRectF(viewport()->rect())).size().toSize(); }
    /// Gives where the board's corner is, in the viewport's device pixels.
    QPoint origin() const;
    /// Gives a part of the module together with all that is within reach.
    QRect withReach(const GlassLayout &layout, QRect part) const;
    int fittingZoom() const;
    void stepZoom(int steps, QPointF fixedPoint);
    void layOut(int zoom);
    const Bitmap &drivenDots() const
    {
        return m_isBetweenBlinks ? m_picture.dotsBetweenBlinks : m_picture.dots;
    }
    void showBlinkPhase();
    void letGlassTurn();
    void showShades(const Shades &shades);
    void enterLayout(QPainter &painter) const;
    void paintGrid(QPainter &painter, QSize step, int shade) const;

    Glass m_glass;
    GlassLayout m_layout;
    QSize m_reach;
    Picture m_picture;
    std::optional<Bitmap> m_highlighted;
    Shades m_shades;
    QPixmap m_backdrop; ///< It has all but the marks, and is null when it is out of date.
    QRect m_staleDots;  ///< These dots differ from the backdrop.
    QTimer m_blinkTimer;
    std::optional<GlassResponse> m_response;
    QTimer m_turningTimer;
    QElapsedTimer m_sinceTurned;
    bool m_isBetweenBlinks = false;
    bool m_staysFitted = true;
    bool m_showsBoard = true;
    bool m_showsCellGrid = false;
    bool m_showsDotGrid = false;
    bool m_showsTrueShape = false;
    int m_wheelRemainder = 0;
    QSize m_paintedWindow; ///< The window had this size at the last paint.
    int m_heightLost = 0; ///< Panels below have taken this much, which does not move the glass while it fits.
};

} // namespace lcd
