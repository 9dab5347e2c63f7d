#include "widgets/tools/field_tool.h"

#include "engine/editing/element_editing.h"
#include "engine/editing/new_elements.h"
#include "engine/model/limits.h"

#include <QComboBox>
#include <QKeyEvent>

namespace lcd {
namespace {

bool hasGrip(const Element &field)
{
    return !field.is<kind::Animation>() && !field.is<kind::Instance>();
}

} // namespace

QString FieldTool::hint() const
{
    return tr("Drag over cells to place a field. Drag a field to move it, or its end to resize it.");
}

QWidget *FieldTool::makeOptions()
{
    auto *kinds = new QComboBox;
    kinds->setObjectName("fieldKind");
    kinds->setAccessibleName(tr("Kind of field"));
    for (const Kind &kind : kindsOnCells())
        kinds->addItem(titleOf({{}, OnCells(), kind}));
    kinds->setMaxVisibleItems(kinds->count());
    connect(kinds, &QComboBox::currentIndexChanged, this,
            [this](int index) { m_kind = kindsOnCells().at(index); });
    return kinds;
}

FieldTool::Grip FieldTool::gripAt(const Pointer &pointer) const
{
    const int index = document().fieldAt(pointer.cell);
    if (index < 0)
        return Grip::Nothing;
    const Element &field = document().screen().fields[index];
    const QRect last = document().config().dotsOf(field.box().bottomRight());
    constexpr int gripDots = 2;
    const bool atEnd = field.isVertical() ? pointer.dot.y() > last.bottom() - gripDots
                                          : pointer.dot.x() > last.right() - gripDots;
    return atEnd && hasGrip(field) ? Grip::End : Grip::Body;
}

Qt::CursorShape FieldTool::cursorAt(const Pointer &pointer) const
{
    switch (gripAt(pointer)) {
    case Grip::Body: return Qt::SizeAllCursor;
    case Grip::End:
        return document().screen().fields[document().fieldAt(pointer.cell)].isVertical() ? Qt::SizeVerCursor
                                                                                         : Qt::SizeHorCursor;
    default: return editableCells().contains(pointer.cell) ? Qt::CrossCursor : Qt::ArrowCursor;
    }
}

void FieldTool::press(const Pointer &pointer)
{
    m_grip = gripAt(pointer);
    m_pressedAt = pointer.exact;
    m_isClick = true;
    const bool acts = pointer.button == Qt::LeftButton &&
                      (m_grip != Grip::Nothing || editableCells().contains(pointer.cell));
    m_pressedCell = acts ? std::optional(pointer.cell) : std::nullopt;
    document().moveFocus([&](Focus &focus) { focus.field = document().fieldAt(pointer.cell); });
    drag(pointer);
}

void FieldTool::drag(const Pointer &pointer)
{
    if (!m_pressedCell)
        return;
    const QPoint by = pointer.cell - *m_pressedCell;
    m_isClick = m_isClick && by.isNull() && (pointer.exact - m_pressedAt).manhattanLength() < pointer.reach;
    document().replaceGesture([&](DocumentState &state) {
        if (m_grip == Grip::Nothing)
            place(state, clampedTo(pointer.cell, editableCells()));
        else if (m_grip == Grip::Body && !by.isNull())
            moveBy(state.field(), by);
        else if (!by.isNull())
            stretchBy(state.field(), by);
    });
}

void FieldTool::release(const Pointer & /*pointer*/)
{
    document().commitGesture(m_grip == Grip::Nothing
                                 ? tr("Place Field")
                                 : (m_grip == Grip::Body ? tr("Move Field") : tr("Resize Field")));
}

void FieldTool::place(DocumentState &state, QPoint to) const
{
    const QSize glass = editableCells().size();
    QRect area = QRect::span(m_pressedCell.value_or(to), to);
    if (m_isClick) {
        const Element usual{{}, OnCells(), m_kind};
        area = {to, usualSizeOf(usual)};
        if (usual.isVertical())
            area.moveTop(cornerWithin(area, glass).y());
        area &= editableCells();
    }
    Element field = fieldFilling(m_kind, area, glass);
    if (const QString caption = captionBefore(state.screen(), state.project.config.dotsOfCells(field.box()),
                                              state.project.config.cell());
        field.traits().hasSetter && !caption.isEmpty())
        field.name = caption;
    giveSeriesTo(field, state.project);
    state.focus.field = layFieldOverCells(state.screen(), field);
}

void FieldTool::moveBy(Element &field, QPoint by) const
{
    field.onCells().cell = cornerWithin(field.box().translated(by), editableCells().size());
}

void FieldTool::stretchBy(Element &field, QPoint by) const
{
    const QPoint room = editableCells().bottomRight() - field.box().bottomRight();
    int more = field.isVertical() ? std::min(by.y(), room.y()) : std::min(by.x(), room.x());
    if (field.is<kind::BigDigits>())
        more /= kind::BigDigits::pitch;
    field.onCells().length =
        std::clamp(field.onCells().length + more, 1,
                   field.is<kind::Chart>() ? limits::sparklineLength : limits::fieldLength);
    if (int *rows = field.find(&kind::Menu::rows))
        *rows = std::max(1, *rows + std::min(by.y(), room.y()));
}

bool FieldTool::claimsKey(const QKeyEvent &key) const
{
    constexpr std::array keys{Qt::Key_Delete, Qt::Key_Backspace, Qt::Key_Escape};
    return document().field() && (!stepOfKey(key.key()).isNull() || std::ranges::count(keys, key.key()) > 0);
}

void FieldTool::pressKey(const QKeyEvent &key)
{
    if (const QPoint step = stepOfKey(key.key()); !step.isNull())
        document().edit(
            tr("Move Field"), [&](DocumentState &state) { moveBy(state.field(), step); }, "field nudge");
    else if (key.key() == Qt::Key_Escape)
        document().moveFocus([](Focus &focus) { focus.field = -1; });
    else
        document().edit(tr("Delete Field"), &DocumentState::removeField);
}

void FieldTool::paint(const Overlay &overlay, const std::optional<Pointer> &hover) const
{
    if (const Element *field = document().field()) {
        overlay.markCells(field->box(), Overlay::Selection);
        if (hasGrip(*field))
            overlay.markGrip(field->box(), field->isVertical() ? Qt::BottomEdge : Qt::RightEdge);
    }
    if (hover && editableCells().contains(hover->cell) && gripAt(*hover) == Grip::Nothing)
        overlay.markCells({hover->cell, hover->cell}, Overlay::Hover);
}

} // namespace lcd
