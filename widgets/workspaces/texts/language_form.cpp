#include "widgets/workspaces/texts/language_form.h"

#include "engine/base/wording.h"
#include "engine/editing/bundled_fonts.h"
#include "engine/model/languages.h"
#include "engine/model/names.h"
#include "widgets/document/document.h"
#include "widgets/workspaces/texts/language_actions.h"

#include <QComboBox>
#include <QLineEdit>

namespace lcd {

LanguageForm::LanguageForm(Document &document) : m_document(document)
{
    onlyWhen([this] { return m_document.language() == pseudoTag; });
    addNote([] { return tr("It is made up as you look at it, and is never saved or exported."); });
    onlyWhen([this] { return isFirst(); });
    addNote([] { return tr("The screens are written in this language."); });
    addButton({"renameFirstLanguage", tr("Change the First Language…")},
              [this] { chooseFirstLanguage(m_document, this); });
    onlyWhen([this] { return m_document.language() != pseudoTag; });
    m_name = addText(
        {"languageName", tr("In menus")}, [this] { return subject().name; },
        [this](const QString &text) {
            change([&](Locale &language) { language.name = tidyName(text); }, "language name");
        });
    m_name->setToolTip(tr("A menu entry that chooses the language shows this name."));
    addSeparatorRow();
    addRomRow();
    addFontRows();
}

void LanguageForm::follow()
{
    const Project &project = m_document.project();
    const int index = std::max(0, indexOfTag(project.languages, m_document.language()));
    m_name->setPlaceholderText(markupOf(ownNamesOfLanguages(project).value(index)));
    refresh();
}

Locale LanguageForm::subject() const
{
    const Locales languages = m_document.project().languagesOrUsual();
    return languages.value(indexOfTag(languages, m_document.language()));
}

bool LanguageForm::isFirst() const
{
    return !m_document.isTranslating();
}

void LanguageForm::change(const std::function<void(Locale &)> &apply, const QString &mergeKey)
{
    const QString tag = m_document.language();
    const auto edit = [&](DocumentState &state) {
        state.project.languages = state.project.languagesOrUsual();
        apply(state.project.languages[indexOfTag(state.project.languages, tag)]);
        adoptNamedFonts(state.project);
    };
    m_document.edit(tr("Change Language"), edit, mergeKey);
}

void LanguageForm::addSeparatorRow()
{
    const auto separators = [this] {
        QList<char32_t> all{0, U'.', U','};
        return all.contains(subject().decimalSeparator) ? all : all + QList{subject().decimalSeparator};
    };
    const auto titles = [=] {
        QStringList all{tr("As each number has it")};
        for (const char32_t separator : separators().sliced(1))
            all.append("21" + toText(separator) + '5');
        return all;
    };
    addChoice(
        {"languageSeparator", tr("Decimals")}, titles,
        [=, this] { return int(separators().indexOf(subject().decimalSeparator)); },
        [=, this](int index) {
            change([&](Locale &language) { language.decimalSeparator = separators()[index]; });
        });
}

void LanguageForm::addRomRow()
{
    const auto roms = [this] { return QStringList(QString()) + m_document.config().spec().romIds(); };
    onlyWhen([=, this] { return !isFirst() && m_document.language() != pseudoTag && roms().size() > 2; });
    const auto titles = [=, this] {
        QStringList all{tr("The project's")};
        for (const QString &id : roms().sliced(1))
            all.append(m_document.config().spec().rom(id).title());
        return all;
    };
    addChoice(
        {"languageRom", tr("ROM")}, titles,
        [=, this] { return std::max(0, int(roms().indexOf(subject().rom))); },
        [=, this](int index) { change([&](Locale &language) { language.rom = roms()[index]; }); })
        ->setToolTip(tr(
            "Choose another if this language is sold with another module. It then gets its own firmware."));
}

QStringList LanguageForm::fontsOfItems() const
{
    QStringList names;
    for (const Screen &screen : m_document.project().screens) {
        for (const Element &item : screen.items) {
            if (item.hasFont() && !names.contains(item.onDots().font))
                names.append(item.onDots().font);
        }
    }
    return names;
}

void LanguageForm::addFontChoice(const Name &name, const Get<QString> &get,
                                 const std::function<void(Locale &, QString)> &set)
{
    const auto fonts = [this] { return availableFontNames(m_document.project()); };
    addChoice(
        name, [=] { return QStringList(tr("The project's")) + fonts(); },
        [=] { return int(fonts().indexOf(get())) + 1; },
        [=, this](int index) { change([&](Locale &language) { set(language, fonts().value(index - 1)); }); });
}

void LanguageForm::addFontRows()
{
    const auto isOther = [this] { return !isFirst() && m_document.language() != pseudoTag; };
    onlyWhen([=, this] {
        return isOther() && (m_document.config().traits().hasPixels || !m_document.project().fonts.isEmpty());
    });
    addFontChoice(
        {"languageCellFont", tr("Font of cells")}, [this] { return subject().cellFont; },
        [](Locale &language, const QString &font) { language.cellFont = font; });
    onlyWhen([=, this] { return isOther() && !fontsOfItems().isEmpty(); });
    const auto replaced = [this] {
        return fontsOfItems().contains(m_replacedFont) ? m_replacedFont : fontsOfItems().value(0);
    };
    addChoice(
        {"languageReplacedFont", tr("Replace font")}, [this] { return fontsOfItems(); },
        [=, this] { return int(fontsOfItems().indexOf(replaced())); },
        [this](int index) {
            m_replacedFont = fontsOfItems()[index];
            refresh();
        });
    addFontChoice(
        {"languageFont", tr("Replace it with")}, [=, this] { return subject().fonts.value(replaced()); },
        [=](Locale &language, const QString &font) {
            if (font.isEmpty() || font == replaced())
                language.fonts.remove(replaced());
            else
                language.fonts[replaced()] = font;
        });
}

} // namespace lcd
