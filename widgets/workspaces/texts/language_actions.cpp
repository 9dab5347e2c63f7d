#include "widgets/workspaces/texts/language_actions.h"

#include "engine/base/error.h"
#include "engine/base/files.h"
#include "engine/base/wording.h"
#include "engine/languages/exchange/string_files.h"
#include "engine/languages/language_editing.h"
#include "widgets/controls/actions.h"
#include "widgets/controls/messages.h"
#include "widgets/document/document.h"
#include "widgets/files/project_files.h"

#include <QComboBox>
#include <QCompleter>
#include <QFileDialog>
#include <QInputDialog>
#include <QLocale>
#include <QMessageBox>

namespace lcd {
namespace {

/// Any other language can be typed as its tag. Gives none for Cancel.
std::optional<QString> askForLanguage(const Project &project, const QString &title, QWidget *parent)
{
    const QStringList usual =
        QString("bg cs da de el en es et fi fr hr hu id it ja ko lt lv nb nl pl pt pt-BR ro ru sk "
                "sl sr sv th tr uk vi zh-Hans zh-Hant")
            .split(' ');
    QMap<QString, QString> tagsByTitle;
    for (const QString &tag : usual) {
        if (indexOfTag(project.languagesOrUsual(), tag) < 0)
            tagsByTitle[formatted("%1 (%2)", titleOfLanguage(tag), tag)] = tag;
    }
    QInputDialog dialog(parent);
    dialog.setWindowTitle(title);
    dialog.setLabelText(
        LanguageActions::tr("Choose a language, or type its name or its tag, such as de-CH:"));
    dialog.setComboBoxItems(tagsByTitle.keys());
    dialog.setComboBoxEditable(true);
    dialog.setTextValue({});
    dialog.findChild<QComboBox *>()->setAccessibleName(LanguageActions::tr("Language"));
    // Completing "de" to "Deutsch" is right, but completing "fi" to "Filipino" would not be.
    dialog.findChild<QComboBox *>()->completer()->setCompletionMode(QCompleter::PopupCompletion);
    if (dialog.exec() != QDialog::Accepted || dialog.textValue().trimmed().isEmpty())
        return std::nullopt;
    const QString typed = dialog.textValue().trimmed();
    for (auto entry = tagsByTitle.cbegin(); entry != tagsByTitle.cend() && !isKnownTag(tidyTag(typed));
         ++entry) {
        if (entry.key().startsWith(typed, Qt::CaseInsensitive))
            return entry.value();
    }
    return typed;
}

void takeUsualSeparator(Locale &language)
{
    language.decimalSeparator = QLocale(language.tag).decimalPoint() == "," ? U',' : U'.';
}

void refuseUnknownTag(const QString &tag)
{
    if (!isKnownTag(tidyTag(tag)))
        throw Error(formatted(Tr::tr("\"%1\" is not a language tag, such as de or pt-BR"), tag));
}

} // namespace

LanguageActions::LanguageActions(Document &document, const ProjectFiles &files, QWidget *window)
    : QObject(window), m_document(document), m_files(files), m_window(window)
{
    m_add = makeAction(this, {"addLanguage", tr("&Add a Language…"), "add"}, [this] { addLanguage(); });
    m_remove = makeAction(this, {"removeLanguage", tr("&Remove This Language")}, [this] {
        m_document.edit(tr("Remove Language"), [](DocumentState &state) {
            removeLanguage(state.project, std::exchange(state.focus.language, {}));
        });
    });
    m_export =
        makeAction(this, {"exportTexts", tr("&Send to Translators…"), "export"}, [this] { exportTexts(); });
    m_import = makeAction(this, {"importTexts", tr("&Import Translations…"), "import"}, [this] {
        importTranslations(
            m_document,
            QFileDialog::getOpenFileNames(m_window, tr("Import Translations"), m_files.folder(),
                                          tr("Translations (*.csv *.tsv *.txt *.po *.xlf *.xliff)")),
            m_window);
    });
    m_next = makeAction(this, {"nextLanguage", tr("Next Language of the Pro&ject"), {}, {"Ctrl+T"}},
                        [this] { showNext(); });
    m_pseudo = makeToggle(this, {"pseudoLanguage", tr("Pseud&o-Language"), {}, {"Ctrl+Shift+T"}},
                          [this](bool on) { m_document.showLanguage(on ? pseudoTag : QString()); });
    QAction *entry = makeAction(this, {"addLanguageEntry", tr("Add a &Menu Entry for the Language")}, [this] {
        const Project before = m_document.project();
        m_document.edit(tr("Add Entry"), [](DocumentState &state) {
            const auto [screen, path] = addLanguageEntry(state.project, state.focus.screen);
            state.focus.screen = screen;
            state.focus.language.clear();
            state.focus.text.reset();
            state.focus.selectEntry(state.screen(), path);
        });
        if (m_document.project() != before)
            Q_EMIT screensWanted();
    });
    QAction *unused = makeAction(this, {"removeUnusedTexts", tr("Remove &Unused Translations")}, [this] {
        const qsizetype count = unusedTextsOf(m_document.project()).size();
        m_document.edit(tr("Remove Translations"),
                        [](DocumentState &state) { removeUnusedTranslations(state.project); });
        m_document.notices().remark(
            tr("Texts that no screen shows, whose translations were removed: %1.").arg(count));
    });
    m_menu = {m_add, m_remove, nullptr, m_export, m_import, nullptr, entry, unused};
    document.follow(Change::Languages | Change::CurrentLanguage, this, &LanguageActions::follow);
    follow();
}

void LanguageActions::follow()
{
    m_remove->setEnabled(m_document.isTranslating() && m_document.language() != pseudoTag);
    m_next->setVisible(m_document.project().languages.size() > 1);
    m_pseudo->setChecked(m_document.language() == pseudoTag);
}

void LanguageActions::showNext()
{
    const QStringList tags = tagsOf(m_document.project().languagesOrUsual());
    m_document.showLanguage(tags[(tags.indexOf(m_document.language()) + 1) % tags.size()]);
}

void LanguageActions::addLanguage()
{
    const std::optional<QString> tag = askForLanguage(m_document.project(), tr("Add a Language"), m_window);
    if (!tag)
        return;
    m_document.edit(tr("Add Language"), [&](DocumentState &state) {
        refuseUnknownTag(*tag);
        const int index = lcd::addLanguage(state.project, *tag);
        Locale &language = state.project.languages[index];
        takeUsualSeparator(language);
        state.focus.language = language.tag;
    });
}

void LanguageActions::exportTexts()
{
    const QStringList others = tagsOf(m_document.project().languages).mid(1);
    const QString tag = others.contains(m_document.language()) ? m_document.language() : others.value(0);
    QStringList filters{tr("A spreadsheet with every language (*.csv)")};
    if (!tag.isEmpty())
        filters += {tr("Gettext, for %1 (*.po)").arg(titleOfLanguage(tag)),
                    tr("XLIFF, for %1 (*.xlf)").arg(titleOfLanguage(tag))};
    const QStringList suffixes{"csv", "po", "xlf"};
    QFileDialog dialog(m_window, tr("Send to Translators"), m_files.folder(), filters.join(";;"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffixes.first());
    dialog.selectFile("texts");
    connect(&dialog, &QFileDialog::filterSelected, &dialog,
            [&](const QString &filter) { dialog.setDefaultSuffix(suffixes.value(filters.indexOf(filter))); });
    if (dialog.exec() != QDialog::Accepted)
        return;
    const QString path = dialog.selectedFiles().first();
    attempt(m_window, [&] {
        const std::optional<StringFormat> format = stringFormatOf(path);
        if (!format)
            throw Error(formatted(Tr::tr("%1 must end in .csv, .po or .xlf"), path));
        const QStringList tags =
            format == StringFormat::Csv || tag.isEmpty() ? QStringList() : QStringList(tag);
        writeFile(path, exportStrings(m_document.project(), *format, tags));
        m_document.notices().remark(tr("Saved %1").arg(path));
    });
}

void chooseFirstLanguage(Document &document, QWidget *parent)
{
    const std::optional<QString> tag =
        askForLanguage(document.project(), LanguageActions::tr("The Language of the Screens"), parent);
    if (!tag)
        return;
    document.edit(LanguageActions::tr("Change Language"), [&](DocumentState &state) {
        refuseUnknownTag(*tag);
        renameFirstLanguage(state.project, *tag);
    });
}

void importTranslations(Document &document, const QStringList &paths, QWidget *parent)
{
    Project project = document.project();
    ImportedStrings all;
    const auto read = [&] {
        for (const QString &path : paths) {
            const ImportedStrings one = importStringFile(project, path);
            all = {all.languages + one.languages, all.changed + one.changed, all.notes + one.notes};
        }
    };
    if (paths.isEmpty() || !attempt(parent, read))
        return;
    document.edit(LanguageActions::tr("Import Translations"), [&](DocumentState &state) {
        for (qsizetype added = state.project.languagesOrUsual().size(); added < project.languages.size();
             ++added)
            takeUsualSeparator(project.languages[added]);
        state.project = project;
        state.focus.language = all.languages.first();
    });
    const QString summary = LanguageActions::tr("Translations that are new or changed: %1.").arg(all.changed);
    if (all.notes.isEmpty()) {
        document.notices().remark(summary);
        return;
    }
    constexpr qsizetype mostShown = 5;
    QMessageBox report(QMessageBox::Warning, LanguageActions::tr("Import Translations"),
                       summary + "\n\n" + all.notes.mid(0, mostShown).join("\n\n"), QMessageBox::Ok, parent);
    report.setTextFormat(Qt::PlainText);
    if (all.notes.size() > mostShown)
        report.setDetailedText(all.notes.join("\n\n"));
    report.exec();
}

} // namespace lcd
