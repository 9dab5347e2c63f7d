#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/language_option.h"
#include "app/cli/picture_request.h"
#include "engine/base/files.h"
#include "engine/base/wording.h"
#include "engine/display/replay.h"
#include "engine/format/project_file.h"
#include "engine/languages/language_checks.h"
#include "engine/model/limits.h"
#include "engine/model/value_words.h"
#include "engine/scene/bindings.h"
#include <QDir>
#include <QRegularExpression>

namespace lcd::cli {
namespace {

/// With a name, the problems of other screens' translations are left out.
Problems withTranslationProblems(const Project &project, const Trial &trial, const Problems &composed,
                                 const QString &name = {})
{
    const int index = indexOfTag(project.languages, trial.language);
    if (index <= 0 && trial.language != pseudoTag)
        return composed;
    Problems all =
        checkTranslations(TextList(project, trial), project.languages.value(index, {pseudoTag}), composed);
    all.removeIf(
        [&](const Problem &problem) { return problem.text && !name.isEmpty() && problem.screen != name; });
    return all;
}

Trial trialFrom(const Arguments &arguments, const Project &project, const QString &language)
{
    Trial trial{.language = language};
    const Scene untried = resolve(project, trial);
    const Variables &variables = untried.variables;
    for (const QString &word : arguments.all("set")) {
        const auto [variable, value] = parseNamedValue(variables, word);
        if (requireVariable(variables, variable).isLanguage)
            trial.language = untried.languages.value(value.number);
        trial.values[{variable.name, variable.index}] =
            requireVariable(variables, variable).after(Readings(variables, trial).valueOf(variable), value);
    }
    return trial;
}

/// Each is the screen's name as far as every file system allows, and differs from the others in more than
/// case.
QStringList fileNamesOf(const Screens &screens)
{
    constexpr int longest = 60;
    static const QRegularExpression unfit(
        R"([/\\:*?"<>|\x00-\x1F]|\A[.-]|\A(?=(con|prn|aux|nul|com\d|lpt\d)(\.|\z)))",
        QRegularExpression::CaseInsensitiveOption);
    QStringList names;
    QSet<QString> taken;
    for (const Screen &screen : screens) {
        const QString stem =
            QString::fromStdU32String(screen.name.toStdU32String().substr(0, longest)).replace(unfit, "_");
        QString name = stem;
        for (int number = 2; taken.contains(name.toCaseFolded()); ++number)
            name = formatted("%1 %2", stem, number);
        taken.insert(name.toCaseFolded());
        names.append(name);
    }
    return names;
}

ExitStatus renderAll(const Arguments &arguments)
{
    for (const QString option : {"screen", "glyphs", "frame"}) {
        if (arguments.has(option))
            throw UsageError(formatted(Tr::tr("give either --all or --%1"), option));
    }
    const QDir folder(arguments.required("output"));
    const PictureRequest request(arguments, PictureFormat::Png);
    const QString suffix = pictureFormatNames()[int(request.format)].endsWith("png") ? ".png" : ".txt";
    const Project project = loadProject(arguments.operands().first());
    const bool takesEachLanguage = arguments.optional("language") == "all";

    QStringList paths;
    QMap<QString, QByteArray> files;
    QList<Problems> problems;
    const QStringList tags = takesEachLanguage ? tagsOf(project.languagesOrUsual())
                                               : QStringList(languageFrom(arguments, project));
    for (const QString &tag : tags) {
        const Trial trial = trialFrom(arguments, project, tag);
        if (takesEachLanguage && trial.language != tag)
            throw UsageError(Tr::tr("--set cannot choose the language together with --language all"));
        const Composer composer(resolve(project, trial));
        const QStringList names = fileNamesOf(composer.scene().screens);
        for (int index = 0; index < names.size(); ++index) {
            paths.append(
                folder.filePath((takesEachLanguage ? tag + '/' : QString()) + names[index] + suffix));
            files[paths.last()] = formatPicture(composer.scene().config, preview(composer, index),
                                                request.format, request.zoom);
        }
        problems.append(withTranslationProblems(project, trial, composer.problems()));
        problems.last().removeIf([](const Problem &problem) { return problem.topic == Problem::Flow; });
    }
    writeFiles(files);
    printProblems(mergeProblems(problems, tags));
    printResult((paths.join('\n') + '\n').toUtf8());
    return Success;
}

