#include "widgets/document/document.h"

#include "engine/base/error.h"
#include "engine/editing/shared_editing.h"
#include "engine/languages/text_on_glass.h"
#include "engine/model/languages.h"
#include "engine/model/names.h"
#include "widgets/document/change_project.h"
#include "widgets/document/tried_values.h"

#include <QScopedValueRollback>

namespace lcd {

Document::Document(QObject *parent)
    : QObject(parent), m_shown{Project::blank(ModuleConfig(Catalogue().modules().first())),
                               {.variable = -1, .glyph = -1, .picture = -1}},
      m_preview(Composer(resolve(m_shown.project)))
{
    connect(&m_history, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
}

Document::~Document()
{
    m_history.disconnect();
}

void Document::reset(const ComposedProject &opened, const QString &path)
{
    Q_EMIT aboutToBeReplaced();
    cancelGesture();
    m_path = path;
    m_history.clear();
    m_layerView = {};
    m_trial = {};
    m_preview.startFrom(opened.composer);
    show({opened.project, {}}, Change::Any);
    Q_EMIT replaced();
    Q_EMIT fileStateChanged();
}

void Document::markSaved(const QString &path)
{
    m_path = path;
    m_history.setClean();
    Q_EMIT fileStateChanged();
}

void Document::edit(const QString &text, const Edit &change, const QString &mergeKey)
{
    // A box that is being typed into asks for its edit when an undo or a redo takes the focus from it.
    if (m_isRestoring)
        return;
    if (hasGesture()) {
        cancelGesture();
        return;
    }
    m_notices.withdrawRemark();
    if (const auto after = editedState(m_shown, change))
        push(text, m_shown, *after, mergeKey);
    else
        Q_EMIT changed(Change::Refusal);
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
    if (state.focus.screen != focus().screen || state.focus.fonts != focus().fonts ||
        state.focus.workspace != focus().workspace)
        m_notices.withdrawRemark();
    state.dropStaleSelections(m_shown.focus);
    state.keepFocusInside();
    state.surface().makeRoom(state);
    show(state);
}

void Document::showSpot(int screen, const Spot &spot)
{
    moveFocus([screen](Focus &focus) { focus.screen = screen; });
    if (spot.element.isEmpty()) {
        Q_EMIT m_notices.keyWanted(spot.key);
        return;
    }
    moveFocus([&](Focus &focus) {
        focus.selectElement(this->screen(), spot.element);
        if (!spot.entry.isEmpty())
            focus.selectEntry(this->screen(), spot.entry);
    });
    if (item())
        Q_EMIT m_notices.itemToolWanted();
    Q_EMIT m_notices.propertiesWanted();
}

void Document::beginGesture()
{
    if (m_beforeGesture)
        return;
    m_beforeGesture = m_shown;
    m_notices.withdrawRemark();
}

void Document::extendGesture(const Edit &change)
{
    beginGesture();
    if (const auto after = editedState(m_shown, change))
        show(*after);
}

void Document::replaceGesture(const Edit &change)
{
    beginGesture();
    if (const auto after = editedState(m_beforeGesture.value_or(m_shown), change))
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

std::optional<DocumentState> Document::editedState(DocumentState state, const Edit &change)
{
    const DocumentState before = state;
    try {
        const QString language = state.focus.language;
        if (hasOwnPlaces(std::as_const(state.project).screens[state.focus.screen], language))
            enterOwnPlaces(state.screen(), language);
        change(state);
        if (!language.isEmpty())
            leaveOwnPlaces(state.project.screens, language);
        layerView().checkEdit(before, state);
        state.tidyAfterEdit(before);
    } catch (const Error &error) {
        m_notices.remark(error.message());
        return std::nullopt;
    }
    return state;
}

void Document::push(const QString &text, const DocumentState &before, DocumentState after,
                    const QString &mergeKey)
{
    after.surface().makeRoom(after);
    if (after.project == before.project || m_isGrouping) {
        show(after);
        return;
    }
    m_history.push(new ChangeProject(text, before, after, mergeKey, [this](const DocumentState &state) {
        const QScopedValueRollback restoring(m_isRestoring, true);
        cancelGesture();
        show(state);
    }));
}

void Document::changeLayerView(const std::function<void(LayerView &)> &change)
{
    const LayerView before = m_layerView;
    change(m_layerView);
    if (m_layerView == before)
        return;
    m_notices.withdrawRemark();
    Q_EMIT changed(Change::LayerView);
}

const MenuEntry *Document::entry() const
{
    const Element *menu = screen().menu();
    return menu && menu == element() ? entryAt(menu->as<kind::Menu>().entries, focus().entry) : nullptr;
}

int Document::screenToRun() const
{
    int index = focus().screen;
    while (project().screens[index].role != Screen::Shown)
        index = usersOf(project(), project().screens[index]).value(0);
    return index;
}

int Document::fieldAt(QPoint cell) const
{
    const Elements &fields = shownScreen().fields;
    for (int index = int(fields.size()) - 1; index >= 0; --index) {
        const Element &field = fields[index];
        if (!field.showing.isHidden && field.origin == Provenance() && field.box().contains(cell))
            return indexOfName(screen().fields, field.name);
    }
    return screen().fieldAt(cell);
}

void Document::changeTrial(const std::function<void(Trial &)> &change)
{
    const Trial before = m_trial;
    change(m_trial);
    if (m_trial != before)
        show(m_shown, Change::Trial);
}

Trial Document::shownTrial() const
{
    Trial trial = withExampleSamples(m_trial, project().variables);
    trial.language = focus().language;
    const std::optional<TextPlace> &text = focus().text;
    return text ? withTextOnShow(trial, project(), focus().screen, *text) : trial;
}

void Document::showLanguage(const QString &tag)
{
    moveFocus([&](Focus &focus) { focus.language = tag; });
}

void Document::showText(int screen, const TextPlace &place)
{
    if (screen != focus().screen)
        moveFocus([screen](Focus &focus) { focus.screen = screen; });
    moveFocus([&](Focus &focus) {
        focus.text = place;
        const Elements &items = shownScreen().items;
        if (const int item = indexOfName(items, place.spot.element); item >= 0)
            focus.frame = items[item].onDots().frame.value_or(focus.frame);
    });
}

void Document::placeScreen()
{
    if (!isTranslating())
        return;
    Screen placed = project().screens[focus().screen];
    enterOwnPlaces(placed, focus().language);
    for (Element &item : placed.items) {
        const int shown = indexOfName(shownScreen().items, item.name);
        if (shown >= 0 && item.hasFont() && item.sizing() == KindTraits::ByContent)
            item.onDots().box = shownScreen().items[shown].box();
    }
    m_placedScreen = placed;
}

void Document::show(DocumentState state, Changes changes)
{
    state.keepFocusInside();
    const LayerView viewBefore = layerView();
    changes |= changesBetween(m_shown, state);
    const Trial trialBefore = m_trial;
    if (changes.testAnyFlags(Change::Screens | Change::Variables))
        m_trial = carriedOver(m_trial, m_shown.project, state.project);
    m_shown = std::move(state);
    m_placedScreen.reset();
    m_trial.selectedEntries.clear();
    if (!focus().entry.isEmpty())
        m_trial.selectedEntries.insert(
            screen().name, focus().sample < 0 ? focus().entry : focus().entry + MenuPath{focus().sample});
    if (m_trial != trialBefore)
        changes |= Change::Trial;
    if (layerView() != viewBefore)
        changes |= Change::LayerView;
    if (changes.testAnyFlags(Change::Scene | Change::CurrentScreen))
        m_preview.show(project(), shownTrial(), focus().screen, focus().frame);
    placeScreen();
    if (changes)
        Q_EMIT changed(changes);
}

} // namespace lcd
