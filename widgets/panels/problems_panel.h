#pragma once

#include "widgets/commands/document.h"

#include <QListWidget>

namespace lcd {

/// The project's problems. Choosing one goes to its cell.
class ProblemsPanel : public QListWidget
{
    Q_OBJECT

public:
    explicit ProblemsPanel(Document &document, QWidget *parent = nullptr);

    QSize sizeHint() const override { return {400, 84}; }
    QSize minimumSizeHint() const override { return {200, 36}; }

Q_SIGNALS:
    void countChanged(int count);
    void cellShown();

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    void follow();
    void goTo(const QModelIndex &index);

    Document &m_document;
    Problems m_problems;
};

} // namespace lcd
