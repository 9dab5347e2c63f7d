#include "widgets/dialogs/link_dialog.h"

#include "widgets/controls/small_parts.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSerialPortInfo>
#include <QSpinBox>

namespace lcd {

LinkDialog::LinkDialog(const LinkSettings &settings, QWidget *parent)
    : QDialog(parent), m_port(new QComboBox), m_protocol(new QComboBox), m_baud(new QComboBox),
      m_settle(new QSpinBox)
{
    setWindowTitle(tr("Serial Display"));
    m_port->setObjectName("port");
    m_port->setEditable(true);
    m_port->lineEdit()->setPlaceholderText("/dev/ttyUSB0");
    QList<QSerialPortInfo> ports = QSerialPortInfo::availablePorts();
    std::ranges::stable_sort(ports, std::greater(), &QSerialPortInfo::hasVendorIdentifier);
    for (const QSerialPortInfo &port : std::as_const(ports)) {
        m_port->addItem(port.systemLocation());
        m_port->setItemData(m_port->count() - 1, plainToolTip(port.description()), Qt::ToolTipRole);
    }
    // A built-in port is listed whether or not anything is on it, so only a USB one is a fair guess.
    const bool hasUsbPort = !ports.isEmpty() && ports.first().hasVendorIdentifier();
    if (!settings.port.isEmpty() || !hasUsbPort)
        m_port->setCurrentText(settings.port);

    m_protocol->addItems(Protocol::names());
    m_protocol->setCurrentText(settings.protocol);
    m_baud->addItem(tr("The protocol's usual speed"), 0);
    for (const int baud : {2400, 9600, 19200, 38400, 57600, 115200})
        m_baud->addItem(tr("%1 baud").arg(baud), baud);
    m_baud->setCurrentIndex(std::max(0, m_baud->findData(settings.baud)));
    m_settle->setObjectName("settleTime");
    m_settle->setRange(0, 10000);
    m_settle->setSingleStep(500);
    m_settle->setSuffix(tr(" ms"));
    m_settle->setValue(int(settings.settleTime.count()));
    m_settle->setToolTip(tr("Opening the port restarts most Arduino boards. Nothing is sent for this long."));

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton *start = buttons->addButton(tr("&Connect"), QDialogButtonBox::AcceptRole);
    start->setObjectName("connectButton");
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    const auto followPort = [this, start] { start->setEnabled(!this->settings().port.isEmpty()); };
    connect(m_port, &QComboBox::currentTextChanged, this, followPort);
    followPort();

    auto *form = new QFormLayout(this);
    form->addRow(makeNote(!hasUsbPort
                              ? tr("No USB serial port was found. Plug the display in, or type its port.")
                              : tr("While Live is on, the display follows each edit.")));
    form->addRow(tr("&Port"), m_port);
    form->addRow(tr("P&rotocol"), m_protocol);
    form->addRow(tr("&Speed"), m_baud);
    form->addRow(tr("Start-up &wait"), m_settle);
    form->addRow(buttons);
    setMinimumWidth(420);
    start->setDefault(true);
}

LinkSettings LinkDialog::settings() const
{
    return {m_port->currentText().trimmed(), m_protocol->currentText(), m_baud->currentData().toInt(),
            std::chrono::milliseconds(m_settle->value())};
}

} // namespace lcd
