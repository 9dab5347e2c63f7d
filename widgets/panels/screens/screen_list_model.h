#pragma once

#include "widgets/document/document.h"

#include <QAbstractListModel>

namespace lcd {

/// This model has the screens that pass a filter, under the headings of their groups, to be renamed.
class ScreenListModel final : public QAbstractListModel
{
    Q_OBJECT

public:
    struct Row
    {
        QString text;
        QList<int> screens; ///< A heading has all that are under it, also while it is folded.
        bool isHeading = false;
        bool isFolded = false;

        bool operator==(const Row &) const = default;
    };

    explicit ScreenListModel(Document &document, QObject *parent = nullptr);

    Row rowAt(const QModelIndex &index) const { return m_rows.value(index.row()); }
    /// It is not valid for a screen that is filtered out, or folded away.
    QModelIndex indexOfScreen(int screen) const;

    /// Each word must be in the name, the group, the notes or the texts of a screen.
    void setFilter(const QString &words);
    void toggleFold(const QModelIndex &heading);

    int rowCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : int(m_rows.size());
    }
    QVariant data(const QModelIndex &index, int role) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    Qt::DropActions supportedDropActions() const override { return Qt::MoveAction; }

private:
    QList<Row> wantedRows() const;
    void follow();

    Document &m_document;
    QStringList m_filter;
    QSet<QString> m_folded;
    QList<Row> m_rows;
};

} // namespace lcd
