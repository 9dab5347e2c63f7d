#include "engine/base/language.h"
#include "engine/modules/catalogue.h"
#include "engine/modules/setup.h"
#include "widgets/look/theme.h"
#include "widgets/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFontDatabase>
#include <QLibrary>
#include <QThreadPool>

#include <clocale>

namespace {

/// Qt asks for the same later. Where it does not use Fontconfig, there is nothing to do.
void readFontSettings()
{
    if (const QFunctionPointer read = QLibrary::resolve("fontconfig", 1, "FcInit"))
        read();
}

/// Each of these is read once, on first use, and none depends on the language.
void readModules()
{
    const lcd::Setup first(lcd::Catalogue().modules().first());
}

} // namespace

int main(int argc, char **argv)
{
    // Qt would do this while the readers are parsing numbers.
    std::setlocale(LC_ALL, "");
    // What the window will need is read meanwhile, on other cores.
    QThreadPool readers;
    readers.start(readFontSettings);
    readers.start(readModules);
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("lcdstudio");
    QApplication::setApplicationName("lcdstudio");
    QApplication::setApplicationDisplayName("LCD Studio");
    QApplication::setApplicationVersion(LCDSTUDIO_VERSION);
    QApplication::setDesktopFileName("org.lcdstudio.LcdStudio");
    lcd::Language::installUsual();

    QCommandLineParser parser;
    parser.setApplicationDescription(
        QApplication::translate("main", "Design screens for HD44780 and T6963C displays."));
    parser.addPositionalArgument(
        "PROJECT",
        QApplication::translate("main", "A project to open, or a capture, a trace or firmware to inspect."),
        "[PROJECT]");
    parser.addHelpOption();
    parser.addVersionOption();
    // It may call exit(), which must not find a reader still at work.
    if (!parser.parse(QApplication::arguments()) || !parser.optionNames().isEmpty()) {
        readers.waitForDone();
        parser.process(application);
    }

    readers.start([] { QFontDatabase::families(); });
    lcd::Theme::apply(lcd::Theme::choice());
    lcd::MainWindow window;
    window.start(parser.positionalArguments().value(0));
    readers.waitForDone();
    return QApplication::exec();
}
