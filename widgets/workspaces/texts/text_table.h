#pragma once

#include "widgets/workspaces/texts/text_table_model.h"

#include <QTableView>

namespace lcd {

/// This view of the texts is typed into as a spreadsheet is, and each letter reaches the project at once.
class TextTable : public QTableView
{
    Q_OBJECT

public:
    explicit TextTable(TextTableModel &model);

Q_SIGNALS:
    void currentMoved();
    void typedIntoSource();

protected:
    void currentChanged(const QModelIndex &current, const QModelIndex &previous) override;
    void closeEditor(QWidget *editor, QAbstractItemDelegate::EndEditHint hint) override;
    void keyPressEvent(QKeyEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void shareOutColumns();

    TextTableModel &m_model;
};

} // namespace lcd
