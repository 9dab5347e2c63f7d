#include "tests/support/monkey.h"

#include "widgets/canvas/canvas.h"
#include "widgets/help/menu_commands.h"

#include <QtTest>
#include <QtWidgets>

namespace lcd::test {
namespace {

constexpr int mostActionsInDialog = 30;

QWidget *openDialog()
{
    QWidget *popup = QApplication::activePopupWidget();
    return popup ? popup : QApplication::activeModalWidget();
}

void disarm(const QWidget &top)
{
    static const QStringList commands{"newProject", "startPage", "quit",         "manual",      "export",
                                      "connect",    "live",      "push",         "testPattern", "verify",
                                      "flash",      "listen",    "captureScreen"};
    for (QAction *action : top.findChildren<QAction *>()) {
        if (commands.contains(action->objectName()))
            QObject::disconnect(action, &QAction::triggered, nullptr, nullptr);
    }
    for (QAbstractButton *button : top.findChildren<QAbstractButton *>("exportButton"))
        QObject::disconnect(button, &QAbstractButton::clicked, nullptr, nullptr);
    for (QWidget *panel : top.findChildren<QWidget *>("devicePanel"))
        panel->setEnabled(false);
}

} // namespace

Monkey::Monkey(MainWindow &window, unsigned seed) : m_window(window), m_dice(seed) {}

void Monkey::play(int actions)
{
    m_actionsLeft = actions;
    QTimer::singleShot(0, &m_loop, [this] { step(); });
    m_loop.exec();
}

/// An action that opens a dialog does not return until that closes, so the next step is asked for first.
void Monkey::step()
{
    const int level = QThread::currentThread()->loopLevel();
    QWidget *dialog = openDialog();
    if (m_actionsLeft == 0 && m_busyLevel == 0 && !dialog && m_button == Qt::NoButton) {
        m_loop.quit();
        return;
    }
    QTimer::singleShot(0, &m_loop, [this] { step(); });
    if (level == m_busyLevel)
        return;
    const QScopedValueRollback busy(m_busyLevel, level);
    m_actionsInDialog = dialog ? m_actionsInDialog + 1 : 0;
    if (dialog && (m_actionsLeft == 0 || m_actionsInDialog > mostActionsInDialog ||
                   qobject_cast<QFileDialog *>(QApplication::activeModalWidget()))) {
        dialog->close();
    } else if (m_actionsLeft == 0) {
        release();
    } else {
        --m_actionsLeft;
        act(dialog ? *dialog : m_window);
    }
}

void Monkey::act(QWidget &top)
{
    disarm(top);
    // With no window manager, nothing gives the focus back after a dialog.
    if (top.windowType() != Qt::Popup && !top.isActiveWindow())
        top.activateWindow();
    const int roll = m_dice.below(100);
    if (roll < 55)
        useMouse(top);
    else if (roll < 88 || &top != &m_window || m_button != Qt::NoButton)
        pressKey(top);
    else
        chooseCommand();
}

void Monkey::useMouse(QWidget &top)
{
    QWindow *window = top.windowHandle();
    const int roll = m_dice.below(10);
    if (m_button != Qt::NoButton) {
        if (roll < 4 || m_heldIn != window) {
            release();
            return;
        }
        m_place += QPoint(m_dice.below(161) - 80, m_dice.below(101) - 50);
        m_place = {std::clamp(m_place.x(), 1, window->width() - 1),
                   std::clamp(m_place.y(), 1, window->height() - 1)};
        QTest::mouseMove(window, m_place);
        return;
    }
    m_place = placeIn(top);
    const auto button =
        m_dice.oneIn(8) ? oneOf<Qt::MouseButton>({Qt::RightButton, Qt::MiddleButton}) : Qt::LeftButton;
    if (roll == 0) {
        QTest::mouseDClick(window, button, modifiers(), m_place);
    } else if (roll < 5) {
        QTest::mouseClick(window, button, modifiers(), m_place);
    } else {
        m_heldIn = window;
        m_button = button;
        QTest::mousePress(window, button, modifiers(), m_place);
    }
}

void Monkey::release()
{
    QWindow *window = m_heldIn ? m_heldIn.data() : m_window.windowHandle();
    // Without a screen nothing grabs the mouse, as a panel that is dragged does.
    for (const QDockWidget *dock : m_window.findChildren<QDockWidget *>())
        window = dock->isFloating() && dock->windowHandle() ? dock->windowHandle() : window;
    QTest::mouseRelease(window, std::exchange(m_button, Qt::NoButton), {}, m_place);
}

void Monkey::pressKey(QWidget &top)
{
    static const QList<Qt::Key> editing{Qt::Key_Left,   Qt::Key_Right,     Qt::Key_Up,     Qt::Key_Down,
                                        Qt::Key_Delete, Qt::Key_Backspace, Qt::Key_Return, Qt::Key_Escape,
                                        Qt::Key_Tab,    Qt::Key_Home,      Qt::Key_End,    Qt::Key_Insert,
                                        Qt::Key_PageUp, Qt::Key_PageDown,  Qt::Key_Space};
    static const QString typed = "aeilmrtuvxAZ0159 -.,:°äЖア温";
    QKeyCombination key(modifiers(), oneOf(editing));
    QString text = key.key() == Qt::Key_Space ? " " : "";
    if (const int roll = m_dice.below(3); roll == 0) {
        text = typed[m_dice.below(int(typed.size()))];
        key = Qt::Key(text.toUpper()[0].unicode());
    } else if (roll == 1) {
        QList<QKeySequence> shortcuts;
        for (const QAction *action : m_window.findChildren<QAction *>())
            shortcuts += action->shortcuts();
        key = oneOf(shortcuts)[0];
        text.clear();
    }
    // Any event may close the window, so each is sent by itself.
    const QPointer<QWindow> window = top.windowHandle();
    for (const bool isPress : {true, false}) {
        if (window)
            QTest::simulateEvent(window, isPress, key.key(), key.keyboardModifiers(), text, false);
    }
}

void Monkey::chooseCommand()
{
    if (const MenuCommand entry = oneOf(menuCommandsOf(*m_window.menuBar())); entry.isAtHand)
        entry.action->trigger();
}

/// Half of the places are on the glass, and the rest on some control.
QPoint Monkey::placeIn(QWidget &top)
{
    const auto within = [this](QRect area) {
        return area.topLeft() + QPoint(m_dice.below(area.width()), m_dice.below(area.height()));
    };
    QList<QWidget *> controls = top.findChildren<QWidget *>() << &top;
    controls.removeIf(
        [&](QWidget *control) { return control->window() != &top || control->visibleRegion().isEmpty(); });
    QWidget *chosen = controls.isEmpty() ? &top : oneOf(controls);
    QRect area = chosen->visibleRegion().boundingRect();
    for (QWidget *control : std::as_const(controls)) {
        if (auto *canvas = qobject_cast<Canvas *>(control); canvas && m_dice.oneIn(2)) {
            chosen = canvas->viewport();
            area = canvas->placeOfDots({{}, m_window.document().config().dots()}).toRect() & chosen->rect();
        }
    }
    return chosen->mapTo(&top, area.isEmpty() ? chosen->rect().center() : within(area));
}

Qt::KeyboardModifiers Monkey::modifiers()
{
    return m_dice.oneIn(5)
               ? oneOf<Qt::KeyboardModifier>({Qt::ShiftModifier, Qt::ControlModifier, Qt::AltModifier})
               : Qt::NoModifier;
}

} // namespace lcd::test
