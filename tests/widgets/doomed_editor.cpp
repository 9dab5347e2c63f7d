#include "tests/support/studio.h"
#include "tests/support/suite.h"

namespace lcd::test {

class DoomedEditor : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    /// For lost_work_test, which kills it.
    void typeAndWait()
    {
        qputenv("XDG_DATA_HOME", qgetenv("DOOMED_DATA_HOME"));
        Studio studio;
        if (const QString path = qEnvironmentVariable("DOOMED_PROJECT"); path.isEmpty())
            studio.clickCard("commonModules", "char-16x2");
        else
            studio.window().openProject(path);
        studio.type("precious");
        QTest::qWait(120000);
        QFAIL("Nothing killed it");
    }
};

LCD_SUITE(DoomedEditor);

} // namespace lcd::test

#include "doomed_editor.moc"
