#pragma once

#include "widgets/document/document.h"

#include <QTimer>
#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QTreeWidget;

namespace lcd {

/// This panel finds and replaces text across the project, and lists where something is used. Its list follows
/// each edit.
class FindPanel : public QWidget
{
    Q_OBJECT

public:
    explicit FindPanel(Document &document);

    void beginSearch();
    void showUsesOf(const Asset &asset);

protected:
    void showEvent(QShowEvent *event) override;

private:
    QLayout *makeControls();
    TextQuery query() const;
    void refresh();
    QString summary() const;
    void goToCurrent();
    void replace(bool takesAll);
    /// Gives null unless the current row is a text that can be replaced.
    const Match *replaceableMatch() const;

    Document &m_document;
    QLineEdit *m_text;
    QLineEdit *m_replacement;
    QCheckBox *m_matchesCase;
    QCheckBox *m_wantsWholeWords;
    QPushButton *m_replaceOne;
    QPushButton *m_replaceAll;
    QLabel *m_summary;
    QTreeWidget *m_list;
    QTimer m_pause;
    std::optional<Asset> m_asset;
    QList<Match> m_matches;
};

} // namespace lcd
