#include "widgets/canvas/mark_record.h"

#include <QPaintEngine>
#include <QPainterPath>

namespace lcd {
namespace {

class RecordingDevice final : public QPaintDevice, public QPaintEngine
{
public:
    explicit RecordingDevice(std::vector<MarkRecord::Shape> &shapes)
        : QPaintEngine(AllFeatures), m_shapes(shapes)
    {}

    QPaintEngine *paintEngine() const override { return const_cast<RecordingDevice *>(this); }
    bool begin(QPaintDevice * /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState & /*state*/) override {}

    using QPaintEngine::drawPolygon;
    using QPaintEngine::drawRects;

    void drawRects(const QRectF *rects, int count) override
    {
        std::for_each_n(rects, count, [this](const QRectF &rect) { add(rect, 0); });
    }

    void drawPolygon(const QPointF *points, int count, PolygonDrawMode /*mode*/) override
    {
        add(QPolygonF(QList<QPointF>(points, points + count)).boundingRect(),
            qHashBits(points, count * sizeof(QPointF)));
    }

    void drawPath(const QPainterPath &path) override
    {
        size_t detail = 0;
        for (int index = 0; index < path.elementCount(); ++index)
            detail = qHashMulti(detail, path.elementAt(index).x, path.elementAt(index).y);
        add(path.controlPointRect(), detail);
    }

    void drawTextItem(const QPointF &start, const QTextItem &text) override
    {
        add({start - QPointF(0, text.ascent()), QSizeF(text.width(), text.ascent() + text.descent())},
            qHash(text.text()));
    }

    void drawPixmap(const QRectF &place, const QPixmap &pixmap, const QRectF & /*part*/) override
    {
        add(place, size_t(pixmap.cacheKey()));
    }

protected:
    int metric(PaintDeviceMetric metric) const override
    {
        static const QImage screenLike(1, 1, QImage::Format_RGB32);
        if (metric == PdmDpiX || metric == PdmDpiY || metric == PdmPhysicalDpiX || metric == PdmPhysicalDpiY)
            return screenLike.logicalDpiY();
        return metric == PdmDevicePixelRatio
                   ? 1
                   : (metric == PdmDevicePixelRatioScaled ? int(devicePixelRatioFScale()) : 1 << 16);
    }

private:
    void add(const QRectF &place, size_t detail)
    {
        const QPen &pen = painter()->pen();
        const double margin = pen.widthF() + 1;
        const QRect bounds = painter()
                                 ->transform()
                                 .mapRect(place.normalized().adjusted(-margin, -margin, margin, margin))
                                 .toAlignedRect();
        m_shapes.push_back({qHashMulti(detail, bounds.left(), bounds.top(), bounds.right(), bounds.bottom(),
                                       pen.color().rgba(), painter()->brush().color().rgba()),
                            bounds});
    }

    std::vector<MarkRecord::Shape> &m_shapes;
};

} // namespace

MarkRecord::MarkRecord(const std::function<void(QPainter &)> &paint)
{
    RecordingDevice device(m_shapes);
    QPainter painter(&device);
    paint(painter);
    std::ranges::sort(m_shapes, {}, &Shape::look);
}

QRegion MarkRecord::differenceFrom(const MarkRecord &other) const
{
    // A region of many parts costs more than painting what lies between them.
    constexpr size_t mostParts = 64;
    std::vector<Shape> differing;
    std::set_symmetric_difference(m_shapes.begin(), m_shapes.end(), other.m_shapes.begin(),
                                  other.m_shapes.end(), std::back_inserter(differing),
                                  [](const Shape &one, const Shape &next) { return one.look < next.look; });
    QRegion region;
    for (const Shape &shape : differing)
        region = differing.size() > mostParts ? QRegion(region.boundingRect() | shape.bounds)
                                              : region + shape.bounds;
    return region;
}

} // namespace lcd
