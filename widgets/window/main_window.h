#pragma once

#include <QMainWindow>

class QStackedWidget;

namespace lcd {

class Device;
class DeviceActions;
class Document;
class EditActions;
class Editor;
class ExchangeActions;
class FontWorkspace;
class InspectWorkspace;
class ProjectFiles;
class StartPage;
class StatusLine;
class ToolBox;

/// The studio: the start page, the screens, the fonts or the inspector, under the menus.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Document &document() const { return *m_document; }
    /// Or a capture, a trace or firmware, for the inspector.
    void openProject(const QString &path);

Q_SIGNALS:
    void pageChanged();

protected:
    void closeEvent(QCloseEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    void connectStartPage();
    QList<QAction *> addFileMenu();
    void addViewMenu();
    void addDevice();
    void addHelpMenu();
    void addToolBar(const QList<QAction *> &fileActions);
    void addWorkMenus();
    /// It shows while `applies` holds, if that is given.
    QMenu *addEditorMenu(const QString &title, const QList<QAction *> &actions,
                         const std::function<bool()> &applies = {});
    void addWorkspaceActions();
    void showWorkspace();
    void addInspector();
    void showInspector();
    void showStartPage();
    bool isForInspector(const QString &path) const;
    void showPage(QWidget *page);
    void updateTitle();

    std::unique_ptr<Document> m_document;
    ProjectFiles *m_files;
    ToolBox *m_tools;
    EditActions *m_edits;
    ExchangeActions *m_exchange;
    Device *m_device;
    DeviceActions *m_deviceActions;
    StartPage *m_startPage;
    Editor *m_editor;
    FontWorkspace *m_fonts;
    InspectWorkspace *m_inspector = nullptr;
    StatusLine *m_status;
    QStackedWidget *m_pages;
    QToolBar *m_toolBar = nullptr;
    QList<QAction *> m_workspaceActions;
    QList<QAction *> m_needEditor;
    QList<QAction *> m_needProject;
};

} // namespace lcd
