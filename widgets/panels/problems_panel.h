#pragma once

#include "widgets/document/project_problems.h"
#include "widgets/document/remedies.h"

#include <QWidget>

class QListWidget;
class QPushButton;

namespace lcd {

/// This panel lists the project's problems, with one row for each cause, which opens to its places. Choosing
/// a row goes to its cell, and offers its remedies as buttons.
class ProblemsPanel : public QWidget
{
    Q_OBJECT

public:
    explicit ProblemsPanel(Document &document, QWidget *parent = nullptr);

    /// Gives the height at which all rows and buttons show.
    int wantedHeight() const;

    QSize sizeHint() const override { return {400, 84}; }

Q_SIGNALS:
    void changed(int errors, int warnings);
    void memoryMapWanted();

private:
    void follow();
    void fillList();
    void offerRemedies();
    QPushButton *offer(const QString &id, const QString &title, const std::function<void()> &press);
    void choose(const QModelIndex &index);
    void goTo(const Problem &problem);
    Problems current() const;

    Document &m_document;
    ProjectProblems m_found;
    Problems m_problems;
    QList<Problems> m_rows; ///< Each row of the list stands for these.
    QListWidget *m_list;
    QWidget *m_remedies;
    QTimer m_pause;
    bool m_awaitsGesture = false; ///< The problems have changed under a drag, and the offers have yet to.
};

} // namespace lcd
