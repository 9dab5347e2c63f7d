#include "engine/base/text_decoding.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"

#include <QRegularExpression>
#include <QStringDecoder>

#include <optional>

namespace lcd {
namespace {

std::optional<QString> decodeStrictly(const QByteArray &bytes, QStringDecoder decoder)
{
    const QString text = decoder.decode(bytes);
    return decoder.hasError() ? std::nullopt : std::optional(text);
}

/// Without a byte order mark, UTF-16 shows in the zero bytes of its ASCII, which all fall on one side.
std::optional<QStringConverter::Encoding> unmarkedUtf16(const QByteArray &bytes)
{
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < bytes.size(); ++i)
        zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    // Even Cyrillic or Japanese has spaces and line ends; random bytes have one zero in 256.
    if (bytes.size() % 2 != 0 || std::max(zeros[0], zeros[1]) < bytes.size() / 50)
        return std::nullopt;
    if (zeros[1] > 4 * zeros[0])
        return QStringConverter::Utf16LE;
    if (zeros[0] > 4 * zeros[1])
        return QStringConverter::Utf16BE;
    return std::nullopt;
}

QString decodeAs(const QByteArray &bytes, const QString &encoding)
{
    QStringDecoder decoder(encoding.toLatin1().constData(), QStringConverter::Flag::Stateless);
    if (!decoder.isValid())
        throw Error(formatted(
            Tr::tr("the encoding \"%1\" is not known; give a name such as UTF-8 or Shift_JIS"), encoding));
    if (const auto text = decodeStrictly(bytes, std::move(decoder)))
        return *text;
    throw Error(formatted(Tr::tr("the text is not valid %1"), encoding));
}

QString decodeByContent(const QByteArray &bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return decodeAs(bytes, QStringConverter::nameForEncoding(*marked));
    if (const auto wide = unmarkedUtf16(bytes))
        return decodeAs(bytes, QStringConverter::nameForEncoding(*wide));
    const auto utf8 =
        decodeStrictly(bytes, QStringDecoder(QStringConverter::Utf8, QStringConverter::Flag::Stateless));
    return utf8 ? *utf8 : decodeAs(bytes, "windows-1252");
}

bool isBinary(QChar c)
{
    constexpr char16_t escape = 0x1B;
    return c.unicode() < 0x20 && !c.isSpace() && c != escape;
}

void refuseBinary(const QString &text)
{
    if (const auto found = std::find_if(text.cbegin(), text.cend(), isBinary); found != text.cend())
        throw Error(formatted(Tr::tr("it is not text: it holds the control code %1"), hex(found->unicode())));
}

QString decodeWithoutMarks(const QByteArray &bytes, const QString &encoding)
{
    QString text = encoding.isEmpty() ? decodeByContent(bytes) : decodeAs(bytes, encoding);
    if (text.startsWith(QChar::ByteOrderMark))
        text.remove(0, 1);
    if (text.endsWith(QChar(0x1A))) // DOS editors end files with Ctrl+Z
        text.chop(1);
    return text;
}

} // namespace

QString withUnixLineEnds(QString text)
{
    text.replace("\r\n", "\n");
    for (const char16_t end : {u'\r', u'\u0085', u'\u2028', u'\u2029'})
        text.replace(QChar(end), '\n');
    return text;
}

QString decodeText(const QByteArray &bytes, const QString &encoding)
{
    const QString text = decodeWithoutMarks(bytes, encoding);
    refuseBinary(text);
    return withUnixLineEnds(text);
}

QString decodeCode(const QByteArray &bytes, const QString &encoding)
{
    constexpr int charactersForOneCode = 40;
    QString text = decodeWithoutMarks(bytes, encoding);
    if (std::ranges::count_if(std::as_const(text), isBinary) > text.size() / charactersForOneCode)
        refuseBinary(text);
    std::ranges::replace_if(
        text, [](QChar c) { return isBinary(c) || c == u'\u0085'; }, u' ');
    return withUnixLineEnds(text);
}

bool isUnicodeText(const QByteArray &bytes)
{
    const bool isAscii = std::ranges::none_of(bytes, [](char byte) { return (byte & 0x80) != 0; });
    return QStringConverter::encodingForData(bytes) || unmarkedUtf16(bytes) ||
           (!isAscii && QByteArrayView(bytes).isValidUtf8());
}

bool mayBeAnotherCodePage(const QByteArray &bytes)
{
    static const QRegularExpression unusual(
        R"([\x80-\xFF]{3}|[A-Za-z][\x8C\x8F\x9F\xA3\xAF\xB3\xB9\xBF][A-Za-z\x80-\xFF])");
    return !isUnicodeText(bytes) && QString::fromLatin1(bytes).contains(unusual);
}

QString readTextFile(const QString &path, const QString &encoding, qint64 limit)
{
    const QByteArray bytes = readFile(path, limit);
    try {
        return decodeText(bytes, encoding);
    } catch (const Error &error) {
        throw error.within(path);
    }
}

} // namespace lcd
