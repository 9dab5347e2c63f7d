#include "engine/painting/gauge_painting.h"

#include "engine/model/limits.h"
#include "engine/painting/lettering.h"
#include "engine/painting/scales.h"
#include "engine/runtime/instruments.h"
#include "engine/runtime/looks.h"

#include <QtMath>

#include <QRegion>

namespace lcd {
namespace {

/// Gives the dots that the hand covers at any of these angles.
Bitmap dotsOfHand(const dial &face, int first, int last, QSize size)
{
    // An arc grows from its start, so its last angle covers the others.
    std::vector<hand> hands;
    for (int angle = face.inner_radius != 0 ? last : first; angle <= last; ++angle)
        set_hand(&hands.emplace_back(), &face, uint16_t(angle));
    std::vector<uint8_t> own(size_t(size.width()) / 8 + 1);
    return dotsOfRows(size, [&](uint8_t *row, int y) {
        for (const hand &pointer : hands) {
            std::ranges::fill(own, 0);
            ink_hand(own.data(), int16_t(size.width()), int16_t(y), &face, &pointer);
            std::transform(own.begin(), own.end(), row, row, std::bit_or<>());
        }
    });
}

Bitmap outlineOf(const Bitmap &shape)
{
    Bitmap outline = shape;
    for (const QPoint dot : pointsIn(shape.rect())) {
        const auto isSet = [&](int x, int y) { return shape.at(dot + QPoint(x, y)); };
        if (isSet(1, 0) && isSet(-1, 0) && isSet(0, 1) && isSet(0, -1))
            outline.set(dot, false);
    }
    return outline;
}

/// A step of 2 or 20 is parted in four, and any other in five.
int roundPartsOf(qint64 step)
{
    while (step != 0 && step % 10 == 0)
        step /= 10;
    return step == 2 ? 4 : 5;
}

} // namespace

GaugeLayout::GaugeLayout(const Element &gauge) : m_item(gauge), m_gauge(gauge.as<kind::Gauge>())
{
    const QSize room = gauge.box().size();
    QRect bounds;
    for (m_radius = std::min(std::max(room.width(), room.height()), limits::gaugeRadius); m_radius > 0;
         --m_radius) {
        const int hub = m_gauge.style == kind::Gauge::Needle ? hubRadius() : 0;
        bounds = QRect(QPoint(-hub, -hub), QPoint(hub, hub));
        for (int angle = 0; angle <= m_gauge.sweep; ++angle) {
            if (angle == 0 || angle == m_gauge.sweep || (m_gauge.startAngle + angle) % 90 == 0)
                bounds |= QRect(pointAt(angle, m_radius), QSize(1, 1));
        }
        if (bounds.size().boundedTo(room) == bounds.size())
            break;
    }
    m_centre =
        QPoint((room.width() - bounds.width()) / 2, (room.height() - bounds.height()) / 2) - bounds.topLeft();
}

int GaugeLayout::handRadius() const
{
    return m_gauge.style == kind::Gauge::Arc ? std::max(2, m_radius) : std::max(1, m_radius - 3);
}

int GaugeLayout::innerRadius() const
{
    return m_gauge.style == kind::Gauge::Arc ? std::max(1, m_radius - std::max(4, m_radius / 5)) : 0;
}

int GaugeLayout::halfWidth() const
{
    return m_gauge.style == kind::Gauge::Arc ? 0 : hubRadius() / 2;
}

int GaugeLayout::hubRadius() const
{
    return m_radius < 16 ? 1 : m_radius < 30 ? 2 : m_radius < 48 ? 3 : 4;
}

int GaugeLayout::tickLength() const
{
    return m_radius < 16 ? 2 : m_radius < 24 ? 3 : m_radius < 36 ? 4 : 5;
}

int GaugeLayout::scaleRadius() const
{
    return m_gauge.style == kind::Gauge::Arc ? innerRadius() : m_radius;
}

int GaugeLayout::divisions() const
{
    constexpr double leastDots = 20;
    const int most = std::clamp(int(qDegreesToRadians(m_gauge.sweep) * m_radius / leastDots), 2, 10);
    return m_gauge.divisions > 0 ? m_gauge.divisions : roundDivisionsOf(m_item.range(), most);
}

int GaugeLayout::angleOf(int32_t value) const
{
    return bar_steps(uint16_t(m_gauge.sweep), m_item.range().first, m_item.range().second, value);
}

QPoint GaugeLayout::pointAt(double angle, double distance) const
{
    const double radians = qDegreesToRadians(m_gauge.startAngle + angle);
    return m_centre + QPoint(int(std::lround(std::sin(radians) * distance)),
                             int(-std::lround(std::cos(radians) * distance)));
}

Bitmap GaugeLayout::handAt(int angle) const
{
    return dotsOfHand({int16_t(m_centre.x()), int16_t(m_centre.y()), uint16_t(m_gauge.startAngle),
                       uint8_t(handRadius()), uint8_t(innerRadius()), uint8_t(halfWidth())},
                      angle, angle, m_item.box().size());
}

Bitmap GaugeLayout::ringOf(int from, int to, int outer, int inner) const
{
    return dotsOfHand({int16_t(m_centre.x()), int16_t(m_centre.y()), uint16_t(m_gauge.startAngle + from),
                       uint8_t(std::max(outer, 1)), uint8_t(std::max(inner, 1)), 0},
                      to - from, to - from, m_item.box().size());
}

Bitmap GaugeLayout::sweptDots() const
{
    return dotsOfHand({int16_t(m_centre.x()), int16_t(m_centre.y()), uint16_t(m_gauge.startAngle),
                       uint8_t(handRadius()), uint8_t(innerRadius()), uint8_t(halfWidth())},
                      0, m_gauge.sweep, m_item.box().size());
}

void GaugeLayout::markScale(Bitmap &face) const
{
    const bool isArc = m_gauge.style == kind::Gauge::Arc;
    const Bitmap whole = ringOf(0, m_gauge.sweep, m_radius, isArc ? innerRadius() : m_radius - 1);
    addMarks(face, {}, isArc ? outlineOf(whole) : whole);
    for (const kind::Gauge::Zone &zone : m_gauge.zones) {
        const int outer = scaleRadius() - 1;
        const Bitmap ring =
            ringOf(angleOf(std::min(zone.from, zone.to)), angleOf(std::max(zone.from, zone.to)), outer,
                   outer - (isArc ? 2 : tickLength()));
        for (const QPoint dot : pointsIn(ring.rect())) {
            if (ring.at(dot) && isDarkIn(zone.pattern, dot))
                face.set(dot, true);
        }
    }
    if (!isArc) {
        const QPoint reach(hubRadius(), hubRadius());
        drawFigure(face, {Figure::Ellipse, m_centre - reach, m_centre + reach, {}, Pattern::Solid}, true);
    }
}

/// Shorter ticks part each division where there is room.
void GaugeLayout::markTicks(Bitmap &face) const
{
    const double dots = qDegreesToRadians(m_gauge.sweep) * scaleRadius() / divisions();
    const int parts = tickLength() < 4 ? 1
                      : dots >= 30
                          ? roundPartsOf((qint64(m_item.range().second) - m_item.range().first) / divisions())
                      : dots >= 10 ? 2
                                   : 1;
    const int count = divisions() * parts;
    for (int tick = 0; tick <= count; ++tick) {
        const double angle = double(m_gauge.sweep) * tick / count;
        const int length = tick % parts == 0 ? tickLength() : 2;
        for (const QPoint dot :
             dotsOnLine(pointAt(angle, scaleRadius()), pointAt(angle, scaleRadius() - length)))
            face.set(dot, true);
    }
}

/// Where the labels would touch each other or the hub, it has every other one, or those at the ends, or none.
void GaugeLayout::markLabels(Bitmap &face, const Font &font) const
{
    const auto [least, most] = m_item.range();
    const int count = divisions();
    QList<int32_t> values;
    for (int index = 0; index <= count - (m_gauge.sweep == 360); ++index)
        values.append(int32_t(least + (qint64(most) - least) * index / count));
    const QStringList texts = labelsOfValues(values, m_gauge.decimals, m_gauge.separator);
    const int hub = hubRadius();
    for (int stride = 1; stride <= count; ++stride) {
        Bitmap labelled = face;
        QRegion taken(QRect(m_centre - QPoint(hub, hub), m_centre + QPoint(hub, hub)));
        bool fits = count % stride == 0;
        for (int index = 0; index < texts.size() && fits; index += stride) {
            const Bitmap dots = dotsOfText(texts[index], font, m_item.onDots().scale);
            const double angle = double(m_gauge.sweep) * index / count;
            const double radians = qDegreesToRadians(m_gauge.startAngle + angle);
            const double depth =
                (std::abs(std::sin(radians)) * dots.width() + std::abs(std::cos(radians)) * dots.height()) /
                2;
            QRect box = dots.rect();
            box.moveCenter(
                pointAt(angle, scaleRadius() - (m_gauge.hasTicks ? tickLength() : 1) - 1.5 - depth));
            box.moveTopLeft(cornerWithin(box, face.size()));
            fits = !taken.intersects(box.adjusted(-2, -1, 2, 1));
            taken += box;
            addMarks(labelled, box.topLeft(), dots);
        }
        if (fits) {
            face = labelled;
            return;
        }
    }
}

void GaugeLayout::mark(Bitmap &marks, const Fonts &fonts) const
{
    Bitmap face(m_item.box().size());
    markScale(face);
    if (m_gauge.hasTicks)
        markTicks(face);
    if (m_gauge.hasLabels)
        markLabels(face, fontNamed(fonts, m_item.onDots().font));
    if (m_item.showing.fill == Showing::Full)
        addMarks(face, {}, sweptDots());
    else if (m_item.showing.fill == Showing::ByValue && m_gauge.value != Value::unknown)
        addMarks(face, {}, handAt(angleOf(m_gauge.value)));
    addMarks(marks, m_item.box().topLeft(), face);
}

} // namespace lcd
