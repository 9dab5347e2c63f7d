#include "widgets/panels/text_rows.h"

#include "engine/base/wording.h"
#include "engine/editing/bundled_fonts.h"
#include "engine/model/bundled_glyphs.h"
#include "engine/model/limits.h"
#include "engine/painting/lettering.h"
#include "widgets/panels/phrase_editor.h"

#include <QLineEdit>
#include <QSpinBox>

namespace lcd {
namespace {

void changePhrases(ElementForm &form, const QString &what, const QList<Phrase> &phrases,
                   const std::function<void(Element &)> &store)
{
    form.edit(what, [&](DocumentState &state) {
        checkPhrases(phrases);
        adoptIconsNamedIn(state.project, phrases);
        store(state.element());
    });
}

void addPhraseLine(ElementForm &form, const PropertyForm::Name &name, const Setting<Phrase> &setting)
{
    form.onlyWith(setting);
    QLineEdit *box = form.addText(
        name, [&form, setting] { return formatPhrase(form.valueOf(setting)); },
        [&form, name, setting](const QString &markup) {
            const Phrase phrase = parsePhrase(markup);
            changePhrases(form, name.id, {phrase}, [&](Element &field) { *setting(field) = phrase; });
        });
    box->setToolTip(Tr::tr("Write a glyph or an icon by its name in braces, such as {bell}."));
}

void addTextOnCells(ElementForm &form)
{
    form.onlyFor([](const Element &field) { return field.isOnCells() && field.is<kind::Label>(); });
    form.addText(
        {"fieldLabel", Tr::tr("Text")}, [&form] { return form.subject().as<kind::Label>().text; },
        [&form](const QString &markup) {
            changePhrases(form, "fieldLabel", {parsePhrase(markup)},
                          [&](Element &field) { field.as<kind::Label>().text = markup; });
        });
    form.onlyFor([](const Element &field) { return field.isOnCells() && hasOwnValue(field); });
    addPhraseLine(form, {"fieldText", Tr::tr("Text")}, settingIn(&kind::Text::text, &kind::Marquee::text));
    addPhraseLine(form, {"fieldAlphabet", Tr::tr("Also")}, settingIn(&kind::Text::alphabet));
    form.addNote([&form] {
        if (!form.document().config().traits().hasTextLayer)
            return Tr::tr("Under Also, list what else the text may hold beyond ASCII, so that the firmware "
                          "has those characters.");
        return Tr::tr("Under Also, list what else the text may hold that the ROM lacks, so that slots are "
                      "kept for it.");
    });
}

void addTextOnDots(ElementForm &form)
{
    form.onlyFor(
        [](const Element &item) { return !item.isOnCells() && item.overflow() && hasOwnValue(item); });
    form.addText(
            {"itemText", Tr::tr("Text")},
            [&form] { return textOf(form.subject()).replace('\n', lineEndMark); },
            [&form](QString text) {
                form.edit("item text", [&](DocumentState &state) {
                    if (state.item().is<kind::Label>())
                        text.replace(lineEndMark, '\n');
                    setItemText(state.project, state.focus.screen, state.focus.items.first(), text);
                });
            })
        ->setToolTip(Tr::tr("A label shows a picture by its name in braces, such as {bell-8}."));
    const Setting<Phrase> alphabet = settingIn(&kind::Text::alphabet);
    form.onlyWith(alphabet);
    QLineEdit *box = form.addText(
        {"itemAlphabet", Tr::tr("Also")}, [&form, alphabet] { return plainTextOf(form.valueOf(alphabet)); },
        [&form, alphabet](const QString &text) {
            form.change("item alphabet", [&](Element &item) {
                *alphabet(item) = phraseOf(text.normalized(QString::NormalizationForm_C).toStdU32String());
            });
        });
    box->setMaxLength(limits::phraseLength);
    box->setToolTip(Tr::tr(
        "Other characters that the field must be able to show. Problems lists any that the font lacks."));
}

} // namespace

void addTextRows(ElementForm &form)
{
    addTextOnCells(form);
    addTextOnDots(form);
    form.onlyForAll(&Element::hasFont);
    const auto fonts = [&form] { return availableFontNames(form.document().project()); };
    form.addChoice(
        {"itemFont", Tr::tr("Font")}, fonts,
        [&form, fonts] { return int(fonts().indexOf(form.subject().onDots().font)); },
        [&form, fonts](int index) {
            form.change({}, [&](Element &item) { item.onDots().font = fonts().at(index); });
        });
    form.blankWhereMixed<QString>([](Element &item) { return &item.onDots().font; });
    form.addSetting({"itemScale", Tr::tr("Scale")}, 1, limits::textScale,
                    [](Element &item) { return &item.onDots().scale; })
        ->setSuffix("×");

    form.onlyFor([](const Element &item) { return !item.isOnCells(); });
    form.addSetting<Overflow>({"itemOverflow", Tr::tr("Too long")},
                              {Tr::tr("Stays on its line"), Tr::tr("Wraps"), Tr::tr("Scrolls")},
                              [](Element &item) { return item.overflow(); });
    form.onlyFor(
        [](const Element &item) { return !item.isOnCells() && item.sizing() == KindTraits::ByContent; });
    form.addSetting({"itemTurn", Tr::tr("Turned")},
                    {Tr::tr("No"), Tr::tr("90° right"), Tr::tr("Upside down"), Tr::tr("90° left")},
                    settingIn(&kind::Label::quarterTurns));
}

void addPhraseListRows(ElementForm &form)
{
    const Setting<QList<Phrase>> list = settingIn(&kind::Choice::options, &kind::Animation::frames);
    form.onlyFor(hasOwnFormat);
    form.onlyWith(list);
    form.addNote([&form] {
        return form.subject().is<kind::Choice>() ? Tr::tr("Options, one to a line:")
                                                 : Tr::tr("Frames, one character or glyph to a line:");
    });
    auto *editor = new PhraseEditor(form.document(), "fieldPhrases");
    QObject::connect(editor, &PhraseEditor::edited, &form, [&form, list](const QList<Phrase> &phrases) {
        changePhrases(form, "fieldPhrases", phrases, [&](Element &field) {
            *list(field) = phrases;
            if (int32_t *value = field.value())
                *value = std::clamp(*value, 0, field.range().second);
        });
    });
    form.addRow({}, editor, [&form, list, editor] { editor->showPhrases(form.valueOf(list)); });
}

} // namespace lcd
