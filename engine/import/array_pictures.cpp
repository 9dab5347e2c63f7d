#include "engine/import/array_pictures.h"

#include "engine/design/limits.h"
#include "engine/import/source/source_array.h"

#include <QRegularExpression>

#include <cmath>

namespace lcd {
namespace {

/// Without a stated size, a shorter array is more likely a glyph or a table.
constexpr int fewestUnstatedBytes = 24;

struct Layout
{
    QSize size;
    Packing packing;
    int headerBytes = 0;
};

QList<QSize> sizesMatching(const QString &pattern, const QString &text)
{
    QList<QSize> sizes;
    for (const QRegularExpressionMatch &match : QRegularExpression(pattern).globalMatch(text)) {
        if (const QSize size(match.captured(1).toInt(), match.captured(2).toInt()); !sizes.contains(size))
            sizes.append(size);
    }
    return sizes;
}

/// Such as "128x64" anywhere, or LOGO_WIDTH with LOGO_HEIGHT.
QList<QSize> sizesMentionedIn(const QString &text)
{
    QList<QSize> sizes = sizesMatching(R"((?<!\d)([1-9]\d{0,3}) ?[xX×] ?([1-9]\d{0,3})(?!\d))", text);
    static const QRegularExpression dimension(R"(\b(\w{0,60}?)(width|height|_w|_h)\b[ \t=:(]+(\d{1,4})\b)",
                                              QRegularExpression::CaseInsensitiveOption);
    QMap<QString, QSize> named;
    for (const QRegularExpressionMatch &match : dimension.globalMatch(text)) {
        QSize &size = named[match.captured(1).toLower()];
        (match.captured(2).contains('w', Qt::CaseInsensitive) ? size.rwidth() : size.rheight()) =
            match.captured(3).toInt();
    }
    return sizes + named.values();
}

/// As in `drawBitmap(0, 0, logo, 10, 3)`, `drawXBM(0, 0, 10, 3, logo)` or `{ logo, 10, 3, 8 }`.
QList<QSize> sizesBesideName(const QString &name, const QString &text)
{
    const QString word = "\\b" + QRegularExpression::escape(name) + "\\b";
    const QString pair = R"((\d{1,4})\s*,\s*(\d{1,4}))";
    return name.isEmpty() ? QList<QSize>()
                          : sizesMatching(word + R"(\s*,\s*)" + pair, text) +
                                sizesMatching("\\b" + pair + R"(\s*,\s*)" + word, text);
}

/// Low for a picture that is made of areas and has a usual shape, as one that is read rightly mostly is.
double unlikelihood(const QByteArray &bytes, const Layout &layout)
{
    const Bitmap dots = unpack(bytes.mid(layout.headerBytes), layout.size, layout.packing);
    double across = 0;
    double down = 0;
    for (int y = 0; y < dots.height(); ++y) {
        const bool *const row = dots.row(y);
        for (int x = 0; x < dots.width(); ++x) {
            across += x > 0 && row[x] != row[x - 1] ? 1 : 0;
            down += y > 0 && row[x] != row[x - dots.width()] ? 1 : 0;
        }
    }
    const double edges = across / std::max(1, (dots.width() - 1) * dots.height()) +
                         down / std::max(1, dots.width() * (dots.height() - 1));
    const double oddShape = std::abs(std::log(dots.width() / (1.3 * dots.height())));
    const double rarity =
        layout.packing == Packing::Rows ? 1 : (layout.packing <= Packing::Pages ? 1.02 : 1.05);
    return (edges + 1e-6) * (1 + 0.2 * oddShape) * rarity;
}

class LayoutGuesser
{
public:
    LayoutGuesser(QByteArray bytes, std::optional<Packing> packing) : m_bytes(std::move(bytes))
    {
        for (int index = 0; index < packingNames().size(); ++index) {
            if (packing.value_or(Packing(index)) == Packing(index))
                m_packings.append(Packing(index));
        }
    }

    /// Those that use just the bytes there are, and lose no dot.
    QList<Layout> layoutsOf(const QList<QSize> &sizes, int headerBytes = 0) const
    {
        QList<Layout> layouts;
        const QByteArray body = m_bytes.mid(headerBytes);
        for (const QSize size : sizes) {
            for (const Packing packing : m_packings) {
                if (!size.isEmpty() && size.boundedTo(limits::dots) == size &&
                    packedSize(size, packing) == body.size())
                    layouts.append({size, packing, headerBytes});
            }
        }
        // Some converters set the bits that pad a row, so this only decides between packings.
        QList<Layout> lossless = layouts;
        lossless.removeIf([&](const Layout &one) {
            return pack(unpack(body, one.size, one.packing), one.packing) != body;
        });
        return lossless.isEmpty() ? layouts : lossless;
    }

