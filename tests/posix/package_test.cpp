#include "tests/support/programs.h"
#include "tests/support/running_window.h"
#include "tests/support/suite.h"

namespace lcd::test {

class PackageTest : public QObject
{
    Q_OBJECT

    Workshop m_shop;

private Q_SLOTS:
    void initTestCase()
    {
        const QString build = QCoreApplication::applicationDirPath() + "/..";
        const Outcome packed = m_shop.run(formatted(
            "cpack --config \"%1/CPackConfig.cmake\" -B packed -D CPACK_DEBIAN_COMPRESSION_TYPE=gzip",
            build));
        QVERIFY2(packed.status == 0, qPrintable(packed.out + packed.err));
        QCOMPARE(m_shop.run("sh -c \"dpkg-deb -x packed/lcdstudio_*.deb .\"").status, 0);
        qputenv("PATH", m_shop.path("usr/bin:").toUtf8() + qgetenv("PATH"));
    }

    void theCheckersPassIt()
    {
#ifdef __SANITIZE_ADDRESS__
        QSKIP("This is not the build that is shipped");
#endif
        for (const QString &command :
             QStringList{'"' + QFileInfo(".ci/lintian").absoluteFilePath() + "\" packed/*.deb",
                         "desktop-file-validate usr/share/applications/*",
                         // The project has no home page, which AppStream 1.0 asks for and older versions
                         // cannot excuse.
                         QString("set -- appstreamcli validate --no-net usr/share/metainfo/*; $* || $* ") +
                             "--override=url-homepage-missing=info",
                         "zcat usr/share/man/man1/lcdstudio-cli.1.gz | grep -q simulate",
                         "update-mime-database usr/share/mime && grep -q lcdproj usr/share/mime/globs"}) {
            const Outcome outcome = runProgram("sh", {"-c", command}, m_shop.path());
            QVERIFY2(outcome.status == 0, qPrintable(command + ('\n' + outcome.out) + outcome.err));
        }
    }

    void bothProgramsWorkOutsideTheCheckout()
    {
        m_shop.write("home.txt", "Hi Ж");
        for (const char *words : {"new p.lcdproj --module sdec-ssc2a16", "import p.lcdproj home.txt",
                                  "export p.lcdproj --target arduino -o .", "firmware -o ."})
            QCOMPARE(m_shop.run(QString("./usr/bin/lcdstudio-cli ") + words).status, 0);
        LCD_VERIFY_CONTAINS(m_shop.read("ui/ui.h"), "UI_SCREEN_HOME");
        LCD_VERIFY_CONTAINS(m_shop.read("bridge-uno.hex"), ":00000001FF");
        const RunningWindow window(m_shop.path("usr/bin/lcdstudio"), {m_shop.path("p.lcdproj")},
                                   "screenCanvas");
        QVERIFY(QFile::exists(m_shop.path(".p.lcdproj.lock")));
    }

    void eachShellCompletes_data()
    {
        QTest::addColumn<QStringList>("command");
        QTest::newRow("bash") << QStringList{"bash", "-c",
                                             R"(. usr/share/bash-completion/completions/lcdstudio-cli.bash
            COMP_WORDS=($1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _lcdstudio_cli; echo "${COMPREPLY[@]}")",
                                             "bash"};
        QTest::newRow("zsh") << QStringList{"zsh", "-fc", R"(compadd() { shift; print -- ${(M)@:#$PREFIX*} }
            words=(${=1}); CURRENT=$#words; PREFIX=$words[-1]; . usr/share/zsh/vendor-completions/_lcdstudio-cli)",
                                            "zsh"};
        QTest::newRow("fish") << QStringList{
            "fish", "--no-config", "-c",
            "source usr/share/fish/vendor_completions.d/lcdstudio-cli.fish; complete -C $argv[1]"};
    }

    void eachShellCompletes()
    {
        QFETCH(QStringList, command);
        const auto offered = [&](const QString &line) {
            return runProgram(command.first(), command.sliced(1) << "lcdstudio-cli " + line, m_shop.path())
                .out.simplified();
        };
        QCOMPARE(offered("ren"), "render");
        QCOMPARE(offered("render --forma"), "--format");
        QCOMPARE(offered("render --format pla"), "plain-png");
        QCOMPARE(offered("export --target mic"), "micropython");
        QCOMPARE(offered("import --as gl"), "glyphs");
        QCOMPARE(offered("new --module digi"), "digitron-sc202a");
    }

