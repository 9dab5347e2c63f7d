#include "engine/editing/bundled_fonts.h"
#include "engine/format/project_file.h"
#include "tests/support/places.h"
#include "tests/support/studio.h"
#include "tests/support/suite.h"
#include "widgets/help/menu_commands.h"

#include <QtWidgets>

namespace lcd::test {

namespace {

bool isControl(const QWidget &widget)
{
    const QObject *parent = widget.parent();
    const auto isAnyOf = [](const QObject &object, std::initializer_list<const char *> classes) {
        return std::ranges::any_of(classes, [&](const char *name) { return object.inherits(name); });
    };
    if (isAnyOf(*parent, {"QComboBox", "QAbstractSpinBox", "QLineEdit", "QTabBar"}) ||
        isAnyOf(widget, {"QScrollBar", "QScrollArea", "QHeaderView", "QTabBar", "QTabWidget", "QLabel",
                         "QToolBarExtension", "QTableCornerButton"}))
        return false;
    return (widget.focusPolicy() & Qt::TabFocus && !widget.focusProxy()) ||
           isAnyOf(widget, {"QAbstractButton", "QAbstractItemView"});
}

QString spokenName(QWidget &widget)
{
    // A combo box is spoken of by its value, and the label that it is the buddy of.
    if (widget.inherits("QComboBox")) {
        for (const QLabel *label : widget.window()->findChildren<QLabel *>()) {
            if (label->buddy() == &widget)
                return label->text();
        }
        return widget.accessibleName();
    }
    return QAccessible::queryAccessibleInterface(&widget)->text(QAccessible::Name);
}

/// Its action is in a menu or has a shortcut; or it is in a group that the arrows move through.
bool hasOtherKeys(const QWidget &widget)
{
    if (const auto *button = qobject_cast<const QAbstractButton *>(&widget);
        button && (button->autoExclusive() || button->group()))
        return true;
    // View ▸ Panels hides a panel, and the search's box steers its list.
    const auto *dock = qobject_cast<const QDockWidget *>(widget.parent()->parent());
    if ((dock && dock->titleBarWidget() == widget.parent()) ||
        widget.parent()->inherits("lcd::CommandSearch"))
        return true;
    const auto *button = qobject_cast<const QToolButton *>(&widget);
    const QAction *action = button ? button->defaultAction() : nullptr;
    // The switch to Texts shows only at times, so its twin in the menu has the shortcut.
    const auto isTwin = [action](const QAction *other) {
        return other->toolTip() == action->toolTip() && !other->shortcut().isEmpty();
    };
    return action && (std::ranges::any_of(widget.window()->findChildren<QAction *>(), isTwin) ||
                      std::ranges::any_of(action->associatedObjects(),
                                          [](const QObject *owner) { return owner->inherits("QMenu"); }));
}

} // namespace

class KeyboardTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void init() { QSettings().clear(); }

    void aCommandIsFoundByPartsOfItsName()
    {
        Studio studio("char-16x2", "x");
        studio.onDialog([](QWidget &dialog) {
            auto *query = dialog.findChild<QLineEdit *>("commandQuery");
            QTest::keyClicks(query, "no such thing");
            QTest::keyClick(query, Qt::Key_Return);
            QVERIFY(dialog.isVisible());
            query->clear();
            QTest::keyClicks(query, "scr dupl");
            QTest::keyClick(query, Qt::Key_Return);
        });
        studio.press("Ctrl+Shift+P");
        QCOMPARE(studio.project().screens.size(), 2);
        QCOMPARE(studio.text(), "x|");
    }

    void theSheetListsEveryShortcut()
    {
        Studio studio("t6963c-240x64");
        studio.type("x");
        QString sheet;
        studio.onDialog([&](QWidget &dialog) {
            sheet = dialog.findChild<QTextBrowser *>()->toPlainText();
            dialog.close();
        });
        studio.press("F1");
        LCD_VERIFY_CONTAINS(sheet, "Undo\nCtrl+Z\nRedo\nCtrl+Shift+Z / Ctrl+Y");
        LCD_VERIFY_CONTAINS(sheet, "Flip Vertically\nShift+V");
        for (const QAction *action : studio.window().findChildren<QAction *>()) {
            if (!action->shortcut().isEmpty() && action->shortcutContext() == Qt::WindowShortcut)
                QVERIFY2(sheet.replace(" / ", "\n").contains('\n' + action->shortcut().toString() + '\n'),
                         qPrintable(action->text()));
        }
    }

