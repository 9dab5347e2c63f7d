#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/language_option.h"
#include "engine/base/files.h"
#include "engine/base/wording.h"
#include "engine/format/project_file.h"
#include "engine/languages/editions.h"
#include "engine/languages/exchange/string_files.h"
#include "engine/languages/language_editing.h"

namespace lcd::cli {
namespace {

ExitStatus writeStrings(const Arguments &arguments)
{
    const QString output = arguments.outputFile();
    const std::optional<StringFormat> format = output.isEmpty() ? StringFormat::Csv : stringFormatOf(output);
    if (!format)
        throw UsageError(formatted(Tr::tr("%1 must end in .csv, .po or .xlf"), output));
    Project project = loadProject(arguments.operands().first());
    if (arguments.has("from") && !project.languages.isEmpty() &&
        project.requireLanguage(arguments.required("from")) != project.languages.first().tag)
        throw Error(formatted(Tr::tr("The project is written in \"%1\""), project.languages.first().tag));
    if (arguments.has("from"))
        renameFirstLanguage(project, arguments.required("from"));
    printResult(exportStrings(project, *format, languagesFrom(arguments)), output);
    return Success;
}

} // namespace

/// No file changes the project unless all of them can be read.
ExitStatus importStringFiles(const Arguments &arguments)
{
    QStringList files = arguments.operands();
    const QString path = files.takeFirst();
    Project project = loadProject(path);
    QStringList notes;
    QStringList summaries;
    for (const QString &file : std::as_const(files)) {
        const ImportedStrings result = importStringFile(
            project, file,
            {.encoding = arguments.optional("encoding"), .language = arguments.optional("language")});
        notes += result.notes;
        summaries.append(formatted(Tr::tr("%1: translations that are new or changed: %2 (%3)"), file,
                                   result.changed, result.languages.join(", ")));
    }
    saveProject(project, path);
    printResult((summaries.join('\n') + '\n').toUtf8());
    for (const QString &note : std::as_const(notes))
        printWarning(note);
    printProblems(Editions(project).problems());
    return Success;
}

Command stringsCommand()
{
    return {
        "strings",
        Tr::tr("Write the project's texts for translators, as CSV, gettext PO or XLIFF."),
        {"PROJECT"},
        {{"language", Tr::tr("The language to translate into, such as de. A CSV file may have several."),
          "TAG"},
         {"from", Tr::tr("The language that the project is written in, if it names none (default: en)."),
          "TAG"},
         {{"o", "output"}, Tr::tr("A .csv, .po or .xlf file (default: CSV on standard output)."), "FILE"}},
        writeStrings};
}

} // namespace lcd::cli
