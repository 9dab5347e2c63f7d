#include "engine/base/files.h"
#include "engine/base/json_reader.h"
#include "engine/base/wording.h"
#include "engine/display/controller.h"
#include "engine/display/rom.h"
#include "engine/import/fonts/font_import.h"

#include <QDir>
#include <QImage>
#include <QImageReader>

namespace lcd {
namespace {

constexpr int chartSide = 16;

QString rowsOf(const Bitmap &dots)
{
    return toRows(dots).join(' ');
}

QJsonObject dotsOfFont(const JsonNode &rom, QSize cell, const QString &folder)
{
    const QMap<int, char32_t> characters = readRomCharacters(rom["codes"]);
    const QString place = rom["font"].text();
    const QString path = QDir(folder).filePath(place);
    const QList<char32_t> listed = characters.values();
    Characters wanted(listed.begin(), listed.end());
    std::ranges::sort(wanted);
    wanted.erase(std::unique(wanted.begin(), wanted.end()), wanted.end());
    const bool isFile = QFileInfo::exists(path) || !place.contains(':');
    const Font font =
        importFont(FontSource::named(isFile ? path : place), {.characters = wanted, .height = cell.height()})
            .font;
    QJsonObject dots;
    for (auto entry = characters.begin(); entry != characters.end(); ++entry) {
        const FontGlyph *glyph = font.glyphs.find(entry.value());
        if (!glyph)
            continue;
        const std::optional<Bitmap> inCell = glyphInCell(font, glyph->trimmed(), cell);
        if (!inCell)
            throw rom["font"].error(formatted(Tr::tr("its %1 is too large for a cell of %2 dots"),
                                              describeCharacter(entry.value()), toText(cell)));
        dots[hex(entry.key())] = rowsOf(*inCell);
    }
    return dots;
}

/// Each of the chart's 256 places has a glyph at its top left. Blank ones are left to the rest of the
/// descriptor.
QJsonObject dotsOfChart(const JsonNode &rom, QSize cell, const QString &folder)
{
    constexpr int largestSide = 4096;
    const int zoom = rom["zoom"].integerOr(1, 1, 16);
    const bool isInRows = rom["order"].choiceOr(0, {"columns", "rows"}) == 1;
    QImageReader reader(QDir(folder).filePath(rom["picture"].text()));
    const QImage chart =
        std::max(reader.size().width(), reader.size().height()) <= largestSide ? reader.read() : QImage();
    if (chart.isNull())
        throw rom["picture"].error(formatted(Tr::tr("%1 is not a picture of up to %2 pixels each way"),
                                             reader.fileName(), largestSide));
    const QSize pitch(chart.width() / chartSide, chart.height() / chartSide);
    if (pitch * chartSide != chart.size() || pitch.boundedTo(cell * zoom) != cell * zoom)
        throw rom["picture"].error(
            formatted(Tr::tr("it has %1 pixels, which is not 16 by 16 equal places of at least %2"),
                      toText(chart.size()), toText(cell * zoom)));
    QJsonObject dots;
    for (const QPoint place : pointsIn({0, 0, chartSide, chartSide})) {
        const QPoint corner(place.x() * pitch.width() + zoom / 2, place.y() * pitch.height() + zoom / 2);
        Bitmap glyph(cell);
        for (const QPoint dot : pointsIn(glyph.rect())) {
            const QRgb colour = chart.pixel(corner + dot * zoom);
            glyph.set(dot, qAlpha(colour) >= 128 && qGray(colour) < 128);
        }
        const QPoint digits = isInRows ? place.transposed() : place;
        if (!glyph.isBlank())
            dots[hex(digits.x() * chartSide + digits.y())] = rowsOf(glyph);
    }
    return dots;
}

} // namespace

QJsonObject withImportedDots(const JsonNode &rom, const Controller &controller, const QString &folder)
{
    rom.allowOnly({"id", "name", "basedOn", "codes", "dots", "font", "picture", "zoom", "order"});
    if (rom["font"].exists() && rom["picture"].exists())
        throw rom.error(Tr::tr("expected either \"font\" or \"picture\""));
    // A shape sits at the right of a wider cell, so the narrowest suits them all.
    const QSize cell = std::ranges::min(controller.traits().cells, {}, &QSize::width);
    QJsonObject whole = rom.value().toObject();
    if (rom["font"].exists() || rom["picture"].exists()) {
        QJsonObject dots = (rom["font"].exists() ? dotsOfFont : dotsOfChart)(rom, cell, folder);
        for (const QString &key : rom["dots"].keys())
            dots[key.toUpper()] = rom["dots"][key].text();
        whole["dots"] = dots;
    }
    for (const char *key : {"font", "picture", "zoom", "order"})
        whole.remove(key);
    return whole;
}

} // namespace lcd
