#pragma once

#include "engine/model/project.h"

namespace lcd {

/// These write and read the files that translators work on; see docs/languages.md.

enum class StringFormat { Csv, Po, Xliff };

/// Gives none unless the name ends as one of the formats does.
std::optional<StringFormat> stringFormatOf(const QString &path);

/// A spreadsheet has the project's languages and then these, and the other formats have the one of these that
/// they need. The project need not have them. Throws Error.
QByteArray exportStrings(const Project &project, StringFormat format, const QStringList &tags);

struct StringImport
{
    QString fileName; ///< A file that names no language may have its tag here, as "de.po" has.
    QString encoding;
    QString language; ///< Only these tags are taken, with commas between them. A file that names none has
                      ///< this one.
};

struct ImportedStrings
{
    QStringList languages; ///< The file has translations for these.
    int changed = 0;       ///< So many translations are new, or other than they were.
    QStringList notes;     ///< These name all that was replaced, was not taken, or is in doubt.
};

/// Judges the format by the content, and adds the file's languages to the project. An empty translation
/// leaves the project's as it is. After an Error the project is unchanged.
ImportedStrings importStrings(Project &project, const QByteArray &file, const StringImport &options = {});
/// Does the same with the file at that path, which errors and notes name.
ImportedStrings importStringFile(Project &project, const QString &path, StringImport options = {});

} // namespace lcd
