#include "engine/base/files.h"
#include "engine/base/text_decoding.h"
#include "engine/base/wording.h"
#include "engine/languages/exchange/string_files.h"
#include "engine/languages/exchange/string_sheet.h"
#include "engine/languages/language_editing.h"

#include <QFileInfo>
#include <QLocale>
#include <QRegularExpression>

namespace lcd {
namespace {

QString tidyText(const QString &text)
{
    return text.normalized(QString::NormalizationForm_C).trimmed();
}

/// A PO or XLIFF file that is not in Unicode names its encoding.
QString declaredEncodingOf(const QByteArray &file)
{
    static const QRegularExpression declaration(
        R"((?:\A<\?xml[^>]*encoding=["']|text/plain; *charset=)([\w-]+))");
    const QString name = declaration.match(QString::fromLatin1(file.left(4096))).captured(1);
    return isUnicodeText(file) || name.startsWith("utf", Qt::CaseInsensitive) || name == "CHARSET" ? QString()
                                                                                                   : name;
}

StringSheet readAnySheet(const QString &text)
{
    static const QRegularExpression message(R"(^[ \t]*msgid[ \t]*")", QRegularExpression::MultilineOption);
    if (QStringView(text).trimmed().isEmpty())
        throw Error(Tr::tr("it is empty"));
    if (text.contains("<xliff") && QStringView(text).trimmed().startsWith('<'))
        return readXliffSheet(text);
    return text.contains(message) ? readPoSheet(text) : readCsvSheet(text);
}

/// Takes the rows of a sheet into a project.
///
/// A key names the place of a text, and places change. So a row goes to the text that has its source, if
/// there is one, and only otherwise to the text that has its key now.
class SheetImporter
{
public:
    /// A file that is not in Unicode may have lost characters.
    SheetImporter(Project &project, StringSheet sheet, bool isLossy)
        : m_project(project), m_sheet(std::move(sheet)), m_list(project, Trial()), m_isLossy(isLossy)
    {
        for (const ListedText &text : m_list.texts()) {
            m_byId.insert(text.id.toLower(), &text);
            m_bySource[text.key.source].append(&text);
        }
        m_result.notes = m_sheet.notes;
    }

    ImportedStrings take(const StringImport &options)
    {
        takeSources();
        keepOnly(options.language);
        for (const QString &column : std::as_const(m_sheet.languages))
            m_tags[column] = column.isEmpty() ? tagOfUnnamed(options) : tagInProject(column);
        if (m_tags.isEmpty() || m_tags.values().contains(firstTag()))
            throw Error(formatted(Tr::tr("it has no language but \"%1\", which the project is written in; "
                                         "export the texts for a language, and fill those in"),
                                  firstTag()));
        QList<const StringSheet::Row *> unmatched;
        for (const StringSheet::Row &row : std::as_const(m_sheet.rows)) {
            if (const ListedText *text = textWithSourceOf(row))
                takeRow(row, *text, false);
            else
                unmatched.append(&row);
        }
        for (const StringSheet::Row *row : std::as_const(unmatched))
            takeChangedRow(*row);
        noteLostTexts();
        if (!m_hasMatch)
            throw Error(Tr::tr("none of its keys or texts is this project's"));
        if (m_result.languages.isEmpty())
            throw Error((QStringList(Tr::tr("it has no translation that can be taken; export the texts for a "
                                            "language, and fill those in")) +
                         m_result.notes.mid(0, 10))
                            .join('\n'));
        return m_result;
    }

private:
    QString firstTag() const { return m_project.languagesOrUsual().first().tag; }

    /// A tool may have added a region to a tag, or taken one away.
    QString tagInProject(const QString &tag) const
    {
        const QStringList tags = tagsOf(m_project.languagesOrUsual());
        QStringList near;
        for (const QString &own : tags) {
            if ((own == tag.section('-', 0, 0) || tag == own.section('-', 0, 0)) &&
                !m_sheet.languages.contains(own))
                near.append(own);
        }
        near.removeAll(firstTag());
        return tags.contains(tag) || near.size() != 1 ? tag : near.first();
    }

    QString tagOfUnnamed(const StringImport &options) const
    {
        static const QRegularExpression ending(R"((?:\A|[-._ ])([a-z]{2}(?:[-_][A-Z]{2})?)\z)");
        const QString tag =
            tidyTag(options.language.isEmpty()
                        ? ending.match(QFileInfo(options.fileName).completeBaseName()).captured(1)
                        : options.language);
        if (!isKnownTag(tag))
            throw Error(
                Tr::tr("it does not say which language it has; put the tag into its name, as in de.po"));
        return tagInProject(tag);
    }

    /// In a project that names no language, the sources are in the column that has most of its texts.
    QString sourceColumn() const
    {
        const auto countOwn = [this](const QString &tag) {
            return std::ranges::count_if(m_sheet.rows, [&](const StringSheet::Row &row) {
                return m_bySource.contains(row.targets[tag].text);
            });
        };
        const QString fullest = std::ranges::max(m_sheet.languages, {}, countOwn);
        const bool isEvident = m_project.languages.isEmpty() && 2 * countOwn(fullest) > m_sheet.rows.size();
        return isEvident && m_sheet.languages.size() > 1 ? fullest : firstTag();
    }

    void takeSources()
    {
        const bool isSpreadsheet = !m_sheet.rows.isEmpty() && !m_sheet.rows.first().source;
        if (isSpreadsheet)
            m_sheet.sourceLanguage = sourceColumn();
        for (StringSheet::Row &row : m_sheet.rows) {
            const QString source = tidyText(isSpreadsheet ? row.targets.take(m_sheet.sourceLanguage).text
                                                          : row.source.value_or(QString()));
            row.source = source.isEmpty() ? std::nullopt : std::optional(source);
        }
        if (isSpreadsheet)
            m_sheet.languages.removeOne(m_sheet.sourceLanguage);
        if (m_project.languages.isEmpty() && !m_sheet.sourceLanguage.isEmpty())
            renameFirstLanguage(m_project, m_sheet.sourceLanguage);
    }

    /// The tags have commas between them. With none, every language is kept.
    void keepOnly(const QString &tags)
    {
        if (tags.isEmpty() || m_sheet.languages.contains(QString()))
            return;
        QStringList wanted;
        for (const QString &tag : tags.split(',')) {
            wanted.append(tidyTag(tag.trimmed()));
            if (!m_sheet.languages.contains(wanted.last()))
                throw Error(formatted(Tr::tr("it has no translations for \"%1\", but only for %2"), tag,
                                      m_sheet.languages.join(", ")));
        }
        m_sheet.languages.removeIf([&](const QString &tag) { return !wanted.contains(tag); });
    }

    /// Says whether a text is this one, as a file that lacks some of its characters would have it.
    bool isSpeltAs(const QString &own, const QString &inFile) const
    {
        const auto isAlike = [this](QChar one, QChar other) {
            return one == other || (m_isLossy && one.unicode() > 0xFF && other.unicode() < 0x100);
        };
        return std::ranges::equal(own, inFile, isAlike);
    }

    const ListedText *textWithSourceOf(const StringSheet::Row &row) const
    {
        const ListedText *keyed = m_byId.value(row.key.trimmed().toLower());
        if (!row.source || (keyed && isSpeltAs(keyed->key.source, *row.source)))
            return keyed;
        const QList<const ListedText *> alike = m_bySource.value(*row.source);
        return alike.size() == 1 ? alike.first() : nullptr;
    }

    void note(const StringSheet::Row &row, const QString &message)
    {
        m_result.notes.append(errorInLine(row.line, message).message());
    }

    static QString quotedTargets(const StringSheet::Row &row, const QStringList &columns)
    {
        QStringList texts;
        for (const QString &column : columns) {
            if (const QString text = row.targets[column].text; !tidyText(text).isEmpty())
                texts.append('"' + text.simplified() + '"');
        }
        return texts.join(", ");
    }

    void takeChangedRow(const StringSheet::Row &row)
    {
        const ListedText *keyed = m_byId.value(row.key.trimmed().toLower());
        const QString source = row.source.value_or(QString()).simplified();
        m_hasMatch = m_hasMatch || keyed;
        if (quotedTargets(row, m_sheet.languages).isEmpty())
            return;
        if (!keyed) {
            note(row,
                 formatted(
                     Tr::tr("the key \"%1\" is unknown, and no one text reads \"%2\", so %3 was not taken."),
                     row.key, source, quotedTargets(row, m_sheet.languages)));
            return;
        }
        const QStringList taken = takeRow(row, *keyed, true);
        QStringList passed = m_sheet.languages;
        passed.removeIf([&](const QString &column) { return taken.contains(column); });
        const auto report = [&](const QString &message, const QStringList &columns) {
            if (const QString texts = quotedTargets(row, columns); !texts.isEmpty())
                note(row, formatted(message, keyed->id, source, keyed->key.source.simplified(), texts));
        };
        report(
            Tr::tr("the source of \"%1\" has changed from \"%2\" to \"%3\", so %4 is marked as out of date."),
            taken);
        report(Tr::tr("the source of \"%1\" has changed from \"%2\" to \"%3\", which has its own "
                      "translation, so %4 was not taken."),
               passed);
    }

    /// A spreadsheet writes a question mark for each character that its encoding lacks.
    bool hasLostCharacters(const QString &text, const QString &source, const QString &before) const
    {
        static const QRegularExpression lost(R"(\?[\p{L}?]|\A\?)");
        return m_isLossy && text.count('?') > source.count('?') && text != before &&
               (text.contains(lost) || isSpeltAs(before, text));
    }

    void noteLostTexts()
    {
        for (auto lost = m_lost.cbegin(); lost != m_lost.cend(); ++lost) {
            const auto &[line, text] = lost->first();
            const QString cause = formatted(Tr::tr("\"%1\" has lost characters. Such texts in %2, which were "
                                                   "not taken: %3. Save the sheet as UTF-8."),
                                            text, titleOfLanguage(lost.key()), lost->size());
            m_result.notes.append(errorInLine(line, cause).message());
        }
    }

    /// Gives the columns that were taken.
    QStringList takeRow(const StringSheet::Row &row, const ListedText &text, bool hasOtherSource)
    {
        m_hasMatch = true;
        QStringList taken;
        for (const QString &column : std::as_const(m_sheet.languages)) {
            try {
                if (takeTarget(row, text.key, m_tags[column], row.targets[column], hasOtherSource))
                    taken.append(column);
            } catch (const Error &error) {
                throw errorInLine(row.line, error.message());
            }
        }
        return taken;
    }

    bool takeTarget(const StringSheet::Row &row, const TextKey &key, const QString &tag,
                    const StringSheet::Target &target, bool hasOtherSource)
    {
        const QString text = tidyText(target.text);
        const Translation before =
            m_project.languages.value(indexOfTag(m_project.languages, tag)).texts.value(key);
        if (text.isEmpty())
            return false;
        if (hasLostCharacters(text, key.source, before.text)) {
            m_lost[tag].append({row.line, text});
            return false;
        }
        refuseGarbled(text, tag);
        if (!m_result.languages.contains(tag))
            m_result.languages.append(tag);
        if (hasOtherSource && !before.text.isEmpty() && !before.isOutOfDate())
            return false;
        if (const auto [entry, isNew] = m_takenLines.try_emplace({tag, key}, row.line); !isNew) {
            if (text != before.text && !hasOtherSource)
                note(row, formatted(Tr::tr("line %1 translates \"%2\" too, so \"%3\" was not taken."),
                                    entry->second, key.source, text));
            return false;
        }
        if (indexOfTag(m_project.languages, tag) < 0)
            addLanguage(m_project, tag);
        const QString madeFor =
            hasOtherSource ? row.source.value_or(QString()) : madeForOf(target, text, before);
        translateText(m_project, tag, key, text, madeFor);
        // The file may be older than the project, and nothing in it says so.
        if (!before.text.isEmpty() && !before.isOutOfDate() && before.text != text)
            note(row, formatted(Tr::tr("in %1, \"%2\" has replaced \"%3\"."), titleOfLanguage(tag),
                                text.simplified(), before.text.simplified()));
        m_result.changed += before == Translation{text, madeFor} ? 0 : 1;
        return true;
    }

    /// A translation that comes back as it went stays out of date, unless the file says that it is done.
    static QString madeForOf(const StringSheet::Target &target, const QString &text,
                             const Translation &before)
    {
        if (target.state != StringSheet::Target::OutOfDate)
            return target.state == StringSheet::Target::Unstated && text == before.text ? before.madeFor
                                                                                        : QString();
        for (const QString &known : {tidyText(target.madeFor), before.madeFor}) {
            if (!known.isEmpty())
                return known;
        }
        return unknownSource;
    }

    /// Read as Windows-1252, another script comes out as accented Latin letters.
    void refuseGarbled(const QString &text, const QString &tag) const
    {
        static const QRegularExpression garbled(R"([^\x00-\x7F°]{2})");
        const QLocale::Script script = QLocale(tag).script();
        if (m_isLossy && script != QLocale::LatinScript && script != QLocale::AnyScript &&
            text.contains(garbled))
            throw Error(formatted(
                Tr::tr("\"%1\" is not %2, so the file is in an encoding that it does not name; save "
                       "it as UTF-8"),
                text, titleOfLanguage(tag)));
    }

    Project &m_project;
    StringSheet m_sheet;
    TextList m_list;
    bool m_isLossy;
    QHash<QString, const ListedText *> m_byId;
    QHash<QString, QList<const ListedText *>> m_bySource;
    QMap<QString, QString> m_tags; ///< This has the project's tag for each of the sheet's.
    std::map<std::pair<QString, TextKey>, int> m_takenLines;
    QMap<QString, QList<std::pair<int, QString>>> m_lost; ///< These are lines and texts, by language.
    bool m_hasMatch = false;
    ImportedStrings m_result;
};

} // namespace

ImportedStrings importStrings(Project &project, const QByteArray &file, const StringImport &options)
{
    if (file.startsWith("PK\3\4") || file.startsWith("\xD0\xCF\x11\xE0"))
        throw Error(Tr::tr("it is in a spreadsheet's own format; save it as CSV"));
    const QString encoding = options.encoding.isEmpty() ? declaredEncodingOf(file) : options.encoding;
    const StringSheet sheet = readAnySheet(decodeText(file, encoding));
    Project changed = project;
    ImportedStrings result =
        SheetImporter(changed, sheet, encoding.isEmpty() && !isUnicodeText(file)).take(options);
    if (encoding.isEmpty() && mayBeAnotherCodePage(file))
        result.notes.append(Tr::tr("It was read as Windows-1252. If letters are wrong, save it as UTF-8."));
    project = changed;
    return result;
}

ImportedStrings importStringFile(Project &project, const QString &path, StringImport options)
{
    const QByteArray file = readFile(path, limits::sheetMegabytes * megabyte);
    options.fileName = path;
    try {
        ImportedStrings result = importStrings(project, file, options);
        for (QString &note : result.notes)
            note = Error(note).within(path).message();
        return result;
    } catch (const Error &error) {
        throw error.within(path);
    }
}

} // namespace lcd
