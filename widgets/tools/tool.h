#pragma once

#include "engine/render/glass_layout.h"
#include "widgets/controls/actions.h"
#include "widgets/document/document.h"
#include "widgets/document/selections.h"

class QKeyEvent;
class QPainter;

namespace lcd {

/// This is the mouse, in the glass's terms. It may be beyond the glass.
struct Pointer
{
    QPoint dot;
    QPoint cell;
    Qt::MouseButton button = Qt::NoButton; ///< This button began the gesture.
    Qt::KeyboardModifiers modifiers;
    QPointF exact; ///< It is in dots and parts of them.
    int reach = 1; ///< At this zoom, so many dots off a thing still count as on it.
};

/// Draws a tool's marks over the glass.
class Overlay
{
public:
    Overlay(QPainter &painter, const GlassLayout &layout, double pixelRatio, bool hasKeyboard)
        : m_painter(painter), m_layout(layout), m_line(std::max(1, qRound(pixelRatio))),
          m_hasKeyboard(hasKeyboard)
    {}

    enum Mark { Hover, Selection, Fault };

    /// Says whether keys go to the canvas now.
    bool hasKeyboard() const { return m_hasKeyboard; }

    void markCells(QRect cells, Mark mark) const;
    void markDots(QRect dots, Mark mark) const;
    /// As selected text is.
    void highlight(QRect dots) const;
    void outline(const QRegion &dots) const;
    void markItem(const Element &item, Mark mark) const;
    /// The handle goes on that side of the dot.
    void markHandle(QPoint dot, QPoint side) const;
    /// The caret goes along the left edge of these dots.
    void markCaret(QRect dots) const;
    void markLeftEdge(QPoint cell) const;
    void markGrip(QRect cells, Qt::Edge edge) const;
    /// Draws a line right across the glass, before that row or column of dots.
    void markGuide(Qt::Orientation direction, int edge, const QColor &colour, const QString &label) const;
    void markGuides(const Guides &guides, const QColor &colour) const;
    void shadeOutside(QRect dots) const;
    /// Draws a quiet mark for where a field lies, which leaves the `kept` dots as they are.
    void underline(QRect dots, const QRegion &kept) const;
    /// The first gives a cell a light ground on any glass, and the second writes on that in the desktop's
    /// font.
    void paleCell(QPoint cell) const;
    void writeInCell(QPoint cell, const QString &text, const QColor &colour) const;
    /// Shows dots that would be set, faintly.
    void hintDots(QPoint corner, const Bitmap &dots, QColor colour = QColor(255, 110, 0, 200)) const;

private:
    void markPixels(QRect pixels, Mark mark) const;
    void markGripAt(QPoint pixel) const;
    void markCaretBar(QRect pixels, int gap) const;

    QPainter &m_painter;
    const GlassLayout &m_layout;
    int m_line;
    bool m_hasKeyboard;
};

/// A tool is a way of editing on the canvas. A gesture is press, drags and release; the canvas sends no more
/// of one that was cancelled.
class Tool : public QObject
{
    Q_OBJECT

public:
    explicit Tool(Document &document) : m_document(document) {}

    virtual ActionSpec description() const = 0;
    /// Gives what the mouse and keys do, for the bar above the canvas.
    virtual QString hint() const = 0;
    /// Controls for that bar, made once; may be null.
    virtual QWidget *makeOptions() { return nullptr; }
    virtual bool suits(const ModuleConfig &) const { return true; }
    /// Says whether it works on a surface of this kind. Most need the layers of a screen.
    virtual bool worksOn(const EditSurface::Traits &traits) const { return traits.hasLayers; }
    virtual Layer layer() const { return Layer::Text; }
    virtual const Selection &selection() const { return Selection::cells(); }
    virtual Qt::CursorShape cursorAt(const Pointer &) const { return Qt::CrossCursor; }
    virtual void activate() {}

    virtual void press(const Pointer &pointer) = 0;
    virtual void drag(const Pointer &pointer) = 0;
    virtual void release(const Pointer &pointer) = 0;
    virtual void doubleClick(const Pointer &pointer) { press(pointer); }

    /// A claimed key comes to the tool even if it is also a shortcut.
    virtual bool claimsKey(const QKeyEvent &) const { return false; }
    virtual void pressKey(const QKeyEvent &) {}
    virtual bool takesText() const { return false; }
    virtual void typeText(const QString &) {}
    /// Gives where that text goes.
    virtual QRect caretDots() const;

    virtual void paint(const Overlay &overlay, const std::optional<Pointer> &hover) const = 0;

Q_SIGNALS:
    /// Its marks or its hint have changed.
    void appearanceChanged();
    /// The user has finished with its controls.
    void keyboardWanted();

protected:
    Document &document() const { return m_document; }
    const EditSurface &surface() const { return m_document.surface(); }
    QRect editableCells() const { return {QPoint(), m_document.glass().grid.cells()}; }
    QRect editableDots() const { return {QPoint(), m_document.glass().grid.dots}; }

private:
    Document &m_document;
};

inline QPoint clampedTo(QPoint point, QRect area)
{
    return {std::max(area.left(), std::min(point.x(), area.right())),
            std::max(area.top(), std::min(point.y(), area.bottom()))};
}

inline QPoint alongOneAxis(QPoint move)
{
    return std::abs(move.x()) >= std::abs(move.y()) ? QPoint(move.x(), 0) : QPoint(0, move.y());
}

/// Gives one step in the direction of an arrow key, and zero for any other key.
QPoint stepOfKey(int key);
bool isPrintable(const QKeyEvent &key);
bool isEnter(const QKeyEvent &key);

} // namespace lcd
