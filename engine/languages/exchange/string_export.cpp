#include "engine/base/wording.h"
#include "engine/languages/exchange/string_files.h"
#include "engine/languages/exchange/string_sheet.h"
#include "engine/languages/text_list.h"

#include <QFileInfo>

namespace lcd {
namespace {

QString contextOf(const ListedText &text, const TextList &list)
{
    const TextUse &tightest = text.tightest();
    QStringList parts{text.key.context, list.describe(text.uses.first())};
    if (text.uses.size() > 1)
        parts.append(formatted(Tr::tr("other places: %1"), text.uses.size() - 1));
    if (tightest.unit == TextUse::Dots)
        parts.append(formatted(Tr::tr("the width is a guess from %1 dots"), tightest.room));
    if (tightest.unit == TextUse::Lines)
        parts.append(formatted(Tr::tr("lines: %1"), tightest.room));
    if (text.key.source.contains('{'))
        parts.append(Tr::tr("a name in braces is a picture, and is not translated"));
    parts.removeAll(QString());
    return parts.join("; ");
}

StringSheet::Target targetOf(const Translation &translation)
{
    return {translation.text,
            translation.isOutOfDate() ? StringSheet::Target::OutOfDate : StringSheet::Target::Done,
            translation.madeFor == unknownSource ? QString() : translation.madeFor};
}

} // namespace

std::optional<StringFormat> stringFormatOf(const QString &path)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == "csv")
        return StringFormat::Csv;
    if (suffix == "po")
        return StringFormat::Po;
    return suffix == "xlf" || suffix == "xliff" ? std::optional(StringFormat::Xliff) : std::nullopt;
}

QByteArray exportStrings(const Project &project, StringFormat format, const QStringList &tags)
{
    const Locales languages = project.languagesOrUsual();
    StringSheet sheet{languages.first().tag};
    if (format == StringFormat::Csv || tags.isEmpty())
        sheet.languages = tagsOf(languages);
    for (const QString &tag : tags) {
        if (!isKnownTag(tidyTag(tag)) && indexOfTag(languages, tidyTag(tag)) < 0)
            throw Error(formatted(Tr::tr("\"%1\" is not a language tag, such as de or pt-BR"), tag));
        sheet.languages.append(tidyTag(tag));
    }
    sheet.languages.removeDuplicates();
    sheet.languages.removeOne(sheet.sourceLanguage);
    if (format != StringFormat::Csv && sheet.languages.size() != 1)
        throw Error(
            formatted(Tr::tr("A PO or XLIFF file is for one language other than \"%1\", which the project is "
                             "written in"),
                      sheet.sourceLanguage));
    // The ids are those of the first language. A file for one other has the widths of that one's own places.
    const TextList list(project, sheet.sourceLanguage);
    const TextList measured = tags.size() == 1 ? TextList(project, tidyTag(tags.first())) : list;
    for (const ListedText &text : list.texts()) {
        const ListedText *shown = measured.find(text.key);
        StringSheet::Row row{text.id, text.key.source, contextOf(text, list),
                             (shown ? *shown : text).tightest().characters};
        for (const QString &tag : std::as_const(sheet.languages))
            row.targets[tag] = targetOf(languages.value(indexOfTag(languages, tag)).texts.value(text.key));
        sheet.rows.append(row);
    }
    switch (format) {
    case StringFormat::Po: return writePoSheet(sheet);
    case StringFormat::Xliff: return writeXliffSheet(sheet);
    case StringFormat::Csv: break;
    }
    return writeCsvSheet(sheet);
}

} // namespace lcd
