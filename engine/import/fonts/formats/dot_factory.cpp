#include "engine/import/fonts/font_readers.h"
#include "engine/import/fonts/glyph_cuttings.h"
#include "engine/model/limits.h"

#include <set>

namespace lcd {
namespace {

struct Descriptor
{
    char32_t code;
    int width;
    int height; ///< Only some fonts give it.
    int offset;
};

/// Codes that the font lacks have a width of 0, and are left out.
QList<Descriptor> descriptorsOf(const SourceDefinition &table, int firstCode)
{
    QList<Descriptor> descriptors;
    auto code = char32_t(firstCode);
    for (const SourceNodes entry : splitAtCommas(table.value)) {
        const QList<int> numbers = numbersIn(entry);
        if (numbers.size() >= 2 && numbers.first() > 0)
            descriptors.append({code, numbers.first(), numbers.size() > 2 ? numbers[1] : 0, numbers.last()});
        ++code;
    }
    return descriptors;
}

} // namespace

/// A FONT_INFO has the height, the first code, usually the last, and the width of a space. It points to a
/// width and an offset for each glyph, perhaps through blocks of codes, and to the dots.
std::optional<ImportedFont> readDotFactory(FontInput &input)
{
    const SourceDefinition *record = input.record("FONT_INFO");
    const QStringList names = record ? namesIn(record->value) : QStringList();
    QList<int> numbers = record ? numbersIn(record->value) : QList<int>();
    const SourceDefinition *table = names.size() >= 2 ? input.definitions().named(names.first()) : nullptr;
    if (!table || numbers.size() < 2)
        return std::nullopt;
    QList<Descriptor> descriptors;
    if (const QStringList blocks = namesIn(table->value); blocks.isEmpty()) {
        descriptors = descriptorsOf(*table, numbers[1]);
    } else {
        const QList<int> ranges = numbersIn(table->value);
        for (qsizetype block = 0; block < blocks.size() && descriptors.size() <= limits::fontGlyphs;
             ++block) {
            if (const SourceDefinition *part = input.definitions().named(blocks[block]))
                descriptors += descriptorsOf(*part, ranges.value(2 * block));
        }
    }
    if (descriptors.size() > limits::fontGlyphs)
        throw Error(formatted(Tr::tr("it has more than the limit of %1 glyphs"), limits::fontGlyphs));
    if (descriptors.isEmpty())
        return std::nullopt;

    // PixelFactory's fonts have the gap between letters in place of the last code.
    const int gap = numbers.size() > 3 && numbers[2] < numbers[1] ? numbers[2] : 1;
    const QByteArray bytes = input.arrayNamed(names.last()).bytes();
    std::set<qsizetype> offsets{bytes.size()};
    for (const Descriptor &one : std::as_const(descriptors))
        offsets.insert(one.offset);
    QList<PackedGlyph> glyphs;
    if (numbers.value(3) > 0)
        glyphs.append({U' ', 0, 0, {}, numbers[3]});
    for (const Descriptor &one : std::as_const(descriptors)) {
        if (one.offset < 0 || one.offset >= bytes.size())
            throw Error(
                formatted(Tr::tr("the %1 font \"%2\" is damaged or cut short; get a whole copy of it"),
                          "Dot Factory", names.last()));
        const qsizetype length = *offsets.upper_bound(one.offset) - one.offset;
        glyphs.append({one.code, one.width, one.height,
                       QByteArray::fromRawData(bytes.constData() + one.offset, length), one.width + gap});
    }
    return fontOfPackedGlyphs(glyphs, input.request());
}

} // namespace lcd
