#include "engine/design/project_file.h"
#include "tests/support/bench.h"
#include "tests/support/suite.h"

namespace lcd::test {

namespace {

QString picturesOf(const Composer &composer)
{
    const Project &project = composer.project();
    QString all;
    for (int screen = 0; screen < project.screens.size(); ++screen) {
        std::optional<Bitmap> last;
        const auto addIfNew = [&](const QString &when, const Bitmap &dots) {
            if (std::exchange(last, dots) != dots)
                all += project.screens[screen].name + when + '\n' + spelled(dots).replace(' ', '\n') + "\n\n";
        };
        const Picture first = preview(composer, screen);
        addIfNew("", first.dots);
        addIfNew(", between blinks", first.dotsBetweenBlinks);
        last = first.dots;
        addIfNew(", after 700 ms",
                 preview(composer.family(), composer.compose(screen, {.milliseconds = 700})).dots);
    }
    return all;
}

} // namespace

class ReleasedFormatsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aSampleOpensWholeAndLooksTheSame_data()
    {
        QTest::addColumn<QString>("path");
        for (QDirIterator files("tests/formats", {"*.lcdproj"}, QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();) {
            const QString path = files.next();
            QTest::newRow(qPrintable(path)) << path;
        }
    }

    /// The samples and their pictures are frozen. A new format version adds a folder, and changes none.
    void aSampleOpensWholeAndLooksTheSame()
    {
        QFETCH(QString, path);
        const Composer composer(loadProject(path));
        for (const Problem &problem : composer.problems())
            QVERIFY2(problem.severity != Problem::Error, qPrintable(problem.message));
        const QString pictures = picturesOf(composer);
        QCOMPARE(pictures, readFile(QString(path).replace(".lcdproj", ".pictures")));

        const QByteArray resaved = formatProject(composer.project());
        QVERIFY(parseProject(resaved) == composer.project());
        const QJsonDocument frozen = QJsonDocument::fromJson(readFile(path));
        if (QJsonDocument::fromJson(resaved)["version"] == frozen["version"])
            QVERIFY(QJsonDocument::fromJson(resaved) == frozen);
    }
};

LCD_SUITE(ReleasedFormatsTest);

} // namespace lcd::test

#include "released_formats_test.moc"
