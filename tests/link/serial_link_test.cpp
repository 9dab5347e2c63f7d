#include "engine/link/serial_link.h"
#include "tests/support/bench.h"
#include "tests/support/fake_panel.h"
#include "tests/support/suite.h"

namespace lcd::test {

namespace {

bool showAndWait(SerialLink &link, const Project &project)
{
    link.show(project.setup, Composer(project).compose(0));
    return QTest::qWaitFor([&] { return link.state() == SerialLink::UpToDate; }, 20000);
}

} // namespace

class SerialLinkTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void editsGoAsDifferences()
    {
        const Project before = projectWith("char-20x4", "a------------------b");
        FakePanel panel(before.setup);
        SerialLink link;
        link.open({panel.port(), "los-panel", 115200, {}}, before.setup);
        QVERIFY(showAndWait(link, before));
        QVERIFY(panel.takeReceived().startsWith("\xFE\x28"));
        QVERIFY(showAndWait(link, projectWith("char-20x4", "A------------------B")));
        QCOMPARE(panel.takeReceived().toHex(' '), "fe 80 41 fe 93 42");
    }

    void onlyTheNewestScreenIsSent()
    {
        const Setup setup = setupOf("char-16x2");
        FakePanel panel(setup);
        SerialLink link;
        link.open({panel.port(), "los-panel", 115200, {}}, setup);
        QVERIFY(showAndWait(link, projectWith("char-16x2")));
        panel.takeReceived();
        for (const char *text : {"1", "2", "3"})
            link.show(setup, Composer(projectWith("char-16x2", text)).compose(0));
        QVERIFY(showAndWait(link, projectWith("char-16x2", "4")));
        QCOMPARE(panel.takeReceived().toHex(' '), "31 fe 80 34");
    }

    void codesThatAreProtocolBytesStillShow()
    {
        for (const Project &project :
             {projectWith("char-16x2", "6÷3"), projectWith("char-16x2 a02", "ýþ!")}) {
            FakePanel panel(project.setup);
            SerialLink link;
            link.open({panel.port(), "los-panel", 115200, {}}, project.setup);
            QVERIFY(showAndWait(link, project));
            QCOMPARE(spelled(panel.dots()), spelled(preview(Composer(project), 0).dots));
        }
    }

    void withNoSlotToStandInItWarns()
    {
        Project project = projectWith("char-16x2", "÷");
        Dice dice(1);
        for (int column = 0; column < 8; ++column)
            project.drawCell(0, {column, 1}, dice.dots({5, 8}));
        const Transfer transfer =
            Protocol::named("los-panel")->transferTo(project.setup, Composer(project).compose(0));
        LCD_VERIFY_CONTAINS(transfer.warnings.join('\n'), "cannot send ÷ (U+00F7)");
    }

    void anUnplugIsReportedOnce()
    {
        const Project project = busyProject(setupOf("char-20x4"), 1);
        FakePanel panel(project.setup);
        SerialLink link;
        const QSignalSpy failures(&link, &SerialLink::failed);
        link.open({panel.port(), "los-panel", 1200, {}}, project.setup);
        link.show(project.setup, Composer(project).compose(0));
        QTRY_COMPARE(link.state(), SerialLink::Sending);
        panel.unplug();
        QTRY_COMPARE(link.state(), SerialLink::Closed);
        QTest::qWait(100);
        QCOMPARE(failures.size(), 1);
        LCD_VERIFY_CONTAINS(failures[0][0].toString(), panel.port());
    }

    void deletingTheLinkInMidTransferFreesThePort()
    {
        const Project project = busyProject(setupOf("char-20x4"), 1);
        FakePanel panel(project.setup);
        for (const int milliseconds : {0, 5, 30}) {
            SerialLink doomed;
            doomed.open({panel.port(), "los-panel", 9600, {}}, project.setup);
            doomed.show(project.setup, Composer(project).compose(1));
            QTest::qWait(milliseconds);
        }
        SerialLink link;
        link.open({panel.port(), "los-panel", 115200, {}}, project.setup);
        QVERIFY(showAndWait(link, project));
        QVERIFY(panel.dots() == preview(Composer(project), 0).dots);
    }

    void aPortInUseSaysSo()
    {
        const Setup setup = setupOf("char-16x2");
        const FakePanel panel(setup);
        SerialLink first;
        first.open({panel.port()}, setup);
        LCD_VERIFY_CONTAINS(errorOf([&] { SerialLink().open({panel.port()}, setup); }),
                            "another program is using it");
    }
};

LCD_SUITE(SerialLinkTest);

} // namespace lcd::test

#include "serial_link_test.moc"