    void aFigureIsDrawnWithoutAMouse()
    {
        Studio studio("t6963c-128x64");
        studio.press("Esc");
        studio.trigger("rectangleTool");
        studio.press("Ctrl+K, Right, Ctrl+Down, Return, Right, Right, Right, Down, Down, Return");
        QCOMPARE(studio.shown({0, 8, 6, 3}), ".####. .#..#. .####.");
        QCOMPARE(studio.undoSteps(), 1);
        studio.press("Return, Ctrl+Right, Esc");
        QCOMPARE(studio.undoSteps(), 1);
        QVERIFY(!studio.document().hasGesture());
    }

    void everyControlHasANameAndIsReachedByKeys()
    {
        QMap<QString, QString> faults;
        const int places = visitEveryPlace([&](const QString &place, QWidget &window) {
            QSet<const QWidget *> reached;
            for (const QWidget *next = window.nextInFocusChain(); next != &window;
                 next = next->nextInFocusChain()) {
                if (next->focusPolicy() & Qt::TabFocus)
                    reached.insert(next);
            }
            for (QWidget *widget : window.findChildren<QWidget *>()) {
                if (!widget->isVisible() || widget->window() != &window || !isControl(*widget))
                    continue;
                const QString which = formatted("%1 %2 in %3", widget->metaObject()->className(),
                                                widget->objectName() + widget->toolTip(),
                                                widget->parent()->metaObject()->className());
                if (spokenName(*widget).isEmpty())
                    faults.insert(which + " has no name", place);
                if (!reached.contains(widget) && !hasOtherKeys(*widget))
                    faults.insert(which + " is out of reach", place);
            }
        });
        QVERIFY(places > 20);
        for (const auto &[fault, place] : faults.asKeyValueRange())
            qWarning("%s: %s", qPrintable(place), qPrintable(fault));
        QVERIFY(faults.isEmpty());
    }

    void tabGoesPanelByPanelAndSkipsCoveredOnes()
    {
        Studio studio(loadProject(":/examples/thermostat.lcdproj"));
        studio.press("F8, Esc");
        QVERIFY(studio.canvas().hasFocus());
        QStringList panels;
        do {
            studio.press("Tab");
            const QObject *panel = QApplication::focusWidget();
            while (panel && !panel->inherits("QDockWidget"))
                panel = panel->parent();
            if (panel && !panels.endsWith(panel->objectName()))
                panels.append(panel->objectName());
        } while (!studio.canvas().hasFocus() && panels.size() < 20);
        panels.removeAll("problemsDock");
        QCOMPARE(panels.join(' '), "screensDock paletteDock deviceDock");
        studio.press("F9, F9");
        QVERIFY(studio.find<QDockWidget>("paletteDock").isAncestorOf(QApplication::focusWidget()));
    }

    void theLayoutIsRemembered()
    {
        {
            Studio studio("char-16x2");
            studio.find<QDockWidget>("paletteDock").close();
            QVERIFY(studio.window().close());
        }
        Studio studio("char-16x2");
        QVERIFY(!studio.find<QDockWidget>("paletteDock").isVisible());
        studio.trigger("resetLayout");
        QVERIFY(studio.find<QDockWidget>("paletteDock").isVisible());
    }

    void aNameThatIsOutOfSightTakesNoKeys()
    {
        Studio studio("char-16x2");
        studio.find<QPushButton>("drawFirstGlyph").setFocus();
        studio.press("F2");
        studio.type("x");
        QCOMPARE(studio.undoSteps(), 0);
        studio.press("Tab");
        QVERIFY(QApplication::focusWidget()->isVisible());
    }

    void aCanvasThatIsOutOfSightTakesNoKeys()
    {
        Project project = Project::blank(configOf("t6963c-128x64"));
        adoptFont(project, "small");
        Studio studio(project);
        studio.press("Ctrl+2");
        studio.trigger("metricsTool");
        studio.trigger("removeFont");
        studio.press("Ctrl+1, Ctrl+2, Left");
        QVERIFY(!studio.canvas().isVisible());
        QCOMPARE(studio.undoSteps(), 1);
        studio.press("Ctrl+Z");
        QCOMPARE(studio.project().fonts.size(), 1);
    }
};

LCD_SUITE(KeyboardTest);

} // namespace lcd::test

#include "keyboard_test.moc"
