#include "engine/render/flow_chart.h"

#include "engine/base/wording.h"

#include <QPainter>

namespace lcd {
namespace {

constexpr double boxPadding = 6;
constexpr double widestLabel = 220;

QString titleOfLink(const Screen &screen, const Spot &spot)
{
    if (!spot.entry.isEmpty())
        return "“" +
               formatPhrase(entryAt(screen.elements()[int(screen.elementNames().indexOf(spot.element))]
                                        .as<kind::Menu>()
                                        .entries,
                                    spot.entry)
                                ->text) +
               "”";
    if (!spot.key.isEmpty())
        return spot.key;
    return formatted(Tr::tr("after %1 s"),
                     screen.navigation.timeout.value_or(Timeout()).milliseconds / 1000.0);
}

} // namespace

FlowChart::FlowChart(const Scene &scene, const Problems &problems, const QFont &font)
    : m_font(font),
      m_thumbnail(scene.config.dots().scaled(200, 100, Qt::KeepAspectRatio).expandedTo({120, 24})),
      m_lineHeight(QFontMetricsF(font).height() + 2)
{
    const QFontMetricsF metrics(font);
    QList<QStringList> backs(scene.screens.size());
    for (const ScreenLink &link : linksOf(scene.screens)) {
        const QString title =
            metrics.elidedText(titleOfLink(scene.screens[link.from], link.spot), Qt::ElideRight, widestLabel);
        if (link.to < 0) {
            backs[link.from].append(title);
            continue;
        }
        const auto same = std::ranges::find_if(m_arrows, [&](const Arrow &arrow) {
            return arrow.links.first().from == link.from && arrow.links.first().to == link.to;
        });
        Arrow &arrow = same == m_arrows.end() ? m_arrows.emplaceBack() : *same;
        arrow.links.append(link);
        arrow.lines.append(title);
    }
    QList<FlowLayout::Box> boxes;
    for (const Screen &screen : scene.screens) {
        const QStringList &back = backs[m_boxes.size()];
        QStringList notes = screen.navigation.isPopup ? QStringList(Tr::tr("pop-up")) : QStringList();
        if (!back.isEmpty() && !m_boxes.isEmpty())
            notes.append(formatted(Tr::tr("goes back on: %1"), back.join(", ")));
        QStringList messages;
        for (const Problem &problem : problems) {
            if (problem.topic == Problem::Flow && problem.screen == screen.name)
                messages.append(problem.message);
        }
        m_boxes.append({screen.name, messages.isEmpty() ? notes.join("; ") : messages.first(),
                        messages.join(' '), screen.navigation.isPopup});
        const QSizeF size =
            m_thumbnail +
            QSizeF(2 * boxPadding, 2 * boxPadding + (m_boxes.last().note.isEmpty() ? 1 : 2) * m_lineHeight);
        boxes.append({size, size.height()});
    }
    QList<FlowLayout::Arrow> arrows;
    for (const Arrow &arrow : std::as_const(m_arrows)) {
        const QSizeF text = metrics.size(0, arrow.lines.join('\n'));
        arrows.append({arrow.links.first().from,
                       arrow.links.first().to,
                       {text.width() + 2 * boxPadding, double(arrow.lines.size()) * m_lineHeight}});
    }
    m_layout = FlowLayout::of(boxes, arrows, FlowLayout::columnsOf(int(boxes.size()), arrows, {0}));
    for (const QRectF &box : std::as_const(m_layout.boxes))
        m_bounds |= box;
    for (const FlowLayout::Route &route : std::as_const(m_layout.routes))
        m_bounds |= route.path.boundingRect() | route.label;
}

int FlowChart::screenAt(QPointF place) const
{
    const auto box =
        std::ranges::find_if(m_layout.boxes, [place](const QRectF &one) { return one.contains(place); });
    return box == m_layout.boxes.end() ? -1 : int(box - m_layout.boxes.begin());
}

std::optional<ScreenLink> FlowChart::linkAt(QPointF place) const
{
    for (qsizetype index = 0; index < m_arrows.size(); ++index) {
        const QList<ScreenLink> &links = m_arrows[index].links;
        if (const QRectF label = m_layout.routes[index].label; label.contains(place))
            return links.value(int((place.y() - label.top()) / m_lineHeight), links.last());
    }
    return std::nullopt;
}

void FlowChart::paint(QPainter &painter, QRectF exposed, int current,
                      const std::optional<ScreenLink> &selected,
                      const std::function<QImage(int)> &thumbnailOf) const
{
    painter.setFont(m_font);
    for (int index = 0; index < m_arrows.size(); ++index)
        paintArrow(painter, index, selected);
    for (int screen = 0; screen < m_boxes.size(); ++screen) {
        if (boxOf(screen).intersects(exposed))
            paintBox(painter, screen, screen == current, thumbnailOf(screen));
    }
}

void FlowChart::paintBox(QPainter &painter, int screen, bool isCurrent, const QImage &thumbnail) const
{
    const Box &box = m_boxes[screen];
    const bool hasProblems = !box.problems.isEmpty();
    painter.setPen(QPen(isCurrent     ? m_colours.accent
                        : hasProblems ? m_colours.error
                                      : m_colours.boxEdge,
                        isCurrent ? 2 : 1.2, box.isPopup ? Qt::DashLine : Qt::SolidLine));
    painter.setBrush(m_colours.box);
    painter.drawRoundedRect(boxOf(screen), 5, 5);
    QRectF line = boxOf(screen).adjusted(boxPadding, boxPadding / 2, -boxPadding, 0);
    line.setHeight(m_lineHeight);
    const auto write = [&](const QString &text, const QColor &colour) {
        painter.setPen(colour);
        painter.drawText(line, Qt::AlignVCenter,
                         QFontMetricsF(m_font).elidedText(text, Qt::ElideRight, line.width()));
    };
    write(box.name, m_colours.text);
    QRectF picture({}, QSizeF(thumbnail.size()).scaled(m_thumbnail, Qt::KeepAspectRatio));
    picture.moveCenter({line.center().x(), line.bottom() + 2 + m_thumbnail.height() / 2.0});
    painter.drawImage(picture, thumbnail);
    line.translate(0, m_lineHeight + m_thumbnail.height() + 4);
    write(box.note, hasProblems ? m_colours.error : m_colours.muted);
}

void FlowChart::paintArrow(QPainter &painter, int index, const std::optional<ScreenLink> &selected) const
{
    const Arrow &arrow = m_arrows[index];
    const auto &[path, label] = m_layout.routes[index];
    const QColor colour = selected && arrow.links.contains(*selected) ? m_colours.accent : m_colours.muted;
    painter.strokePath(path, QPen(colour, 1.5));
    const QPointF tip = path.currentPosition();
    const double back = path.pointAtPercent(0.99).x() < tip.x() ? -8 : 8;
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF({tip, tip + QPointF(back, -4), tip + QPointF(back, 4)}));
    painter.setPen(m_colours.labelEdge);
    painter.setBrush(m_colours.label);
    painter.drawRoundedRect(label, 4, 4);
    for (int row = 0; row < arrow.lines.size(); ++row) {
        painter.setPen(arrow.links[row] == selected ? m_colours.accent : m_colours.text);
        painter.drawText(QRectF(label.left(), label.top() + row * m_lineHeight, label.width(), m_lineHeight),
                         Qt::AlignCenter, arrow.lines[row]);
    }
}

} // namespace lcd
