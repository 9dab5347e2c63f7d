#include "widgets/tools/figure_tool.h"

#include <QCheckBox>
#include <QComboBox>
#include <QSpinBox>

namespace lcd {
namespace {

/// As far across as down.
QPoint squared(QPoint span)
{
    const int side = std::max(std::abs(span.x()), std::abs(span.y()));
    return {span.x() < 0 ? -side : side, span.y() < 0 ? -side : side};
}

/// The nearest of the eight directions.
QPoint straightened(QPoint span)
{
    if (std::abs(span.x()) > 2 * std::abs(span.y()))
        return {span.x(), 0};
    return std::abs(span.y()) > 2 * std::abs(span.x()) ? QPoint(0, span.y()) : squared(span);
}

} // namespace

ActionSpec FigureTool::description() const
{
    switch (m_figure.kind) {
    case Figure::Line: return {"lineTool", tr("&Line"), "line", {"L"}};
    case Figure::Rectangle: return {"rectangleTool", tr("&Rectangle"), "rectangle", {"U"}};
    default: return {"ellipseTool", tr("Ell&ipse"), "ellipse", {"Shift+U"}};
    }
}

QString FigureTool::usage() const
{
    if (m_figure.kind == Figure::Line)
        return tr("Left draws, right erases. Shift keeps it level, upright or diagonal.");
    return tr("Left draws, right erases. Shift makes it even; Ctrl draws from the middle.");
}

QWidget *FigureTool::makeOptions()
{
    if (m_figure.kind == Figure::Line)
        return nullptr;
    QList<QWidget *> controls{makePatternBox(
        tr("Outline"), [this](std::optional<Pattern> pattern) { m_figure.filling = pattern; })};
    if (m_figure.kind == Figure::Rectangle) {
        auto *radius = new QSpinBox;
        radius->setObjectName("cornerRadius");
        radius->setAccessibleName(tr("Corner radius"));
        radius->setPrefix(tr("Radius "));
        radius->setRange(0, 64);
        connect(radius, &QSpinBox::valueChanged, this, [this](int dots) { m_figure.cornerRadius = dots; });
        controls.append(radius);
    }
    return makeControlRow(controls + QList<QWidget *>{makeSnapBox()});
}

Figure FigureTool::figureTo(const Pointer &pointer) const
{
    QPoint span = pointer.dot - m_figure.from;
    if (pointer.modifiers & Qt::ShiftModifier)
        span = m_figure.kind == Figure::Line ? straightened(span) : squared(span);
    Figure figure = m_figure;
    std::tie(figure.from, figure.to) = snapped(
        m_figure.from - (pointer.modifiers & Qt::ControlModifier ? span : QPoint()), m_figure.from + span);
    return figure;
}

void FigureTool::press(const Pointer &pointer)
{
    m_figure.from = pointer.dot;
    drag(pointer);
}

void FigureTool::drag(const Pointer &pointer)
{
    document().replaceGesture([&](DocumentState &state) {
        drawOn(state, [&](Bitmap &layer) {
            // The layer may reach past the glass, where nothing should be drawn unseen.
            Bitmap glass = layer.copy(editableDots());
            drawFigure(glass, figureTo(pointer), pointer.button == Qt::LeftButton);
            layer.paste({}, glass);
        });
    });
}

void FigureTool::release(const Pointer &pointer)
{
    drag(pointer);
    document().commitGesture(description().text.remove('&'));
}

} // namespace lcd
