#pragma once

#include "widgets/panels/screens/screen_actions.h"
#include "widgets/panels/screens/screen_list_model.h"

#include <QListView>

class QLineEdit;

namespace lcd {

/// Shows the screens as a list or as a grid, in which they are selected, renamed and dragged into order.
class ScreenView : public QListView
{
    Q_OBJECT

public:
    enum Arrangement { List, Grid };

    ScreenView(Document &document, const ScreenActions &actions, Arrangement arrangement);

    /// The caller places this.
    QLineEdit *filterBox() const { return m_filter; }

    /// Moves the selected screens to where a drop at this place of the viewport puts them.
    void dropSelectionAt(QPoint place);
    void dropGroupAt(const QString &group, QPoint place);

Q_SIGNALS:
    /// The user has chosen or named one screen, and will now want to work on it.
    void screenReady();

protected:
    void selectionChanged(const QItemSelection &selected, const QItemSelection &deselected) override;
    void keyPressEvent(QKeyEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void dropEvent(QDropEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    void followSelection();
    void takeClick(const QModelIndex &index);
    void fold(const QModelIndex &heading);
    void rename();
    /// Gives the screen before which a drop goes, and the one whose group it joins. Gives none in an empty
    /// view.
    std::optional<std::pair<int, int>> targetOfDrop(QPoint place) const;

    Document &m_document;
    ScreenListModel *m_model;
    QLineEdit *m_filter;
    bool m_isFollowing = false;
    QPoint m_pressedAt;
    QString m_pressedGroup; ///< The mouse went down on this group's heading. It is empty for any other place.
};

} // namespace lcd
