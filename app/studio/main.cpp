#include "engine/base/language.h"
#include "widgets/look/theme.h"
#include "widgets/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char **argv)
{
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
    parser.process(application);

    lcd::Theme::apply(lcd::Theme::choice());
    lcd::MainWindow window;
    window.start(parser.positionalArguments().value(0));
    return QApplication::exec();
}
