#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/font_options.h"
#include "app/cli/hardware_options.h"
#include "app/cli/language_option.h"
#include "engine/base/wording.h"
#include "engine/compose/composer.h"
#include "engine/display/pinout.h"
#include "engine/editing/font_editing.h"
#include "engine/editing/starters.h"
#include "engine/format/project_file.h"
#include "engine/handover/listing.h"
#include "engine/import/fonts/font_import.h"
#include "engine/import/glyph_import.h"
#include "engine/languages/editions.h"
#include "engine/languages/exchange/string_files.h"
#include "engine/model/limits.h"

#include <QFileInfo>

namespace lcd::cli {
namespace {

QString describeModule(const ModuleConfig &config)
{
    const ModuleSpec &spec = config.spec();
    const auto millimetres = [](QSizeF size) { return formatted("%1 x %2 mm", size.width(), size.height()); };
    QStringList pins;
    for (const QString &pin : spec.pins)
        pins.append(formatted("%1 %2", pins.size() + 1, pin));
    QStringList fonts;
    for (const QSize cell : spec.cellChoices())
        fonts.append(ModuleConfig::fontName(cell));

    QStringList lines{spec.title() + ": " + spec.summary()};
    if (!spec.geometry.board.isEmpty())
        lines.append(formatted(Tr::tr("Board: %1"), millimetres(spec.geometry.board)));
    lines += {
        formatted(Tr::tr("Dots: %1 on a pitch of %2"), millimetres(spec.geometry.dot),
                  millimetres(spec.geometry.dotPitch)),
        formatted(Tr::tr("Response: %1 ms on, %2 ms off"), spec.turnOnMilliseconds, spec.turnOffMilliseconds),
        formatted(Tr::tr("Pins: %1"), pins.join(", ")),
        formatted(Tr::tr("ROMs: %1"), spec.romIds().join(", ")),
        formatted(Tr::tr("Fonts: %1"), fonts.join(", ")),
        Tr::tr("Glass:")};
    if (!spec.traits().hasTextLayer) {
        QStringList buses;
        for (const Transport transport : spec.transports)
            buses.append(nameOf(transport));
        lines.insert(lines.size() - 1, formatted(Tr::tr("Buses: %1"), buses.join(", ")));
    }
    for (const GlassVariant &variant : spec.variants)
        lines.append("  " + variant.id().leftJustified(31) + variant.title());
    return (lines + pinoutWarnings(spec, spec.transports.first()) + notesOf(spec)).join('\n') + '\n';
}

ExitStatus listModules(const Arguments &arguments)
{
    const Catalogue catalogue;
    if (arguments.has("describe")) {
        printResult(describeModule(ModuleConfig(catalogue.find(arguments.required("describe")))).toUtf8());
        return Success;
    }
    for (const QString &fault : catalogue.faults())
        printWarning(fault);
    QString text;
    for (const SpecPointer &spec : catalogue.modules())
        text +=
            spec->id.leftJustified(17) + ' ' + spec->title().leftJustified(24) + ' ' + spec->summary() + '\n';
    printResult(text.toUtf8());
    return Success;
}

ExitStatus createProject(const Arguments &arguments)
{
    const QString path = arguments.operands().first();
    ModuleConfig config = configFrom(arguments);
    if (arguments.has("glass"))
        config.setVariant(arguments.required("glass"));
    if (arguments.has("contrast"))
        config.setContrast(arguments.numberOr("contrast", 0, 0, 255));
    if ((arguments.has("external-cg") || arguments.has("second-page")) && !config.traits().hasOutsideRam)
        throw Error(
            formatted(Tr::tr("%1 has no outside RAM for --external-cg or --second-page"), config.spec().id));
    config.setRam({arguments.has("external-cg"), arguments.has("second-page")});
    if (QFileInfo(path).isFile() && QFileInfo(path).size() > 0 && !arguments.has("force"))
        throw Error(formatted(Tr::tr("%1 exists already; --force replaces it"), path));
    const Project project = startProject(
        config, Starter(arguments.choice("starter", starterNames())),
        arguments.has("input")
            ? std::optional(ArduinoSettings::Input(arguments.choice("input", ExportSettings::inputNames())))
            : std::nullopt);
    const Problems problems = Composer(resolve(project)).problems();
    printProblems(problems);
    if (hasErrors(problems))
        throw Error(
            formatted(Tr::tr("%1 was not made, since no screen could be shown with these choices"), path));
    saveProject(project, path);
    return Success;
}

ImportOptions importOptionsOf(const Arguments &arguments)
{
    ImportOptions options{.encoding = arguments.optional("encoding"),
                          .dither = {.method = Dither(arguments.choice("dither", ditherNames())),
                                     .brightness = arguments.numberOr("brightness", 0, -100, 100),
                                     .contrast = arguments.numberOr("contrast", 0, -100, 100),
                                     .inverts = arguments.has("invert")},
                          .keepsOtherLayers = arguments.has("keep-layers"),
                          .array = arguments.optional("array"),
                          .arrayLayout = {arguments.size("size", limits::dots)}};
    if (arguments.has("packing"))
        options.arrayLayout.packing = Packing(arguments.choice("packing", packingNames()));
    if (options.arrayLayout.size.width() == 0)
        throw UsageError(Tr::tr("for a picture, --size takes a width and a height, such as 64x32"));
    return options;
}

ExitStatus importFontFiles(const Arguments &arguments)
{
    QStringList files = arguments.operands();
    const QString path = files.takeFirst();
    if (files.size() > 1 && (arguments.has("name") || arguments.has("cell-font")))
        throw UsageError(Tr::tr("--name and --cell-font take one font"));
    Project project = loadProject(path);
    const FontRequest request = fontRequestOf(arguments, project);
    QStringList notes;
    QMap<QString, QString> places;
    for (const QString &file : std::as_const(files)) {
        FontSource source = FontSource::named(file);
        if (arguments.has("name"))
            source.name = arguments.optional("name");
        const int index = importFontInto(project, source, request, notes);
        const QString name = project.fonts.at(index).name;
        if (const QString earlier = std::exchange(places[name], file); !earlier.isEmpty() && earlier != file)
            throw Error(
                formatted(Tr::tr("it gives the same font name, \"%1\", as %2; rename one of the files"), name,
                          earlier))
                .within(file);
        if (arguments.has("cell-font"))
            setCellFont(project, name);
    }
    saveProject(project, path);
    for (const QString &note : std::as_const(notes))
        printWarning(note);
    printProblems(Editions(project).problems());
    return Success;
}

ExitStatus importFiles(const Arguments &arguments)
{
    enum { AsScreens, AsGlyphs, AsFonts, AsStrings };
    const int kind = arguments.choice("as", {"screen", "glyphs", "font", "strings"});
    if (kind != AsStrings)
        refuseOptions(arguments, {"language"}, "--as strings");
    if (kind == AsFonts)
        return importFontFiles(arguments);
    refuseOptions(arguments,
                  {"chars", "text", "first", "name", "cell-font", "height", "threshold", "no-hinting"},
                  "--as font");
    if (kind == AsStrings)
        return importStringFiles(arguments);
    const bool asGlyphs = kind == AsGlyphs;
    const ImportOptions options = importOptionsOf(arguments);
    QStringList files = arguments.operands();
    const QString path = files.takeFirst();
    Project project = loadProject(path);
    const ImportResult result = asGlyphs ? ImportResult{{}, importGlyphs(project, files, options)}
                                         : importScreens(project, files, options);
    saveProject(project, path);

    for (const QString &note : result.notes)
        printWarning(note);
    for (const QString &file : arguments.has("as") ? QStringList() : files) {
        if (stringFormatOf(file))
            printWarning(formatted(
                Tr::tr("%1 has become a screen. If it holds translations, import it with --as strings."),
                file));
    }
    const Composer composer(resolve(project));
    for (const int screen : result.screens)
        printProblems(composer.compose(screen).problems);
    return Success;
}

ExitStatus checkProject(const Arguments &arguments)
{
    const bool isJson = arguments.choice("format", {"text", "json"}) == 1;
    const Problems problems =
        Editions(loadProject(arguments.operands().first()), languagesFrom(arguments)).problems();
    if (isJson)
        printResult(problemsAsJson(problems));
    for (const Problem &problem : isJson ? Problems() : problems)
        printResult((problem.describe() + '\n').toUtf8());
    return hasErrors(problems) || (arguments.has("strict") && !problems.isEmpty()) ? BadInput : Success;
}

} // namespace

QList<Command> projectCommands()
{
    return {
        {"modules",
         Tr::tr("List the modules, each with its id first."),
         {},
         {{"describe", Tr::tr("Show one module's sizes, pins and glass variants."), "ID"}},
         listModules},
        {"new",
         Tr::tr("Make a project with one blank screen, or with a small interface that works."),
         {"PROJECT"},
         moduleOptions() +
             QList<Option>{
                 Option("starter", Tr::tr("blank (default), status, menu or instrument."), "KIND", "blank")
                     .offering(starterNames()),
                 Option("input",
                        formatted(Tr::tr("The keys of the Arduino sketch that it exports: %1."),
                                  ExportSettings::inputNames().join(", ")),
                        "KEYS")
                     .offering(ExportSettings::inputNames()),
                 {"glass", Tr::tr("A variant that \"modules --describe\" lists."), "VARIANT"},
                 {"contrast", Tr::tr("For a controller that sets its own: from 0 to its highest."), "N"},
                 {"external-cg", Tr::tr("T6963C: take all 256 codes from RAM.")},
                 {"second-page", Tr::tr("T6963C: draw each screen out of sight, and then show it.")},
                 {"force", Tr::tr("Replace PROJECT if it exists.")}},
         createProject},
        {"import",
         Tr::tr("Make screens of text files and pictures, or take glyphs, fonts or translations from files."),
         {"PROJECT", "FILE..."},
         QList<Option>{
             Option("as", Tr::tr("What the files become: screen (default), glyphs, font or strings."), "KIND",
                    "screen")
                 .offering({"screen", "glyphs", "font", "strings"}),
             {"language",
              Tr::tr("For strings: take only these languages. A file that names none has this one."), "TAGS"},
             {"encoding", Tr::tr("Of text files. UTF-8, UTF-16 and Windows-1252 are recognised without it."),
              "NAME"},
             Option(
                 "dither",
                 formatted(Tr::tr("For pictures: %1. The first is the default."), ditherNames().join(", ")),
                 "KIND", ditherNames().first())
                 .offering(ditherNames()),
             {"brightness", Tr::tr("For pictures: from -100 to 100."), "N"},
             {"contrast", Tr::tr("For pictures: from -100 to 100."), "N"},
             {"invert", Tr::tr("For pictures: swap dark and light.")},
             {"array", Tr::tr("For source code: which array (default: the largest)."), "NAME"},
             {"size", Tr::tr("In dots: an outline font's em, one glyph of a grid or an array, or a picture."),
              "N|WxH"},
             Option("packing",
                    formatted(Tr::tr("How an array's dots lie in bytes: %1."), packingNames().join(", ")),
                    "KIND")
                 .offering(packingNames()),
             {"keep-layers",
              Tr::tr("In a screen of the same name, replace only the text or only the graphics.")},
             {"height", Tr::tr("For an outline font: the most rows that a line may have."), "N"},
             {"threshold", Tr::tr("For an outline font: how many per cent of a dot make it dark."), "N"},
             {"no-hinting", Tr::tr("For an outline font: do not fit its stems to the dots.")},
             {"first", Tr::tr("For fonts: the code of the first glyph of a grid or an array."), "CODE"},
             {"name", Tr::tr("For a font: its name, in place of the file's."), "NAME"},
             {"cell-font", Tr::tr("For a font: let the text layer take characters from it.")}} +
             characterOptions(),
         importFiles},
        {"check",
         Tr::tr("List the project's problems; exit 1 if one is an error."),
         {"PROJECT"},
         {{"strict", Tr::tr("Exit with 1 if there is a warning.")},
          Option("format", Tr::tr("text (default) or json."), "FORMAT", "text").offering({"text", "json"}),
          {"language", Tr::tr("Check only these languages, or pseudo (default: all of the project's)."),
           "TAGS"}},
         checkProject},
    };
}

} // namespace lcd::cli
