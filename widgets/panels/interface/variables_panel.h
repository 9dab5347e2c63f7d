#pragma once

#include "engine/model/variable_uses.h"
#include "widgets/document/document.h"

#include <QWidget>

class QTreeWidget;

namespace lcd {

/// This panel lists the project's variables, each with its value and its count of uses, above the settings of
/// the one that is selected.
class VariablesPanel : public QWidget
{
    Q_OBJECT

public:
    explicit VariablesPanel(Document &document);

    /// These are in the order of Variable::Kind.
    static QStringList kindTitles();

    /// Puts the keyboard into the name of the current variable.
    void offerName();

private:
    QWidget *makeButtons();
    void add(const Variable &variable);
    void remove();
    void follow();
    void fillList();

    Document &m_document;
    QTreeWidget *m_list;
    VariableUses m_uses;
    std::pair<Variables, Trial> m_listed;
    QList<QAction *> m_needVariable;
    QAction *m_forgetTried = nullptr;
};

} // namespace lcd
