#include "widgets/panels/screens/screen_list_model.h"

#include "engine/editing/navigation_editing.h"
#include "engine/editing/screen_arranging.h"
#include "widgets/controls/labels.h"

namespace lcd {
namespace {

QString headingOf(const Screen &screen)
{
    if (screen.role != Screen::Shown)
        return screen.role == Screen::Master ? ScreenListModel::tr("Masters")
                                             : ScreenListModel::tr("Components");
    return screen.group.isEmpty() ? ScreenListModel::tr("In no group") : screen.group;
}

} // namespace

ScreenListModel::ScreenListModel(Document &document, QObject *parent)
    : QAbstractListModel(parent), m_document(document), m_rows(wantedRows())
{
    document.follow(Change::CurrentScreen, this, [this] { m_folded.remove(headingOf(m_document.screen())); });
    document.follow(Change::Screens | Change::CurrentScreen, this, &ScreenListModel::follow);
    connect(&document, &Document::aboutToBeReplaced, this, [this] { m_folded.clear(); });
}

/// The first screens have no heading unless they are in a group.
QList<ScreenListModel::Row> ScreenListModel::wantedRows() const
{
    const Screens &screens = m_document.project().screens;
    QHash<QString, QSet<int>> showing;
    for (const QString &word : m_filter) {
        for (const Match &match : findText(m_document.project(), {word}))
            showing[word].insert(match.location.screen);
    }
    QList<Row> rows;
    qsizetype heading = -1;
    std::pair section(Screen::Shown, QString());
    for (int index = 0; index < screens.size(); ++index) {
        const Screen &screen = screens[index];
        const auto isIn = [&](const QString &word) {
            return showing[word].contains(index) || screen.group.contains(word, Qt::CaseInsensitive);
        };
        if (!std::ranges::all_of(m_filter, isIn))
            continue;
        if (const std::pair own(screen.role, screen.group); std::exchange(section, own) != own) {
            heading = rows.size();
            rows.append(
                {headingOf(screen), {}, true, m_filter.isEmpty() && m_folded.contains(headingOf(screen))});
        }
        if (heading >= 0)
            rows[heading].screens.append(index);
        if (heading < 0 || !rows.at(heading).isFolded)
            rows.append({screen.name, {index}});
    }
    return rows;
}

void ScreenListModel::follow()
{
    const QList<Row> rows = wantedRows();
    if (rows == m_rows)
        return;
    if (std::ranges::equal(rows, m_rows, {}, &Row::isHeading, &Row::isHeading)) {
        m_rows = rows;
        Q_EMIT dataChanged(index(0), index(int(rows.size() - 1)));
        return;
    }
    beginResetModel();
    m_rows = rows;
    endResetModel();
}

QModelIndex ScreenListModel::indexOfScreen(int screen) const
{
    const auto found = std::ranges::find_if(
        m_rows, [screen](const Row &row) { return !row.isHeading && row.screens.first() == screen; });
    return index(int(found - m_rows.begin()));
}

void ScreenListModel::setFilter(const QString &words)
{
    m_filter = words.simplified().split(' ', Qt::SkipEmptyParts);
    follow();
}

void ScreenListModel::toggleFold(const QModelIndex &heading)
{
    if (const QString text = rowAt(heading).text; !m_folded.remove(text))
        m_folded.insert(text);
    follow();
}

QVariant ScreenListModel::data(const QModelIndex &index, int role) const
{
    const Row row = rowAt(index);
    if (row.screens.isEmpty())
        return {};
    if (role == Qt::DisplayRole || role == Qt::EditRole)
        return row.text;
    const Screens &screens = m_document.project().screens;
    if (role != Qt::ToolTipRole || row.isHeading || row.screens.first() >= screens.size())
        return {};
    return plainToolTip((row.text + '\n' + screens[row.screens.first()].notes).trimmed());
}

bool ScreenListModel::setData(const QModelIndex &index, const QVariant &value, int /*role*/)
{
    const Row row = rowAt(index);
    const QString name = tidyName(value.toString());
    if (name.isEmpty() || name == row.text || row.screens.isEmpty())
        return false;
    if (row.isFolded && m_folded.remove(row.text))
        m_folded.insert(name);
    m_document.edit(row.isHeading ? tr("Rename Group") : tr("Rename Screen"), [&](DocumentState &state) {
        if (!row.isHeading) {
            renameScreen(state.project, row.screens.first(), name);
            return;
        }
        const QString current = state.screen().name;
        const QString old = state.project.screens.at(row.screens.first()).group;
        QList<int> members;
        for (int screen = 0; screen < state.project.screens.size(); ++screen) {
            if (state.project.screens.at(screen).group == old)
                members.append(screen);
        }
        groupScreens(state.project, members, name);
        state.focus.selectScreens({state.project.indexOfScreen(current)});
    });
    return true;
}

Qt::ItemFlags ScreenListModel::flags(const QModelIndex &index) const
{
    const Row row = rowAt(index);
    const Screens &screens = m_document.project().screens;
    if (row.screens.isEmpty() || row.screens.first() >= screens.size())
        return Qt::ItemIsDropEnabled;
    if (!row.isHeading)
        return Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsEditable | Qt::ItemIsDragEnabled;
    return screens[row.screens.first()].group.isEmpty() ? Qt::ItemIsEnabled
                                                        : Qt::ItemIsEnabled | Qt::ItemIsEditable;
}

} // namespace lcd
