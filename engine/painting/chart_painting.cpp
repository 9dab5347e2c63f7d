#include "engine/painting/chart_painting.h"

#include "engine/model/limits.h"
#include "engine/painting/lettering.h"
#include "engine/painting/scales.h"
#include "engine/runtime/instruments.h"

namespace lcd {
namespace {

/// This is a chart as the runtime holds it. Its traces point into its own rings.
struct Plotted
{
    Plotted(const Element &chart, QSize size)
    {
        const PlotSettings settings = PlotSettings::of(chart, size);
        area = {settings.range.first,   settings.range.second,  {0, int16_t(size.width())},
                uint8_t(size.width()),  uint8_t(size.height()), uint8_t(settings.divisions),
                uint8_t(settings.flags)};
        for (const auto &[value, range, length] : chart.as<kind::Chart>().traces) {
            std::vector<uint32_t> &ring = rings.emplace_back(length);
            qsizetype place = value.next + length - value.samples.size();
            for (const int32_t sample : value.samples)
                ring[place++ % length] = sample == Value::unknown ? 0 : uint32_t(sample - range.first + 1);
            traces.push_back({ring.data(), range.first, uint8_t(length), uint8_t(value.next)});
            if (area.flags & CHART_FITS_RANGE)
                widen_range(&area, &traces.back());
        }
        if (area.flags & CHART_FITS_RANGE)
            round_range(&area);
    }

    Q_DISABLE_COPY_MOVE(Plotted)
    ~Plotted() = default;

    plot area{};
    std::vector<series> traces;
    std::vector<std::vector<uint32_t>> rings;
};

} // namespace

PlotSettings PlotSettings::of(const Element &chart, QSize size)
{
    static_assert(kind::Chart::Line == TRACE_LINE && kind::Chart::Filled == TRACE_FILLED &&
                  kind::Chart::Bars == TRACE_BARS);
    constexpr int leastRowsApart = 8;
    const auto &kind = chart.as<kind::Chart>();
    const ValueRange range = usableRange(std::clamp(kind.minimum, -limits::sample, limits::sample),
                                         std::clamp(kind.maximum, -limits::sample, limits::sample));
    return {kind.fitsRange ? ValueRange(INT32_MAX, -INT32_MAX) : range, size,
            roundDivisionsOf(range, std::clamp(size.height() / leastRowsApart, 2, 6)),
            kind.style | (kind.sweeps ? CHART_SWEEPS : 0) | (kind.fitsRange ? CHART_FITS_RANGE : 0) |
                (kind.hasGrid && !chart.isOnCells() ? CHART_HAS_GRID : 0)};
}

Bitmap dotsOfPlot(const Element &chart, QSize size)
{
    const Plotted plotted(chart, size);
    const plot &area = plotted.area;
    std::vector<std::vector<uint8_t>> levels;
    for (const series &trace : plotted.traces) {
        const auto index = int(levels.size());
        const uint8_t style = STYLE_OF_TRACE(area.flags, index);
        find_levels(levels.emplace_back(size.width()).data(), &area, &trace, style, SWEEP_GAP(trace.length));
    }
    return dotsOfRows(size, [&](uint8_t *row, int y) {
        const auto level = uint8_t(size.height() - 1 - y);
        for (size_t index = 0; index < levels.size(); ++index)
            ink_levels(row, level, &area, levels[index].data(), STYLE_OF_TRACE(area.flags, index));
        ink_grid(row, level, &area);
    });
}

ChartLayout::ChartLayout(const Element &chart, const Fonts &fonts)
    : m_item(chart), m_font(fontNamed(fonts, chart.onDots().font)), m_frame(chart.box())
{
    const auto &kind = chart.as<kind::Chart>();
    if (kind.hasLabels)
        makeLimits();
    const QRect inside = kind.hasBorder ? m_frame.adjusted(2, 2, -2, -2) : m_frame;
    QSize size = inside.size().boundedTo(limits::plot);
    if (size.width() < 2 || size.height() < 2)
        return;
    // Samples that stand a whole number of dots apart do not wobble as they scroll, which is worth a few
    // columns.
    const int fewer = kind.style == kind::Chart::Bars ? 0 : 1;
    if (const int spare = (size.width() - fewer) % (kind.traces.value(0).length - fewer);
        spare <= 4 && size.width() - spare >= 2)
        size.rwidth() -= spare;
    m_plot = {inside.bottomRight() + QPoint(1 - size.width(), 1 - size.height()), size};
}

/// They stand at the left, as wide as the longest that they could be.
void ChartLayout::makeLimits()
{
    const auto &kind = m_item.as<kind::Chart>();
    const ::plot now = Plotted(m_item, {2, 2}).area;
    QStringList texts = labelsOfValues({now.low, now.high}, kind.decimals, kind.separator);
    qsizetype places = std::max(texts[0].size(), texts[1].size());
    if (kind.fitsRange) {
        ::plot widest{limits::sample, -limits::sample};
        for (const kind::Chart::Trace &trace : kind.traces)
            widest = {std::min(widest.low, trace.range.first), std::max(widest.high, trace.range.second + 1)};
        round_range(&widest);
        places = 0;
        for (const int32_t end : {widest.low, widest.high, 1})
            places = std::max(places, labelsOfValues({end, 1}, kind.decimals, kind.separator).first().size());
    }
    for (const int32_t value : {now.low, now.high}) {
        Element limit{m_item.name, m_item.onDots(), kind::Label{texts.takeFirst(), Alignment::Right}};
        if (kind.fitsRange)
            limit.kind =
                kind::Number{value,
                             {.decimals = kind.decimals, .separator = kind.separator, .overflowMark = U'-'},
                             int(places)};
        limit.setBox({m_frame.topLeft(), Lettering(limit, m_font).size()});
        m_limits.append(limit);
    }
    const QSize size = m_limits[0].box().size().expandedTo(m_limits[1].box().size());
    if (2 * size.height() > m_frame.height() || 2 * size.width() > m_frame.width()) {
        m_limits.clear();
        return;
    }
    m_limits[0].setBox({QPoint(m_frame.left(), m_frame.bottom() + 1 - size.height()), size});
    m_limits[1].setBox({m_frame.topLeft(), size});
    m_frame.setLeft(m_frame.left() + size.width() + 1);
}

void ChartLayout::mark(Bitmap &marks) const
{
    const auto &kind = m_item.as<kind::Chart>();
    const bool hasInk = m_item.showing.fill != Showing::Empty;
    if (kind.hasBorder)
        drawFigure(marks, {Figure::Rectangle, m_frame.topLeft(), m_frame.bottomRight()}, true);
    for (const Element &limit : hasInk || !kind.fitsRange ? m_limits : Elements())
        Lettering(limit, m_font).mark(marks, limit.box());
    if (hasInk && !m_plot.isEmpty() && !kind.traces.isEmpty())
        addMarks(marks, m_plot.topLeft(), dotsOfPlot(m_item, m_plot.size()));
}

} // namespace lcd
