#pragma once

#include "tests/support/bench.h"
#include "widgets/canvas/canvas.h"
#include "widgets/window/main_window.h"

#include <QListWidget>

namespace lcd::test {

/// The real window, used as a person would: by mouse and keys.
class Studio
{
public:
    /// At the start page.
    Studio();
    /// With a project open that has no file yet.
    explicit Studio(const Project &project);
    explicit Studio(const QString &config, const QString &text = {}) : Studio(projectWith(config, text)) {}

    MainWindow &window() { return m_window; }
    Document &document() const { return m_window.document(); }
    const Project &project() const { return document().project(); }
    Canvas &canvas() const { return find<Canvas>(); }

    template <typename T>
    T &find(const QString &name = {}) const
    {
        T *found = m_window.findChild<T *>(name);
        if (!found)
            qFatal("The window has no %s \"%s\"", T::staticMetaObject.className(), qPrintable(name));
        return *found;
    }

    /// To the widget with the focus, by way of the shortcuts.
    void type(const QString &text);
    /// Such as "Ctrl+Z, Left".
    void press(const QString &keys);
    /// As if chosen from its menu.
    void trigger(const QString &action);
    void tick(const QString &checkBox);
    void choose(const QString &comboBox, int index);
    void enter(const QString &field, const QString &text);
    void clickItem(const QString &view, int row);
    void clickCard(const QString &grid, const QString &id);

    QPoint placeOfDot(QPoint dot) const;
    QPoint placeOfCell(QPoint cell) const;
    /// One place is a click.
    void dragCells(const QList<QPoint> &cells, Qt::MouseButton button = Qt::LeftButton,
                   Qt::KeyboardModifiers held = {});
    void dragDots(const QList<QPoint> &dots, Qt::MouseButton button = Qt::LeftButton,
                  Qt::KeyboardModifiers held = {});
    void dragInGlyph(const QList<QPoint> &dots, Qt::MouseButton button = Qt::LeftButton);
    /// Leaves the left button down.
    void beginDrag(QWidget *widget, const QList<QPoint> &places, Qt::MouseButton button = Qt::LeftButton,
                   Qt::KeyboardModifiers held = {});
    void drag(QWidget *widget, const QList<QPoint> &places, Qt::MouseButton button = Qt::LeftButton,
              Qt::KeyboardModifiers held = {});

    /// The rows of the glass, less trailing spaces, parted by '|'.
    QString text() const;
    /// The dots that the canvas shows in this area.
    QString shown(QRect dots) const;
    QString shownCell(QPoint cell) const { return shown(project().config.dotsOf(cell)); }
    QString notice() const;
    /// Says whether the Problems panel has this button on show.
    bool offers(const QString &remedy) const;
    int undoSteps() const { return document().history().index(); }

    /// `respond` deals with the next modal dialog that opens.
    void onDialog(const std::function<void(QWidget &)> &respond);
    void answerFileDialog(const QString &path);
    /// Keeps the box's text in `said`.
    void answerMessage(int button, QString *said = nullptr);

private:
    void activate();

    MainWindow m_window;
    QTimer m_dialogWatch;
    QList<std::function<void(QWidget &)>> m_responses;
};

} // namespace lcd::test
