#include "engine/render/glass_painter.h"

#include <QPainter>
#include <QPainterPath>

#include <cstring>

namespace lcd {
namespace {

constexpr double clearDotStrength = 0.085;

QRgb blend(QRgb from, QRgb to, double share)
{
    const auto mix = [share](int a, int b) { return qRound(a + (b - a) * share); };
    return qRgb(mix(qRed(from), qRed(to)), mix(qGreen(from), qGreen(to)), mix(qBlue(from), qBlue(to)));
}

double strengthOf(int shade)
{
    return clearDotStrength + (1 - clearDotStrength) * shade / 255;
}

/// This is the dot under one pixel of an axis, and how much of that pixel it covers, in 256ths.
struct Sample
{
    int dot = 0;
    int cover = 0;

    bool operator==(const Sample &) const = default;
};

std::vector<Sample> samplesAlong(const GlassLayout::Axis &axis, int first, int count)
{
    std::vector<Sample> samples(count);
    for (int index = 0; index < count; ++index) {
        const int dot = std::clamp(axis.dotAt(first + index), 0, axis.count - 1);
        const int into = first + index - axis.startOf(dot);
        samples[index] = {dot, into < 0 ? 0 : qRound(256 * std::clamp(axis.dotSize - into, 0.0, 1.0))};
    }
    return samples;
}

void paintBoard(QPainter &painter, const Glass &glass, const GlassLayout &layout)
{
    const double mm = layout.pixelsPerMillimetre();
    const QRectF board = layout.board();
    const QRectF bezel = layout.bezel();
    QPainterPath solid;
    solid.addRoundedRect(board, mm, mm);
    QPainterPath plating;
    const auto drill = [&](QPointF centre, double padRadius, double holeRadius) {
        solid.addEllipse(centre, holeRadius * mm, holeRadius * mm);
        plating.addEllipse(centre, padRadius * mm, padRadius * mm);
        plating.addEllipse(centre, holeRadius * mm, holeRadius * mm);
    };

    const QRectF holes = board.adjusted(2.6 * mm, 2.6 * mm, -2.6 * mm, -2.6 * mm);
    for (const QPointF corner :
         {holes.topLeft(), holes.topRight(), holes.bottomLeft(), holes.bottomRight()}) {
        if (glass.pinCount > 0 && (!glass.variant.isOled() || bezel.top() > 4 * mm))
            drill(corner, 2, 1.25);
    }
    const double pinPitch = std::min(2.54 * mm, (board.width() - 16 * mm) / double(glass.pinCount + 1));
    for (int pin = 0; pin < glass.pinCount && bezel.top() > 2.8 * mm && pinPitch > 2 * mm; ++pin)
        drill({8 * mm + pin * pinPitch, std::min(2.4 * mm, bezel.top() / 2)}, 0.9, 0.45);

    QLinearGradient mask(board.topLeft(), board.bottomRight());
    mask.setColorAt(0, QColor(glass.variant.isOled() ? 0x1D4E9E : 0x1F6F4A));
    mask.setColorAt(1, QColor(glass.variant.isOled() ? 0x143872 : 0x155238));
    painter.fillPath(solid, mask);
    painter.fillPath(plating, QColor(0xD6B86A));
}

QImage renderPart(const ModuleConfig &config, const GlassLayout &layout, const Bitmap &dots, QRect part)
{
    QImage image(part.size(), QImage::Format_ARGB32_Premultiplied);
    image.fill(part == layout.view() ? config.variant().background() : QColor(Qt::transparent));
    QPainter painter(&image);
    painter.translate(-part.topLeft());
    if (part != layout.view())
        paintHousing(painter, Glass::of(config), layout);
    painter.drawImage(layout.matrix().topLeft(),
                      renderDots(config.variant(), layout, shadesOf(dots), layout.matrix()));
    return image;
}

QImage renderToFit(const ModuleConfig &config, const Bitmap &dots, QSize box,
                   QRect (GlassLayout::*part)() const)
{
    // Larger than needed and scaled down, so that rounding does not distort the proportions.
    const QSize atFour = (GlassLayout(Glass::of(config), 4).*part)().size();
    const double scale =
        std::min(double(box.width()) / atFour.width(), double(box.height()) / atFour.height());
    const GlassLayout layout(Glass::of(config), std::max(2, int(std::ceil(scale * 6))));
    return renderPart(config, layout, dots, (layout.*part)())
        .scaled(box, Qt::KeepAspectRatio, Qt::SmoothTransformation);
}

} // namespace

Shades shadesOf(const Bitmap &dots)
{
    Shades shades(dots.size());
    std::transform(dots.row(0), dots.row(dots.height()), shades.mutableRow(0),
                   [](bool dark) { return dark ? 255 : 0; });
    return shades;
}

QColor dotColour(const GlassVariant &variant, int shade)
{
    return blend(variant.background().rgb(), variant.dot().rgb(), strengthOf(shade));
}

void paintHousing(QPainter &painter, const Glass &glass, const GlassLayout &layout)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintBoard(painter, glass, layout);

