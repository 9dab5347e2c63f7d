#include "widgets/device/wiring_view.h"

#include "widgets/controls/labels.h"
#include "widgets/look/theme.h"

#include <QPainter>

namespace lcd {
namespace {

const QColor moduleGreen(0x1E, 0x6B, 0x45);
const QColor boardTeal(0x0B, 0x6A, 0x7C);
const QColor backpackGrey(0x3A, 0x3D, 0x45);
const QColor padGold(0xD9, 0xB8, 0x62);
const QColor supplyRed(0xE0, 0x4B, 0x3F);
const QColor controlAmber(0xD9, 0x8A, 0x1B);
const QColor dataBlue(0x3F, 0x8E, 0xE0);
const QColor otherViolet(0xA0, 0x6C, 0xD5);
const QColor warningYellow(0xFF, 0xD5, 0x4A);

QColor colourOfWire(const QString &end, bool carriesData)
{
    if (end == "5V" || end == "3.3V" || end == "VCC" || end == "LED+")
        return supplyRed;
    if (end == "GND" || end == "LED-")
        return Theme::current().muted;
    if (end.isEmpty() || end == "VO")
        return otherViolet;
    return carriesData ? dataBlue : controlAmber;
}

} // namespace

WiringView::WiringView(QWidget *parent) : QWidget(parent)
{
    setAccessibleName(tr("Wiring"));
}

void WiringView::showGuide(const WiringGuide &guide, const QString &module, const QString &board)
{
    m_guide = guide;
    m_module = module;
    m_board = board;
    setAccessibleDescription(guide.toText());
    setMinimumSize(76 * fontMetrics().averageCharWidth(), middleOfRow(guide.wires.size()) + 2);
    update();
}

void WiringView::paintPart(QPainter &painter, int left, int right, qsizetype rows, const QColor &colour,
                           const QString &title) const
{
    const QRect body(QPoint(left, 0), QPoint(right, middleOfRow(rows) - rowHeight() / 4));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawRoundedRect(body, 6, 6);
    QFont bold = font();
    bold.setBold(true);
    painter.setFont(bold);
    painter.setPen(Qt::white);
    const QFontMetrics metrics(bold);
    const int room = body.width() - 10;
    const QString name = metrics.horizontalAdvance(title) <= room ? title : title.section(' ', -1);
    painter.drawText(QRect(left, 0, body.width(), rowHeight() * 3 / 2), Qt::AlignCenter,
                     metrics.elidedText(name, Qt::ElideRight, room));
    painter.setFont(font());
}

void WiringView::paintWire(QPainter &painter, QLine wire, const QColor &colour) const
{
    painter.setPen(QPen(colour, 3));
    painter.drawLine(wire);
    painter.setPen(Qt::NoPen);
    painter.setBrush(padGold);
    for (const QPoint pad : {wire.p1(), wire.p2()})
        painter.drawEllipse(pad, 5, 5);
}

void WiringView::paintName(QPainter &painter, QPoint pad, Qt::Alignment side, const QString &name) const
{
    const int left = side == Qt::AlignLeft ? pad.x() + 12 : pad.x() - 12 - width();
    painter.drawText(QRect(left, pad.y() - rowHeight() / 2, width(), rowHeight()), side | Qt::AlignVCenter,
                     name);
}

void WiringView::paintModuleWire(QPainter &painter, const WiringGuide::Wire &wire, QLine line) const
{
    const Theme &theme = Theme::current();
    const bool isLogic = wire.pin.role == ModulePin::Logic;
    const QColor colour = colourOfWire(wire.end, isLogic && (bitOf(wire.pin.signal) & dataLines));
    painter.setPen(wire.pin.isUnusual ? warningYellow : QColor(Qt::white));
    paintName(painter, {0, line.y1()}, Qt::AlignLeft, QString::number(wire.pin.number));
    paintName(painter, line.p1(), Qt::AlignRight, (wire.pin.isUnusual ? "⚠ " : "") + wire.pin.name);
    if (wire.end.isEmpty()) {
        const bool isOpen = isLogic || wire.pin.role == ModulePin::Unused;
        const QPoint stub = line.p1() + QPoint(isOpen ? 0 : 22, 0);
        painter.setPen(QPen(colour, 3));
        painter.drawLine(line.p1(), stub);
        paintWire(painter, {line.p1(), line.p1()}, colour);
        painter.setPen(isOpen ? theme.muted : theme.text);
        paintName(painter, stub, Qt::AlignLeft, wire.part);
        return;
    }
    paintWire(painter, line, colour);
    painter.setPen(Qt::white);
    paintName(painter, line.p2(), Qt::AlignLeft, wire.end);
    if (wire.part.isEmpty())
        return;
    QRect part(0, 0, fontMetrics().horizontalAdvance(wire.part) + 20, rowHeight() - 4);
    part.moveCenter(line.center());
    painter.setPen(QPen(theme.text, 1));
    painter.setBrush(theme.base);
    painter.drawRect(part);
    painter.drawText(part, Qt::AlignCenter, wire.part);
}

void WiringView::paintEvent(QPaintEvent * /*event*/)
{
    if (m_guide.wires.isEmpty()) {
        paintEmptyState(this, tr("This module cannot be wired that way."));
        return;
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const int unit = width() / 20;
    const int moduleEdge = unit * 5;
    const int boardEdge = width() - unit * 4;
    const bool hasBackpack = !m_guide.backpackWires.isEmpty();
    const int backpackLeft = unit * 9;
    const int backpackRight = unit * 14;
    const qsizetype rows = m_guide.wires.size();
    paintPart(painter, 0, moduleEdge, rows, moduleGreen, m_module);
    paintPart(painter, boardEdge, width() - 1, hasBackpack ? m_guide.backpackWires.size() : rows, boardTeal,
              m_board);
    if (hasBackpack)
        paintPart(painter, backpackLeft, backpackRight, rows, backpackGrey, "PCF8574");
    for (qsizetype row = 0; row < rows; ++row)
        paintModuleWire(
            painter, m_guide.wires[row],
            {moduleEdge, middleOfRow(row), hasBackpack ? backpackLeft : boardEdge, middleOfRow(row)});
    for (qsizetype row = 0; row < m_guide.backpackWires.size(); ++row) {
        const auto &[backpack, board] = m_guide.backpackWires[row];
        const QLine line(backpackRight, middleOfRow(row), boardEdge, middleOfRow(row));
        paintWire(painter, line, colourOfWire(board, backpack == "SDA"));
        painter.setPen(Qt::white);
        paintName(painter, line.p1(), Qt::AlignRight, backpack);
        paintName(painter, line.p2(), Qt::AlignLeft, board);
    }
}

} // namespace lcd
