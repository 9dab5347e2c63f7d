#pragma once

#include "widgets/workspaces/inspect/source_actions.h"

#include <QWidget>

class QStackedWidget;

namespace lcd {

class InspectedGlass;
class TransportBar;

/// Shows what someone's firmware does to a display, and what is wrong with that.
class InspectWorkspace : public QWidget
{
    Q_OBJECT

public:
    /// `switches` lead to the other workspaces.
    InspectWorkspace(Document &document, ProjectFiles &files, const QList<QAction *> &switches,
                     QWidget *window);
    ~InspectWorkspace() override;

    SourceActions &sources() const { return *m_sources; }
    /// Null is a separator.
    QList<QAction *> menuActions() const;

protected:
    void showEvent(QShowEvent *event) override;

private:
    QWidget *makeProgressBar();
    QWidget *makeWelcome();
    QWidget *makePanels(const Document &document);
    void followRecording();

    Inspection *m_inspection;
    SourceActions *m_sources;
    TransportBar *m_transport;
    InspectedGlass *m_glass = nullptr;
    QList<QAction *> m_zoomActions;
    QStackedWidget *m_pages;
};

} // namespace lcd
