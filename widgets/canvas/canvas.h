#pragma once

#include "widgets/canvas/module_view.h"
#include "widgets/canvas/overhang.h"
#include "widgets/tools/tool_box.h"

namespace lcd {

/// The canvas shows the current screen on its module. It hands the mouse and keys to the tool in hand.
class Canvas final : public ModuleView
{
    Q_OBJECT

public:
    Canvas(Document &document, ToolBox &tools, QWidget *parent = nullptr);

    /// Gives none unless the mouse is over the dots.
    std::optional<QPoint> dotUnderMouse() const;

    /// Gives none unless this point of the screen is over the dots.
    std::optional<QPoint> dotAtGlobal(QPoint position) const;

    /// Screens and fonts each keep their own. Call it when the canvas has its place in the other workspace.
    void restoreViewpoint();

    void markKeyboardDot(std::optional<QPoint> dot);
    void setFieldMarksShown(bool shown);

    QVariant inputMethodQuery(Qt::InputMethodQuery query) const override;

Q_SIGNALS:
    void mouseMoved();

protected:
    bool event(QEvent *event) override;
    bool viewportEvent(QEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void keyReleaseEvent(QKeyEvent *event) override;
    void focusOutEvent(QFocusEvent *event) override;
    void inputMethodEvent(QInputMethodEvent *event) override;
    void paintOver(QPainter &painter) override;

private:
    Pointer pointerOf(const QMouseEvent &event) const;
    bool beginGesture(const QMouseEvent &event);
    void passToTool(void (Tool::*handle)(const Pointer &), const Pointer &pointer);
    void abandonGesture();
    bool claimsKey(const QKeyEvent &key) const;
    void followTool();
    void showScreen();
    void paintScreenMarks(QPainter &painter, const Overlay &overlay) const;
    void paintFieldMarks(const Overlay &overlay) const;
    void paintDesignMarks(const Overlay &overlay) const;
    void paintOffGlass(QPainter &painter) const;
    void paintComposition(QPainter &painter) const;

    Document &m_document;
    ToolBox &m_tools;
    Overhang m_overhang;
    Bitmap m_earlierFrame; ///< These two are the onion skins.
    Bitmap m_laterFrame;
    QRect m_lastCaret;          ///< The view follows the caret only when that moves.
    bool m_showsPart = false;   ///< It shows a glyph or a picture, and not a screen.
    Viewpoint m_otherViewpoint; ///< That of the workspace which is not on show.
    std::optional<Viewpoint> m_dueViewpoint;
    std::optional<Pointer> m_hover;
    std::optional<QPoint> m_keyboardDot;
    Qt::MouseButton m_gestureButton = Qt::NoButton;
    const Tool *m_gestureTool = nullptr;
    bool m_showsFieldMarks = true;
    bool m_isToolAtWork = false;
    std::optional<QPointF> m_panFrom;
    bool m_spaceIsHeld = false;
    QString m_composition; ///< This is what an input method has not yet committed.
};

} // namespace lcd