    void aDriversFaultIsCaughtOnThePins()
    {
        m_shop.write("CMakeLists.txt", R"(cmake_minimum_required(VERSION 3.18)
            project(driver C)
            find_package(LcdStudio 0.1 REQUIRED COMPONENTS Emulator)
            add_executable(driver driver.c)
            target_compile_options(driver PRIVATE -std=c99 -pedantic -Wall -Wextra -Werror)
            target_link_libraries(driver PRIVATE LcdStudio::Emulator))");
        m_shop.write("driver.c", R"(#include <lcdstudio/emulator.h>
            #include <stdio.h>
            static lcdstudio_module *lcd;
            static int strobe_ns;
            static void send(int rs, uint8_t byte, uint32_t wait_us) {
                lcdstudio_set_pin(lcd, "RS", rs);
                lcdstudio_set_data_pins(lcd, byte);
                lcdstudio_set_pin(lcd, "E", 1);
                lcdstudio_wait_ns(lcd, strobe_ns);
                lcdstudio_set_pin(lcd, "E", 0);
                lcdstudio_wait_us(lcd, wait_us);
            }
            int main(int count, char **words) {
                if (!(lcd = lcdstudio_open(words[1], words[1][0] == 's' ? "" : "rom=a02")))
                    return puts(lcdstudio_error()), 1;
                if (words[1][0] == 's') {
                    static const uint8_t commands[] = {0x00, 0x8D, 0x14, 0xA1, 0xC8, 0xAF}, data[] = {0x40, 1, 0, 1};
                    lcdstudio_wait_us(lcd, 100000);
                    lcdstudio_reset(lcd);
                    printf("%d", lcdstudio_i2c_write(lcd, 0x27, commands, 6));
                    printf("%d ", lcdstudio_i2c_write(lcd, 0x3C, commands, 6));
                    lcdstudio_i2c_write(lcd, 0x3C, data, 4);
                    printf("%.4s", lcdstudio_dots(lcd));
                    return lcdstudio_close(lcd), 0;
                }
                strobe_ns = count > 2 ? 0 : 500;
                lcdstudio_wait_us(lcd, 50000);
                send(0, 0x38, 5000); send(0, 0x38, 200); send(0, 0x38, 60); send(0, 0x38, 60);
                send(0, 0x0C, 60); send(0, 0x01, 2500); send(0, 0x06, 60); send(1, 0xC4, 60);
                printf("%s%02X %d\n%s", lcdstudio_text(lcd), lcdstudio_read(lcd, LCDSTUDIO_COMMAND),
                       lcdstudio_set_pin(lcd, "WR", 1), lcdstudio_faults(lcd));
                lcdstudio_close(lcd);
                return 0;
            }
)");
        QString flags;
#ifdef __SANITIZE_ADDRESS__
        flags = "-DCMAKE_C_FLAGS=-fsanitize=address,undefined";
#endif
        QCOMPARE(m_shop
                     .run(formatted("cmake -G Ninja -B out \"-DCMAKE_PREFIX_PATH=%1\" %2", m_shop.path("usr"),
                                    flags))
                     .err,
                 "");
        const Outcome built = m_shop.run("cmake --build out");
        QVERIFY2(built.status == 0, built.out);
        QCOMPARE(QString(m_shop.run("./out/driver char-8x1").out), "Ä       \n01 0\n");
        LCD_VERIFY_CONTAINS(m_shop.run("./out/driver char-8x1 hasty").out, "125 ns");
        QCOMPARE(m_shop.run("./out/driver ssd1306-128x64").out, "01 #.#.");
        LCD_VERIFY_CONTAINS(m_shop.run("./out/driver char-9x9").out, "no module \"char-9x9\"");
    }
};

LCD_SUITE(PackageTest);

} // namespace lcd::test

#include "package_test.moc"