    const double mm = layout.pixelsPerMillimetre();
    const QRectF bezel = layout.bezel();
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(0, 0, 0, 70));
    painter.drawRoundedRect(bezel.translated(0, 0.35 * mm), mm, mm);
    QLinearGradient steel(bezel.topLeft(), bezel.bottomLeft());
    steel.setColorAt(0, QColor(0x32343A));
    steel.setColorAt(1, QColor(0x15161A));
    painter.setBrush(steel);
    painter.drawRoundedRect(bezel, 0.8 * mm, 0.8 * mm);

    const QRectF view = layout.view();
    painter.setBrush(QColor(0x08090B));
    painter.drawRoundedRect(view.adjusted(-0.4 * mm, -0.4 * mm, 0.4 * mm, 0.4 * mm), 1.2 * mm, 1.2 * mm);
    painter.setBrush(glass.variant.background());
    painter.drawRoundedRect(view, 0.9 * mm, 0.9 * mm);

    // The bezel's shadow ends above the dots, which are drawn on a plain ground.
    const double depth = std::min(1.4 * mm, layout.matrix().top() - view.top());
    QLinearGradient shadow(view.topLeft(), view.topLeft() + QPointF(0, depth));
    shadow.setColorAt(0, QColor(0, 0, 0, 80));
    shadow.setColorAt(1, QColor(0, 0, 0, 0));
    painter.setBrush(shadow);
    painter.drawRoundedRect(QRectF(view.topLeft(), QSizeF(view.width(), depth + mm)), 0.9 * mm, 0.9 * mm);
    painter.restore();
}

QImage renderDots(const GlassVariant &variant, const GlassLayout &layout, const Shades &shades, QRect area)
{
    std::array<QRgb, 256> colours{};
    std::array<QRgb, 256> bandColours{};
    std::array<int, 256> strengths{};
    const QRgb ground = variant.background().rgb();
    const QRgb ink = variant.dot().rgb();
    const QRgb bandInk = variant.dotInBand().rgb();
    for (int level = 0; level < 256; ++level) {
        colours[level] = blend(ground, ink, level / 255.0);
        bandColours[level] = blend(ground, bandInk, level / 255.0);
        strengths[level] = qRound(255 * strengthOf(level));
    }

    QImage image(area.size(), QImage::Format_RGB32);
    const std::vector<Sample> columns = samplesAlong(layout.x(), area.left(), area.width());
    const std::vector<Sample> rows = samplesAlong(layout.y(), area.top(), area.height());
    for (int y = 0; y < image.height(); ++y) {
        auto *pixel = reinterpret_cast<QRgb *>(image.scanLine(y));
        if (y > 0 && rows[y] == rows[y - 1]) {
            std::memcpy(pixel, image.constScanLine(y - 1), image.bytesPerLine());
            continue;
        }
        const uint8_t *dots = shades.row(rows[y].dot);
        const std::array<QRgb, 256> &blends = layout.isInBand(rows[y].dot) ? bandColours : colours;
        for (const Sample &column : columns)
            *pixel++ = blends[strengths[dots[column.dot]] * column.cover * rows[y].cover >> 16];
    }
    return image;
}

QImage renderModule(const ModuleConfig &config, const Bitmap &dots, int zoom)
{
    const GlassLayout layout(Glass::of(config), zoom);
    return renderPart(config, layout, dots, layout.board());
}

QImage renderGlass(const ModuleConfig &config, const Bitmap &dots, int zoom)
{
    const GlassLayout layout(Glass::of(config), zoom);
    return renderPart(config, layout, dots, layout.view());
}

QImage renderGlassThumbnail(const ModuleConfig &config, const Bitmap &dots, QSize box)
{
    return renderToFit(config, dots, box, &GlassLayout::view);
}

QImage renderModuleThumbnail(const ModuleConfig &config, const Bitmap &dots, QSize box)
{
    return renderToFit(config, dots, box, &GlassLayout::board);
}

} // namespace lcd
