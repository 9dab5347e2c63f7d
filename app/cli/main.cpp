#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/shell_support.h"
#include "engine/base/language.h"
#include "engine/base/platform/process.h"
#include "engine/base/wording.h"

#include <QGuiApplication>
#include <QLoggingCategory>

namespace lcd::cli {
namespace {

const QString programName = "lcdstudio-cli";

QString overview(const QList<Command> &commands)
{
    QString text = formatted(
        Tr::tr("Usage: %1 COMMAND [options]\nLCD Studio without its window.\n\nCommands:\n"), programName);
    for (const Command &command : commands)
        text += "  " + command.name.leftJustified(12) + command.summary + '\n';
    return text + '\n' +
           formatted(Tr::tr("\"%1 COMMAND --help\" describes one. The exit status is 0 for success, 1 for a\n"
                            "problem with the input or device, and 2 for wrong usage.\n"),
                     programName);
}

void checkOperands(const Command &command, const QStringList &given)
{
    if (given.size() < command.operands.size())
        throw UsageError(
            formatted(Tr::tr("%1 is needed"), QString(command.operands[given.size()]).remove("...")));
    if (given.size() > command.operands.size() && !command.operands.join(' ').endsWith("..."))
        throw UsageError(formatted(Tr::tr("\"%1\" was not expected"), given[command.operands.size()]));
}

ExitStatus runCommand(const Command &command, const QStringList &words)
{
    QCommandLineParser parser;
    for (const Option &option : command.options)
        parser.addOption(option);
    parser.addOption({{"h", "help"}, Tr::tr("Show this help.")});
    if (!parser.parse(words))
        throw UsageError(parser.errorText());
    if (parser.isSet("help")) {
        const QString usage = (QStringList{programName, command.name} + command.operands).join(' ');
        const QString options = parser.helpText().section('\n', 1).trimmed();
        printResult(
            formatted(Tr::tr("Usage: %1 [options]\n%2\n\n%3\n"), usage, command.summary, options).toUtf8());
        return Success;
    }
    checkOperands(command, parser.positionalArguments());
    return command.run(Arguments(parser));
}

QList<Command> allCommands();

ExitStatus printCompletion(const Arguments &arguments)
{
    printResult(completionScript(arguments.operands().first(), allCommands()).toUtf8());
    return Success;
}

ExitStatus printManual(const Arguments & /*arguments*/)
{
    Language::install("en");
    printResult(manualPage(allCommands()).toUtf8());
    return Success;
}

QList<Command> allCommands()
{
    return projectCommands() + pictureCommands() + handoverCommands() +
           QList{stringsCommand(), playCommand(), exportCommand()} + deviceCommands() + inspectCommands() +
           QList<Command>{{"completion",
                           Tr::tr("Print the completion script for bash, zsh or fish."),
                           {"SHELL"},
                           {},
                           printCompletion},
                          {"manual", Tr::tr("Print the manual page, for man."), {}, {}, printManual}};
}

ExitStatus dispatch(QStringList words)
{
    const QList<Command> commands = allCommands();
    if (words.size() < 2) {
        printMessage(overview(commands).trimmed());
        return BadUsage;
    }
    const QString name = words.takeAt(1);
    const auto command = std::ranges::find(commands, name, &Command::name);
    try {
        if (command != commands.end())
            return runCommand(*command, words);
        if (name == "--help" || name == "-h" || name == "help")
            printResult(overview(commands).toUtf8());
        else if (name == "--version")
            printResult((programName + " " LCDSTUDIO_VERSION "\n").toUtf8());
        else
            throw UsageError(formatted(Tr::tr("there is no command \"%1\""), name));
        return Success;
    } catch (const UsageError &error) {
        const QString asked = command == commands.end() ? programName : programName + ' ' + name;
        printMessage(formatted(Tr::tr("%1: %2\nTry \"%1 --help\"."), asked, error.message()));
        return BadUsage;
    } catch (const Error &error) {
        printMessage(programName + ": " + error.message());
        return BadInput;
    } catch (const std::exception &fault) {
        printMessage(programName + ": " +
                     formatted(Tr::tr("the program has met a fault of its own (%1)"), fault.what()));
        return BadInput;
    }
}

} // namespace
} // namespace lcd::cli

int main(int argc, char **argv)
{
    const QStringList words = lcd::argumentsOfProcess(argc, argv);
    lcd::makeStandardStreamsBinary();

    // Qt's own warnings, about the desktop or a PNG's colour profile, are noise to someone running make.
    QLoggingCategory::setFilterRules("*.warning=false\n*.info=false");

    // Qt is given no arguments, or it would take those that look like its own, such as --name.
    int count = 1;
    std::unique_ptr<QCoreApplication> application;
    if (words.value(1) == "import" || words.value(1) == "document") {
        // A document and an SVG picture hold text, and fonts need a platform.
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qunsetenv("QT_QPA_PLATFORMTHEME");
        application = std::make_unique<QGuiApplication>(count, argv);
    } else {
        application = std::make_unique<QCoreApplication>(count, argv);
    }
    lcd::Language::installUsual();
    return lcd::cli::dispatch(words);
}
