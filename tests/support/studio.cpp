#include "tests/support/studio.h"

#include "widgets/canvas/glyph_grid.h"
#include "widgets/controls/banner.h"
#include "widgets/controls/card_grid.h"
#include "widgets/look/theme.h"

#include <QPushButton>
#include <QtTest>
#include <QtWidgets>

namespace lcd::test {

Studio::Studio()
{
    Theme::apply(Theme::Light);
    m_window.resize(1366, 740);
    m_window.start();
    m_window.finishStarting();
    activate();
    m_dialogWatch.callOnTimeout([this] {
        QWidget *dialog = QApplication::activeModalWidget();
        if (!dialog || qobject_cast<QProgressDialog *>(dialog))
            return;
        if (m_responses.isEmpty())
            qFatal("An unexpected dialog opened: %s",
                   qPrintable(dialog->windowTitle() + dialog->property("text").toString()));
        m_responses.takeFirst()(*dialog);
    });
    m_dialogWatch.start(10);
}

Studio::Studio(const Project &project) : Studio()
{
    document().reset(project, {});
    QCoreApplication::processEvents();
}

void Studio::activate()
{
    // With no window manager, nothing gives the focus back after a dialog.
    if (QApplication::activeWindow() == &m_window)
        return;
    m_window.activateWindow();
    if (!QTest::qWaitForWindowActive(&m_window))
        qFatal("The window did not become active");
}

void Studio::type(const QString &text)
{
    activate();
    for (const char32_t character : text.toUcs4()) {
        const auto key = character == U'\n' ? Qt::Key_Return : Qt::Key(QChar::toUpper(character));
        QTest::sendKeyEvent(QTest::Click, m_window.windowHandle(), key, QString::fromUcs4(&character, 1),
                            Qt::NoModifier);
    }
}

void Studio::press(const QString &keys)
{
    for (const QString &one : keys.split(", ")) {
        activate();
        const QKeyCombination combination = QKeySequence(one)[0];
        QTest::sendKeyEvent(QTest::Click, m_window.windowHandle(), combination.key(), QString(),
                            combination.keyboardModifiers());
    }
}

void Studio::trigger(const QString &action)
{
    QAction &found = find<QAction>(action);
    if (!found.isEnabled())
        qFatal("\"%s\" is disabled", qPrintable(action));
    found.trigger();
    QCoreApplication::processEvents();
}

void Studio::tick(const QString &checkBox)
{
    QTest::keyClick(&find<QCheckBox>(checkBox), Qt::Key_Space);
}

void Studio::choose(const QString &comboBox, int index)
{
    find<QComboBox>(comboBox).setCurrentIndex(index);
}

void Studio::enter(const QString &field, const QString &text)
{
    QWidget &box = find<QWidget>(field);
    QTest::keyClick(&box, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(&box, Qt::Key_Delete);
    for (const QChar character : text)
        QTest::sendKeyEvent(QTest::Click, &box, Qt::Key_A, QString(character), Qt::NoModifier);
    QTest::keyClick(&box, Qt::Key_Enter);
}

void Studio::clickItem(const QString &view, int row)
{
    auto &list = find<QListView>(view);
    const QModelIndex index = list.model()->index(row, 0);
    list.scrollTo(index);
    QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualRect(index).center());
    QCoreApplication::processEvents();
}

void Studio::clickCard(const QString &grid, const QString &id)
{
    clickItem(grid, find<CardGrid>(grid).rowOf(id));
}

QPoint Studio::placeOfDot(QPoint dot) const
{
    return canvas().placeOfDots({dot, dot}).topLeft().toPoint();
}

QPoint Studio::placeOfCell(QPoint cell) const
{
    return placeOfDot(project().config.dotsOf(cell).center());
}

void Studio::beginDrag(QWidget *widget, const QList<QPoint> &places, Qt::MouseButton button,
                       Qt::KeyboardModifiers held)
{
    QTest::mousePress(widget, button, held, places.first());
    for (const QPoint place : places.mid(1)) {
        QMouseEvent move(QEvent::MouseMove, place, widget->mapToGlobal(place), Qt::NoButton, button, held);
        QApplication::sendEvent(widget, &move);
    }
}

void Studio::drag(QWidget *widget, const QList<QPoint> &places, Qt::MouseButton button,
                  Qt::KeyboardModifiers held)
{
    beginDrag(widget, places, button, held);
    QTest::mouseRelease(widget, button, held, places.last());
}

void Studio::dragCells(const QList<QPoint> &cells, Qt::MouseButton button, Qt::KeyboardModifiers held)
{
    QList<QPoint> places;
    for (const QPoint cell : cells)
        places.append(placeOfCell(cell));
    drag(canvas().viewport(), places, button, held);
}

void Studio::dragDots(const QList<QPoint> &dots, Qt::MouseButton button, Qt::KeyboardModifiers held)
{
    QList<QPoint> places;
    for (const QPoint dot : dots)
        places.append(placeOfDot(dot));
    drag(canvas().viewport(), places, button, held);
}

void Studio::dragInGlyph(const QList<QPoint> &dots, Qt::MouseButton button)
{
    auto &grid = find<GlyphGrid>();
    QList<QPoint> places;
    for (const QPoint dot : dots)
        places.append(grid.placeOf(dot).center());
    drag(&grid, places, button);
}

QString Studio::text() const
{
    return spelled(document().preview().picture().characters);
}

QString Studio::shown(QRect dots) const
{
    Bitmap dark(dots.size());
    for (const QPoint dot : pointsIn(dark.rect()))
        dark.set(dot, canvas().shownShades().at(dots.topLeft() + dot) > 127);
    return spelled(dark);
}

QString Studio::notice() const
{
    return canvas().findChild<Banner *>()->message();
}

bool Studio::offers(const QString &remedy) const
{
    const auto *button = m_window.findChild<QPushButton *>(remedy);
    return button && button->isVisible();
}

void Studio::onDialog(const std::function<void(QWidget &)> &respond)
{
    m_responses.append(respond);
}

void Studio::answerFileDialog(const QString &path)
{
    onDialog([path](QWidget &dialog) {
        auto *name = dialog.findChild<QLineEdit *>("fileNameEdit");
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    });
}

void Studio::answerMessage(int button, QString *said)
{
    onDialog([button, said](QWidget &dialog) {
        auto &box = dynamic_cast<QMessageBox &>(dialog);
        if (said)
            *said = box.text();
        box.button(QMessageBox::StandardButton(button))->click();
    });
}

} // namespace lcd::test
