#include "engine/base/text_decoding.h"
#include "tests/support/programs.h"
#include "tests/support/suite.h"

namespace lcd::test {

class TextDecodingTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void encodingsAndLineEndsGiveOneText()
    {
        const QString clean = "Grüße 25°C\n€ 5\n";
        for (const char *end : {"\n", "\r\n", "\r"}) {
            const QString text = QString(clean).replace('\n', end);
            for (const auto encoding :
                 {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
                QCOMPARE(decodeText(QStringEncoder(encoding).encode(text)), clean);
                QCOMPARE(decodeText(QStringEncoder(encoding, QStringConverter::Flag::WriteBom).encode(text)),
                         clean);
            }
        }
        QCOMPARE(decodeText("Gr\xFC\xDF"
                            "e 25\xB0"
                            "C\r\n\x80 5\r\n"),
                 clean);
        QCOMPARE(decodeText("caf\xE9"), "café");
    }

    void otherEncodingsAreNamed()
    {
        QCOMPARE(decodeText("\xCC\xE8\xF0", "windows-1251"), "Мир");
        QCOMPARE(decodeText("\xB6\xC5", "Shift_JIS"), "ｶﾅ");
        LCD_VERIFY_CONTAINS(errorOf([] { decodeText("x", "klingon"); }), "\"klingon\" is not known");
        LCD_VERIFY_CONTAINS(errorOf([] { decodeText("caf\xE9", "utf-8"); }), "not valid utf-8");
    }

    void binaryDataIsRefused()
    {
        LCD_VERIFY_CONTAINS(errorOf([] {
                                decodeText("\x7F"
                                           "ELF\x02\x01");
                            }),
                            "it is not text");
    }

    void unreadableFilesAreNamed()
    {
        const Workshop shop;
        LCD_VERIFY_CONTAINS(errorOf([&] { readFile(shop.path("gone")); }), "gone: No such file");
        LCD_VERIFY_CONTAINS(errorOf([&] { readFile(shop.path()); }), "it is a folder");
        const QString big = shop.write("big", QByteArray(megabyte + 1, 'x'));
        LCD_VERIFY_CONTAINS(errorOf([&] { readFile(big, megabyte); }), "limit of 1 MB");
    }

    void oneStrayZeroDoesNotMakeUtf16()
    {
        LCD_VERIFY_CONTAINS(errorOf([] { decodeText(QByteArray(299, 'x') + '\0'); }), "it is not text");
    }

    void anotherCodePageIsSuspected()
    {
        QVERIFY(mayBeAnotherCodePage("\xCF\xF0\xE8\xE2\xE5\xF2"));
        QVERIFY(mayBeAnotherCodePage("B\xB3\xB9"
                                     "d"));
        QVERIFY(!mayBeAnotherCodePage("Gr\xF6\xDF"
                                      "e 3 m\xB3/h"));
        QVERIFY(!mayBeAnotherCodePage("Привет"));
    }
};

LCD_SUITE(TextDecodingTest);

} // namespace lcd::test

#include "text_decoding_test.moc"
