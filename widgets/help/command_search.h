#pragma once

#include "widgets/help/menu_entries.h"

#include <QDialog>

class QTreeWidget;

namespace lcd {

/// Finds a command by any of its words, and runs it.
class CommandSearch : public QDialog
{
    Q_OBJECT

public:
    static void run(const QList<MenuEntry> &entries, QWidget *parent);

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    CommandSearch(QList<MenuEntry> entries, QWidget *parent);

    void showMatches(const QString &query);

    QList<MenuEntry> m_entries;
    QList<MenuEntry> m_matches;
    QTreeWidget *m_list;
};

} // namespace lcd
