#pragma once

#include "widgets/tools/tool_box.h"

#include <QTimer>

class QDockWidget;
class QMainWindow;

namespace lcd {

class FindPanel;
class ProblemsPanel;
class PropertiesTabs;
class ScreensPanel;

/// These are the panels around the canvas. Those that share a place come forward as the task needs them, and
/// those below the canvas are there only while they have something to say.
class EditorPanels : public QObject
{
    Q_OBJECT

public:
    /// These panels have actions for the menus, so the editor makes them.
    struct Given
    {
        ScreensPanel *screens;
        QWidget *characters;
        QWidget *layers;
        QWidget *glyphs;
    };

    EditorPanels(Document &document, ToolBox &tools, QMainWindow &editor, const Given &given);

    /// Fills the panels that lie behind others at first.
    void finishBuilding(QWidget *devicePanel);
    /// Call this once the editor has a size to share out.
    void restoreLayout();
    void saveLayout() const;

    /// In these, null is a separator.
    QList<QAction *> menuActions();
    /// This says how many problems there are, and shows or hides their panel.
    QAction *problemsAction() const { return m_problemsAction; }

    void revealDevicePanel();
    void beginSearch();

private:
    QDockWidget *add(const QString &id, const QString &title, QWidget *panel);
    void placeDocks();
    void resetLayout();
    void showUsualPanels();
    void showUsualTask();
    void fitScreens(bool mayShrink);
    void followSelection();
    void followTool();
    void followProblems(int errors, int warnings);
    void foldProblems();
    void revealFindPanel();

    Document &m_document;
    ToolBox &m_tools;
    QMainWindow &m_editor;
    ScreensPanel *m_screens;
    PropertiesTabs *m_properties;
    ProblemsPanel *m_problems;
    FindPanel *m_find = nullptr;
    QList<QDockWidget *> m_docks;
    QDockWidget *m_screensDock;
    QDockWidget *m_paletteDock;
    QDockWidget *m_layersDock;
    QDockWidget *m_propertiesDock;
    QDockWidget *m_glyphsDock;
    QDockWidget *m_variablesDock;
    QDockWidget *m_deviceDock;
    QDockWidget *m_problemsDock;
    QDockWidget *m_findDock;
    QAction *m_problemsAction;
    QTimer m_foldingTimer;
    Focus m_followedFocus;
    const Tool *m_followedTool = nullptr;
    std::optional<bool> m_offersLayers;
    bool m_hasProblems = false;
    std::optional<bool>
        m_isUnfolded; ///< This is what was last done by itself, which the user may have undone.
    bool m_isLaidOut = false;
};

} // namespace lcd
