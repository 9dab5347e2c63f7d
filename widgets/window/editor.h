#pragma once

#include "widgets/canvas/canvas.h"

#include <QMainWindow>

namespace lcd {

class EditActions;
class GlyphsPanel;
class ScreensPanel;

/// The canvas with its panels around it.
class Editor : public QMainWindow
{
    Q_OBJECT

public:
    Editor(Document &document, ToolBox &tools, const EditActions &edits, QWidget *parent = nullptr);

    Canvas &canvas() const { return *m_canvas; }

    /// In these, null is a separator.
    const QList<QAction *> &screenActions() const;
    const QList<QAction *> &glyphActions() const;
    const QList<QAction *> &zoomActions() const { return m_zoomActions; }
    const QList<QAction *> &viewActions() const { return m_viewActions; }
    QList<QAction *> panelActions();

    void saveLayout() const;

protected:
    void showEvent(QShowEvent *event) override;

private:
    void addPanels(Document &document, ToolBox &tools);
    QDockWidget *addPanel(const QString &id, const QString &title, QWidget *panel, Qt::DockWidgetArea area);
    void addViewActions(Document &document);
    void resetLayout();

    Canvas *m_canvas;
    ScreensPanel *m_screens;
    GlyphsPanel *m_glyphs;
    QList<std::pair<QDockWidget *, Qt::DockWidgetArea>> m_docks;
    QList<QAction *> m_zoomActions;
    QList<QAction *> m_viewActions;
    bool m_isLaidOut = false;
};

} // namespace lcd
