#include "tests/support/readers.h"

#include <QCoreApplication>

extern "C" int LLVMFuzzerInitialize(int * /*argc*/, char ***argv)
{
    static int count = 1;
    static const QCoreApplication application(count, *argv);
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext &, const QString &) {});
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char *bytes, size_t size)
{
    static const QString reader = qEnvironmentVariable("LCDSTUDIO_READER");
    lcd::test::readWith(reader, QByteArray(bytes, qsizetype(size)));
    return 0;
}
