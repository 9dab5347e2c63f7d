#include "engine/import/fonts/cell_fonts.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/design/bundled_fonts.h"
#include "engine/design/limits.h"
#include "engine/fonts/dot_allowance.h"
#include "engine/fonts/font_table.h"

namespace lcd {
namespace {

/// A table with this many glyphs is taken to hold ASCII.
constexpr int asciiSizedTable = 90;

/// One way of cutting the source into glyphs.
struct Cutting
{
    QSize size;
    Packing packing = Packing::Rows;
    qsizetype count = 0;
    std::function<Bitmap(qsizetype)> shape;
    QList<int> advances;
    Characters codes;
};

/// From 0 for nothing alike to 1 for the same, whatever their sizes.
double likeness(const Bitmap &shape, const Bitmap &model)
{
    const QRect ink = inkBounds(shape);
    if (ink.isEmpty() || model.size().isEmpty())
        return ink.isEmpty() == model.size().isEmpty() ? 1 : 0;
    int both = 0;
    int either = 0;
    for (const QPoint dot : pointsIn(ink)) {
        const QPoint in = (dot - ink.topLeft()) * 2 + QPoint(1, 1);
        const bool isInModel = model.at(in.x() * model.width() / (2 * ink.width()),
                                        in.y() * model.height() / (2 * ink.height()));
        both += shape.at(dot) && isInModel ? 1 : 0;
        either += shape.at(dot) || isInModel ? 1 : 0;
    }
    return double(both) / either;
}

double likenessToLetters(const Cutting &cutting)
{
    static const Font letters = fontOfRom(Rom::named("a00"));
    double sum = 0;
    int compared = 0;
    for (qsizetype index = 0; index < std::min(cutting.count, qsizetype(cutting.codes.size())); ++index) {
        const char32_t code = cutting.codes[index];
        if (const FontGlyph *model =
                code < 0x7F && QChar::isLetterOrNumber(code) ? letters.glyphs.find(code) : nullptr) {
            sum += likeness(cutting.shape(index), model->dots);
            ++compared;
        }
    }
    // A few letters are alike by chance more easily than many.
    return sum / (compared + 2);
}

bool namesTheGlyphs(const FontRequest &request, qsizetype count)
{
    return request.characters && !request.firstCode &&
           (count < asciiSizedTable || qsizetype(request.characters.value_or(U"").size()) == count);
}

QList<Characters> possibleCodes(const FontRequest &request, qsizetype count)
{
    if (namesTheGlyphs(request, count))
        return {request.characters.value_or(U"")};
    QList<Characters> all;
    for (const char32_t first :
         request.firstCode ? Characters(1, *request.firstCode) : Characters(U" \0!0A", 5)) {
        Characters codes(std::min<size_t>(count, QChar::LastValidCodePoint + 1 - first), 0);
        std::iota(codes.begin(), codes.end(), first);
        all.append(codes);
    }
    return all;
}

ImportedFont likeliestFont(const QList<Cutting> &cuttings, const FontRequest &request,
                           ImportedFont::Kind kind)
{
    Cutting best;
    double bestLikeness = -1;
    for (Cutting cutting : cuttings) {
        for (const Characters &codes : possibleCodes(request, cutting.count)) {
            cutting.codes = codes;
            // Another reading must be clearly better than the more usual one before it.
            if (const double found = likenessToLetters(cutting); found > bestLikeness * 1.1 + 0.01)
                std::tie(best, bestLikeness) = std::pair(cutting, found);
        }
    }
    if (best.count > limits::fontGlyphs)
        throw Error(filled(Tr::tr("it has more than the limit of %1 glyphs"), limits::fontGlyphs));
    DotAllowance().spend(best.size, std::min(best.count, qsizetype(best.codes.size())));
    FontTable table{.codes = best.codes, .advances = best.advances};
    for (qsizetype index = 0; index < std::min(best.count, qsizetype(best.codes.size())); ++index)
        table.shapes.append(best.shape(index));
    table.guessMetrics();

    // Where most letters reach both sides of their cells, the driver adds the space between them.
    const auto fillsCell = [&](const Bitmap &shape) { return inkBounds(shape).width() == best.size.width(); };
    const bool needsSpace = 3 * std::ranges::count_if(table.shapes, fillsCell) > table.shapes.size() &&
                            best.size.width() % 8 != 0;
    if (table.advances.isEmpty())
        table.advances.fill(best.size.width() + (needsSpace ? 1 : 0), table.shapes.size());
    for (qsizetype index = 0; index < table.shapes.size(); ++index) {
        if (table.shapes[index].isBlank() && !QChar::isSpace(table.codes[index]))
            table.advances[index] = 0;
    }
    return {
        table.toFont(), kind, {}, {}, best.size, best.packing, best.codes.empty() ? 0 : best.codes.front()};
}

/// GLCD Font Creator begins each glyph with its width.
std::optional<Cutting> cuttingOf(const QByteArray &bytes, QSize size, Packing packing, int lead)
{
    const int step = packedSize(size, packing) + lead;
    if (bytes.size() % step != 0)
        return std::nullopt;
    Cutting cutting{size, packing, bytes.size() / step};
    for (qsizetype at = 0; lead > 0 && at < bytes.size(); at += step) {
        if (uint8_t(bytes[at]) > size.width())
            return std::nullopt;
        cutting.advances.append(uint8_t(bytes[at]) + 1);
    }
    // The rows of a character module's glyphs lie in the low bits.
    const bool liesRight =
        packing == Packing::Rows && size.width() < 8 &&
        std::ranges::all_of(bytes, [&](char byte) { return uint8_t(byte) >> size.width() == 0; });
    const int margin = liesRight ? 8 - size.width() : 0;
    cutting.shape = [=](qsizetype index) {
        return unpack(bytes.mid(index * step + lead, step - lead), size + QSize(margin, 0), packing)
            .copy({QPoint(margin, 0), size});
    };
    return cutting;
}

void noteGuesses(ImportedFont &result, const FontRequest &request)
{
    QStringList guesses;
    if (!request.size.isValid())
        guesses.append("--size " + toText(result.size));
    if (!request.packing && result.kind == ImportedFont::Array)
        guesses.append("--packing " + packingNames()[int(result.packing)]);
    if (!request.firstCode && !request.characters)
        guesses.append("--first " + QString::number(result.firstCode));
    if (!guesses.isEmpty())
        result.guesses = guesses.join(' ');
}

void checkCellSize(const FontRequest &request)
{
    if (request.size.isValid() && request.size.isEmpty())
        throw Error(Tr::tr("its size must be that of one glyph, such as 6x8"));
}

} // namespace

ImportedFont readGlyphGrid(const QImage &picture, const FontRequest &request)
{
    checkCellSize(request);
    constexpr int largestSheet = 4096;
    if (std::max(picture.width(), picture.height()) > largestSheet)
        throw Error(filled(Tr::tr("a grid of glyphs is at most %1 pixels each way"), largestSheet));
    Bitmap dots = halftone(picture, picture.size());
    // Sheets come white on black too, and white on nothing.
    if (picture.hasAlphaChannel() && dots.isBlank())
        dots = halftone(picture, picture.size(), {.inverts = true});
    else if (2 * std::count(dots.row(0), dots.row(dots.height()), true) >
             qsizetype(dots.width()) * dots.height())
        dots = inverted(dots);

    QList<QSize> sizes{request.size};
    if (!request.size.isValid()) {
        sizes.clear();
        for (const QSize grid : {QSize(16, 16),
                                 {16, 6},
                                 {16, 8},
                                 {16, 14},
                                 {32, 3},
                                 {32, 4},
                                 {32, 8},
                                 {95, 1},
                                 {96, 1},
                                 {10, 1}}) {
            if (dots.width() % grid.width() == 0 && dots.height() % grid.height() == 0)
                sizes.append({dots.width() / grid.width(), dots.height() / grid.height()});
        }
    }
    QList<Cutting> cuttings;
    for (const QSize size : std::as_const(sizes)) {
        const int columns = dots.width() / size.width();
        if (const int count = columns * (dots.height() / size.height()); count > 0)
            cuttings.append({size, {}, count, [=](qsizetype index) {
                                 return dots.copy({QPoint(int(index % columns) * size.width(),
                                                          int(index / columns) * size.height()),
                                                   size});
                             }});
    }
    if (cuttings.isEmpty())
        throw Error(filled(Tr::tr("a picture of %1 is no usual grid; give the size of one glyph within it"),
                           toText(dots.size())));
    ImportedFont result = likeliestFont(cuttings, request, ImportedFont::Grid);
    if (dots.width() % result.size.width() != 0 || dots.height() % result.size.height() != 0)
        result.notes.append(filled(Tr::tr("a picture of %1 does not divide into whole glyphs of %2"),
                                   toText(dots.size()), toText(result.size)));
    noteGuesses(result, request);
    return result;
}

ImportedFont readGlyphBytes(const QByteArray &bytes, int rowLength, const FontRequest &request)
{
    checkCellSize(request);
    const QList<QSize> usualSizes{{5, 8}, {8, 8}, {6, 8},  {8, 16}, {7, 8},
                                  {4, 8}, {3, 8}, {8, 12}, {8, 14}, {16, 16}};
    const QList<Packing> usualPackings{Packing::Rows, Packing::Columns, Packing::XbmRows, Packing::Pages,
                                       Packing::FlippedPages};
    QList<Cutting> cuttings;
    for (const QSize size : request.size.isValid() ? QList{request.size} : usualSizes) {
        for (const Packing packing : request.packing ? QList{*request.packing} : usualPackings) {
            for (const int lead : {1, 0}) {
                const bool suitsRows =
                    request.size.isValid() || rowLength == 0 || rowLength == packedSize(size, packing) + lead;
                if (const auto cutting = suitsRows ? cuttingOf(bytes, size, packing, lead) : std::nullopt)
                    cuttings.append(*cutting);
            }
        }
    }
    if (cuttings.isEmpty() || bytes.isEmpty())
        throw Error(filled(
            request.size.isValid()
                ? Tr::tr("its %1 bytes do not divide into whole glyphs of %2")
                : Tr::tr(
                      "its %1 bytes do not divide into glyphs of a usual size, such as %2; give their size"),
            bytes.size(), toText(request.size.isValid() ? request.size : usualSizes.first())));
    ImportedFont result = likeliestFont(cuttings, request, ImportedFont::Array);
    noteGuesses(result, request);
    return result;
}

} // namespace lcd
