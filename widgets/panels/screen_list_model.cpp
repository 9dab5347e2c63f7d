#include "widgets/panels/screen_list_model.h"

#include "engine/editing/navigation_editing.h"
#include "engine/render/glass_painter.h"
#include "widgets/controls/labels.h"

namespace lcd {

ScreenListModel::ScreenListModel(Document &document, QObject *parent)
    : QAbstractListModel(parent), m_document(document), m_rows(int(document.project().screens.size())),
      m_drawnFrom(document.project())
{
    m_rest.setSingleShot(true);
    m_rest.setInterval(120);
    m_rest.callOnTimeout(this, [this] { Q_EMIT dataChanged(index(0), index(m_rows - 1)); });
    document.follow(Change::CurrentLanguage, this, [this] { m_thumbnails.clear(); });
    document.follow(Change::Scene | Change::CurrentScreen, this, &ScreenListModel::follow);
}

void ScreenListModel::follow()
{
    const Project &project = m_document.project();
    if (project.config != m_drawnFrom.config || project.glyphs != m_drawnFrom.glyphs ||
        project.fonts != m_drawnFrom.fonts || project.cellFont != m_drawnFrom.cellFont ||
        project.variables != m_drawnFrom.variables || project.pictures != m_drawnFrom.pictures ||
        project.languages != m_drawnFrom.languages)
        m_thumbnails.clear();
    const int current = m_document.focus().screen;
    const bool isPlainEdit = project.screens.size() == m_rows && project.config == m_drawnFrom.config &&
                             project.screens[current].name == m_drawnFrom.screens.at(current).name;
    m_drawnFrom = project;
    // While the user types or draws, the canvas needs the time more.
    if (isPlainEdit) {
        m_rest.start();
        return;
    }
    m_rest.stop();

    const int rows = int(project.screens.size());
    if (rows > m_rows) {
        beginInsertRows({}, m_rows, rows - 1);
        m_rows = rows;
        endInsertRows();
    } else if (rows < m_rows) {
        beginRemoveRows({}, rows, m_rows - 1);
        m_rows = rows;
        endRemoveRows();
    }
    Q_EMIT dataChanged(index(0), index(rows - 1));
}

const ScreenListModel::Thumbnail &ScreenListModel::thumbnail(int row, QSize box) const
{
    CachedThumbnail &cached = m_thumbnails[row];
    const Screen &screen = m_document.preview().screenAt(row);
    const bool canWait = m_rest.isActive() && cached.box == box;
    if ((cached.screen != screen || cached.box != box) && !canWait) {
        const ComposedScreen composed = m_document.preview().compose(row);
        const Bitmap dots = preview(m_document.preview().composer().family(), composed).dots;
        cached = {screen,
                  box,
                  {renderGlassThumbnail(m_document.config(), dots, box), hasErrors(composed.problems)}};
    }
    // A master or a component is at fault only by what it does to the screens that have it.
    if (screen.role != Screen::Shown) {
        Problems problems = m_document.preview().composer().problems();
        problems.removeIf([&](const Problem &problem) { return problem.screen != screen.name; });
        cached.thumbnail.hasErrors = hasErrors(problems);
    }
    return cached.thumbnail;
}

QVariant ScreenListModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid() || index.row() >= m_document.project().screens.size())
        return {};
    const QString name = m_document.project().screens[index.row()].name;
    if (role == Qt::ToolTipRole)
        return plainToolTip(name);
    if (role == Qt::DisplayRole || role == Qt::EditRole)
        return name;
    return {};
}

bool ScreenListModel::setData(const QModelIndex &index, const QVariant &value, int /*role*/)
{
    const QString name = tidyName(value.toString());
    if (name.isEmpty() || name == index.data() || index.row() >= m_document.project().screens.size())
        return false;
    m_document.edit(tr("Rename Screen"),
                    [&](DocumentState &state) { renameScreen(state.project, index.row(), name); });
    return true;
}

Qt::ItemFlags ScreenListModel::flags(const QModelIndex &index) const
{
    return QAbstractListModel::flags(index) |
           (index.isValid() ? Qt::ItemIsEditable | Qt::ItemIsDragEnabled : Qt::ItemIsDropEnabled);
}

bool ScreenListModel::moveRows(const QModelIndex &, int from, int count, const QModelIndex &, int before)
{
    if (count != 1 || before < 0 || before > m_rows)
        return false;
    m_document.edit(tr("Reorder Screens"), [&](DocumentState &state) {
        const Screen::Role role = state.project.screens.at(from).role;
        const int first = state.project.firstOf(role);
        state.focus.screen =
            std::clamp(before > from ? before - 1 : before, first, first + state.project.countOf(role) - 1);
        state.project.screens.move(from, state.focus.screen);
    });
    return true;
}

} // namespace lcd
