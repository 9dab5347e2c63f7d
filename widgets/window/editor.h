#pragma once

#include "widgets/canvas/canvas.h"

#include <QMainWindow>

namespace lcd {

class EditActions;
class EditorPanels;
class FrameBar;
class GlyphsPanel;
class LayersPanel;
class Player;
class ScreenActions;
class ScreensPanel;

/// This is the canvas with its panels around it.
class Editor : public QMainWindow
{
    Q_OBJECT

public:
    Editor(Document &document, ToolBox &tools, const EditActions &edits, QWidget *parent = nullptr);

    Canvas &canvas() const { return *m_canvas; }
    Player &player() const { return *m_player; }
    EditorPanels &panels() const { return *m_panels; }
    ScreensPanel &screensPanel() const { return *m_screens; }
    const ScreenActions &screenActions() const { return *m_screenActions; }
    /// Gives the canvas with its bar of options, which the fonts borrow while they are on show.
    QWidget *stage() const { return m_stage; }
    void takeStageBack();

    /// In these, null is a separator.
    const QList<QAction *> &glyphActions() const;
    const QList<QAction *> &layerActions() const;
    const QList<QAction *> &frameActions() const;
    const QList<QAction *> &zoomActions() const { return m_zoomActions; }
    const QList<QAction *> &viewActions() const { return m_viewActions; }
    /// These are for the menu alone.
    const QList<QAction *> &dotActions() const { return m_dotActions; }

protected:
    void childEvent(QChildEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void showEvent(QShowEvent *event) override;

private:
    QWidget *makeBottomBar();
    void addViewActions(Document &document);

    Document &m_document;
    Canvas *m_canvas;
    QWidget *m_stage;
    ScreenActions *m_screenActions;
    ScreensPanel *m_screens;
    GlyphsPanel *m_glyphs;
    LayersPanel *m_layers;
    FrameBar *m_frames;
    Player *m_player;
    EditorPanels *m_panels = nullptr;
    QList<QAction *> m_dotActions;
    QList<QAction *> m_zoomActions;
    QList<QAction *> m_viewActions;
};

} // namespace lcd
