#include "engine/import/picture_import.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"

#include <QBuffer>
#include <QImageReader>
#include <QRegularExpression>

namespace lcd {
namespace {

/// From 0 for black to 1 for white.
using Luminance = Grid<float>;

struct Spread
{
    QPoint to;
    float share;
};

Luminance luminanceOverWhite(const QImage &picture)
{
    const QImage straight = picture.convertToFormat(QImage::Format_RGBA64);
    Luminance light(picture.size());
    for (int y = 0; y < light.height(); ++y) {
        const auto *pixel = reinterpret_cast<const QRgba64 *>(straight.constScanLine(y));
        std::transform(pixel, pixel + light.width(), light.mutableRow(y), [](QRgba64 colour) {
            const double own =
                (0.299 * colour.red() + 0.587 * colour.green() + 0.114 * colour.blue()) / 65535;
            const double alpha = colour.alpha() / 65535.0;
            return float(own * alpha + 1 - alpha);
        });
    }
    return light;
}

/// Netpbm and GIMP write the digits of a plain PBM without spaces, which Qt 6.4 cannot read.
QByteArray withSpacedPbmDigits(const QByteArray &bytes)
{
    static const QRegularExpression header(R"(\AP1(?:(?:\s|#[^\n]*\n)+\d+){2})");
    const qsizetype headerSize = header.match(QString::fromLatin1(bytes.left(4096))).capturedLength();
    if (headerSize == 0)
        return bytes;
    return bytes.left(headerSize) + bytes.mid(headerSize).replace('0', "0 ").replace('1', "1 ");
}

QList<Spread> errorSpreadOf(Dither dither)
{
    if (dither == Dither::FloydSteinberg)
        return {{{1, 0}, 7 / 16.F}, {{-1, 1}, 3 / 16.F}, {{0, 1}, 5 / 16.F}, {{1, 1}, 1 / 16.F}};
    if (dither == Dither::Atkinson)
        return {{{1, 0}, 0.125F}, {{2, 0}, 0.125F}, {{-1, 1}, 0.125F},
                {{0, 1}, 0.125F}, {{1, 1}, 0.125F}, {{0, 2}, 0.125F}};
    return {};
}

/// The 8x8 Bayer matrix.
float orderedThreshold(QPoint dot)
{
    int rank = 0;
    for (int bit = 0; bit < 3; ++bit)
        rank = rank << 2 | ((dot.x() ^ dot.y()) >> bit & 1) << 1 | (dot.y() >> bit & 1);
    return (float(rank) + 0.5F) / 64;
}

} // namespace

QStringList ditherNames()
{
    return {"threshold", "floyd-steinberg", "atkinson", "ordered"};
}

std::optional<QImage> decodePicture(const QByteArray &bytes)
{
    QBuffer buffer;
    buffer.setData(withSpacedPbmDigits(bytes));
    QImageReader reader(&buffer);
    reader.setAutoTransform(true);
    if (!reader.canRead())
        return std::nullopt;
    const QString format = reader.format().toUpper();
    if (const QSize size = reader.size();
        qint64(size.width()) * size.height() > mostPictureMegapixels * 1000000LL) {
        throw Error(filled(Tr::tr("the picture is %1 pixels, more than the limit of %2 million"),
                           toText(size), mostPictureMegapixels));
    }
    QImageReader::setAllocationLimit(mostPictureMegapixels * int(sizeof(QRgba64)));
    const QImage picture = reader.read();
    if (picture.isNull())
        throw Error(filled(Tr::tr("the %1 picture is damaged (%2)"), format, reader.errorString()));
    return picture;
}

Bitmap toDots(const QImage &picture, QSize room, Dither dither)
{
    const bool fits = picture.size().boundedTo(room) == picture.size();
    const QSize size =
        fits ? picture.size() : picture.size().scaled(room, Qt::KeepAspectRatio).expandedTo({1, 1});
    Luminance light =
        luminanceOverWhite(picture.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));

    const QList<Spread> spread = errorSpreadOf(dither);
    Bitmap dots(size);
    for (const QPoint dot : pointsIn(dots.rect())) {
        const bool dark = light.at(dot) < (dither == Dither::Ordered ? orderedThreshold(dot) : 0.5F);
        dots.set(dot, dark);
        const float error = light.at(dot) - (dark ? 0.F : 1.F);
        for (const auto &[to, share] : spread)
            light.set(dot + to, light.at(dot + to) + error * share);
    }
    return dots;
}

} // namespace lcd
