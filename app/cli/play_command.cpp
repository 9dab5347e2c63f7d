#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/language_option.h"
#include "app/cli/picture_request.h"
#include "engine/base/text_decoding.h"
#include "engine/display/replay.h"
#include "engine/format/project_file.h"
#include "engine/model/languages.h"
#include "engine/play/script.h"

namespace lcd::cli {
namespace {

QStringList playFormats()
{
    return pictureFormatNames() + QStringList{"values", "events", "screen", "trace", "gif"};
}

bool givesLines(const QString &format)
{
    return format == "values" || format == "events" || format == "screen";
}

QStringList linesOf(Playback &playback, const QString &format)
{
    const Scene &scene = playback.scene();
    if (format == "screen")
        return {scene.screens[playback.screen()].name};
    QStringList lines;
    for (const Playback::Event &event : format == "events" ? playback.takeEvents() : QList<Playback::Event>())
        lines.append(describeEvent(event, scene));
    for (const Variable &variable : format == "values" ? scene.variables : Variables()) {
        for (int index = 0; index < variable.values.size() && !variable.isImplied; ++index)
            lines.append(formatNamedValue(variable, index, playback.value({variable.name, index})));
    }
    return lines;
}

bool areLinesAsExpected(const QStringList &lines, const QString &path)
{
    QStringList expected = readTextFile(path).normalized(QString::NormalizationForm_C).split('\n');
    expected.removeAll(QString());
    for (qsizetype index = 0; index < std::max(lines.size(), expected.size()); ++index) {
        if (lines.value(index) != expected.value(index)) {
            printMessage(formatted(Tr::tr("Line %1 is \"%2\", where %3 has \"%4\"."), index + 1,
                                   lines.value(index), path, expected.value(index)));
            return false;
        }
    }
    return true;
}

Script scriptFrom(const Arguments &arguments, const Scene &scene)
{
    if (!arguments.has("script"))
        return {arguments.optional("keys"), scene};
    const QString text = readTextFile(arguments.required("script"));
    try {
        return {text, scene};
    } catch (const Error &error) {
        throw error.within(arguments.required("script"));
    }
}

QString formatFrom(const Arguments &arguments)
{
    if (arguments.has("keys") && arguments.has("script"))
        throw UsageError(Tr::tr("give either --keys or --script"));
    if (arguments.has("difference") && !arguments.has("expect"))
        throw UsageError(formatted(Tr::tr("--%1 needs --expect"), "difference"));
    if (!arguments.has("format"))
        return arguments.has("expect") ? "" : "text";
    return playFormats()[arguments.choice("format", playFormats())];
}

ExitStatus playProject(const Arguments &arguments)
{
    const QString format = formatFrom(arguments);
    const QString output = arguments.outputFile();
    const int zoom = arguments.numberOr("zoom", 0, 1, 24);
    const Project project = loadProject(arguments.operands().first());
    const auto pictureFormat = pictureFormatNames().contains(format)
                                   ? std::optional(PictureFormat(pictureFormatNames().indexOf(format)))
                                   : std::nullopt;
    const QString language =
        arguments.has("language") ? languageFrom(arguments, project) : startingLanguageOf(project);
    QStringList leftOut;
    const Editions editions = Editions::toPlay(project, language, leftOut);
    if (!leftOut.isEmpty())
        printWarning(
            formatted(Tr::tr("These languages have errors, and are left out: %1"), leftOut.join(", ")));
    const ModuleConfig &config = editions.first().scene().config;
    const Script script = scriptFrom(arguments, editions.first().scene());
    Playback playback(editions);
    playback.setLanguage(language);
    playback.show(arguments.has("screen") ? project.requireScreen(arguments.optional("screen")) : 0);
    if (format == "gif")
        printResult(toGif(config, script.film(playback), zoom), output);
    else
        script.run(playback);

    const QStringList lines = linesOf(playback, format);
    if (pictureFormat)
        printResult(formatPicture(config, playback.picture(), *pictureFormat, zoom), output);
    else if (format == "trace")
        printResult(formatTrace(traceFor(config, playback.takeProgram())).toUtf8(), output);
    else if (givesLines(format))
        printResult(lines.isEmpty() ? QByteArray() : (lines.join('\n') + '\n').toUtf8(), output);
    if (!arguments.has("expect"))
        return Success;
    const QString path = arguments.required("expect");
    const bool isAsExpected = givesLines(format) ? areLinesAsExpected(lines, path)
                                                 : meetsExpectation({path, config, pictureFormat}, config,
                                                                    playback.picture(), arguments);
    return isAsExpected ? Success : BadInput;
}

} // namespace

Command playCommand()
{
    using Options = QList<Option>;
    return {"play",
            Tr::tr("Run the interface from a script of keys, and show where it ends."),
            {"PROJECT"},
            Options{{"keys", Tr::tr("Words such as \"ok down cw wait:500 temp=30 open:alarm\"."), "WORDS"},
                    {"script", Tr::tr("A file of such words."), "FILE"},
                    {"screen", Tr::tr("The screen to start at (default: the first)."), "NAME"},
                    languageOption(),
                    Option("format", playFormats().join(", ") + '.', "FORMAT").offering(playFormats())} +
                PictureRequest::options().sliced(1) +
                Options{{"expect",
                         Tr::tr("Exit with 1 unless the glass, or the format's lines, are as in this file."),
                         "FILE"},
                        {"difference", Tr::tr("Write a PNG of any difference from that."), "FILE"}},
            playProject};
}

} // namespace lcd::cli
