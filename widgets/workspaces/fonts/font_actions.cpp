#include "widgets/workspaces/fonts/font_actions.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/editing/bundled_fonts.h"
#include "engine/editing/font_editing.h"
#include "widgets/controls/actions.h"
#include "widgets/controls/messages.h"
#include "widgets/document/locations.h"
#include "widgets/workspaces/fonts/font_import_dialog.h"

namespace lcd {

FontActions::FontActions(Document &document, QWidget *window)
    : QObject(window), m_document(document), m_window(window)
{
    m_list = {
        makeAction(this, {"addFont", tr("&Add Font…"), "add"},
                   [this] { FontImportDialog::run(m_document, FontImportDialog::Bundled, {}, m_window); }),
        add({"duplicateFont", tr("D&uplicate Font"), "duplicate"},
            [this] {
                m_document.edit(tr("Duplicate Font"), [](DocumentState &state) {
                    state.focus.fonts.font = state.project.addFont(state.font());
                });
            }),
        add({"removeFont", tr("&Delete Font"), "remove"}, [this] { removeCurrent(); }),
        whileThereIsFont(
            makeUsesAction(m_document, this, Asset::Font, [this] { return m_document.font()->name; }))};

    const auto reshaping = [this](const ActionSpec &spec, const std::function<void(Font &)> &reshape) {
        return addReshaping(spec, QString(spec.text).remove('&'), reshape);
    };
    m_reshape = {reshaping({"emboldenFont", tr("Em&bolden")}, embolden),
                 reshaping({"outlineFont", tr("&Outline")}, makeOutline),
                 reshaping({"trimFont", tr("&Trim")}, trimFont),
                 reshaping({"tightenFont", tr("Ti&ghten the Spacing")}, tightenSpacing),
                 nullptr,
                 add({"removeCharacter", tr("&Remove This Character")},
                     [this] {
                         m_document.edit(tr("Remove Character"), [](DocumentState &state) {
                             state.font().glyphs.remove(state.focus.fonts.character);
                         });
                     }),
                 add({"keepUsedCharacters", tr("&Keep Only What the Project Uses")},
                     [this] { keepUsedCharacters(); })};

    const auto shift = [this](const ActionSpec &spec, QPoint by) {
        return addReshaping(spec, tr("Shift Font"), [by](Font &font) { shiftFont(font, by); });
    };
    m_shift = {shift({"shiftFontLeft", tr("&Left"), "left", {"Ctrl+Shift+Left"}}, {-1, 0}),
               shift({"shiftFontRight", tr("&Right"), "right", {"Ctrl+Shift+Right"}}, {1, 0}),
               shift({"shiftFontUp", tr("&Up"), "up", {"Ctrl+Shift+Up"}}, {0, -1}),
               shift({"shiftFontDown", tr("&Down"), "down", {"Ctrl+Shift+Down"}}, {0, 1})};
    for (const int times : {2, 3, 4})
        m_scale.append(addReshaping({formatted("scaleFont%1", times), tr("&%1 Times").arg(times)},
                                    tr("Scale Font"), [times](Font &font) { scaleFont(font, times); }));
}

QAction *FontActions::add(const ActionSpec &spec, const std::function<void()> &trigger)
{
    return whileThereIsFont(makeAction(this, spec, trigger));
}

QAction *FontActions::whileThereIsFont(QAction *action)
{
    action->setEnabled(false);
    m_document.follow(Change::Surface, action,
                      [this, action] { action->setEnabled(m_document.font() != nullptr); });
    return action;
}

QAction *FontActions::addReshaping(const ActionSpec &spec, const QString &undoText,
                                   const std::function<void(Font &)> &reshape)
{
    return add(spec, [this, undoText, reshape] {
        m_document.edit(undoText, [&](DocumentState &state) {
            reshape(state.font());
            state.focus.fonts.area = {};
        });
    });
}

void FontActions::removeCurrent()
{
    const QString name = m_document.font()->name;
    const int uses = countFontUses(m_document.project(), name);
    Project without = m_document.project();
    without.fonts.clear();
    const QString question =
        availableFontNames(without).contains(name)
            ? tr("Labels or fields that are set in \"%1\": %2. They will get the studio's own font of that "
                 "name. Delete your copy?")
            : tr("Labels or fields that are set in \"%1\": %2. They will need another font. Delete it?");
    if (uses > 0 && !confirm(m_window, formatted(question, name, uses)))
        return;
    m_document.edit(tr("Delete Font"), [](DocumentState &state) {
        removeFont(state.project, state.focus.fonts.font);
        adoptNamedFonts(state.project);
        state.focus.fonts.area = {};
    });
}

void FontActions::keepUsedCharacters()
{
    const Characters used = charactersUsedIn(m_document.project(), m_document.font()->name);
    if (used.empty()) {
        m_document.notices().tell(
            tr("Nothing in the project is set in this font, so all its glyphs are kept."));
        return;
    }
    m_document.edit(tr("Remove Characters"), [&](DocumentState &state) {
        const int before = state.font().glyphs.size();
        state.font() = subsetOf(state.font(), used + U' ');
        m_document.notices().remark(
            formatted(tr("%1 of %2 glyphs are left."), state.font().glyphs.size(), before));
    });
}

} // namespace lcd
