#pragma once

#include "engine/compose/problem.h"
#include "engine/model/screen_links.h"
#include "engine/render/flow_layout.h"
#include "engine/scene/scene.h"

#include <QColor>
#include <QFont>
#include <QImage>

class QPainter;

namespace lcd {

/// This is the picture of a project's screens and the links between them, laid out and ready to paint.
class FlowChart
{
public:
    /// An arrow stands for all the links from one screen to another, and has a line of its label for each.
    struct Arrow
    {
        QList<ScreenLink> links;
        QStringList lines;
    };

    /// The usual ones suit white paper.
    struct Colours
    {
        QColor box = Qt::white;
        QColor label{0xF3F4F6};
        QColor labelEdge{0xC8CCD2};
        QColor boxEdge{0x8A909A};
        QColor text{0x1B1E23};
        QColor muted{0x565C66};
        QColor accent{0x1F6FD6};
        QColor error{0xC62828};
    };

    FlowChart() = default;
    FlowChart(const Scene &scene, const Problems &problems, const QFont &font);

    void setColours(const Colours &colours) { m_colours = colours; }

    QRectF bounds() const { return m_bounds; }
    QSize thumbnailSize() const { return m_thumbnail; }
    QRectF boxOf(int screen) const { return m_layout.boxes.value(screen); }
    /// Gives -1 where there is none.
    int screenAt(QPointF place) const;
    std::optional<ScreenLink> linkAt(QPointF place) const;
    /// Gives what is wrong with the ways to and from a screen.
    QString problemsOf(int screen) const { return m_boxes.value(screen).problems; }

    /// Only the thumbnails that lie in `exposed` are asked for.
    void paint(QPainter &painter, QRectF exposed, int current, const std::optional<ScreenLink> &selected,
               const std::function<QImage(int screen)> &thumbnailOf) const;

private:
    struct Box
    {
        QString name;
        QString note; ///< It says what goes back, and whether the screen is a pop-up.
        QString problems;
        bool isPopup = false;
    };

    void paintBox(QPainter &painter, int screen, bool isCurrent, const QImage &thumbnail) const;
    void paintArrow(QPainter &painter, int index, const std::optional<ScreenLink> &selected) const;

    QFont m_font;
    Colours m_colours;
    QSize m_thumbnail;
    double m_lineHeight = 0;
    QList<Box> m_boxes;
    QList<Arrow> m_arrows;
    FlowLayout m_layout;
    QRectF m_bounds;
};

} // namespace lcd
