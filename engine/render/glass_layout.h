#pragma once

#include "engine/render/glass.h"

#include <QRect>

namespace lcd {

/// This says where the parts of a module lie, in device pixels, when a dot's pitch is `zoom` pixels across.
/// Every dot starts on a whole pixel, so the picture is sharp.
class GlassLayout
{
public:
    /// This is one direction of the dot matrix.
    struct Axis
    {
        int origin = 0;
        int count = 0;
        int pitch = 1;
        double dotSize = 1; ///< It has a fraction where the gap is narrower than a pixel.
        int cellDots = 1;
        int cellGap = 0;

        int startOf(int dot) const;
        /// The gap between two cells is shared between them. It may be beyond either end.
        int dotAt(int pixel) const;
        int length() const { return startOf(count - 1) + pitch - origin; }
    };

    GlassLayout(const Glass &glass, int zoom);

    int zoom() const { return m_x.pitch; }
    double pixelsPerMillimetre() const { return m_scale; }
    const Axis &x() const { return m_x; }
    const Axis &y() const { return m_y; }

    /// Its top left is the origin.
    QRect board() const { return m_board; }
    QRect bezel() const { return m_bezel; }
    QRect view() const { return m_view; }
    QRect matrix() const { return {m_x.origin, m_y.origin, m_x.length(), m_y.length()}; }

    /// Says whether a row of dots is among those that a two-colour panel has in its other colour.
    bool isInBand(int row) const
    {
        return (m_isUpsideDown ? m_y.count - 1 - row : row) < GlassVariant::bandRows;
    }

    QRect pixelsOfDots(QRect dots) const;
    QRect pixelsOfCells(QRect cells) const;
    QPoint dotAt(QPoint pixel) const { return {m_x.dotAt(pixel.x()), m_y.dotAt(pixel.y())}; }

private:
    Axis m_x;
    Axis m_y;
    double m_scale;
    bool m_isUpsideDown;
    QRect m_board;
    QRect m_bezel;
    QRect m_view;
};

} // namespace lcd
