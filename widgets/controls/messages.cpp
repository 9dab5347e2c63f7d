#include "widgets/controls/messages.h"

#include "engine/base/error.h"
#include "engine/base/progress.h"
#include "engine/base/wording.h"
#include "widgets/look/icons.h"

#include <QFileDialog>
#include <QPushButton>

namespace lcd {

QString askWhereToSave(QWidget *parent, const QString &title, const QString &usualPath,
                       const QStringList &filters)
{
    QFileDialog dialog(parent, title, usualPath, filters.join(";;"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    const auto takeEnding = [&dialog](const QString &filter) {
        dialog.setDefaultSuffix(filter.section("*.", -1).section(')', 0, 0));
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, takeEnding);
    takeEnding(filters.first());
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().first() : QString();
}

QString asSentence(const QString &message)
{
    //: The full stop that ends a sentence.
    return formatted(Tr::tr("%1."), message.left(1).toUpper() + message.mid(1));
}

int ask(QWidget *parent, const QString &question, QMessageBox::StandardButtons answers,
        QMessageBox::StandardButton usual)
{
    QMessageBox box(QMessageBox::NoIcon, {}, question, answers, parent);
    box.setIconPixmap(themedIcon("warning").pixmap(36));
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(usual);
    return box.exec();
}

int choose(QWidget *parent, const QString &question, const QStringList &answers)
{
    QMessageBox box(QMessageBox::NoIcon, {}, question, QMessageBox::Cancel, parent);
    box.setIconPixmap(themedIcon("warning").pixmap(36));
    box.setTextFormat(Qt::PlainText);
    QList<QAbstractButton *> buttons;
    for (const QString &answer : answers) {
        buttons.append(box.addButton(answer, QMessageBox::AcceptRole));
        buttons.last()->setObjectName(formatted("answer%1", buttons.size() - 1));
    }
    box.setDefaultButton(static_cast<QPushButton *>(buttons.first()));
    box.exec();
    return int(buttons.indexOf(box.clickedButton()));
}

void showError(QWidget *parent, const QString &message)
{
    ask(parent, message, QMessageBox::Ok, QMessageBox::Ok);
}

bool confirm(QWidget *parent, const QString &question)
{
    return ask(parent, question, QMessageBox::Yes | QMessageBox::No, QMessageBox::No) == QMessageBox::Yes;
}

bool attempt(QWidget *parent, const std::function<void()> &action)
{
    try {
        action();
        return true;
    } catch (const Error &error) {
        showError(parent, error.message());
        return false;
    } catch (const Cancelled &) {
        return false;
    }
}

} // namespace lcd
