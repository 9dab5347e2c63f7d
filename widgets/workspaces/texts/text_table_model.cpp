#include "widgets/workspaces/texts/text_table_model.h"

#include "engine/base/wording.h"
#include "engine/languages/language_editing.h"
#include "widgets/controls/labels.h"
#include "widgets/document/document.h"

namespace lcd {
namespace {

QList<TextKey> keysOf(const TextList &list)
{
    QList<TextKey> keys;
    for (const ListedText &text : list.texts())
        keys.append(text.key);
    return keys;
}

} // namespace

TextTableModel::TextTableModel(Document &document, QObject *parent)
    : QAbstractTableModel(parent), m_document(document)
{}

/// Typing changes one language, and only that is listed anew.
void TextTableModel::refresh()
{
    Project project = m_document.project();
    const Locales languages = project.languagesOrUsual();
    QList<TextList> lists;
    project.languages.clear();
    const bool hasSameScreens = m_listed == project && tagsOf(languages) == tagsOf(m_languages);
    for (qsizetype index = 0; index < languages.size(); ++index)
        lists.append(hasSameScreens && languages[index] == m_languages.at(index)
                         ? m_lists.at(index)
                         : TextList(m_document.project(), languages[index].tag));
    const bool hasSameCells =
        tagsOf(languages) == tagsOf(m_languages) && keysOf(lists.first()) == keysOf(m_lists.first());
    if (!hasSameCells)
        beginResetModel();
    m_listed = project;
    m_languages = languages;
    m_lists = lists;
    if (hasSameCells && !m_rows.isEmpty()) {
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    } else if (!hasSameCells) {
        filterRows();
        endResetModel();
    }
}

void TextTableModel::setFilter(Filter filter, const QString &words, const QString &tag)
{
    beginResetModel();
    m_filter = filter;
    m_words = words.trimmed();
    m_filteredTag = tag;
    filterRows();
    endResetModel();
}

void TextTableModel::filterRows()
{
    m_rows.clear();
    for (const ListedText &text : m_lists.isEmpty() ? QList<ListedText>() : m_lists.first().texts()) {
        if (passes(text.key, m_filter, m_filteredTag) && hasWords(text))
            m_rows.append(text.key);
    }
}

bool TextTableModel::hasWords(const ListedText &text) const
{
    QStringList parts{text.key.source, text.key.context};
    for (const TextUse &use : m_words.isEmpty() ? QList<TextUse>() : text.uses)
        parts.append(m_lists.first().describe(use));
    for (const Locale &language : m_languages)
        parts.append(language.texts.value(text.key).text);
    return parts.join('\n').contains(m_words, Qt::CaseInsensitive);
}

bool TextTableModel::passes(const TextKey &key, Filter filter, const QString &tag) const
{
    const int only = indexOfTag(m_languages, tag);
    for (int language = 0; language < m_languages.size() && filter != All; ++language) {
        if (only > 0 && language != only)
            continue;
        const CellState state = stateOf(key, language);
        if (filter == Missing ? state.isMissing : filter == TooLong ? state.isTooLong : state.isOutOfDate)
            return true;
    }
    return filter == All;
}

int TextTableModel::countOf(Filter filter, const QString &tag) const
{
    const auto isCounted = [&](const ListedText &text) { return passes(text.key, filter, tag); };
    return m_lists.isEmpty() ? 0 : int(std::ranges::count_if(m_lists.first().texts(), isCounted));
}

TextTableModel::CellState TextTableModel::stateOf(const TextKey &key, int language) const
{
    const Locale &own = m_languages[language];
    CellState state{language == 0 || own.texts.contains(key), language > 0 && isMissing(key, own),
                    own.texts.value(key).isOutOfDate()};
    const ListedText *text = m_lists[language].find(key);
    if (!text || text->tightest().unit == TextUse::Unlimited)
        return state;
    const TextUse &use = text->tightest();
    const QString pattern = use.unit == TextUse::Dots    ? tr("%1 dots")
                            : use.unit == TextUse::Lines ? tr("%1 lines")
                                                         : "%1";
    state.isTooLong = use.isTooLong();
    state.roomLeft = pattern.arg(use.room - use.used).replace('-', u'−');
    return state;
}

QModelIndex TextTableModel::indexOf(const TextKey &key, const QString &tag) const
{
    return index(int(m_rows.indexOf(key)), firstLanguageColumn + std::max(0, indexOfTag(m_languages, tag)));
}

QString TextTableModel::tagAt(const QModelIndex &index) const
{
    return index.isValid() ? m_languages[languageAt(index)].tag : QString();
}

const ListedText *TextTableModel::textAt(const QModelIndex &index) const
{
    return index.isValid() && index.row() < m_rows.size() ? listAt(index).find(m_rows[index.row()]) : nullptr;
}

Translation TextTableModel::translationAt(const QModelIndex &index) const
{
    return index.isValid() ? m_languages[languageAt(index)].texts.value(m_rows[index.row()]) : Translation();
}

int TextTableModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : firstLanguageColumn + int(m_languages.size());
}

QVariant TextTableModel::data(const QModelIndex &index, int role) const
{
    const ListedText *text = textAt(index);
    if (!text)
        return {};
    if (index.column() < firstLanguageColumn) {
        const QString first = listAt(index).describe(text->uses.first());
        const QString place =
            (text->key.context.isEmpty() ? QString() : text->key.context + ": ") +
            (text->uses.size() > 1 ? formatted(tr("%1 (+%2 more)"), first, text->uses.size() - 1) : first);
        return role == Qt::DisplayRole   ? QVariant(place)
               : role == Qt::ToolTipRole ? QVariant(plainToolTip(place))
                                         : QVariant();
    }
    const QString translation = translationAt(index).text;
    switch (role) {
    case Qt::DisplayRole:
        return QString(translation.isEmpty() ? text->key.source : translation).replace('\n', newlineSymbol);
    case Qt::EditRole: return QString(translation).replace('\n', newlineSymbol);
    case Qt::ToolTipRole:
        return plainToolTip((translation.isEmpty() ? text->key.source : translation) + '\n' +
                            text->tightest().describeRoom());
    case Qt::AccessibleDescriptionRole:
        return stateAt(index).isMissing ? tr("No translation") : text->tightest().describeRoom();
    default: return {};
    }
}

QVariant TextTableModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole || section >= columnCount())
        return {};
    return section < firstLanguageColumn ? tr("Where")
                                         : titleOfLanguage(m_languages[section - firstLanguageColumn].tag);
}

Qt::ItemFlags TextTableModel::flags(const QModelIndex &index) const
{
    return QAbstractTableModel::flags(index) | (languageAt(index) > 0 ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool TextTableModel::setData(const QModelIndex &index, const QVariant &value, int /*role*/)
{
    const QString text = value.toString().replace(newlineSymbol, '\n');
    if (!index.isValid() || languageAt(index) == 0 || text.trimmed() == translationAt(index).text)
        return false;
    const TextKey key = m_rows[index.row()];
    const QString tag = tagAt(index);
    m_document.edit(
        tr("Translate"), [&](DocumentState &state) { translateText(state.project, tag, key, text); },
        QStringList{"translation", tag, key.source, key.context}.join('\n'));
    return true;
}

} // namespace lcd
