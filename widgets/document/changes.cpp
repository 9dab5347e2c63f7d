#include "widgets/document/changes.h"

namespace lcd {

Changes changesBetween(const DocumentState &before, const DocumentState &after)
{
    // These bindings stop compiling when a member is added, which then needs its own change.
    const auto &[config, screens, glyphs, fonts, cellFont, exportSettings, variables, guides, pictures,
                 languages] = after.project;
    const auto &[workspace, screen, frame, caret, anchor, dots, items, field, entry, sample, variable, glyph,
                 fontFocus, picture, language, text, selectedScreens] = after.focus;
    const Project &project = before.project;
    const Focus &focus = before.focus;
    return Changes()
        .setFlag(Change::Module, config != project.config)
        .setFlag(Change::Screens, screens != project.screens || guides != project.guides)
        .setFlag(Change::Glyphs, glyphs != project.glyphs)
        .setFlag(Change::Fonts, fonts != project.fonts || cellFont != project.cellFont)
        .setFlag(Change::ExportSettings, exportSettings != project.exportSettings)
        .setFlag(Change::Variables, variables != project.variables)
        .setFlag(Change::Pictures, pictures != project.pictures)
        .setFlag(Change::Languages, languages != project.languages)
        .setFlag(Change::CurrentLanguage, language != focus.language)
        .setFlag(Change::Trial, text != focus.text)
        .setFlag(Change::CurrentScreen, screen != focus.screen || frame != focus.frame)
        .setFlag(Change::CurrentCharacter, fontFocus != focus.fonts || picture != focus.picture)
        .setFlag(Change::Surface, workspace != focus.workspace || &after.surface() != &before.surface())
        .setFlag(Change::Selection, caret != focus.caret || anchor != focus.anchor || dots != focus.dots ||
                                        items != focus.items || field != focus.field ||
                                        entry != focus.entry || sample != focus.sample ||
                                        variable != focus.variable || glyph != focus.glyph ||
                                        selectedScreens != focus.screens);
}

} // namespace lcd