ExitStatus renderScreen(const Arguments &arguments)
{
    if (arguments.has("all"))
        return renderAll(arguments);
    const PictureRequest request(arguments);
    if (arguments.has("glyphs") && arguments.has("screen"))
        throw UsageError(Tr::tr("give either --screen or --glyphs"));
    const Project project = loadProject(arguments.operands().first());
    if (arguments.has("glyphs")) {
        printResult(formatGlyphs(resolve(project), request.format, request.zoom), request.output);
        return Success;
    }
    const int index = arguments.has("screen") ? project.requireScreen(arguments.optional("screen")) : 0;
    const int frame = arguments.numberOr("frame", 1, 1, limits::frames);
    if (const Screen &wanted = project.screens[index]; frame > wanted.frames.size())
        throw Error(formatted(Tr::tr("Screen \"%1\" has no frame %2; its last is %3"), wanted.name, frame,
                              wanted.frames.size()));
    const Trial trial = trialFrom(arguments, project, languageFrom(arguments, project));
    const Composer composer(resolve(project, trial));
    const ComposedScreen screen = composer.compose(index, {.frame = frame - 1});
    printProblems(withTranslationProblems(project, trial, screen.problems, project.screens[index].name));
    request.print(composer.scene().config, preview(composer.family(), screen));
    return Success;
}

ExitStatus planScreen(const Arguments &arguments)
{
    const QString name = arguments.required("screen");
    const auto bus = ExportSettings::Bus(arguments.choice("bus", ExportSettings::busNames()));
    const bool hasFourWires = arguments.choice("wires", {"8", "4"}) == 1;
    const Transport transport = hasFourWires ? Transport::FourWires : ExportSettings::transportOf(bus);
    if (bus == ExportSettings::Pcf8574Bus || (hasFourWires && bus != ExportSettings::ParallelBus))
        throw UsageError(Tr::tr("a backpack has four wires, so give --wires 4 alone"));
    const Project project = loadProject(arguments.operands().first());
    checkTransport(project.config, transport);
    const Composer composer(resolve(project, {.language = languageFrom(arguments, project)}));
    const ComposedScreen to = composer.compose(project.requireScreen(name));
    printProblems(to.problems);
    if (hasErrors(to.problems))
        throw Error(formatted(Tr::tr("Screen \"%1\" has errors, so no plan would show it"), name));

    const Family &family = composer.family();
    const Plan plan = arguments.has("from")
                          ? family.planScreenChange(
                                composer.compose(project.requireScreen(arguments.optional("from"))).image,
                                to.image, transport)
                          : family.planFromPowerOn(to.image, transport);
    printResult(formatTrace(traceFor(family.config(), plan.program)).toUtf8(), arguments.outputFile());
    return Success;
}

} // namespace

QList<Command> pictureCommands()
{
    const QList<Option> subjects{
        {"screen", Tr::tr("The screen to show (default: the first)."), "NAME"},
        {"frame", Tr::tr("Which of its frames, counting from 1."), "N"},
        {"set", Tr::tr("Give a variable this value, as in temp=30. It may be repeated."), "NAME=VALUE"},
        languageOption(),
        {"all", Tr::tr("Write a file for each screen into the folder of -o. With --language all, each "
                       "language has a folder there.")},
        {"glyphs", Tr::tr("Show the project's glyphs instead.")}};
    return {
        {"render",
         Tr::tr("Show a screen as the emulated module does."),
         {"PROJECT"},
         subjects + PictureRequest::options(),
         renderScreen},
        {"plan",
         Tr::tr("Print the bus trace that shows a screen."),
         {"PROJECT"},
         {{"screen", Tr::tr("The screen to show."), "NAME"},
          {"from", Tr::tr("The screen on show before (default: power-on)."), "NAME"},
          languageOption(),
          Option("wires", Tr::tr("HD44780: 8 (default) or 4."), "N", "8").offering({"8", "4"}),
          Option("bus", Tr::tr("The bytes as they go over i2c, spi or serial (default: commands and data)."),
                 "BUS", "parallel")
              .offering({"i2c", "spi", "serial"}),
          {{"o", "output"}, Tr::tr("Write here instead of to standard output."), "FILE"}},
         planScreen},
    };
}

} // namespace lcd::cli
