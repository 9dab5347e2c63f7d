#pragma once

#include "widgets/document/document.h"

class QAction;

namespace lcd {

/// These actions work on the selected screens. In the lists, null is a separator.
class ScreenActions : public QObject
{
    Q_OBJECT

public:
    ScreenActions(Document &document, QWidget *window);

    /// These change screens, and the next go from one to another.
    const QList<QAction *> &editActions() const { return m_edits; }
    const QList<QAction *> &stepActions() const { return m_steps; }
    /// These are those of the first that have an icon.
    QList<QAction *> buttonActions() const;

Q_SIGNALS:
    /// The user has made a screen, and will now want to work on it.
    void screenAdded();
    void renameWanted();

private:
    /// `change` takes the selected screens, and gives those to select afterwards.
    void arrange(const QString &text, const std::function<QList<int>(Project &, const QList<int> &)> &change);
    void addScreen();
    void askForGroup();
    void step(int by);
    void follow();

    Document &m_document;
    QWidget *m_window;
    QList<QAction *> m_edits;
    QList<QAction *> m_steps;
    QAction *m_remove;
    QAction *m_group;
    QAction *m_ungroup;
    QAction *m_up;
    QAction *m_down;
};

} // namespace lcd
