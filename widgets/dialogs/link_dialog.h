#pragma once

#include "engine/link/serial_link.h"

#include <QDialog>

class QComboBox;
class QSpinBox;

namespace lcd {

/// Which serial display Live drives.
class LinkDialog : public QDialog
{
    Q_OBJECT

public:
    explicit LinkDialog(const LinkSettings &settings, QWidget *parent = nullptr);

    LinkSettings settings() const;

private:
    QComboBox *m_port;
    QComboBox *m_protocol;
    QComboBox *m_baud;
    QSpinBox *m_settle;
};

} // namespace lcd
