#include "engine/format/format_versions.h"
#include "engine/format/project_file.h"
#include "tests/support/bench.h"
#include "tests/support/suite.h"

namespace lcd::test {

namespace {

QString picturesOf(const Composer &composer)
{
    const Scene &scene = composer.scene();
    QString all;
    for (int screen = 0; screen < scene.screens.size(); ++screen) {
        std::optional<Bitmap> last;
        const auto addIfNew = [&](const QString &when, const Bitmap &dots) {
            if (std::exchange(last, dots) != dots)
                all += scene.screens[screen].name + when + '\n' + spelled(dots).replace(' ', '\n') + "\n\n";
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

/// The further languages follow the first, each under its tag.
QString picturesOf(const Project &project)
{
    QString all = picturesOf(Composer(resolve(project)));
    for (const Locale &language : project.languages.mid(1))
        all += "language " + language.tag + "\n\n" +
               picturesOf(Composer(resolve(project, {.language = language.tag})));
    return all;
}

/// The frozen pictures have one fault that has been corrected: the bundled "к" and "Ő" stand a dot above ROM
/// A02's baseline.
QString frozenPicturesOf(const QString &path)
{
    QStringList lines = QString(readFile(QString(path).replace(".lcdproj", ".pictures"))).split('\n');
    for (qsizetype title = 0; path.endsWith("1/characters.lcdproj") && title < lines.size(); ++title) {
        for (int row = 8; lines[title].section(',', 0, 0) == "text" && row > 0; --row) {
            for (const int left : {9 * 5, 11 * 5})
                lines[title + row].replace(left, 5, row > 1 ? lines[title + row - 1].mid(left, 5) : ".....");
        }
    }
    return lines.join('\n');
}

} // namespace

class ReleasedFormatsTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aFileGoesThroughEachLaterMigrationInTurn()
    {
        const auto adding = [](const QString &mark) {
            return [mark](QJsonObject &project) { project["trail"] = project["trail"].toString() + mark; };
        };
        const FormatVersions versions({adding("a"), adding("b")});
        const auto upgraded = [&](const QByteArray &version) {
            const JsonNode file = versions.upgrade(
                JsonNode::parse(R"({"format": "lcdstudio-project", "version": )" + version + '}'));
            return file["trail"].textOr({}) + QString::number(file["version"].integer(1, 9));
        };
        QCOMPARE(upgraded("1"), "ab3");
        QCOMPARE(upgraded("2"), "b3");
        QCOMPARE(upgraded("3"), "3");
        LCD_VERIFY_CONTAINS(errorOf([&] { upgraded("4"); }),
                            "reads format version 4; this one reads up to 3");
    }

    void everyVersionHasFrozenSamples()
    {
        for (int version = 1; version <= FormatVersions::known().newest(); ++version)
            QVERIFY(!QDir("tests/formats/" + QString::number(version)).entryList({"*.lcdproj"}).isEmpty());
    }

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
        const Project project = loadProject(path);
        const Composer composer(resolve(project));
        for (const Problem &problem : composer.problems())
            QVERIFY2(problem.severity != Problem::Error, qPrintable(problem.message));
        QCOMPARE(picturesOf(project), frozenPicturesOf(path));

        const QByteArray resaved = formatProject(project);
        QVERIFY(parseProject(resaved) == project);
        const QJsonDocument frozen = QJsonDocument::fromJson(readFile(path));
        if (QJsonDocument::fromJson(resaved)["version"] == frozen["version"])
            QVERIFY(QJsonDocument::fromJson(resaved) == frozen);
    }
};

LCD_SUITE(ReleasedFormatsTest);

} // namespace lcd::test

#include "released_formats_test.moc"
