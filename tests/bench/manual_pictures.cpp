#include "engine/editing/starters.h"
#include "engine/format/project_file.h"
#include "engine/handover/specification_files.h"
#include "tests/support/programs.h"
#include "tests/support/studio.h"
#include "tests/support/suite.h"
#include "widgets/workspaces/inspect/inspection.h"

#include <QtWidgets>

namespace lcd::test {
namespace {

Project exampleNamed(const QString &name)
{
    return loadProject(":/examples/" + name + ".lcdproj");
}

void selectNamed(Studio &studio, int screen, const QString &element, const MenuPath &entry = {})
{
    studio.document().showSpot(screen, {element, entry});
}

/// A product of some size, in groups.
Project ovenProject()
{
    Project project = projectWith("char-20x4");
    project.screens = {};
    const QList<std::pair<QString, QStringList>> groups{
        {"Cooking",
         {"Ready", "Preheating", "Baking", "Steaming", "Grilling", "Resting", "Keeping warm", "Cooling down",
          "Finished"}},
        {"Cleaning", {"Remove the trays", "Add cleaner", "Soaking", "Rinsing", "Drying"}},
        {"Alarms",
         {"Door is open", "Tank is empty", "Fan has stopped", "Probe is missing", "Too hot",
          "Descale soon"}}};
    for (const auto &[group, names] : groups) {
        for (const QString &name : names) {
            const QString text = formatted("%1\n%2\n\nOven %3°C    Fan on", group.toUpper(), name,
                                           100 + 7 * project.screens.size());
            project.screens.append({.name = name.toLower(), .cells = cellsOfText(text), .group = group});
        }
    }
    return project;
}

} // namespace

/// Takes every picture in docs/images from the real window, for `./run pictures`.
class ManualPictures : public QObject
{
    Q_OBJECT

    Workshop m_shop;

    /// A palette keeps the files small, since the studio carries the manual with it.
    void keep(const QString &name, const QString &from)
    {
        QCOMPARE(m_shop
                     .run(formatted("convert %1 +dither -colors 128 -strip \"PNG8:%2/docs/images/%3.png\"",
                                    from, QDir::currentPath(), name))
                     .status,
                 0);
    }

    void take(const QString &name, QWidget &widget)
    {
        QTest::qWait(600);
        QVERIFY(widget.grab().save(m_shop.path("taken.png")));
        keep(name, "taken.png");
    }

    void takeDialog(const QString &name, Studio &studio, const std::function<void()> &prepare = {})
    {
        studio.onDialog([=, this](QWidget &dialog) {
            if (prepare)
                prepare();
            take(name, dialog);
            dialog.close();
        });
    }

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void aGlyph()
    {
        Studio studio("char-16x2");
        studio.type("Alarm at 6:30 ");
        studio.trigger("addGlyph");
        const Bitmap bell = dotsOf("..#.. .###. .###. .###. ##### ..... ..#.. .....");
        for (const QPoint dot : pointsIn(bell.rect())) {
            if (bell.at(dot))
                studio.dragInGlyph({dot});
        }
        studio.enter("glyphName", "bell");
        take("glyph", studio.window());
    }

    void theTutorial()
    {
        Studio studio;
        takeDialog("new-project", studio);
        studio.clickCard("starters", "menu");
        studio.document().reset(startProject(configOf("char-20x4"), Starter::Menu, ArduinoSettings::Buttons),
                                {});
        selectNamed(studio, 1, "menu", {1});
        take("tutorial", studio.window());
        takeDialog("export", studio, [&] {
            studio.find<QLineEdit>("exportFolder").setText("firmware");
            QTRY_VERIFY_WITH_TIMEOUT(studio.find<QLabel>("totalRam").text() != "…", 60000);
        });
        studio.trigger("exportAs");
    }

    void aLargeProject()
    {
        Studio studio(ovenProject());
        studio.trigger("find");
        studio.enter("findText", "fan has");
        studio.enter("replacement", "Blower");
        take("studio", studio.window());
        studio.trigger("showOverview");
        take("overview", studio.window());
    }

    void anInterface()
    {
        Studio studio(exampleNamed("coffee-roaster"));
        const Screens screens = studio.project().screens;
        const auto withMenu =
            std::ranges::find_if(screens, [](const Screen &screen) { return screen.menu() != nullptr; });
        selectNamed(studio, int(std::ranges::distance(screens.begin(), withMenu)), (*withMenu).menu()->name,
                    {1});
        take("menu", studio.window());
        studio.trigger("showFlow");
        take("flow", studio.window());
    }

    void playing()
    {
        Studio studio(exampleNamed("thermostat"));
        studio.window().resize(1000, 500);
        studio.trigger("play");
        int frame = 10;
        for (const QString &key :
             QString("Left Up Up Esc Return Down Return Up Up Return Esc Right").split(' ')) {
            studio.press(key);
            QTest::qWait(500);
            QVERIFY(studio.window().grab().save(m_shop.path(formatted("frame%1.png", frame++))));
        }
        QCOMPARE(m_shop
                     .run(formatted("convert -delay 90 -loop 0 frame*.png +dither -layers Optimize "
                                    "\"%1/docs/images/play.gif\"",
                                    QDir::currentPath()))
                     .status,
                 0);
    }

    void graphics()
    {
        Studio studio(exampleNamed("printer-panel"));
        studio.trigger("rectangleTool");
        take("graphics", studio.window());
        studio.document().reset(exampleNamed("pump-station"), {});
        selectNamed(studio, 0, "dial");
        take("instruments", studio.window());
        studio.document().reset(exampleNamed("bench-supply"), {});
        selectNamed(studio, 0, "row_2");
        take("layouts", studio.window());
        studio.document().reset(exampleNamed("sensor-node"), {});
        studio.trigger("itemTool");
        studio.find<QTabWidget>("properties").setCurrentIndex(0);
        take("oled", studio.window());
        studio.trigger("showFonts");
        take("fonts", studio.window());
    }

    void languages()
    {
        Studio studio(exampleNamed("many-languages"));
        studio.window().resize(1366, 560);
        studio.trigger("nextLanguage");
        studio.trigger("showTexts");
        take("texts", studio.window());
    }

    void hardware()
    {
        Studio studio(exampleNamed("thermostat"));
        studio.press("F8");
        studio.choose("port", studio.find<QComboBox>("port").findText("Simulated bridge"));
        studio.press("F6");
        QTest::qWait(3000);
        take("device", studio.window());
    }

    void theInspector()
    {
        Studio studio;
        studio.window().openProject(m_shop.write(
            "hasty.bus",
            "module char-16x2\ntimed\nwait 50000\ncmd 38\nwait 50\ncmd 0C\nwait 50\ncmd 01\nwait 1400\n"
            "data 48\nwait 100\ndata 65\nwait 100\ndata 6C\nwait 100\ndata 6C\nwait 100\ndata 6F\n"));
        QTRY_VERIFY(studio.find<Inspection>().recording());
        take("inspector", studio.window());
    }

    void theSpecification()
    {
        m_shop.write("spec.pdf",
                     formatSpecification(Specification::of(exampleNamed("thermostat"), "Thermostat"),
                                         DocumentFormat::Pdf));
        QCOMPARE(m_shop.run("pdftoppm -r 55 -png spec.pdf page").status, 0);
        keep("document", "page-*.png -bordercolor gray80 -border 4 +append");
    }
};

LCD_SUITE(ManualPictures);

} // namespace lcd::test

#include "manual_pictures.moc"
