#pragma once

#include "engine/editing/starters.h"

#include <QScrollArea>

class QLabel;
class QLineEdit;
class QPushButton;
class QVBoxLayout;

namespace lcd {

class CardGrid;

/// Work begins on this page, which offers recent projects, modules to start on, starters and examples.
class StartPage : public QScrollArea
{
    Q_OBJECT

public:
    explicit StartPage(QWidget *parent = nullptr);

    /// `openProject` names the project to which one can go back, if there is one.
    void refresh(const QStringList &recentPaths, const QString &openProject);

Q_SIGNALS:
    void moduleChosen(const QString &id);
    void starterChosen(lcd::Starter starter);
    void exampleChosen(const QString &path);
    void recentChosen(const QString &path);
    void unsavedWorkChosen(const QString &projectFile);
    void openWanted();
    void addModuleWanted();
    void inspectWanted();
    void backWanted();

private:
    QLayout *makeHeader();
    void showMatches();
    CardGrid *addSection(const QString &id, const QString &heading, QSize pictureSize);

    QVBoxLayout *m_column;
    QPushButton *m_back = nullptr;
    CardGrid *m_unsavedWork;
    CardGrid *m_recent;
    CardGrid *m_common;
    CardGrid *m_starters;
    CardGrid *m_examples;
    QList<CardGrid *> m_groups;
    QLineEdit *m_search;
    QLabel *m_noMatch;
    QList<SpecPointer> m_modules;
};

} // namespace lcd
