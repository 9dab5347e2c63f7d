#include "engine/render/flow_layout.h"

#include <numeric>

namespace lcd {
namespace {

constexpr double boxSpacing = 28;
constexpr double labelSpacing = 8;
constexpr double narrowestGap = 30;
constexpr double widestGap = 150;

/// A stop is a box, a label, or the place where an arrow crosses a layer. Boxes lie in the even layers.
struct FlowStop
{
    int layer = 0;
    QSizeF size{0, 0};
    double anchor = 0; ///< Arrows aim this far below its top.
    double spacing = labelSpacing;
    double y = 0; ///< This is where the anchor is.
    QList<int> neighbours;
};

class FlowLayouter
{
public:
    FlowLayouter(const QList<FlowLayout::Box> &boxes, const QList<FlowLayout::Arrow> &arrows,
                 const QList<int> &columns)
    {
        for (int box = 0; box < boxes.size(); ++box)
            m_stops.append({2 * columns[box], boxes[box].size, boxes[box].portHeight / 2, boxSpacing});
        for (const FlowLayout::Arrow &arrow : arrows)
            addChain(arrow);
        fillLayers();
        settle();
        placeLayers();
    }

    bool isLoose(int box) const { return m_stops[box].neighbours.isEmpty(); }

    QRectF rectOf(int index) const
    {
        const FlowStop &stop = m_stops[index];
        return {QPointF((m_spans[stop.layer].first + m_spans[stop.layer].second - stop.size.width()) / 2,
                        std::round(stop.y - stop.anchor)),
                stop.size};
    }

    FlowLayout::Route routeOf(int arrow) const
    {
        const QList<int> &chain = m_chains[arrow];
        const QRectF label = rectOf(chain[1]);
        const QPointF end = portOf(chain.last(), chain[chain.size() - 2]);
        QPainterPath path(portOf(chain.first(), chain[1]));
        if (m_stops[chain.first()].layer == m_stops[chain.last()].layer) {
            const QPointF start = path.currentPosition();
            const QPointF turn = label.center();
            path.quadTo({turn.x(), start.y()}, turn);
            path.quadTo({turn.x(), end.y()}, end);
            return {path, label};
        }
        const auto curveTo = [&path](QPointF to) {
            const QPointF from = path.currentPosition();
            const double middle = (from.x() + to.x()) / 2;
            path.cubicTo({middle, from.y()}, {middle, to.y()}, to);
        };
        const bool runsRight = end.x() > path.currentPosition().x();
        for (const int stop : chain.sliced(1, chain.size() - 2)) {
            const auto [left, right] = m_spans[m_stops[stop].layer];
            const double y = rectOf(stop).center().y();
            curveTo({runsRight ? left : right, y});
            path.lineTo(runsRight ? right : left, y);
        }
        // The last stretch is straight, for the arrow's head to lie on.
        curveTo(end - QPointF(runsRight ? 8 : -8, 0));
        path.lineTo(end);
        return {path, label};
    }

private:
    /// The label comes first, so that it is near the screen whose key it names.
    void addChain(const FlowLayout::Arrow &arrow)
    {
        const int first = m_stops[arrow.from].layer;
        const int last = m_stops[arrow.to].layer;
        const int step = last < first ? -1 : 1;
        QList<int> chain{arrow.from, int(m_stops.size())};
        m_stops.append({first + step, arrow.label, arrow.label.height() / 2});
        for (int layer = first + 2 * step; first != last && layer != last; layer += step) {
            chain.append(int(m_stops.size()));
            m_stops.append(FlowStop{layer});
        }
        chain.append(arrow.to);
        for (qsizetype index = 1; index < chain.size(); ++index) {
            m_stops[chain[index - 1]].neighbours.append(chain[index]);
            m_stops[chain[index]].neighbours.append(chain[index - 1]);
        }
        m_chains.append(chain);
    }

    void fillLayers()
    {
        for (int index = 0; index < m_stops.size(); ++index) {
            if (isLoose(index))
                continue;
            m_layers.resize(std::max<qsizetype>(m_layers.size(), m_stops[index].layer + 1));
            m_layers[m_stops[index].layer].append(index);
        }
    }

    /// Sweeps to and fro, drawing each stop towards its neighbours. The first sweeps also untangle the order.
    void settle()
    {
        constexpr int orderingSweeps = 7;
        constexpr int sweeps = 40;
        for (int sweep = 0; sweep < sweeps; ++sweep) {
            const int direction = sweep % 2 == 0 ? 1 : -1;
            const bool orders = sweep < orderingSweeps;
            for (qsizetype count = 0; count < m_layers.size(); ++count) {
                QList<int> &layer = m_layers[direction > 0 ? count : m_layers.size() - 1 - count];
                for (const int stop : std::as_const(layer))
                    m_stops[stop].y = pullOn(m_stops[stop], orders ? -direction : 0);
                // The roots keep their order, so that the first screen stays on top.
                if (orders && &layer != &m_layers.first())
                    std::ranges::stable_sort(layer, {}, [this](int stop) { return m_stops[stop].y; });
                spread(layer);
            }
        }
    }

    /// Gives the mean place of its neighbours on one side, or on both if `side` is 0.
    double pullOn(const FlowStop &stop, int side) const
    {
        double sum = 0;
        int count = 0;
        for (const int neighbour : stop.neighbours) {
            if (side == 0 || m_stops[neighbour].layer == stop.layer + side) {
                sum += m_stops[neighbour].y;
                ++count;
            }
        }
        return count > 0 ? sum / count : stop.y;
    }

