#include "widgets/controls/banner.h"

#include "widgets/controls/small_parts.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace lcd {

Banner::Banner(QWidget *parent) : QFrame(parent), m_label(makeLabel())
{
    setObjectName("banner");
    setAttribute(Qt::WA_NoMousePropagation);
    setCursor(Qt::ArrowCursor);
    m_label->setWordWrap(true);
    auto *dismiss = new QToolButton;
    dismiss->setDefaultAction(makeAction(this, {"dismiss", tr("Dismiss"), "close"}, [this] { hide(); }));
    auto *row = new QHBoxLayout(this);
    row->setContentsMargins(12, 4, 6, 4);
    row->addWidget(m_label, 1);
    row->addWidget(dismiss);
    hide();
}

void Banner::showMessage(const QString &message)
{
    m_label->setText(message);
    setVisible(!message.isEmpty());
}

QString Banner::message() const
{
    return isHidden() ? QString() : m_label->text();
}

} // namespace lcd
