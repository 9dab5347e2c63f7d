#include "widgets/look/flat_style.h"
#include "widgets/look/icons.h"

#include <QFrame>
#include <QListWidget>
#include <QStyleOption>
#include <QToolBar>

namespace lcd {

void FlatStyle::setLook(QWidget &widget, Look look)
{
    widget.setProperty("look", int(look));
    if (auto *frame = qobject_cast<QFrame *>(&widget))
        frame->setFrameShape(QFrame::StyledPanel);
    else
        widget.setStyle(nullptr); // which lays a tool bar out anew
}

FlatStyle::Look FlatStyle::lookOf(const QWidget *widget)
{
    return widget ? Look(widget->property("look").toInt()) : Usual;
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption *option, const QWidget *widget) const
{
    switch (metric) {
    case PM_ToolBarFrameWidth:
    case PM_ButtonShiftHorizontal:
    case PM_ButtonShiftVertical:
    case PM_TabBarTabShiftVertical:
    case PM_TabBarTabOverlap:
    case PM_TabBarBaseOverlap:
    case PM_MenuBarItemSpacing: return 0;
    case PM_DockWidgetSeparatorExtent: return 1;
    case PM_ToolBarItemSpacing:
    case PM_MenuBarVMargin: return 2;
    case PM_ToolBarItemMargin:
        return widget && qobject_cast<const QToolBar *>(widget->parentWidget()) ? 0 : 3;
    case PM_MenuBarHMargin: return 4;
    case PM_ScrollBarExtent: return 11;
    case PM_TabBarTabVSpace:
    case PM_ToolBarSeparatorExtent: return 13;
    case PM_IndicatorWidth:
    case PM_IndicatorHeight: return 15;
    case PM_TabBarTabHSpace: return 18;
    case PM_ScrollBarSliderMin: return 28;
    default: return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption *option, const QSize &size,
                                  const QWidget *widget) const
{
    switch (type) {
    case CT_MenuBarItem: return size.isEmpty() ? size : size + QSize(18, 8);
    case CT_ToolButton: return size + QSize(11, 10);
    case CT_PushButton:
        return size + (widget && widget->property("compact").toBool() ? QSize(22, 6) : QSize(30, 12));
    case CT_LineEdit: return size + QSize(6, 6);
    // Fusion asks for less than its own label needs, which would cut the widest option.
    case CT_ComboBox: return QProxyStyle::sizeFromContents(type, option, size, widget) + QSize(5, 0);
    case CT_ItemViewItem:
        return QProxyStyle::sizeFromContents(type, option, size, widget) +
               QSize(0, qobject_cast<const QListWidget *>(widget) ? 4 : 0);
    default: return QProxyStyle::sizeFromContents(type, option, size, widget);
    }
}

QRect FlatStyle::subElementRect(SubElement element, const QStyleOption *option, const QWidget *widget) const
{
    if (const Look look = element == SE_ShapedFrameContents ? lookOf(widget) : Usual; look != Usual)
        return look == RuledAbove ? option->rect.adjusted(0, 1, 0, 0) : option->rect.adjusted(0, 0, 0, -1);
    if (element == SE_TabWidgetTabContents)
        return subElementRect(SE_TabWidgetTabPane, option, widget).adjusted(0, 1, 0, 0);
    return QProxyStyle::subElementRect(element, option, widget);
}

/// A scroll bar is a handle alone, with no arrows.
QRect FlatStyle::subControlRect(ComplexControl control, const QStyleOptionComplex *option, SubControl part,
                                const QWidget *widget) const
{
    const auto *bar =
        control == CC_ScrollBar ? qstyleoption_cast<const QStyleOptionSlider *>(option) : nullptr;
    if (!bar)
        return QProxyStyle::subControlRect(control, option, part, widget);
    const bool isLevel = bar->orientation == Qt::Horizontal;
    const int track = isLevel ? bar->rect.width() : bar->rect.height();
    const qint64 whole = std::max<qint64>(1, qint64(bar->maximum) - bar->minimum + bar->pageStep);
    const int length = std::min(track, std::max(int(qint64(track) * bar->pageStep / whole),
                                                pixelMetric(PM_ScrollBarSliderMin, bar, widget)));
    const int start = sliderPositionFromValue(bar->minimum, bar->maximum, bar->sliderPosition, track - length,
                                              bar->upsideDown);
    const auto span = [&](int from, int to) {
        return isLevel ? QRect(from, 0, to - from, bar->rect.height())
                       : QRect(0, from, bar->rect.width(), to - from);
    };
    switch (part) {
    case SC_ScrollBarGroove: return span(0, track);
    case SC_ScrollBarSubPage: return span(0, start);
    case SC_ScrollBarSlider: return span(start, start + length);
    case SC_ScrollBarAddPage: return span(start + length, track);
    default: return {};
    }
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                         QStyleHintReturn *extra) const
{
    if (hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_EtchDisabledText ||
        hint == SH_ComboBox_Popup)
        return 0;
    return QProxyStyle::styleHint(hint, option, widget, extra);
}

/// Each tool bar and dock asks for these, and Fusion's own are decoded at once.
QIcon FlatStyle::standardIcon(StandardPixmap icon, const QStyleOption *option, const QWidget *widget) const
{
    switch (icon) {
    case SP_ToolBarHorizontalExtensionButton: return themedIcon("right");
    case SP_TitleBarNormalButton: return themedIcon("fit");
    case SP_TitleBarCloseButton:
    case SP_LineEditClearButton: return themedIcon("close");
    default: return QProxyStyle::standardIcon(icon, option, widget);
    }
}

} // namespace lcd
