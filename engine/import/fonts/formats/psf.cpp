#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/fonts/dot_allowance.h"
#include "engine/fonts/font_table.h"
#include "engine/import/fonts/font_readers.h"
#include "engine/import/fonts/legacy_codes.h"
#include "engine/model/limits.h"

#include <QtEndian>

namespace lcd {
namespace {

struct PsfHeader
{
    qint64 size;
    qint64 count;
    qint64 glyphBytes;
    qint64 height;
    qint64 width;
    bool hasCharacters;
};

/// Version 1 lists UTF-16, and version 2 UTF-8. Sequences of several characters, which come last, are left
/// out.
QList<std::u32string> psfCharacters(const QByteArray &table, bool isVersion1)
{
    QList<std::u32string> all;
    if (!isVersion1) {
        for (const QByteArray &entry : table.split('\xFF'))
            all.append(QString::fromUtf8(entry.split('\xFE').first()).toStdU32String());
        return all;
    }
    std::u32string entry;
    for (qsizetype at = 0; at + 1 < table.size(); at += 2) {
        entry += char32_t(qFromLittleEndian<quint16>(table.constData() + at));
        if (entry.back() == 0xFFFF) {
            all.append(entry.substr(0, entry.find_first_of(U"\xFFFE\xFFFF")));
            entry.clear();
        }
    }
    return all;
}

std::optional<PsfHeader> psfHeaderOf(const QByteArray &bytes)
{
    if (bytes.startsWith("\x36\x04") && bytes.size() >= 4 && uint8_t(bytes[2]) < 8)
        return PsfHeader{4, bytes[2] & 1 ? 512 : 256, uint8_t(bytes[3]), uint8_t(bytes[3]),
                         8, (bytes[2] & 6) != 0};
    if (!bytes.startsWith("\x72\xB5\x4A\x86"))
        return std::nullopt;
    const QByteArray header = bytes.leftJustified(32, '\0', true);
    const auto word = [&](int at) { return qint64(qFromLittleEndian<quint32>(header.constData() + at)); };
    return PsfHeader{word(8), word(16), word(20), word(24), word(28), (word(12) & 1) != 0};
}

} // namespace

std::optional<ImportedFont> readPsf(FontInput &input)
{
    const QByteArray &bytes = input.bytes();
    const std::optional<PsfHeader> header = psfHeaderOf(bytes);
    if (!header)
        return std::nullopt;
    const auto [start, count, glyphBytes, height, width, hasCharacters] = *header;
    if (std::min({count, height, width}) < 1 || std::max(height, width) > limits::fontDots ||
        count > limits::fontGlyphs || glyphBytes < height * ((width + 7) / 8))
        throw Error(Tr::tr("the header of the PSF font is damaged; get a whole copy of it"));
    if (start + count * glyphBytes > bytes.size())
        throw Error(Tr::tr("the PSF font is cut short; get a whole copy of it"));

    const QList<std::u32string> characters = psfCharacters(bytes.mid(start + count * glyphBytes), start == 4);
    const LegacyCodes console("IBM437");
    FontTable table;
    DotAllowance().spend({int(width), int(height)}, count);
    DotAllowance allowance;
    for (int index = 0; index < count; ++index) {
        const Bitmap shape = unpack(bytes.mid(start + index * glyphBytes, glyphBytes),
                                    {int(width), int(height)}, Packing::Rows);
        const std::u32string unlisted(1, index < 256 ? console.toUnicode(index).value_or(index) : index);
        for (const char32_t character : hasCharacters ? characters.value(index) : unlisted) {
            allowance.spend(shape.size());
            table.codes += character;
            table.shapes.append(shape);
        }
        if (table.shapes.size() > limits::fontGlyphs)
            throw Error(formatted(Tr::tr("it has more than the limit of %1 glyphs"), limits::fontGlyphs));
    }
    table.guessMetrics();
    return ImportedFont{table.toFont()};
}

} // namespace lcd
