#include "engine/render/picture_formats.h"

#include "engine/base/wording.h"
#include "engine/display/cell_shape.h"
#include "engine/render/glass_painter.h"

#include <QBuffer>
#include <QPainter>

namespace lcd {
namespace {

QByteArray asLines(const QStringList &lines)
{
    return lines.isEmpty() ? QByteArray() : (lines.join('\n') + '\n').toUtf8();
}

template <typename T, typename Spell>
QStringList spelledRows(const Grid<T> &grid, const QString &separator, Spell spell)
{
    QStringList lines;
    for (int y = 0; y < grid.height(); ++y) {
        QStringList cells;
        for (int x = 0; x < grid.width(); ++x)
            cells.append(spell(grid.at(x, y)));
        lines.append(cells.join(separator));
    }
    return lines;
}

QImage glyphSheet(const Scene &scene, int zoom)
{
    constexpr int perRow = 16;
    const QSize pitch = (scene.config.cell() + QSize(1, 1)) * zoom;
    const int count = std::max(1, int(scene.glyphs.size()));
    QImage sheet(std::min(count, perRow) * pitch.width() + zoom,
                 (count + perRow - 1) / perRow * pitch.height() + zoom, QImage::Format_RGB32);
    sheet.fill(scene.config.variant().background());
    QPainter painter(&sheet);
    const int dotSize = zoom - (zoom > 3 ? 1 : 0);
    for (int index = 0; index < scene.glyphs.size(); ++index) {
        const Bitmap dots = fittedTo(scene.glyphs[index].dots, scene.config.cell());
        const QPoint corner(zoom + index % perRow * pitch.width(), zoom + index / perRow * pitch.height());
        for (const QPoint dot : pointsIn(dots.rect()))
            painter.fillRect(QRect(corner + dot * zoom, QSize(dotSize, dotSize)),
                             dotColour(scene.config.variant(), dots.at(dot) ? 255 : 0));
    }
    return sheet;
}

} // namespace

QStringList pictureFormatNames()
{
    return {"dots", "codes", "text", "png", "plain-png", "glass-png"};
}

QByteArray formatPicture(const ModuleConfig &config, const Picture &picture, PictureFormat format, int zoom)
{
    switch (format) {
    case PictureFormat::Dots: return asLines(toRows(picture.dots));
    case PictureFormat::Codes:
        return asLines(spelledRows(picture.codes, " ", [](uint8_t code) { return hex(code); }));
    case PictureFormat::Text:
        return asLines(spelledRows(picture.characters, {}, [](char32_t c) { return toText(c); }));
    case PictureFormat::PlainPng:
        return toPng(toPlainImage(picture.dots).scaled(picture.dots.size() * std::max(1, zoom)));
    case PictureFormat::Png:
    case PictureFormat::GlassPng: break;
    }
    const int suitable = std::clamp(900 / config.dots().width(), 4, 10);
    const auto render = format == PictureFormat::Png ? renderModule : renderGlass;
    return toPng(render(config, picture.dots, zoom > 0 ? zoom : suitable));
}

QByteArray formatGlyphs(const Scene &scene, PictureFormat format, int zoom)
{
    if (format == PictureFormat::Png || format == PictureFormat::GlassPng)
        return toPng(glyphSheet(scene, zoom > 0 ? zoom : 8));
    const QSize cell = scene.config.cell();
    if (format == PictureFormat::PlainPng) {
        Bitmap strip(cell);
        for (int index = 0; index < scene.glyphs.size(); ++index)
            strip.paste(scene.config.dotsOf({index % 16, index / 16}).topLeft(),
                        fittedTo(scene.glyphs[index].dots, cell));
        return toPng(toPlainImage(strip).scaled(strip.size() * std::max(1, zoom)));
    }
    QStringList lines;
    for (const Glyph &glyph : scene.glyphs) {
        if (format == PictureFormat::Text) {
            lines.append(glyph.name);
        } else if (format == PictureFormat::Codes) {
            const CellShape shape = toShape(glyph.dots, cell);
            lines.append(
                QByteArray(reinterpret_cast<const char *>(shape.data()), cell.height()).toHex(' ').toUpper());
        } else {
            lines += (lines.isEmpty() ? QStringList() : QStringList("")) + toRows(fittedTo(glyph.dots, cell));
        }
    }
    return asLines(lines);
}

QByteArray toPng(const QImage &image)
{
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
}

} // namespace lcd
