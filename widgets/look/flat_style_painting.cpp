#include "widgets/look/flat_style.h"
#include "widgets/look/icons.h"
#include "widgets/look/theme.h"

#include <QAbstractItemView>
#include <QPainter>
#include <QStyleOption>
#include <QTableView>

namespace lcd {
namespace {

void paintBox(QPainter &painter, QRect box, const QBrush &ground, const QColor &edge, double radius)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(edge.isValid() ? QPen(edge) : Qt::NoPen);
    painter.setBrush(ground);
    painter.drawRoundedRect(QRectF(box).adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    painter.restore();
}

void rule(QPainter &painter, QRect box, Qt::Edge edge)
{
    painter.fillRect(box.left(), edge == Qt::TopEdge ? box.top() : box.bottom(), box.width(), 1,
                     Theme::current().line);
}

bool isPointedAt(const QStyleOption &option)
{
    return (option.state & QStyle::State_MouseOver) && (option.state & QStyle::State_Enabled);
}

void paintPushButton(QPainter &painter, const QStyleOption &option)
{
    const Theme &theme = Theme::current();
    const auto *button = qstyleoption_cast<const QStyleOptionButton *>(&option);
    const bool isChosen = (option.state & (QStyle::State_Sunken | QStyle::State_On)) ||
                          (button && (button->features & QStyleOptionButton::DefaultButton));
    if (!(option.state & QStyle::State_Enabled))
        paintBox(painter, option.rect, theme.panel, theme.line, 4);
    else
        paintBox(painter, option.rect,
                 isChosen ? theme.tint
                          : (isPointedAt(option) ? theme.hover : option.palette.button().color()),
                 isChosen || (option.state & QStyle::State_HasFocus) ? theme.accent : theme.handle, 4);
}

void paintToolButton(QPainter &painter, const QStyleOption &option)
{
    const Theme &theme = Theme::current();
    const QColor edge = option.state & QStyle::State_HasFocus ? theme.accent : QColor();
    if (option.state & (QStyle::State_Sunken | QStyle::State_On))
        paintBox(painter, option.rect, theme.tint, edge.isValid() ? theme.text : theme.accent, 5);
    else if (isPointedAt(option) || edge.isValid())
        paintBox(painter, option.rect, isPointedAt(option) ? QBrush(theme.hover) : Qt::NoBrush, edge, 5);
}

void paintTickBox(QPainter &painter, const QStyleOption &option)
{
    const Theme &theme = Theme::current();
    const bool isTicked = option.state & (QStyle::State_On | QStyle::State_NoChange);
    const QColor edge = isTicked ? theme.accent : theme.muted;
    if (option.state & QStyle::State_Enabled)
        paintBox(painter, option.rect, isTicked ? theme.accent : theme.base,
                 option.state & QStyle::State_HasFocus ? theme.text : edge, 3);
    else
        paintBox(painter, option.rect, theme.line, theme.line, 3);
    if (isTicked)
        themedIcon("tick").paint(&painter, option.rect.adjusted(1, 1, -1, -1));
}

/// Selected rows are tinted, so that icons and colours in them stay readable.
QStyleOptionViewItem tinted(const QStyleOption &option)
{
    QStyleOptionViewItem row = *qstyleoption_cast<const QStyleOptionViewItem *>(&option);
    row.palette.setColor(QPalette::Highlight, Theme::current().tint);
    row.palette.setColor(QPalette::HighlightedText, Theme::current().text);
    return row;
}

} // namespace

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                              const QWidget *widget) const
{
    const Theme &theme = Theme::current();
    const QRect box = option->rect;
    switch (element) {
    case PE_FrameTabBarBase:
    case PE_FrameStatusBarItem: return;
    case PE_FrameTabWidget:
    case PE_PanelStatusBar: return rule(*painter, box, Qt::TopEdge);
    case PE_IndicatorDockWidgetResizeHandle: return painter->fillRect(box, theme.line);
    case PE_IndicatorToolBarSeparator:
        return painter->fillRect(box.center().x(), box.top() + 5, 1, box.height() - 10, theme.line);
    case PE_PanelButtonCommand: return paintPushButton(*painter, *option);
    case PE_IndicatorCheckBox:
    case PE_IndicatorItemViewItemCheck: return paintTickBox(*painter, *option);
    case PE_Frame: return paintBox(*painter, box, Qt::NoBrush, theme.line, 2);
    case PE_FrameLineEdit:
        return paintBox(*painter, box, Qt::NoBrush,
                        option->state & State_HasFocus ? theme.accent : theme.handle, 3);
    case PE_FrameFocusRect:
        if (widget && widget->inherits("QPushButton"))
            return;
        break;
    case PE_PanelItemViewRow:
        if (qstyleoption_cast<const QStyleOptionViewItem *>(option)) {
            const QStyleOptionViewItem row = tinted(*option);
            return QProxyStyle::drawPrimitive(element, &row, painter, widget);
        }
        break;
    default: break;
    }
    QProxyStyle::drawPrimitive(element, option, painter, widget);
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption *option, QPainter *painter,
                            const QWidget *widget) const
{
    const Theme &theme = Theme::current();
    const QRect box = option->rect;
    const bool isSelected = option->state & State_Selected;
    switch (element) {
    case CE_MenuBarEmptyArea: return painter->fillRect(box, theme.panel);
    case CE_Splitter: return painter->fillRect(box, theme.line);
    case CE_HeaderEmptyArea:
    case CE_HeaderSection: return painter->fillRect(box, theme.base);
    case CE_ToolBar:
    case CE_ShapedFrame:
        if (const Look look = lookOf(widget); look != Usual) {
            if (look == Cautionary)
                painter->fillRect(box, theme.caution);
            return rule(*painter, box, look == RuledAbove ? Qt::TopEdge : Qt::BottomEdge);
        }
        if (element == CE_ToolBar)
            return;
        break;
    case CE_MenuBarItem:
        painter->fillRect(box, theme.panel);
        if (isSelected)
            paintBox(*painter, box, theme.hover, {}, 4);
        return drawItemText(painter, box, Qt::AlignCenter | Qt::TextShowMnemonic, option->palette,
                            option->state & State_Enabled,
                            static_cast<const QStyleOptionMenuItem *>(option)->text, QPalette::ButtonText);
    case CE_TabBarTabShape:
        if (isSelected)
            painter->fillRect(box.left(), box.bottom() - 1, box.width(), 2, theme.accent);
        return;
    case CE_TabBarTabLabel: {
        QStyleOptionTab tab = *static_cast<const QStyleOptionTab *>(option);
        tab.palette.setColor(QPalette::WindowText, isSelected || isPointedAt(tab) ? theme.text : theme.muted);
        return QProxyStyle::drawControl(element, &tab, painter, widget);
    }
    case CE_ComboBoxLabel: {
        QStyleOptionComboBox combo = *static_cast<const QStyleOptionComboBox *>(option);
        const int icon = combo.currentIcon.isNull() ? 0 : combo.iconSize.width() + 4;
        const int room = subControlRect(CC_ComboBox, &combo, SC_ComboBoxEditField, widget).width() - icon - 2;
        combo.currentText = combo.fontMetrics.elidedText(combo.currentText, Qt::ElideRight, room);
        return QProxyStyle::drawControl(element, &combo, painter, widget);
    }
    case CE_HeaderLabel: {
        QStyleOptionHeader header = *static_cast<const QStyleOptionHeader *>(option);
        header.palette.setColor(QPalette::ButtonText, theme.muted);
        if (header.orientation == Qt::Horizontal && (header.textAlignment & Qt::AlignLeft) &&
            qobject_cast<const QTableView *>(widget ? widget->parent() : nullptr))
            header.rect.adjust(4, 0, 0, 0);
        return QProxyStyle::drawControl(element, &header, painter, widget);
    }
    case CE_ItemViewItem: {
        const QStyleOptionViewItem row = tinted(*option);
        return QProxyStyle::drawControl(element, &row, painter, widget);
    }
    default: break;
    }
    QProxyStyle::drawControl(element, option, painter, widget);
}

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex *option,
                                   QPainter *painter, const QWidget *widget) const
{
    const Theme &theme = Theme::current();
    if (control == CC_ScrollBar) {
        painter->fillRect(option->rect, theme.panel);
        const bool isHeld = isPointedAt(*option) && option->activeSubControls == SC_ScrollBarSlider;
        paintBox(*painter, subControlRect(control, option, SC_ScrollBarSlider, widget).adjusted(1, 1, -1, -1),
                 isHeld ? theme.muted : theme.handle, {}, 4);
    } else if (const auto *button = qstyleoption_cast<const QStyleOptionToolButton *>(option)) {
        paintToolButton(*painter, *button);
        QStyleOptionToolButton label = *button;
        label.rect.adjust(4, 3, -3, -3);
        if (button->toolButtonStyle == Qt::ToolButtonIconOnly)
            label.rect = button->rect;
        drawControl(CE_ToolButtonLabel, &label, painter, widget);
    } else {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

} // namespace lcd
