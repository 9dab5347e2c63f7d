#include "tests/support/places.h"

#include "engine/format/project_file.h"
#include "tests/support/pictures.h"
#include "tests/support/programs.h"
#include "tests/support/studio.h"
#include "tests/support/suite.h"

#include <QtWidgets>

namespace lcd::test {

int visitEveryPlace(const std::function<void(const QString &, QWidget &)> &visit)
{
    const Workshop shop;
    Studio studio;
    int count = 0;
    const auto look = [&](const QString &place, QWidget *dialog = nullptr) {
        QTest::qWait(20);
        visit(place, dialog ? *dialog : studio.window());
        ++count;
    };
    const auto lookAtDialog = [&](const QString &action) {
        studio.onDialog([&](QWidget &dialog) {
            look(action, &dialog);
            dialog.close();
        });
        studio.trigger(action);
    };
    const auto lookAtTabs = [&](const QString &place) {
        for (QTabBar *bar : studio.window().findChildren<QTabBar *>()) {
            for (int tab = 0; bar->isVisible() && tab < bar->count(); ++tab) {
                bar->setCurrentIndex(tab);
                look(formatted("%1, tab %2", place, bar->tabText(tab)));
            }
        }
    };
    look("start page");

    studio.document().reset(loadProject(":/examples/thermostat.lcdproj"), {});
    studio.trigger("fieldTool");
    studio.dragCells({{2, 0}});
    look("field");
    lookAtTabs("characters");
    for (const char *action :
         {"newProject", "exportAs", "glyphsFromCode", "wiring", "flash", "findCommand", "shortcuts"})
        lookAtDialog(action);
    lookAtDialog("groupScreens");
    for (int variable = 0; variable < studio.project().variables.size(); ++variable) {
        Q_EMIT studio.document().notices().variablesWanted();
        studio.document().moveFocus([variable](Focus &focus) { focus.variable = variable; });
        look(formatted("variable %1", variable));
    }
    for (const int entry : {0, 4}) {
        studio.document().showSpot(2, {"menu", {entry}});
        look(formatted("entry %1", entry));
    }
    for (const char *action : {"showFlow", "showOverview", "play", "showScreens", "glyphUses", "find"}) {
        studio.trigger(action);
        look(action);
    }

    studio.document().reset(loadProject(":/examples/many-languages.lcdproj"), {});
    studio.trigger("nextLanguage");
    look("another language");
    lookAtDialog("export");
    studio.trigger("showTexts");
    look("texts");
    lookAtDialog("addLanguage");
    studio.trigger("showScreens");

    studio.document().reset(loadProject(":/examples/pump-station.lcdproj"), {});
    for (const char *tool : {"text", "stamp", "pencil", "eraser", "line", "rectangle", "ellipse", "fill",
                             "select", "label", "drawnField", "attribute", "item"}) {
        studio.trigger(tool + QString("Tool"));
        look(tool);
    }
    for (int item = 0; item < studio.document().screen().items.size(); item += 3) {
        studio.document().moveFocus([&](Focus &focus) { focus.items = {item}; });
        look(formatted("item %1", item));
    }
    lookAtTabs("graphics");
    studio.answerFileDialog(shop.write("ramp.png", encoded(greyRamp({300, 200}), "png")));
    lookAtDialog("placePicture");

    lookAtDialog("placeFromLibrary");
    studio.trigger("showPictures");
    look("pictures");

    studio.trigger("showFonts");
    look("fonts");
    for (const char *action : {"addFont", "export"})
        lookAtDialog(action);

    studio.trigger("showScreens");
    studio.document().reset(loadProject(":/examples/sensor-node.lcdproj"), {});
    lookAtTabs("OLED");
    for (const char *action : {"exportAs", "wiring"})
        lookAtDialog(action);

    studio.trigger("showInspector");
    look("empty inspector");
    lookAtDialog("listen");
    studio.window().openProject(shop.write("hasty.bus", "module char-16x2\ntimed\ncmd 38 01\ndata 41\n"));
    look("inspector");
    lookAtTabs("inspector");
    return count;
}

} // namespace lcd::test