    /// Converters put the width and height first, as two bytes or two words.
    QList<Layout> layoutsByHeader() const
    {
        const auto byte = [this](int index) { return index < m_bytes.size() ? uint8_t(m_bytes[index]) : 0; };
        return layoutsOf({{byte(0) | byte(1) << 8, byte(2) | byte(3) << 8}}, 4) +
               layoutsOf({{byte(0), byte(1)}}, 2);
    }

    QList<Layout> everyLayout() const
    {
        QList<Layout> layouts;
        const bool hasSixBits = std::ranges::all_of(m_bytes, [](char byte) { return uint8_t(byte) < 64; });
        for (const Packing packing : m_packings) {
            // Other packings all but never leave the top two bits of every byte clear.
            if (m_packings.size() > 1 &&
                (packing == Packing::UnpaddedRows || (packing == Packing::SixDotRows) != hasSixBits))
                continue;
            const int step = packing >= Packing::Pages ? 1 : (packing == Packing::SixDotRows ? 6 : 8);
            for (int width = step; width <= limits::dots.width(); width += step) {
                const QSize size(width, rowsPackedIn(m_bytes.size(), width, packing));
                if (packedSize(size, packing) == m_bytes.size() && size.height() <= limits::dots.height())
                    layouts.append({size, packing});
            }
        }
        return layouts;
    }

    Layout likeliest(const QList<Layout> &layouts) const
    {
        QList<double> scores;
        for (const Layout &layout : layouts)
            scores.append(unlikelihood(m_bytes, layout));
        return layouts[std::ranges::min_element(scores) - scores.begin()];
    }

private:
    QByteArray m_bytes;
    QList<Packing> m_packings;
};

struct SourceHints
{
    const QString &text;
    QList<QSize> sizes;
    QSize glass;
    ArrayChoices choices;
};

std::optional<ArrayPicture> pictureOf(const SourceArray &array, const SourceHints &hints)
{
    ArrayPicture picture{array.name};
    for (const qint64 value : array.values)
        picture.bytes.append(char(value));
    const bool isXbm = array.isXbm || (array.name.endsWith("bits") && hints.text.contains("drawXBM"));
    const std::optional<Packing> packing =
        hints.choices.packing || !isXbm ? hints.choices.packing : Packing::XbmRows;
    const LayoutGuesser guesser(picture.bytes, packing);

    QList<Layout> layouts;
    if (hints.choices.size.isValid()) {
        layouts = guesser.layoutsOf({hints.choices.size});
        if (layouts.isEmpty())
            layouts = {{hints.choices.size, packing.value_or(Packing::Rows)}};
    }
    if (layouts.isEmpty())
        layouts = guesser.layoutsOf({array.statedSize});
    if (layouts.isEmpty())
        layouts = guesser.layoutsOf(sizesBesideName(array.name, hints.text)) + guesser.layoutsByHeader();
    if (layouts.isEmpty())
        layouts = guesser.layoutsOf(sizesMentionedIn(array.name));
    if (layouts.isEmpty())
        layouts = guesser.layoutsOf(hints.sizes);
    picture.isSizeStated = !layouts.isEmpty();
    if (layouts.isEmpty() && picture.bytes.size() < fewestUnstatedBytes)
        return std::nullopt;
    if (layouts.isEmpty())
        layouts = guesser.layoutsOf({hints.glass});
    if (layouts.isEmpty())
        layouts = guesser.everyLayout();
    if (layouts.isEmpty()) {
        picture.setWidth(hints.glass.width());
        return picture;
    }
    const Layout best = guesser.likeliest(layouts);
    picture.headerBytes = best.headerBytes;
    picture.size = best.size;
    picture.packing = best.packing;
    return picture;
}

} // namespace

void ArrayPicture::setWidth(int width)
{
    size = {width,
            std::clamp(rowsPackedIn(bytes.size() - headerBytes, width, packing), 1, limits::dots.height())};
}

QList<ArrayPicture> findPicturesInSource(const QString &text, QSize glass, const ArrayChoices &choices)
{
    constexpr qsizetype mostPictures = 500;
    QList<SourceArray> arrays = scanSource(text).arrays;
    arrays.removeIf([](const SourceArray &array) {
        return array.values.isEmpty() || array.notation == SourceArray::Characters ||
               array.values.size() > packedSize(limits::dots, Packing::SixDotRows) ||
               std::ranges::max(array.values) > 0xFF;
    });
    std::ranges::stable_sort(arrays, std::greater(),
                             [](const SourceArray &array) { return array.values.size(); });

    const SourceHints hints{text, sizesMentionedIn(text), glass, choices};
    QList<ArrayPicture> pictures;
    for (const SourceArray &array : arrays.mid(0, mostPictures)) {
        if (const auto picture = pictureOf(array, hints))
            pictures.append(*picture);
    }
    return pictures;
}

} // namespace lcd
