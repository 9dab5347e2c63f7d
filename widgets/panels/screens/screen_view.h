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

Q_SIGNALS:
    /// The user has chosen or named one screen, and will now want to work on it.
    void screenReady();

protected:
    void selectionChanged(const QItemSelection &selected, const QItemSelection &deselected) override;
    void keyPressEvent(QKeyEvent *event) override;
    void dropEvent(QDropEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    void followSelection();
    void takeClick(const QModelIndex &index);
    void fold(const QModelIndex &heading);
    void rename();

    Document &m_document;
    ScreenListModel *m_model;
    QLineEdit *m_filter;
    bool m_isFollowing = false;
};

} // namespace lcd
