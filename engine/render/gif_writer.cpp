#include "engine/render/gif_writer.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/render/glass_painter.h"

#include <gif_lib.h>

namespace lcd {
namespace {

constexpr int gifColourBits = 6;

/// This is giflib's encoder, writing to memory.
class GifEncoder
{
public:
    GifEncoder(QSize size, const QList<QRgb> &colours) : m_file(EGifOpen(&m_bytes, take, nullptr), close)
    {
        if (!m_file)
            throw std::bad_alloc();
        std::vector<GifColorType> table;
        for (const QRgb colour : colours)
            table.push_back({uint8_t(qRed(colour)), uint8_t(qGreen(colour)), uint8_t(qBlue(colour))});
        const ColorMapObject map{int(table.size()), gifColourBits, false, table.data()};
        EGifSetGifVersion(m_file.get(), true);
        check(EGifPutScreenDesc(m_file.get(), size.width(), size.height(), 8, 0, &map));

        constexpr std::string_view looping = "NETSCAPE2.0";
        constexpr std::array<uint8_t, 3> forEver{1, 0, 0};
        check(EGifPutExtensionLeader(m_file.get(), APPLICATION_EXT_FUNC_CODE));
        check(EGifPutExtensionBlock(m_file.get(), looping.size(), looping.data()));
        check(EGifPutExtensionBlock(m_file.get(), forEver.size(), forEver.data()));
        check(EGifPutExtensionTrailer(m_file.get()));
    }
    ~GifEncoder() = default;
    Q_DISABLE_COPY_MOVE(GifEncoder)

    /// The indexed picture is laid over the frame before.
    void addFrame(QImage part, QPoint corner, int hundredths)
    {
        const GraphicsControlBlock control{DISPOSE_DO_NOT, false, hundredths, NO_TRANSPARENT_COLOR};
        std::array<GifByteType, 4> extension{};
        EGifGCBToExtension(&control, extension.data());
        check(EGifPutExtension(m_file.get(), GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()));
        check(EGifPutImageDesc(m_file.get(), corner.x(), corner.y(), part.width(), part.height(), false,
                               nullptr));
        for (int y = 0; y < part.height(); ++y)
            check(EGifPutLine(m_file.get(), part.scanLine(y), part.width()));
    }

    QByteArray finish()
    {
        m_file.reset();
        return m_bytes;
    }

private:
    static int take(GifFileType *file, const GifByteType *bytes, int count)
    {
        static_cast<QByteArray *>(file->UserData)->append(reinterpret_cast<const char *>(bytes), count);
        return count;
    }

    static void close(GifFileType *file) { EGifCloseFile(file, nullptr); }

    void check(int result) const
    {
        if (result == GIF_ERROR)
            throw Error(formatted(Tr::tr("the GIF cannot be made: %1"), GifErrorString(m_file->Error)));
    }

    QByteArray m_bytes;
    std::unique_ptr<GifFileType, void (*)(GifFileType *)> m_file;
};

/// Every pixel of the glass is a blend of these two.
QList<QRgb> blendsOf(const GlassVariant &variant)
{
    constexpr int last = (1 << gifColourBits) - 1;
    const QColor from = variant.background();
    QList<QRgb> colours;
    for (int step = 0; step <= last; ++step) {
        // Every other step is of a two-colour panel's band.
        const QColor to = step % 2 == 0 ? variant.dotInBand() : variant.dot();
        const auto mix = [step](int one, int other) { return (one * (last - step) + other * step) / last; };
        colours.append(
            qRgb(mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue())));
    }
    return colours;
}

QRect changedDots(const Bitmap &before, const Bitmap &after)
{
    QRect changed;
    for (const QPoint dot : pointsIn(after.rect())) {
        if (before.at(dot) != after.at(dot))
            changed |= QRect(dot, dot);
    }
    return changed;
}

} // namespace

void holdStill(QList<Still> &stills, const Bitmap &dots, qint64 milliseconds)
{
    constexpr qsizetype mostStills = 5000;
    if (stills.isEmpty() || stills.last().dots != dots) {
        if (stills.size() == mostStills)
            throw Error(formatted(Tr::tr("The GIF would have more than the limit of %1 frames"), mostStills));
        stills.append(Still{dots});
    }
    stills.last().milliseconds += milliseconds;
}

QByteArray toGif(const ModuleConfig &config, const QList<Still> &stills, int zoom)
{
    const GlassLayout layout(Glass::of(config),
                             zoom > 0 ? zoom : std::clamp(640 / config.dots().width(), 3, 6));
    const QList<QRgb> colours = blendsOf(config.variant());
    GifEncoder encoder(layout.view().size(), colours);
    qint64 elapsed = 0;
    for (qsizetype index = 0; index < stills.size(); ++index) {
        const Still &still = stills[index];
        QRect area = layout.view();
        if (index > 0) {
            const QRect changed = changedDots(stills[index - 1].dots, still.dots);
            area &=
                layout.pixelsOfDots(changed.isEmpty() ? QRect(0, 0, 1, 1) : changed).adjusted(-1, -1, 1, 1);
        }
        const QRect dotted = area & layout.matrix();
        const QImage dots = renderDots(config.variant(), layout, shadesOf(still.dots), dotted)
                                .convertToFormat(QImage::Format_Indexed8, colours);
        // What a copy takes from outside its source is index 0, which is the bare glass.
        const QImage part = dots.copy(area.translated(-dotted.topLeft()));

        // Rounding the running time keeps errors from adding up. Viewers slow down anything under 2.
        const qint64 start = std::exchange(elapsed, elapsed + still.milliseconds);
        encoder.addFrame(part, area.topLeft() - layout.view().topLeft(),
                         int(std::clamp<qint64>(elapsed / 10 - start / 10, 2, UINT16_MAX)));
    }
    return encoder.finish();
}

} // namespace lcd
