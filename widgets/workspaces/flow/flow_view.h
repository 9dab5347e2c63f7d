#pragma once

#include "engine/render/flow_chart.h"
#include "widgets/panels/screens/screen_thumbnails.h"

#include <QGraphicsView>

namespace lcd {

/// Shows the flow chart, in which a drag from one screen to another connects them.
class FlowView : public QGraphicsView
{
    Q_OBJECT

public:
    explicit FlowView(Document &document);

    /// This is in the viewport's coordinates.
    QRect placeOfScreen(int screen) const { return mapFromScene(m_chart.boxOf(screen)).boundingRect(); }

Q_SIGNALS:
    /// The user wants to edit what is current.
    void editorWanted();

protected:
    void drawBackground(QPainter *painter, const QRectF &exposed) override;
    void showEvent(QShowEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;

private:
    void layOut();
    void fit();
    void selectScreen(int screen);
    void offerLinks(int from, int to, QPoint globalPlace);
    void connectBy(int from, const Spot &spot, int to);
    void removeSelectedLink();

    Document &m_document;
    ScreenThumbnails *m_thumbnails;
    FlowChart m_chart;
    std::optional<ScreenLink> m_selected;
    int m_draggedFrom = -1;
    QPointF m_draggedTo;
    bool m_staysFitted = true;
};

} // namespace lcd
