#pragma once

#include <QStackedWidget>

class QMainWindow;
class QMenu;
class QToolBar;

namespace lcd {

class Device;
class DeviceActions;
class Document;
class EditActions;
class Editor;
class ExchangeActions;
class FlowWorkspace;
class FontWorkspace;
class InspectWorkspace;
class LanguageActions;
class OverviewWorkspace;
class PictureWorkspace;
class PlayWorkspace;
class ProjectFiles;
class StatusLine;
class TextsWorkspace;
class ToolBox;

/// These are the screens, the fonts, the pictures, the inspector, the flow, the overview, the texts and Play,
/// with the menus and bars that they add to the window.
class Workspaces : public QStackedWidget
{
    Q_OBJECT

public:
    /// This is what the window has already.
    struct Frame
    {
        QMainWindow &window;
        QMenu &fileMenu;
        QMenu &viewMenu;
        QMenu &helpMenu;
        QList<QAction *> fileButtons;
    };

    Workspaces(Document &document, ProjectFiles &files, const Frame &frame);
    ~Workspaces() override;

    /// Makes all that the first picture of a screen could do without.
    void finishBuilding();

    /// Shows the screens, the fonts or the pictures, as the document has it.
    void showProject();
    void showInspector();
    void inspectFile(const QString &path);
    /// While it is not, its bars and menus are away.
    void setOnShow(bool isOnShow);
    bool isEditing() const;

    void takeDroppedFiles(const QStringList &paths, QPoint globalPlace);
    void saveLayout() const;

Q_SIGNALS:
    void wanted();
    void pageChanged();

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    /// The first are in the order of Workspace.
    enum Switch {
        ScreensSwitch,
        FontsSwitch,
        PicturesSwitch,
        InspectorSwitch,
        FlowSwitch,
        TextsSwitch,
        OverviewSwitch
    };

    QWidget *pageOfDocument() const;
    void addSwitches();
    void addInterfacePages();
    void showFlow();
    void showTexts();
    void showOverview();
    void togglePlay(bool wanted);
    void addMenus();
    void addWorkMenus();
    /// It shows while a project is edited and `applies` holds, if that is given.
    QMenu *addEditorMenu(const QString &title, const QList<QAction *> &actions,
                         const std::function<bool()> &applies = {});
    QMenu *addMenuBefore(const QString &title, QMenu &next);
    void addToolBar();
    void fitToolBar();
    void showBars(bool shown);
    void showPage(QWidget *page);

    Document &m_document;
    ProjectFiles &m_files;
    Frame m_frame;
    ToolBox *m_tools;
    EditActions *m_edits;
    ExchangeActions *m_exchange;
    LanguageActions *m_languages;
    Device *m_device;
    DeviceActions *m_deviceActions;
    Editor *m_editor;
    StatusLine *m_status;
    FontWorkspace *m_fonts = nullptr;
    PictureWorkspace *m_pictures = nullptr;
    InspectWorkspace *m_inspector = nullptr;
    FlowWorkspace *m_flow = nullptr;
    OverviewWorkspace *m_overview = nullptr;
    PlayWorkspace *m_play = nullptr;
    TextsWorkspace *m_texts = nullptr;
    QMenu *m_fontMenu = nullptr;
    QMenu *m_pictureMenu = nullptr;
    QToolBar *m_toolBar = nullptr;
    QList<QAction *> m_switches;
    QAction *m_textsEntry =
        nullptr; ///< The menu always has this, and the bars only once there are languages.
    QAction *m_overviewEntry = nullptr; ///< The bars have its switch only while it is on show.
    QList<QAction *> m_needEditor;
    bool m_isOnShow = false;
};

} // namespace lcd
