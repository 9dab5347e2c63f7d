#pragma once

#include "engine/languages/text_list.h"
#include "engine/model/project.h"

#include <QAbstractTableModel>

namespace lcd {

class Document;

/// This table has a row for each text, and after its place a column for each language.
class TextTableModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Filter { All, Missing, TooLong, OutOfDate };
    static constexpr int firstLanguageColumn = 1;

    /// This is what a cell of a language shows beside its text.
    struct CellState
    {
        bool isTranslated = false;
        bool isMissing = false;
        bool isOutOfDate = false;
        bool isTooLong = false;
        QString roomLeft; ///< It is empty where any length fits.
    };

    TextTableModel(Document &document, QObject *parent);

    /// Follows the document. Rows that a filter has let through stay while they are mended.
    void refresh();
    /// The filter looks at that language, or at all if it is the first.
    void setFilter(Filter filter, const QString &words, const QString &tag);
    int countOf(Filter filter, const QString &tag) const;
    int totalCount() const { return m_lists.isEmpty() ? 0 : int(m_lists.first().texts().size()); }

    /// These give an index that is not valid, an empty tag, or null, for what the table does not show.
    QModelIndex indexOf(const TextKey &key, const QString &tag) const;
    QString tagAt(const QModelIndex &index) const;
    const ListedText *textAt(const QModelIndex &index) const;
    const TextList &listAt(const QModelIndex &index) const { return m_lists[languageAt(index)]; }
    Translation translationAt(const QModelIndex &index) const;
    CellState stateAt(const QModelIndex &index) const
    {
        return stateOf(m_rows[index.row()], languageAt(index));
    }

    int rowCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : int(m_rows.size());
    }
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

private:
    static int languageAt(const QModelIndex &index)
    {
        return std::max(0, index.column() - firstLanguageColumn);
    }
    CellState stateOf(const TextKey &key, int language) const;
    bool passes(const TextKey &key, Filter filter, const QString &tag) const;
    bool hasWords(const ListedText &text) const;
    void filterRows();

    Document &m_document;
    std::optional<Project> m_listed;
    Locales m_languages;
    QList<TextList> m_lists;
    QList<TextKey> m_rows;
    Filter m_filter = All;
    QString m_words;
    QString m_filteredTag;
};

/// A line end of a label shows as this in a cell of the table, and is typed as this.
constexpr QChar newlineSymbol = u'␤';

} // namespace lcd
