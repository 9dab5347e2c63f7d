#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/language_option.h"
#include "engine/base/wording.h"
#include "engine/format/project_file.h"
#include "engine/handover/listing.h"
#include "engine/handover/specification_files.h"
#include "engine/languages/editions.h"

#include <QFileInfo>

namespace lcd::cli {
namespace {

ExitStatus writeDocument(const Arguments &arguments)
{
    const std::optional<DocumentFormat> format = documentFormatOf(arguments.required("output"));
    if (!format)
        throw UsageError(formatted(Tr::tr("%1 must end in .pdf or .html"), arguments.required("output")));
    const QString output = arguments.outputFile();
    const QString path = arguments.operands().first();
    const Project project = loadProject(path);
    const QString title =
        arguments.has("title") ? arguments.required("title") : QFileInfo(path).completeBaseName();
    printResult(formatSpecification(Specification::of(project, title, languagesFrom(arguments)), *format),
                output);
    printProblems(Editions(project, languagesFrom(arguments)).problems());
    return Success;
}

QStringList listFormats()
{
    return {"text", "names", "json"};
}

ExitStatus listProject(const Arguments &arguments)
{
    const auto list =
        std::array{listAsTable, listAsNames, listAsJson}.at(arguments.choice("format", listFormats()));
    QStringList parts = listedPartNames();
    if (arguments.has("only"))
        parts = QStringList(parts[arguments.choice("only", parts)]);
    else if (list == listAsNames)
        throw UsageError(formatted(Tr::tr("--format names needs --only, with one of %1"), parts.join(", ")));
    printResult(list(loadProject(arguments.operands().first()), parts));
    return Success;
}

} // namespace

QList<Command> handoverCommands()
{
    return {{"list",
             Tr::tr("List the project's screens, variables, actions and languages."),
             {"PROJECT"},
             {Option("only", listedPartNames().join(", ") + '.', "PART").offering(listedPartNames()),
              Option("format", Tr::tr("text (default), names or json."), "FORMAT", "text")
                  .offering(listFormats())},
             listProject},
            {"document",
             Tr::tr("Write a specification with every screen in every language, as PDF or HTML."),
             {"PROJECT"},
             {{{"o", "output"}, Tr::tr("A .pdf or .html file."), "FILE"},
              {"title", Tr::tr("The heading of the first page (default: the project's name)."), "TEXT"},
              {"language", Tr::tr("Take only these languages (default: all)."), "TAGS"}},
             writeDocument}};
}

} // namespace lcd::cli
