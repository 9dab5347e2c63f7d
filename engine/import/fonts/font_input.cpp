#include "engine/import/fonts/font_input.h"

#include "engine/base/text_decoding.h"
#include "engine/model/limits.h"
#include "engine/model/names.h"

namespace lcd {
namespace {

QString textOfFontFile(const QByteArray &bytes)
{
    try {
        return decodeCode(bytes);
    } catch (const Error &) {
        return {};
    }
}

} // namespace

FontInput::FontInput(QByteArray bytes, FontRequest request)
    : m_bytes(std::move(bytes)), m_request(std::move(request)), m_text(textOfFontFile(m_bytes))
{}

const SourceScan &FontInput::scan()
{
    if (!m_scan) {
        m_scan = scanSource(m_text);
        m_notes += m_scan->warnings;
    }
    return *m_scan;
}

const SourceDefinitions &FontInput::definitions()
{
    if (!m_definitions) {
        scan();
        m_definitions.emplace(m_text);
    }
    // What is left of a font would be read as glyphs of some other size.
    if (m_definitions->isCutShort())
        throw Error(Tr::tr("it is cut short: an array is never closed; get a whole copy of it"));
    return *m_definitions;
}

const SourceArray &FontInput::arrayNamed(const QString &name)
{
    const qsizetype index = indexOfName(scan().arrays, name);
    if (index < 0)
        throw Error(formatted(Tr::tr("it has no array \"%1\""), name));
    return scan().arrays[index];
}

const SourceArray &FontInput::array()
{
    if (m_array)
        return *m_array;
    if (m_text.isEmpty()) {
        constexpr qsizetype largestTable = 8 * megabyte;
        if (m_bytes.size() > largestTable)
            throw Error(Tr::tr("it is no font that is known, and a bare table is at most 8 MB"));
        SourceArray &whole = m_array.emplace();
        for (const char byte : std::as_const(m_bytes))
            whole.values.append(uint8_t(byte));
        return whole;
    }
    definitions();
    if (!m_request.array.isEmpty())
        return m_array.emplace(arrayNamed(m_request.array));
    const QList<SourceArray> &arrays = scan().arrays;
    if (arrays.isEmpty())
        throw Error(Tr::tr("it is no font that is known, and has no array of bytes"));
    const SourceArray &largest =
        *std::ranges::max_element(arrays, {}, [](const SourceArray &one) { return one.values.size(); });
    // A table's own codes, widths and offsets are named after it, or are far shorter.
    const auto isAnotherFont = [&](const SourceArray &other) {
        return &other == &largest ||
               (!other.name.startsWith(largest.name + '_') &&
                other.values.size() > std::max<qsizetype>(largest.values.size() / 4, 300));
    };
    if (const qsizetype count = std::ranges::count_if(arrays, isAnotherFont); count > 1)
        m_notes.append(formatted(Tr::tr("\"%1\" is the largest of %2 arrays; --array names another"),
                                 largest.name, count));
    return m_array.emplace(largest);
}

QByteArray FontInput::table()
{
    const SourceArray &chosen = array();
    return std::ranges::all_of(chosen.values, [](qint64 value) { return value <= 0xFF; }) ? chosen.bytes()
                                                                                          : QByteArray();
}

const SourceDefinition *FontInput::record(const QString &type)
{
    if (!m_text.contains(type))
        return nullptr;
    QList<const SourceDefinition *> found;
    for (const SourceDefinition &one : definitions().all()) {
        if (one.words.contains(type) &&
            (m_request.array.isEmpty() || (one.words + namesIn(one.value)).contains(m_request.array)))
            found.append(&one);
    }
    if (found.size() > 1)
        m_notes.append(formatted(Tr::tr("it has %1 fonts, and the first was taken; --array names another"),
                                 found.size()));
    return found.value(0);
}

void FontBuilder::add(char32_t code, const Bitmap &dots, int advance)
{
    if (m_table.shapes.size() >= limits::fontGlyphs)
        throw Error(formatted(Tr::tr("it has more than the limit of %1 glyphs"), limits::fontGlyphs));
    m_allowance.spend(dots.size());
    if (code > QChar::LastValidCodePoint || (dots.isBlank() && !QChar::isSpace(code)))
        return;
    m_table.codes += code;
    m_table.shapes.append(dots);
    m_table.advances.append(advance);
}

void FontBuilder::add(char32_t code, const QByteArray &bytes, QSize size, Packing packing, int advance)
{
    if (std::max(size.width(), size.height()) > 2 * limits::fontDots)
        throw Error(formatted(Tr::tr("it is larger than the limit of %1 dots"), limits::fontDots))
            .within(describeCharacter(code));
    add(code, unpack(bytes, size.expandedTo({0, 0}), packing), advance);
}

Font FontBuilder::finish(int height) const
{
    FontTable table = m_table;
    for (const Bitmap &shape : std::as_const(table.shapes))
        height = std::max(height, inkBounds(shape).bottom() + 1);
    if (!table.shapes.isEmpty())
        table.shapes[0] =
            table.shapes[0].copy({0, 0, table.shapes[0].width(), std::clamp(height, 1, limits::fontDots)});
    table.guessMetrics();
    return table.toFont();
}

} // namespace lcd
