#include "engine/controllers/hd44780/hd44780_module.h"
#include "engine/format/project_file.h"
#include "tests/support/bench.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

namespace lcd::test {

class CatalogueTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void cleanup() { QDir(Catalogue::userFolder()).removeRecursively(); }

    void datasheetMillimetresAddUpToTheActiveArea()
    {
        const QList<std::pair<QString, QSizeF>> areas{{"sdec-ssc2a20", {73.5, 11.5}},
                                                      {"sdec-ssc2a16", {55.73, 10.98}},
                                                      {"411-ssc2f08", {27.81, 11.5}},
                                                      {"digitron-sc202a", {75.53, 11.5}},
                                                      {"sdec-lmg-s24i12", {79.17, 46.05}}};
        for (const auto &[id, area] : areas) {
            const ModuleSpec spec = configOf(id).spec();
            const ModuleSpec::Geometry &mm = spec.geometry;
            const QSizeF steps = spec.size - QSize(1, 1);
            const QSizeF pitch = spec.traits().hasPixels ? mm.dotPitch : mm.cellPitch;
            const QSizeF last = spec.traits().hasPixels
                                    ? mm.dot
                                    : mm.dot + QSizeF(4 * mm.dotPitch.width(), 7 * mm.dotPitch.height());
            QVERIFY2(std::abs(steps.width() * pitch.width() + last.width() - area.width()) < 0.006,
                     qPrintable(id));
            QVERIFY2(std::abs(steps.height() * pitch.height() + last.height() - area.height()) < 0.006,
                     qPrintable(id));
        }
    }

    void pinoutsAreEachModulesOwn()
    {
        QCOMPARE(configOf("sdec-ssc2a16").spec().pins[0], "VDD");
        QCOMPARE(configOf("sdec-ssc2a20").spec().pins[0], "VSS");
        QCOMPARE(configOf("411-ssc2f08").spec().pins[14], "LED+");
        QCOMPARE(configOf("digitron-sc202a").spec().pins[14], "LED-");
        QCOMPARE(configOf("sdec-lmg-s24i12").spec().pins[18], "FS");
    }

    void rowsStartWhereTheGlassIsWired()
    {
        const QList<std::pair<QString, QString>> starts{{"char-16x4", "00 40 10 50"},
                                                        {"char-20x4", "00 40 14 54"},
                                                        {"char-40x4", "00 40 00 40"},
                                                        {"411-ssc2f08", "00 40"}};
        for (const auto &[id, expected] : starts) {
            const ModuleSpec spec = configOf(id).spec();
            QStringList found;
            for (int row = 0; row < spec.size.height(); ++row)
                found.append(hex(linePlaceOf(spec, {0, row}).value_or(LinePlace{0, 0, 0xFF}).address()));
            QCOMPARE(found.join(' '), expected);
        }
    }

    void everyModuleSurvivesRandomTraffic()
    {
        Dice dice(1);
        const Catalogue catalogue;
        for (const SpecPointer &spec : catalogue.modules()) {
            const ModuleConfig config(spec);
            BusRunner runner(config, dice.oneIn(2) ? BusRunner::Timed : BusRunner::WaitUntilReady);
            for (int step = 0; step < 20000; ++step) {
                const auto kind = BusStep::Kind(dice.below(8));
                runner.run(BusStep{
                    kind, {}, uint32_t(kind == BusStep::Select ? 1 + dice.below(3) : dice.below(256))});
                if (step % 500 == 0)
                    QCOMPARE(Picture::of(runner.module()).dots.size(), config.dots());
            }
            QVERIFY(!runner.diagnostics().isEmpty());
        }
    }

    void usersModuleTravelsInsideItsProjects()
    {
        const Workshop shop;
        Catalogue::install(
            shop.write("mine.json", "{\"id\": \"mine\", \"controller\": \"hd44780\", \"size\": [24, 4]}"));
        const Project project = projectWith("mine", "1\n2\n3\n4");
        QCOMPARE(project.config.spec().chipCount(), 2);
        LCD_VERIFY_CONTAINS(errorOf([&] { Catalogue::install(shop.path("mine.json")); }),
                            "already has the id \"mine\"");
        cleanup();
        QCOMPARE(preview(Composer(resolve(parseProject(formatProject(project)))), 0).codes.at(0, 3), '4');
    }

    void aBadDescriptorIsNamedAndHarmsNoOther()
    {
        makeFolder(Catalogue::userFolder());
        writeFile(Catalogue::userFolder() + "/bad.json",
                  "{\"id\": \"bad\", \"controller\": \"hd44780\", \"size\": [16, 3]}");
        const Catalogue catalogue;
        QCOMPARE(catalogue.modules().size(), 36);
        LCD_VERIFY_CONTAINS(errorOf([&] { catalogue.find("bad"); }),
                            "bad.json: size[1]: a character module has 1, 2 or 4 rows");
    }

    void choicesThatAModuleLacksAreRefused()
    {
        LCD_VERIFY_CONTAINS(errorOf([] { configOf("char-16x2 a01"); }),
                            "no ROM \"a01\"; it has a00, a00-classic, a02");
        LCD_VERIFY_CONTAINS(errorOf([] { configOf("char-16x2 5x10"); }), "no font \"5x10\"");
        LCD_VERIFY_CONTAINS(errorOf([] { configOf("t6963c-240x64 12KB"); }), "cannot be 12 KB");
    }

    void anotherModuleKeepsTheRamSize()
    {
        const Catalogue catalogue;
        const ModuleConfig moved = configOf("t6963c-240x128 32KB").movedTo(catalogue.find("sdec-lmg-s24i12"));
        QCOMPARE(moved.ramKilobytes(), 32);
        const ModuleConfig onCharacters = moved.movedTo(catalogue.find("char-16x2"));
        QCOMPARE(onCharacters.movedTo(catalogue.find("t6963c-128x64")).ramKilobytes(), 32);
        QCOMPARE(configOf("char-16x2").movedTo(catalogue.find("t6963c-128x64")).ramKilobytes(), 8);
    }
};

LCD_SUITE(CatalogueTest);

} // namespace lcd::test

#include "catalogue_test.moc"
