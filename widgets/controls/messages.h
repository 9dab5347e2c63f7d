#pragma once

#include <QMessageBox>

#include <functional>

namespace lcd {

int ask(QWidget *parent, const QString &question, QMessageBox::StandardButtons answers,
        QMessageBox::StandardButton usual);
/// Gives the index of the answer, of which the first is the default, or -1 for Cancel.
int choose(QWidget *parent, const QString &question, const QStringList &answers);
void showError(QWidget *parent, const QString &message);
/// No is the default.
bool confirm(QWidget *parent, const QString &question);

/// Each filter is such as "PDF (*.pdf)", and gives the file its ending. The path is empty for Cancel.
QString askWhereToSave(QWidget *parent, const QString &title, const QString &usualPath,
                       const QStringList &filters);

/// Gives an error or a note, with a capital and a full stop.
QString asSentence(const QString &message);

/// Runs `action`, and shows any Error that it throws. Returns whether it ran to its end.
bool attempt(QWidget *parent, const std::function<void()> &action);

} // namespace lcd
