#include "widgets/controls/actions.h"

#include "engine/base/wording.h"
#include "widgets/look/icons.h"

#include <QPushButton>
#include <QToolBar>
#include <QWidgetAction>

namespace lcd {
namespace {

QAction *describedAction(QObject *owner, const ActionSpec &spec)
{
    auto *action = new QAction(themedIcon(spec.icon), spec.text, owner);
    action->setObjectName(spec.id);
    // Qt would leave the brackets of a Japanese or Chinese mnemonic on buttons and in tooltips.
    if (spec.text.contains("(&")) {
        action->setIconText(withoutMnemonic(spec.text));
        action->setToolTip(action->iconText());
    }
    QList<QKeySequence> keys;
    for (const QString &key : spec.keys)
        keys.append(QKeySequence(key));
    action->setShortcuts(keys);
    if (!keys.isEmpty())
        action->setToolTip(
            formatted("%1 (%2)", action->toolTip(), keys.first().toString(QKeySequence::NativeText)));
    return action;
}

} // namespace

QString withoutMnemonic(QString text)
{
    for (qsizetype at = text.indexOf('&'); at >= 0; at = text.indexOf('&', at + 1)) {
        const bool isAppended = at > 0 && text[at - 1] == '(' && text.mid(at + 2, 1) == ")";
        text.remove(at - isAppended, isAppended ? 4 : 1);
    }
    return text;
}

QAction *makeAction(QObject *owner, const ActionSpec &spec, const std::function<void()> &trigger)
{
    QAction *action = describedAction(owner, spec);
    QObject::connect(action, &QAction::triggered, owner, trigger);
    return action;
}

QAction *makeToggle(QObject *owner, const ActionSpec &spec, const std::function<void(bool)> &toggle)
{
    QAction *action = describedAction(owner, spec);
    action->setCheckable(true);
    QObject::connect(action, &QAction::triggered, owner, toggle);
    return action;
}

QAction *makePanelAction(QWidget *panel, const ActionSpec &spec, const std::function<void()> &trigger)
{
    QAction *action = makeAction(panel, spec, trigger);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    panel->addAction(action);
    return action;
}

void addAll(QWidget &menuOrBar, const QList<QAction *> &actions)
{
    for (QAction *action : actions) {
        if (!action) {
            action = new QAction(&menuOrBar);
            action->setSeparator(true);
        }
        menuOrBar.addAction(action);
    }
}

void collapseSeparators(QWidget &bar)
{
    QAction *waiting = nullptr;
    bool followsButton = false;
    for (QAction *action : bar.actions()) {
        if (action->isSeparator()) {
            action->setVisible(false);
            waiting = std::exchange(followsButton, false) ? action : waiting;
        } else if (action->isVisible()) {
            followsButton = !qobject_cast<QWidgetAction *>(action);
            if (QAction *separator = std::exchange(waiting, nullptr))
                separator->setVisible(followsButton);
        }
    }
}

QPushButton *makeActionButton(QAction *action)
{
    auto *button = new QPushButton;
    button->setObjectName(action->objectName() + "Button");
    button->setCheckable(action->isCheckable());
    const auto follow = [action, button] {
        button->setText(withoutMnemonic(action->text()));
        button->setToolTip(action->toolTip());
        button->setEnabled(action->isEnabled());
        button->setChecked(action->isChecked());
        if (button->parentWidget())
            button->setVisible(action->isVisible());
    };
    QObject::connect(action, &QAction::changed, button, follow);
    QObject::connect(button, &QPushButton::clicked, action, [action, follow] {
        action->trigger();
        follow();
    });
    follow();
    return button;
}

QToolBar *makeButtonRow(const QList<QAction *> &actions)
{
    auto *row = new QToolBar;
    row->setIconSize({16, 16});
    addAll(*row, actions);
    return row;
}

} // namespace lcd
