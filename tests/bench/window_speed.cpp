#include "engine/editing/starters.h"
#include "engine/export/exporter.h"
#include "engine/format/project_file.h"
#include "engine/handover/specification_files.h"
#include "engine/languages/language_editing.h"
#include "engine/search/search.h"
#include "tests/support/programs.h"
#include "tests/support/running_window.h"
#include "tests/support/studio.h"
#include "tests/support/suite.h"
#include "tests/support/timing.h"
#include "widgets/document/tried_values.h"

#include <QPainter>

namespace lcd::test {

namespace {

const QString pumpStation = "resources/examples/pump-station.lcdproj";

class PlainPicture : public QWidget
{
public:
    explicit PlainPicture(const QImage &image) : m_image(image.convertToFormat(QImage::Format_RGB32))
    {
        setAttribute(Qt::WA_OpaquePaintEvent);
        resize(image.size());
    }

protected:
    void paintEvent(QPaintEvent * /*event*/) override { QPainter(this).drawImage(0, 0, m_image); }

private:
    QImage m_image;
};

/// Each has the example's items and fields, over dots of its own.
Project projectOf(int screens)
{
    Project project = loadProject(pumpStation);
    const Screen model = std::exchange(project.screens, {}).first();
    Dice dice(1);
    for (int index = 0; index < screens; ++index) {
        project.screens.append(model);
        project.screens.last().name = formatted("screen %1", index);
        project.screens.last().frames[0].dots = dice.dots(project.config.dots(), 12);
        project.screens.last().textOn = true;
    }
    return project;
}

/// Every other screen has a menu and the rest have readings, with variables and texts of their own, in ten
/// languages.
Project interfaceWith(int screens)
{
    Project project = startProject(configOf("t6963c-240x128"), Starter::Menu, {});
    const Screens models = std::exchange(project.screens, {});
    const Variable target = project.variables[indexOfName(project.variables, "target")];
    for (int index = 0; index < screens; ++index) {
        Screen screen = models[index % 2];
        screen.name = index == 0 ? "home" : formatted("screen %1", index);
        screen.cells.paste({0, 12}, cellsOfText(formatted("Page %1", index)));
        screen.navigation.keys["right"] = {.screen = index + 1 < screens ? formatted("screen %1", index + 1)
                                                                         : "home"};
        screen.navigation.keys.remove("ok");
        project.variables.append(target);
        project.variables.last().name = formatted("limit %1", index);
        project.variables.last().isSaved = false;
        if (screen.menu())
            screen.menu()->as<kind::Menu>().entries[0] = {.text = parsePhrase(formatted("Limit %1", index)),
                                                          .role = MenuEntry::Setting,
                                                          .variable = {project.variables.last().name}};
        else
            screen.fields[0].binding.variable = {project.variables.last().name};
        project.screens.append(screen);
    }
    const TextList list(project, "en");
    for (const QString &tag : QString("de fr es it nl pl sv fi da").split(' ')) {
        addLanguage(project, tag);
        for (const ListedText &text : list.texts())
            translateText(project, tag, text.key,
                          text.key.source.size() > 3 ? tag + text.key.source.mid(2) : text.key.source);
    }
    return project;
}

/// Until the window has been painted and handed to the display.
void timeUntilShown(Times &times, const std::function<void()> &change)
{
    times.take([&] {
        change();
        QCoreApplication::processEvents();
    });
    QTest::qWait(4);
}

struct EditTimes
{
    Times stroke;
    Times typing;
    Times moving;
    Times trying;
    Times blit;
};

EditTimes timeEdits(const Project &project)
{
    constexpr int count = 200;
    Studio studio(project);
    studio.window().resize(2200, 1300);
    QTest::qWait(500);
    while (studio.canvas().zoom() != 6)
        studio.canvas().zoom() < 6 ? studio.canvas().zoomIn() : studio.canvas().zoomOut();
    QWidget *viewport = studio.canvas().viewport();
    EditTimes times;
    for (int index = 0; index < count; ++index) {
        if (index % 25 == 0)
            studio.dragCells({{0, 4 + index / 25 % 12}});
        const int letter = 'A' + index % 23;
        QKeyEvent press(QEvent::KeyPress, letter, {}, QChar(letter));
        timeUntilShown(times.typing, [&] { QCoreApplication::sendEvent(viewport->parent(), &press); });
    }
    if (!studio.text().contains("ABCDEFG"))
        qFatal("Nothing was typed");
    studio.trigger("pencilTool");
    studio.beginDrag(viewport, {studio.placeOfDot({10, 30})});
    QTest::qWait(20);
    for (int x = 11; x < 11 + count; ++x) {
        const QPoint place = studio.placeOfDot({x, 30});
        QMouseEvent move(QEvent::MouseMove, place, place, Qt::NoButton, Qt::LeftButton, {});
        timeUntilShown(times.stroke, [&] { QCoreApplication::sendEvent(viewport, &move); });
    }
    QTest::mouseRelease(viewport, Qt::LeftButton);
    Document &document = studio.window().document();
    const Variable variable = *std::ranges::find_if(project.variables, &Variable::hasLimits);
    for (int index = 0; index < count; ++index) {
        timeUntilShown(times.moving, [&] {
            document.extendGesture([&](DocumentState &state) {
                Screen &screen = state.screen();
                const QPoint step(index % 2 ? -1 : 1, 0);
                if (screen.fields.isEmpty())
                    screen.items.first().moveBy(step);
                else
                    screen.fields.first().onCells().cell += step;
            });
        });
    }
    document.cancelGesture();
    for (int index = 0; index < count; ++index)
        timeUntilShown(times.trying, [&] {
            tryValue(document, VariableRef{variable.name}, Value{variable.minimum + index % 2});
        });

    PlainPicture plain(viewport->grab(studio.canvas().placeOfDots({0, 0, 240, 128}).toRect()).toImage());
    plain.show();
    QTest::qWait(300);
    for (int index = 0; index < count; ++index)
        timeUntilShown(times.blit, [&] { plain.update(); });
    return times;
}

double medianStart(const QString &program, const QStringList &arguments, const QString &widget, int runs)
{
    Times times;
    while (times.all.size() < runs)
        times.all.append(RunningWindow(program, arguments, widget).millisecondsToPaint());
    return times.median();
}

} // namespace

class WindowSpeed : public QObject
{
    Q_OBJECT

