#pragma once

#include <QFrame>

class QLabel;

namespace lcd {

/// Tells the user something without getting in the way. It stays until it is dismissed.
class Banner : public QFrame
{
    Q_OBJECT

public:
    explicit Banner(QWidget *parent = nullptr);

    /// An empty message dismisses it.
    void showMessage(const QString &message);
    QString message() const;

private:
    QLabel *m_label;
};

} // namespace lcd
