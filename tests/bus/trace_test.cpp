#include "tests/support/bench.h"
#include "tests/support/suite.h"

namespace lcd::test {

class TraceTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void everyStepSurvivesARoundTrip()
    {
        const QString text =
            "module char-40x4\nrom a02\nfont 5x8\ntimed\ncmd 38 0C\ndata 48\ncmd4 3 2\ndata4 4 8\n"
            "status\nstatus 80\nread\nread 41\nwait 4100\nselect 2\nselect both\n";
        QCOMPARE(formatTrace(parseTrace(text)), text);
    }

    void commentsCaseAndSpacingDoNotMatter()
    {
        QStringList lines;
        forEachTraceLine("# made up\n\n  module  m\t# here\nCMD\t0c  0x38\nread 1 2",
                         [&](int line, const BusProgram &steps) {
                             lines.append(formatted("%1: %2", line, spelled(steps)));
                         });
        QCOMPARE(lines, QStringList({"4: cmd 0C 38", "5: read 01; read 02"}));
    }

    void tracesOfOneModuleCanBeJoined()
    {
        QCOMPARE(parseTrace("module m\ncmd 01\nmodule m\ncmd 02\n").steps.size(), 2U);
    }

    void faultsNameTheLineAndCause()
    {
        const QList<std::pair<QString, QString>> cases{
            {"", "the trace is empty"},
            {"cmd 38", "line 1: a trace begins with \"module ID\""},
            {"module m\ncmd 138", "line 2: \"138\" is not a hex byte"},
            {"module m\n\ndata -1", "line 3: \"-1\" is not a hex byte"},
            {"module m\ncmd4 10", "line 2: \"10\" is not one hex digit"},
            {"module m\ndata", "line 2: \"data\" needs at least one value"},
            {"module m\nwait 1.5", "line 2: \"1.5\" is not a whole number"},
            {"module m\nselect 4", "line 2: \"select\" takes 1, 2, 3, both or all"},
            {"module m\ni2c 80 00", "line 2: \"80\" is not an I2C address of seven bits"},
            {"module m\npoke 1", "line 2: unknown step \"poke\""},
            {"module m\nmodule n", "line 2: \"module\" was already given"}};
        for (const auto &fault : cases)
            LCD_VERIFY_CONTAINS(errorOf([&] { parseTrace(fault.first); }), fault.second);
    }
};

LCD_SUITE(TraceTest);

} // namespace lcd::test

#include "trace_test.moc"
