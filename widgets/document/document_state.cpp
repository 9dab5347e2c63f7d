#include "widgets/document/document_state.h"

#include "engine/editing/bundled_fonts.h"
#include "engine/editing/font_editing.h"
#include "engine/editing/picture_library.h"
#include "engine/editing/shared_editing.h"
#include "engine/editing/variable_editing.h"
#include "engine/languages/language_editing.h"
#include "engine/model/languages.h"
#include "widgets/document/edit_surface.h"

namespace lcd {
namespace {

void keepScreenFocusInside(const Project &project, Focus &focus)
{
    focus.screen = std::clamp(focus.screen, 0, int(project.screens.size()) - 1);
    const Screen &screen = project.screens[focus.screen];
    if (focus.field >= screen.fields.size())
        focus.field = -1;
    const Element *menu = screen.menu();
    while (!focus.entry.isEmpty() && !(menu && entryAt(menu->as<kind::Menu>().entries, focus.entry)))
        focus.entry.removeLast();
    // Qt 6.4 gives memcmp a null pointer when it compares an emptied list with a new one.
    if (focus.entry.isEmpty())
        focus.entry = MenuPath();
    const MenuEntry *entry = menu ? entryAt(menu->as<kind::Menu>().entries, focus.entry) : nullptr;
    const bool isList = entry && entry->role == MenuEntry::List;
    focus.sample = isList ? std::min(focus.sample, int(entry->sampleItems.size()) - 1) : -1;
    focus.frame = std::clamp(focus.frame, 0, int(screen.frames.size()) - 1);
    focus.items.removeIf([&](int index) {
        return !project.config.traits().hasPixels || index < 0 || index >= screen.items.size() ||
               !screen.items[index].isIn(focus.frame);
    });
    std::ranges::sort(focus.items);
    focus.items.erase(std::unique(focus.items.begin(), focus.items.end()), focus.items.end());
    for (QPoint *corner : {&focus.caret, &focus.anchor})
        corner->setY(std::min(corner->y(), project.config.cells().height() - 1));
}

void followVariableOfSelection(const Project &project, Focus &focus)
{
    const Screen &screen = project.screens[std::clamp(focus.screen, 0, int(project.screens.size()) - 1)];
    const Element element =
        focus.field >= 0 ? screen.fields.value(focus.field) : screen.items.value(focus.items.value(0, -1));
    const MenuEntry *entry =
        element.is<kind::Menu>() ? entryAt(element.as<kind::Menu>().entries, focus.entry) : nullptr;
    if (const int index =
            indexOfName(project.variables, (entry ? entry->variable : element.binding.variable).name);
        index >= 0)
        focus.variable = index;
}

} // namespace

void Focus::selectElement(const Screen &current, const QString &name)
{
    field = indexOfName(current.fields, name);
    items.clear();
    if (const int item = indexOfName(current.items, name); item >= 0) {
        items = {item};
        frame = current.items[item].onDots().frame.value_or(frame);
    }
}

void Focus::selectEntry(const Screen &current, const MenuPath &path)
{
    if (const Element *menu = current.menu())
        selectElement(current, menu->name);
    entry = path;
    sample = -1;
}

QRect DocumentState::selectedCells() const
{
    const QRect selection = focus.selection();
    const bool isAll = focus.hasSelection() && selection.contains({QPoint(), project.config.cells()});
    return isAll ? selection | QRect(QPoint(), project.screens[focus.screen].cells.extent()) : selection;
}

const EditSurface &DocumentState::surface() const
{
    return EditSurface::of(focus);
}

void DocumentState::keepFocusInside()
{
    keepScreenFocusInside(project, focus);
    focus.screens.removeIf([this](int screen) { return screen >= project.screens.size(); });
    if (focus.screens.size() < 2 || !focus.screens.contains(focus.screen))
        focus.screens = {};
    if (focus.language != pseudoTag && indexOfTag(project.languages, focus.language) <= 0)
        focus.language.clear();
    focus.variable = std::min(std::max(focus.variable, 0), int(project.variables.size()) - 1);
    focus.glyph = std::min(std::max(focus.glyph, 0), int(project.glyphs.size()) - 1);
    focus.picture = std::min(std::max(focus.picture, 0), int(project.pictures.size()) - 1);
    if (focus.workspace == Workspace::Pictures && !project.config.traits().hasPixels)
        focus.workspace = Workspace::Screens;
    focus.fonts.font = std::min(std::max(focus.fonts.font, 0), int(project.fonts.size()) - 1);
}

void DocumentState::dropStaleSelections(const Focus &before)
{
    const bool isOtherScreen = focus.screen != before.screen;
    const bool hasNewField = focus.field >= 0 && focus.field != before.field;
    const bool hasNewItems = !focus.items.isEmpty() && focus.items != before.items;
    if ((isOtherScreen || hasNewItems) && !hasNewField)
        focus.field = -1;
    if ((isOtherScreen || hasNewField) && !hasNewItems)
        focus.items.clear();
    if (hasNewField || hasNewItems || focus.entry != before.entry)
        followVariableOfSelection(project, focus);
    if (isOtherScreen && focus.entry == before.entry)
        focus.entry.clear();
    if (isOtherScreen && focus.text == before.text)
        focus.text.reset();
    if (isOtherScreen && focus.frame == before.frame)
        focus.frame = 0;

    FontFocus &fonts = focus.fonts;
    const bool isOtherGlyph = focus.workspace != before.workspace || fonts.font != before.fonts.font ||
                              fonts.character != before.fonts.character;
    if (isOtherGlyph)
        fonts.area = {};
    if (isOtherScreen || focus.workspace != before.workspace || focus.picture != before.picture ||
        (fonts.area.isEmpty() &&
         (focus.workspace == Workspace::Fonts || before.workspace == Workspace::Fonts)))
        focus.dots = {};
}

void DocumentState::tidyAfterEdit(const DocumentState &before)
{
    if (project.config.traits().hasPixels && focus.screen < project.screens.size() &&
        (!project.screens.isSameAt(focus.screen, before.project.screens) ||
         project.variables != before.project.variables) &&
        project.pictures.size() >= before.project.pictures.size())
        adoptPictures(project, picturesNamedIn(project.screens.at(focus.screen), project.variables));
    const Project &was = before.project;
    const bool mayTouchAll = project.config != was.config || project.fonts != was.fonts ||
                             project.pictures != was.pictures || project.variables != was.variables;
    const Screens settled = mayTouchAll ? Screens() : was.screens;
    if (!project.pictures.isEmpty())
        followPictures(project, settled);
    if (project.fonts != before.project.fonts || project.pictures != before.project.pictures)
        fitItemsToFonts(project);
    if (!project.variables.isEmpty() && project.config.traits().hasPixels)
        fitNumbersToVariables(project, settled);
    checkSharedParts(project);
    followSharedEdits(project, before.project);
    followLanguages(project);
    dropStrayPlaces(project);
    followSourceEdits(project, before.project);
    const QString shownFont = std::as_const(project.fonts).value(focus.fonts.font).name;
    dropAbandonedFonts(project, before.project);
    if (const int moved = indexOfName(project.fonts, shownFont); moved >= 0)
        focus.fonts.font = moved;
    dropStaleSelections(before.focus);
    const QString edited = std::as_const(project.glyphs).value(focus.glyph).name;
    project.dropUnusedAutomaticGlyphs();
    if (const int moved = project.indexOfGlyph(edited); moved >= 0)
        focus.glyph = moved;
    keepFocusInside();
}

} // namespace lcd