    /// Moves the stops as little as it can until none overlap: those that collide become one block, which
    /// lies at the mean of their wishes.
    void spread(const QList<int> &layer)
    {
        struct Block
        {
            double sum;
            int count;
            double mean() const { return sum / count; }
        };
        QList<Block> blocks;
        QList<double> offsets;
        double bottom = 0;
        for (qsizetype index = 0; index < layer.size(); ++index) {
            const FlowStop &stop = m_stops[layer[index]];
            const double top =
                index == 0 ? 0 : bottom + (stop.spacing + m_stops[layer[index - 1]].spacing) / 2;
            offsets.append(top + stop.anchor);
            bottom = top + stop.size.height();
            Block block{stop.y - offsets.last(), 1};
            while (!blocks.isEmpty() && blocks.last().mean() > block.mean()) {
                const Block above = blocks.takeLast();
                block = {above.sum + block.sum, above.count + block.count};
            }
            blocks.append(block);
        }
        qsizetype index = 0;
        for (const Block &block : std::as_const(blocks)) {
            for (int member = 0; member < block.count; ++member, ++index)
                m_stops[layer[index]].y = block.mean() + offsets[index];
        }
    }

    /// A gap is wider where arrows climb far in it, or they would run together.
    void placeLayers()
    {
        double left = 0;
        for (const QList<int> &layer : std::as_const(m_layers)) {
            double width = 0;
            double climb = 0;
            for (const int index : layer) {
                const FlowStop &stop = m_stops[index];
                width = std::max(width, stop.size.width());
                for (const int next : stop.neighbours) {
                    if (m_stops[next].layer > stop.layer)
                        climb = std::max(climb, std::abs(m_stops[next].y - stop.y));
                }
            }
            m_spans.append({left, left + width});
            left += std::round(width + std::min(narrowestGap + climb / 8, widestGap));
        }
    }

    /// The arrows on one side of a box share that side, in the order in which they leave it.
    QPointF portOf(int box, int towards) const
    {
        const FlowStop &next = m_stops[towards];
        int count = 0;
        int above = 0;
        for (const int neighbour : m_stops[box].neighbours) {
            count += m_stops[neighbour].layer == next.layer;
            above += m_stops[neighbour].layer == next.layer && m_stops[neighbour].y < next.y;
        }
        const QRectF rect = rectOf(box);
        const double pitch = std::min(28.0, 2 * m_stops[box].anchor / (count + 1));
        return {next.layer > m_stops[box].layer ? rect.right() : rect.left(),
                rect.top() + m_stops[box].anchor + (above - (count - 1) / 2.0) * pitch};
    }

    QList<FlowStop> m_stops; ///< The boxes come first, with their own indexes.
    QList<QList<int>> m_chains;
    QList<QList<int>> m_layers;
    QList<std::pair<double, double>> m_spans; ///< These are the left and right of each layer.
};

/// Fills rows below `above`, about as wide as it is or as suits a window.
void placeInGrid(QList<QRectF> &boxes, const QList<int> &loose, QRectF above)
{
    constexpr double spacing = 2 * boxSpacing;
    double area = 0;
    for (const int box : loose)
        area += (boxes[box].width() + spacing) * (boxes[box].height() + spacing);
    const double right = above.left() + std::max(above.width(), std::sqrt(2.5 * area));
    QPointF corner(above.left(), above.isNull() ? 0 : above.bottom() + spacing);
    double bottom = corner.y();
    for (const int box : loose) {
        if (corner.x() > above.left() && corner.x() + boxes[box].width() > right)
            corner = {above.left(), bottom + spacing};
        boxes[box].moveTopLeft(corner);
        corner.rx() += boxes[box].width() + spacing;
        bottom = std::max(bottom, boxes[box].bottom());
    }
}

} // namespace

QList<int> FlowLayout::columnsOf(int boxCount, const QList<Arrow> &arrows, const QList<int> &roots)
{
    QList<QList<int>> targets(boxCount);
    QList<bool> isTarget(boxCount, false);
    for (const Arrow &arrow : arrows) {
        targets[arrow.from].append(arrow.to);
        isTarget[arrow.to] = true;
    }
    QList<int> others(boxCount);
    std::iota(others.begin(), others.end(), 0);
    std::ranges::stable_sort(others, {}, [&](int box) { return isTarget[box]; });

    QList<int> columns(boxCount, -1);
    for (const int root : roots + others) {
        if (columns[root] >= 0)
            continue;
        columns[root] = 0;
        for (QList<int> waiting{root}; !waiting.isEmpty();) {
            const int box = waiting.takeFirst();
            for (const int target : std::as_const(targets[box])) {
                if (columns[target] < 0) {
                    columns[target] = columns[box] + 1;
                    waiting.append(target);
                }
            }
        }
    }
    return columns;
}

FlowLayout FlowLayout::of(const QList<Box> &boxes, const QList<Arrow> &arrows, const QList<int> &columns)
{
    const FlowLayouter layouter(boxes, arrows, columns);
    FlowLayout layout;
    QRectF bounds;
    QList<int> loose;
    for (int box = 0; box < boxes.size(); ++box) {
        if (layouter.isLoose(box)) {
            loose.append(box);
            layout.boxes.append({QPointF(), boxes[box].size});
        } else {
            layout.boxes.append(layouter.rectOf(box));
            bounds |= layout.boxes.last();
        }
    }
    for (int arrow = 0; arrow < arrows.size(); ++arrow) {
        layout.routes.append(layouter.routeOf(arrow));
        bounds |= layout.routes.last().path.boundingRect() | layout.routes.last().label;
    }
    placeInGrid(layout.boxes, loose, bounds);
    return layout;
}

} // namespace lcd
