#pragma once

#include <QList>
#include <QPainterPath>

namespace lcd {

/// This places boxes and the labelled arrows between them, from left to right. It knows nothing of screens.
///
/// A box's column is the least number of arrows that lead to it from a root. Labels get columns of their own
/// between those, and an arrow reserves a place in each column that it crosses, so nothing lies on anything
/// else. Boxes with no arrows at all fill a grid below.
struct FlowLayout
{
    struct Box
    {
        QSizeF size;
        double portHeight = 0; ///< Arrows meet its sides within this distance of its top.
    };

    struct Arrow
    {
        int from = 0;
        int to = 0;
        QSizeF label;
    };

    struct Route
    {
        QPainterPath path;
        QRectF label;
    };

    QList<QRectF> boxes;
    QList<Route> routes;

    /// Gives each box's column. Each of `roots` begins at column 0, unless an earlier one leads to it.
    static QList<int> columnsOf(int boxCount, const QList<Arrow> &arrows, const QList<int> &roots);
    /// No arrow may lead from a box to itself.
    static FlowLayout of(const QList<Box> &boxes, const QList<Arrow> &arrows, const QList<int> &columns);
};

} // namespace lcd
