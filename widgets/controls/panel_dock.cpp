#include "widgets/controls/panel_dock.h"

#include "widgets/controls/small_parts.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace lcd {

PanelDock::PanelDock(const QString &id, const QString &title, QWidget *panel) : QDockWidget(title)
{
    setObjectName(id);
    setWidget(panel);
    setFeatures(DockWidgetClosable | DockWidgetMovable);

    QLabel *label = makeHeading(title);
    connect(this, &QWidget::windowTitleChanged, label, &QLabel::setText);
    auto *hide = new QToolButton;
    hide->setDefaultAction(makeAction(this, {{}, tr("Hide Panel"), "close"}, [this] { close(); }));
    hide->setIconSize({12, 12});
    hide->setFocusPolicy(Qt::NoFocus);

    auto *bar = new QWidget;
    auto *row = new QHBoxLayout(bar);
    row->setContentsMargins(10, 3, 4, 3);
    row->addWidget(label, 1);
    row->addWidget(hide);
    setTitleBarWidget(bar);
}

} // namespace lcd
