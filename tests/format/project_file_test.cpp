#include "engine/editing/bundled_fonts.h"
#include "engine/editing/font_editing.h"
#include "engine/format/project_file.h"
#include "tests/support/bench.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

namespace lcd::test {

class ProjectFileTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void loadingAndSavingChangesNothing()
    {
        for (const char *config : {"char-20x4 a02", "char-16x1 5x10", "t6963c-128x64 6x8 32KB"}) {
            Project project = busyProject(configOf(config), 3);
            project.screens[0].name = "a \"b\" %1 \\ 温度";
            project.screens[0].cells.put({1, 0}, Cell::character(U'🔔'));
            project.screens[0].cells.put({2, 0}, Cell::character(placeholderCharacter));
            project.screens[0].cells.put({3, 0}, Cell::code(0x7E));
            project.screens[1].textOn = false;
            project.glyphs[0].pinnedSlot = 2;
            project.glyphs[1].character = U'Ä';
            const QByteArray saved = formatProject(project);
            const Project loaded = parseProject(saved);
            QCOMPARE(formatProject(loaded), saved);
            QVERIFY(loaded.config == project.config && loaded.glyphs == project.glyphs);
            for (int screen = 0; screen < 3; ++screen)
                QVERIFY(Composer(resolve(loaded)).compose(screen).image ==
                        Composer(resolve(project)).compose(screen).image);
        }
    }

    void theFileReadsWellInADiff()
    {
        Project project = projectWith("char-16x2", "Hi  \n\n");
        project.screens[0].cells.put({3, 0}, Cell::named("dot"));
        project.addGlyph({"dot", dotsOf("#. .#")});
        QCOMPARE(
            QString(formatProject(project)),
            "{\n  \"format\": \"lcdstudio-project\",\n  \"version\": 2,\n  \"needsRelease\": \"1.0.0\",\n"
            "  \"module\": {\"id\": \"char-16x2\", \"rom\": \"a00\", \"font\": \"5x8\", \"glass\": "
            "\"stn-yellow-green/yellow-green\"},\n"
            "  \"screens\": [\n    {\n      \"name\": \"home\",\n      \"text\": [\n        \"Hi ▒\"\n  "
            "    ],\n"
            "      \"cells\": [\n        {\"row\": 0, \"column\": 3, \"glyph\": \"dot\"}\n      ]\n    "
            "}\n  ],\n"
            "  \"glyphs\": [\n    {\n      \"name\": \"dot\",\n      \"dots\": [\n        \"#.\",\n     "
            "   \".#\"\n      ]\n    }\n  ]\n}\n");
    }

    void aFileResavedOnWindowsOpens()
    {
        const Workshop shop;
        const QByteArray saved = formatProject(projectWith("char-16x2", "25°C"));
        QCOMPARE(formatProject(
                     loadProject(shop.write("p", "\xEF\xBB\xBF" + QByteArray(saved).replace('\n', "\r\n")))),
                 saved);
    }

    void damageIsRefusedWithItsPlace()
    {
        const QString good = formatProject(busyProject(configOf("t6963c-128x64"), 1));
        const QList<std::array<QString, 3>> cases{
            {"2,\n  \"needsRelease\": \"1.0.0\"", "7", "reads format version 7"},
            {"2,\n  \"needsRelease\": \"1.0.0\"", R"(3, "needsRelease": "3.1")",
             "needs LCD Studio 3.1 or later"},
            {"lcdstudio-project", "other", "not an LCD Studio project"},
            {"t6963c-128x64", "t6963c-1x1", "no module \"t6963c-1x1\""},
            {"\"menu\"", "\"home\"", "screens[1].name: \"home\" is used twice"},
            {"\"menu\"", "5", "screens[1].name: expected text"},
            {"\"attributes\": [", "\"atributes\": [", "screens[2].atributes: unknown key"},
            {"\"row\": 0", "\"row\": -1", "row: expected a whole number from 0 to 63"},
            {"#.#.#", "#x#.#", "holds \"x\""},
            {"\"screens\": [", "\"screens\" [", "line 6: not valid JSON"}};
        for (const auto &damage : cases)
            LCD_VERIFY_CONTAINS(
                errorOf([&] { parseProject(QString(good).replace(damage[0], damage[1]).toUtf8()); }),
                damage[2]);
    }

    /// So many are read on several threads.
    void manyScreensKeepTheirOrderAndTheirFirstFault()
    {
        Project project = projectWith("char-16x2");
        for (int index = 1; index < 300; ++index)
            project.screens.append({.name = formatted("page %1", index)});
        QByteArray file = formatProject(project);
        QCOMPARE(formatProject(parseProject(file)), file);
        QVERIFY_THROWS_EXCEPTION(Cancelled, parseProject(file, [](double) { throw Cancelled(); }));
        for (const char *name : {"\"page 150\"", "\"page 151\"", "\"page 299\""})
            file.replace(name, "7");
        for (int attempt = 0; attempt < 20; ++attempt)
            LCD_VERIFY_CONTAINS(errorOf([&] { parseProject(file); }), "screens[150].name");
    }

    void decomposedAccentsOpenAsComposedOnes()
    {
        Project project = projectWith("t6963c-128x64", "Café ポ");
        project.addGlyph({.name = "é", .dots = dotsOf("#"), .character = U'ñ'});
        project.screens[0].cells.put({7, 0}, Cell::named("é"));
        adoptFont(project, "small");
        renameFont(project, 0, "größe");
        project.cellFont = "größe";
        project.screens[0].items = {
            {"Ü", OnDots{.font = "größe"}, kind::Text{.text = phraseOf(U"Ü"), .alphabet = phraseOf(U"ö")}}};
        const QString file = formatProject(project);
        QCOMPARE(formatProject(parseProject(file.normalized(QString::NormalizationForm_D).toUtf8())), file);
        QCOMPARE(formatProject(parseProject(QString(file).replace("ホ゜", "ポ").toUtf8())), file);

        // An accent that has been drawn has a cell of its own.
        project.addGlyph({.name = "acute", .dots = dotsOf("#"), .character = 0x301});
        project.screens[0].cells.put({2, 0}, Cell::character(0x301));
        QCOMPARE(parseProject(formatProject(project)).screens[0].cells.at(2, 0).value, 0x301);
    }
};

LCD_SUITE(ProjectFileTest);

} // namespace lcd::test

#include "project_file_test.moc"
