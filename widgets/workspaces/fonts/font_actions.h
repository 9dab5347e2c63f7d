#pragma once

#include "widgets/controls/actions.h"
#include "widgets/document/document.h"

namespace lcd {

/// These are the actions on the current font as a whole. In the lists, null is a separator.
class FontActions : public QObject
{
    Q_OBJECT

public:
    FontActions(Document &document, QWidget *window);

    /// These add, copy and delete fonts, and find where they are used.
    const QList<QAction *> &listActions() const { return m_list; }
    const QList<QAction *> &reshapeActions() const { return m_reshape; }
    const QList<QAction *> &shiftActions() const { return m_shift; }
    const QList<QAction *> &scaleActions() const { return m_scale; }

private:
    QAction *whileThereIsFont(QAction *action);
    /// It is offered while there is a font.
    QAction *add(const ActionSpec &spec, const std::function<void()> &trigger);
    QAction *addReshaping(const ActionSpec &spec, const QString &undoText,
                          const std::function<void(Font &)> &reshape);
    void removeCurrent();
    void keepUsedCharacters();

    Document &m_document;
    QWidget *m_window;
    QList<QAction *> m_list;
    QList<QAction *> m_reshape;
    QList<QAction *> m_shift;
    QList<QAction *> m_scale;
};

} // namespace lcd
