#pragma once

#include "widgets/document/document.h"
#include "widgets/document/project_problems.h"

#include <QWidget>

class QListWidget;
class QPushButton;

namespace lcd {

/// This panel lists the project's problems. Choosing one goes to its cell, and offers its remedies as
/// buttons.
class ProblemsPanel : public QWidget
{
    Q_OBJECT

public:
    explicit ProblemsPanel(Document &document, QWidget *parent = nullptr);

    QSize sizeHint() const override { return {400, 84}; }

Q_SIGNALS:
    void countChanged(int count);
    void cellShown();
    void memoryMapWanted();

private:
    QWidget *makeRemedies();
    void addToFont(const Problem &problem);
    void follow();
    void offerRemedies();
    void goTo(const QModelIndex &index);
    Problem current() const;

    Document &m_document;
    ProjectProblems m_found;
    Problems m_problems;
    QListWidget *m_list;
    QWidget *m_remedies = nullptr;
    QPushButton *m_useNear = nullptr;
    QPushButton *m_switchRom = nullptr;
    QPushButton *m_draw = nullptr;
    QPushButton *m_addToFont = nullptr;
    QPushButton *m_toBlocks = nullptr;
    QPushButton *m_toTiles = nullptr;
    QPushButton *m_moveIn = nullptr;
    QPushButton *m_moveRows = nullptr;
    QPushButton *m_crop = nullptr;
};

} // namespace lcd
