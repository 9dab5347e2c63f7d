#include "widgets/tools/drawn_field_tool.h"

#include "engine/editing/new_elements.h"
#include "widgets/controls/layouts.h"

#include <QCheckBox>
#include <QComboBox>

namespace lcd {

QString DrawnFieldTool::usage() const
{
    if (std::holds_alternative<kind::PictureChoice>(m_kind))
        return tr("Drag out a lamp, or drag round painted dots to make them its first picture.");
    return tr("Drag out a field that the firmware fills in. Set it under Properties.");
}

QWidget *DrawnFieldTool::makeOptions()
{
    auto *kinds = new QComboBox;
    kinds->setObjectName("drawnFieldKind");
    kinds->setAccessibleName(tr("Kind of field"));
    QList<Kind> offered = kindsOnDots();
    offered.removeIf([](const Kind &kind) { return !Element{{}, OnDots(), kind}.isField(); });
    for (const Kind &kind : std::as_const(offered))
        kinds->addItem(titleOf({{}, OnDots(), kind}));
    connect(kinds, &QComboBox::currentIndexChanged, this, [this, offered](int index) {
        m_kind = offered.at(index);
        Q_EMIT appearanceChanged();
    });
    return makeControlRow({kinds, makeSnapBox()});
}

void DrawnFieldTool::place(DocumentState &state, QRect area) const
{
    if (area.size() == QSize(1, 1))
        area.setSize(usualSizeOf({{}, OnDots(), m_kind}));
    Element field = makeDrawnField(m_kind, area, state.project, state.frame().dots);
    field.onDots().ink = inkThatShowsAt(state, area.center());
    if (field.traits().hasSetter)
        field.name = captionBefore(state.screen(), area, state.project.config.cell());
    addAndSelectItem(state, field);
    const QRect box = state.item().box();
    state.item().moveBy(cornerWithin(box, editableDots().size()) - box.topLeft());
}

void DrawnFieldTool::press(const Pointer &pointer)
{
    m_start = clampedTo(pointer.dot, editableDots());
    drag(pointer);
}

void DrawnFieldTool::drag(const Pointer &pointer)
{
    if (pointer.button != Qt::LeftButton)
        return;
    const auto [first, last] = snapped(m_start, clampedTo(pointer.dot, editableDots()));
    document().replaceGesture(
        [this, area = QRect::span(first, last)](DocumentState &state) { place(state, area); });
}

void DrawnFieldTool::paint(const Overlay &overlay, const std::optional<Pointer> &hover) const
{
    paintSelectedItems(overlay);
    GraphicTool::paint(overlay, hover);
}

} // namespace lcd
