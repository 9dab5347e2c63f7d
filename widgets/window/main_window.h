#pragma once

#include <QMainWindow>

class QStackedWidget;

namespace lcd {

class Banner;
class Document;
class ProjectFiles;
class StartPage;
class Workspaces;
enum class Starter;

/// The main window shows the start page or the workspaces, under the menus. Each is made when it is first
/// needed.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// Shows the window, with this file open if there is one.
    void start(const QString &path = {});
    /// Makes what the first picture did without. It follows by itself, soon after that picture.
    void finishStarting();

    Document &document() const { return *m_document; }
    /// It also opens a capture, a trace or firmware, in the inspector.
    void openProject(const QString &path);
    /// Writes the recovery copy, drops any gesture, and tells the user of a fault in the program itself.
    void keepWorkAfterFault(const QString &cause);

protected:
    void paintEvent(QPaintEvent *event) override;
    bool focusNextPrevChild(bool next) override;
    void closeEvent(QCloseEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    void addFileMenu();
    void chooseAndOpen();
    void tellOfFiles();
    Workspaces &workspaces();
    void makeStartPage();
    void askForNewProject(Starter starter);
    void showStartPage();
    void showPage(QWidget *page);
    bool isEditing() const;
    bool isForInspector(const QString &path) const;
    void updateTitle();

    std::unique_ptr<Document> m_document;
    ProjectFiles *m_files;
    Banner *m_fileNotice;
    QStackedWidget *m_pages;
    StartPage *m_startPage = nullptr;
    Workspaces *m_workspaces = nullptr;
    QMenu *m_fileMenu = nullptr;
    QMenu *m_viewMenu = nullptr;
    QMenu *m_helpMenu = nullptr;
    QList<QAction *> m_fileButtons;
    QList<QAction *> m_needProject;
    bool m_hasPainted = false;
};

} // namespace lcd