    QTextStream m_out{stdout};

    void printEdits(const char *subject, Project (*make)(int))
    {
        m_out << "From an edit to the display, ms   Median  99th percentile, in " << subject << '\n';
        for (const int screens : {50, 500}) {
            const EditTimes times = timeEdits(make(screens));
            for (const auto &[name, each] : {std::pair("a dot of a stroke", times.stroke),
                                             {"a typed character", times.typing},
                                             {"a moved element", times.moving},
                                             {"a tried value", times.trying},
                                             {"a plain QImage", times.blit}})
                m_out << QString::asprintf("  %3d screens, %-18s %6.2f  %6.2f\n", screens, name,
                                           each.median(), each.percentile(99));
            m_out.flush();
        }
    }

private Q_SLOTS:
    void cleanup() { m_out.flush(); }

    void edits() { printEdits("copies of the pump station", projectOf); }
    void editsOfInterfaces() { printEdits("an interface in ten languages", interfaceWith); }

    void start()
    {
        const Workshop shop;
        const QString example = shop.write("example.lcdproj", readFile(pumpStation));
        // In turns, since a shared machine's speed drifts.
        std::array<Times, 3> times;
        while (times[0].all.size() < 31) {
            QSettings("lcdstudio", "lcdstudio").clear();
            QFile::remove(shop.path(".example.lcdproj.lock")); // of the run before, which was killed
            times[0].all += RunningWindow("empty-window", {}, "QMainWindow").millisecondsToPaint();
            times[1].all += RunningWindow("lcdstudio", {}, "examples").millisecondsToPaint();
            times[2].all += RunningWindow("lcdstudio", {example}, "screenCanvas").millisecondsToPaint();
        }
        m_out << QString::asprintf("From start to the first paint, ms\n"
                                   "  an empty QMainWindow           %4.0f\n"
                                   "  an example on the start page   %4.0f\n"
                                   "  an example open in the editor  %4.0f\n",
                                   times[0].median(), times[1].median(), times[2].median());
        const RunningWindow idle("lcdstudio", {example}, "screenCanvas");
        QTest::qWait(2000);
        const qint64 before = idle.status("voluntary_ctxt_switches");
        QTest::qWait(5000);
        m_out << "Wake-ups in 5 idle seconds: " << idle.status("voluntary_ctxt_switches") - before << '\n';
    }

    void largeInterfaces()
    {
        const Workshop shop;
        m_out << "Screens in ten languages  Start and open, ms  Memory, MB  Check, ms  Export C, ms  Find, "
                 "ms  HTML, ms\n";
        for (const int screens : {50, 200, 500}) {
            const Project project = interfaceWith(screens);
            const QString path = shop.path("large.lcdproj");
            saveProject(project, path);
            const Editions editions(project);
            const double checking = medianMilliseconds(3, [&] { Editions(loadProject(path)).problems(); });
            const double exporting = medianMilliseconds(1, [&] { generateExport(editions, {}); });
            const double finding = medianMilliseconds(3, [&] { findText(project, {"it 1"}); });
            const double documenting = medianMilliseconds(1, [&] {
                formatSpecification(Specification::of(project, "large", {"en"}), DocumentFormat::Html);
            });
            const double start = medianStart("lcdstudio", {path}, "screenCanvas", 5);
            const RunningWindow window("lcdstudio", {path}, "screenCanvas");
            // The other languages are checked in the background.
            QTest::qWait(int(1000 + 2 * checking));
            m_out << QString::asprintf("%24d  %18.0f  %10lld  %9.0f  %12.0f  %8.0f  %8.0f\n", screens, start,
                                       window.status("VmHWM") / 1024, checking, exporting, finding,
                                       documenting);
        }
    }

    void largeProjects()
    {
        const Workshop shop;
        m_out << "Screens  File, MB  Start and open, ms  Memory, MB  Open, ms  Save, ms  Export C, ms\n";
        for (const int screens : {50, 500}) {
            const Project project = projectOf(screens);
            const Composer composer(resolve(project));
            const QString path = shop.path("large.lcdproj");
            const double save = medianMilliseconds(5, [&] { saveProject(project, path); });
            const double open =
                medianMilliseconds(5, [&] { Composer(resolve(loadProject(path))).problems(); });
            const double exporting = medianMilliseconds(3, [&] { generateExport(composer, {}); });
            const double start = medianStart("lcdstudio", {path}, "screenCanvas", 5);
            m_out << QString::asprintf("%7d  %8.1f  %18.0f  %10lld  %8.0f  %8.0f  %12.0f\n", screens,
                                       double(QFileInfo(path).size()) / 1e6, start,
                                       RunningWindow("lcdstudio", {path}, "screenCanvas").status("VmHWM") /
                                           1024,
                                       open, save, exporting);
        }
    }
};

LCD_SUITE(WindowSpeed);

} // namespace lcd::test

#include "window_speed.moc"
