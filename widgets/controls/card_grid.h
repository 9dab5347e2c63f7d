#pragma once

#include <QListWidget>

#include <functional>

namespace lcd {

/// Pictured choices that flow into rows. It is as tall as they need, so it never scrolls itself.
class CardGrid : public QListWidget
{
    Q_OBJECT

public:
    struct Card
    {
        QString id;
        QString title;
        QString detail;
        /// Called when the card is first seen, with the room in device pixels.
        std::function<QImage(QSize)> draw;
    };

    explicit CardGrid(QSize pictureSize, QWidget *parent = nullptr);

    void setCards(const QList<Card> &cards);
    /// -1 if there is none.
    int rowOf(const QString &id) const;

Q_SIGNALS:
    void chosen(const QString &id);

protected:
    void resizeEvent(QResizeEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;

private:
    class Delegate;

    void fitHeight();

    QSize m_pictureSize;
    QList<Card> m_cards;
    mutable QHash<int, QImage> m_pictures;
};

} // namespace lcd
