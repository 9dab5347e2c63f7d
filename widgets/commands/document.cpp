#include "widgets/commands/document.h"

#include "engine/base/error.h"
#include "engine/design/frame_editing.h"
#include "engine/design/project_file.h"
#include "widgets/commands/change_project.h"

namespace lcd {
namespace {

void keepFocusInside(DocumentState &state)
{
    Focus &focus = state.focus;
    focus.screen = std::clamp(focus.screen, 0, int(state.project.screens.size()) - 1);
    focus.glyph = std::min(std::max(focus.glyph, 0), int(state.project.glyphs.size()) - 1);
    const Screen &screen = state.project.screens.at(focus.screen);
    if (focus.field >= screen.fields.size())
        focus.field = -1;
    focus.frame = std::clamp(focus.frame, 0, int(screen.frames.size()) - 1);
    focus.items.removeIf([&](int index) {
        return !state.project.setup.traits().isGraphic || index < 0 || index >= screen.items.size() ||
               !screen.items[index].isIn(focus.frame);
    });
    std::ranges::sort(focus.items);
    focus.items.erase(std::unique(focus.items.begin(), focus.items.end()), focus.items.end());
    for (QPoint *corner : {&focus.caret, &focus.anchor})
        corner->setY(std::min(corner->y(), state.project.setup.cells().height() - 1));
}

/// Those of another screen; and a field or items, once the other is chosen.
void dropStaleSelections(Focus &focus, const Focus &before)
{
    const bool isOtherScreen = focus.screen != before.screen;
    const bool hasNewField = focus.field >= 0 && focus.field != before.field;
    const bool hasNewItems = !focus.items.isEmpty() && focus.items != before.items;
    if ((isOtherScreen || hasNewItems) && !hasNewField)
        focus.field = -1;
    if ((isOtherScreen || hasNewField) && !hasNewItems)
        focus.items.clear();
    if (isOtherScreen)
        focus.dots = {};
    if (isOtherScreen && focus.frame == before.frame)
        focus.frame = 0;
}

} // namespace

Document::Document(QObject *parent)
    : QObject(parent), m_shown{Project::blank(Setup(Catalogue().modules().first())), {.glyph = -1}},
      m_composer(m_shown.project), m_composed(m_composer.compose(0)),
      m_picture(preview(m_composer.family(), m_composed))
{
    connect(&m_history, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
}

Document::~Document()
{
    m_history.disconnect();
}

void Document::reset(const Project &project, const QString &path)
{
    cancelGesture();
    m_path = path;
    m_history.clear();
    m_layerView = {};
    show({project, {}});
    Q_EMIT layerViewChanged();
    Q_EMIT replaced();
    Q_EMIT fileStateChanged();
}

void Document::saveTo(const QString &path)
{
    cancelGesture();
    saveProject(project(), path);
    m_path = path;
    m_history.setClean();
    Q_EMIT fileStateChanged();
}

void Document::edit(const QString &text, const Change &change, const QString &mergeKey)
{
    cancelGesture();
    if (const auto after = changedState(m_shown, change))
        push(text, m_shown, *after, mergeKey);
}

void Document::editTogether(const QString &text, const std::function<void()> &edits)
{
    cancelGesture();
    const DocumentState before = m_shown;
    m_isGrouping = true;
    edits();
    m_isGrouping = false;
    push(text, before, m_shown, {});
}

void Document::moveFocus(const std::function<void(Focus &)> &move)
{
    cancelGesture();
    DocumentState state = m_shown;
    move(state.focus);
    dropStaleSelections(state.focus, m_shown.focus);
    show(state);
}

void Document::extendGesture(const Change &change)
{
    if (!m_beforeGesture)
        m_beforeGesture = m_shown;
    if (const auto after = changedState(m_shown, change))
        show(*after);
}

void Document::replaceGesture(const Change &change)
{
    if (!m_beforeGesture)
        m_beforeGesture = m_shown;
    if (const auto after = changedState(*m_beforeGesture, change))
        show(*after);
}

void Document::commitGesture(const QString &text)
{
    if (const auto before = std::exchange(m_beforeGesture, std::nullopt))
        push(text, *before, m_shown, {});
}

void Document::cancelGesture()
{
    if (const auto before = std::exchange(m_beforeGesture, std::nullopt)) {
        show(*before);
        Q_EMIT gestureCancelled();
    }
}

std::optional<DocumentState> Document::changedState(DocumentState state, const Change &change)
{
    const DocumentState before = state;
    try {
        change(state);
        layerView().checkEdit(before, state);
    } catch (const Error &error) {
        tellUser(error.message());
        return std::nullopt;
    }
    dropStaleSelections(state.focus, before.focus);
    const QString edited = std::as_const(state.project.glyphs).value(state.focus.glyph).name;
    state.project.dropUnusedAutomaticGlyphs();
    if (const int moved = state.project.indexOfGlyph(edited); moved >= 0)
        state.focus.glyph = moved;
    keepFocusInside(state);
    return state;
}

void Document::push(const QString &text, const DocumentState &before, const DocumentState &after,
                    const QString &mergeKey)
{
    if (after.project == before.project || m_isGrouping) {
        show(after);
        return;
    }
    m_history.push(new ChangeProject(text, before, after, mergeKey, [this](const DocumentState &state) {
        cancelGesture();
        show(state);
    }));
}

int Document::extraColumns() const
{
    return m_showsOffGlass ? m_composer.family().memoryCells().width() - setup().cells().width() : 0;
}

void Document::showOffGlass(bool shown)
{
    m_showsOffGlass = shown;
    redraw();
}

void Document::showTime(std::optional<qint64> milliseconds)
{
    if (std::exchange(m_playedFor, milliseconds) != milliseconds)
        redraw();
}

void Document::changeLayerView(const std::function<void(LayerView &)> &change)
{
    const LayerView before = m_layerView;
    change(m_layerView);
    if (m_layerView != before)
        Q_EMIT layerViewChanged();
}

void Document::redraw()
{
    m_moment = {m_playedFor.value_or(0), m_playedFor ? frameAt(screen(), *m_playedFor).frame : focus().frame};
    m_composed = m_composer.compose(focus().screen, m_moment);
    m_picture = preview(m_composer.family(), m_composed, extraColumns());
    Q_EMIT pictureChanged();
}

void Document::show(DocumentState state)
{
    keepFocusInside(state);
    const bool looksDiffer = state.project != m_shown.project || state.focus.screen != m_shown.focus.screen ||
                             state.focus.frame != m_shown.focus.frame;
    const bool focusDiffers = state.focus != m_shown.focus;
    m_shown = std::move(state);
    if (looksDiffer) {
        m_composer.update(project());
        redraw();
        Q_EMIT changed();
    }
    if (focusDiffers)
        Q_EMIT focusChanged();
}

} // namespace lcd
