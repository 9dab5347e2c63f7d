#pragma once

#include "engine/base/job.h"

#include <QListWidget>

#include <functional>

namespace lcd {

/// This shows pictured choices that flow into rows. It is as tall as they need, so it never scrolls itself.
class CardGrid : public QListWidget
{
    Q_OBJECT

public:
    /// This is what takes a while to find out.
    struct Face
    {
        QImage picture;
        QString icon;   ///< It is shown if there is no picture.
        QString detail; ///< This is for a card that has none.
    };

    struct Card
    {
        QString id;
        QString title;
        QString detail;
        /// It is called on another thread, with the room in device pixels.
        std::function<Face(QSize)> draw;
    };

    explicit CardGrid(QSize pictureSize);

    void setCards(const QList<Card> &cards);
    /// Begins on the pictures now, rather than when the grid comes into view.
    void drawFaces();
    /// Gives -1 if there is none.
    int rowOf(const QString &id) const;

Q_SIGNALS:
    void chosen(const QString &id);

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;

private:
    class Delegate;

    void fitHeight();
    void showFace(int row, const Face &face);

    QSize m_pictureSize;
    QList<Card> m_cards;
    double m_drawnRatio = 0;
    std::optional<Job> m_painting;
};

} // namespace lcd
