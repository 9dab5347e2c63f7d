#include "widgets/device/device_panel.h"

#include "engine/render/glass_painter.h"
#include "widgets/controls/actions.h"
#include "widgets/controls/labels.h"
#include "widgets/device/device_rows.h"
#include "widgets/look/icons.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QSlider>
#include <QSpinBox>

namespace lcd {
namespace {

QWidget *makeActionButtons(const QList<QAction *> &actions)
{
    auto *row = new QWidget;
    auto *layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(5);
    for (QAction *action : actions) {
        QPushButton *button = makeActionButton(action);
        button->setProperty("compact", true);
        layout->addWidget(button, 1);
        button->setHidden(!action->isVisible());
    }
    return row;
}

/// This shows what the simulated module does.
class SimulatedGlass final : public QWidget
{
public:
    explicit SimulatedGlass(const Device &device) : m_device(device)
    {
        setObjectName("simulatedGlass");
        setAccessibleName(DevicePanel::tr("The simulated display"));
        connect(&device, &Device::simulatedPictureChanged, this, qOverload<>(&QWidget::update));
    }

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        const LiveBoard *board = m_device.simulatedBoard();
        if (!board)
            return;
        const auto [config, picture] = board->picture();
        QImage glass = renderGlassThumbnail(config, picture.dots, size() * devicePixelRatioF());
        glass.setDevicePixelRatio(devicePixelRatioF());
        QRect place(QPoint(), glass.deviceIndependentSize().toSize());
        place.moveCenter(rect().center());
        QPainter(this).drawImage(place, glass);
    }

private:
    const Device &m_device;
};

} // namespace

DevicePanel::DevicePanel(Device &device, const DeviceActions &actions, PortWatcher &ports) : m_device(device)
{
    setObjectName("devicePanel");
    addPortRows(*this, device, ports, true);
    setFocusProxy(findChild<QComboBox *>("port"));
    addRow({}, makeActionButtons({actions.connection, actions.live, actions.push}));
    addLinkRows();
    addLevelRows();
    addRow({}, makeActionButtons({actions.testPattern, actions.verify}));
    onlyWhen([this] { return protocol().kind == Protocol::Bridge; });
    addRow({}, makeActionButtons({actions.wiring, actions.flash}));
    // Last, since these change their height and would move the controls under the pointer.
    addGlassRow();
    addStatusRows();
    onlyWhen([this] { return m_device.isConnected() && m_device.status().needsNewFirmware; });
    addButton({"flashNewBridge", tr("Flash the New Bridge…")}, [flash = actions.flash] { flash->trigger(); });

    connect(&device, &Device::changed, this, &PropertyForm::refresh);
    refresh();
}

const Protocol &DevicePanel::protocol() const
{
    return Protocol::named(m_device.settings().effectiveLink().protocol);
}

void DevicePanel::addGlassRow()
{
    auto *glass = new SimulatedGlass(m_device);
    onlyWhen([this] { return m_device.simulatedBoard() != nullptr; });
    addRow({}, glass, [this, glass] {
        const ModuleConfig &config = m_device.config();
        glass->setFixedHeight(config.traits().hasPixels ? config.dots().height() + 16
                                                        : 22 + 20 * config.cells().height());
    });
    onlyWhen({});
}

std::pair<QString, QString> DevicePanel::iconAndStatus() const
{
    const LinkStatus &status = m_device.status();
    if (!m_device.isConnected()) {
        const QString obstacle = obstacleTo(m_device.settings().effectiveLink(), m_device.config());
        return obstacle.isEmpty() ? std::pair("port", tr("Not connected")) : std::pair("warning", obstacle);
    }
    if (status.state == LinkStatus::Waiting)
        return {"error", status.problem};
    if (status.state == LinkStatus::Connecting)
        return {"port", tr("Waiting for the device to start…")};
    if (const auto &verdict = m_device.verdict())
        return {verdict->isGood ? "good" : "error", verdict->message};
    return {status.warnings.isEmpty() ? "good" : "warning",
            (QStringList{status.device} + status.warnings).join(".\n")};
}

void DevicePanel::addStatusRows()
{
    auto *icon = new QLabel;
    QLabel *text = makeLabel();
    text->setObjectName("deviceStatus");
    text->setWordWrap(true);
    text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto *row = new QWidget;
    auto *layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 3, 0, 5);
    layout->addWidget(icon, 0, Qt::AlignTop);
    layout->addWidget(text, 1);
    addRow({}, row, [=, this] {
        const auto [name, message] = iconAndStatus();
        icon->setPixmap(themedIcon(name).pixmap(16));
        text->setText(message);
    });
}

void DevicePanel::addLinkRows()
{
    const auto change = [this](const std::function<void(LinkSettings &)> &edit) {
        m_device.changeSettings([&](DeviceSettings &settings) { edit(settings.link); });
    };
    const auto rates = [this] {
        return protocol().kind == Protocol::Bridge
                   ? QList{115200, 250000, 500000, 1000000}
                   : QList{1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200};
    };
    QStringList titles;
    for (const Protocol &each : Protocol::all())
        titles.append(each.title);

    onlyWhen([this] { return !m_device.settings().isSimulated; });
    addChoice(
        {"protocol", tr("Device")}, fixed(titles), [this] { return protocol().kind; },
        [=](int index) {
            change([=](LinkSettings &link) {
                link.protocol = Protocol::names()[index];
                link.baud = 0;
            });
        });
    addChoice(
        {"baud", tr("Speed")},
        [=, this] {
            QStringList all;
            for (const int rate : rates())
                all.append((rate == protocol().usualBaud ? tr("%1 baud (usual)") : tr("%1 baud")).arg(rate));
            return all;
        },
        [=, this] {
            const int baud = m_device.settings().link.baud;
            return int(rates().indexOf(baud > 0 ? baud : protocol().usualBaud));
        },
        [=](int index) { change([&](LinkSettings &link) { link.baud = rates().value(index); }); });
    onlyWhen([this] { return protocol().kind != Protocol::Bridge; });
    QSpinBox *settle = addNumber(
        {"settleTime", tr("Start-up")}, between(0, 10000),
        [this] { return int(m_device.settings().link.settleTime.count()); },
        [=](int time) {
            change([=](LinkSettings &link) { link.settleTime = std::chrono::milliseconds(time); });
        });
    settle->setSingleStep(500);
    settle->setSuffix(tr(" ms"));
    settle->setToolTip(tr("Opening the port restarts most boards. Nothing is sent for this long."));
    addWiringRows(*this, m_device, [this] { return protocol().kind == Protocol::Bridge; });
}

void DevicePanel::addLevel(const Name &name, std::optional<int> Adjustment::*level)
{
    QSlider *slider = new WheelWhenFocused<QSlider>;
    slider->setObjectName(name.id);
    slider->setOrientation(Qt::Horizontal);
    slider->setRange(0, 255);
    slider->setSingleStep(8);
    slider->setPageStep(32);
    connect(slider, &QSlider::valueChanged, this, [this, level](int value) {
        Adjustment adjustment;
        adjustment.*level = value;
        m_device.adjust(adjustment);
    });
    QLabel *number = makeLabel();
    number->setMinimumWidth(fontMetrics().horizontalAdvance("000"));
    connect(slider, &QSlider::sliderMoved, number, qOverload<int>(&QLabel::setNum));
    auto *row = new QWidget;
    auto *layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->addWidget(slider, 1);
    layout->addWidget(number);
    row->setFocusProxy(slider);
    slider->setAccessibleName(name.label);
    addRow(name.label, row, [this, slider, number, level] {
        const QSignalBlocker quiet(slider);
        const std::optional<int> known = m_device.levels().*level;
        // A drag would write the EEPROM at every step.
        slider->setTracking(!protocol().storesSettings);
        slider->setEnabled(m_device.isConnected());
        if (slider->isSliderDown())
            return;
        slider->setValue(known.value_or(level == &Adjustment::backlight ? 255 : protocol().usualContrast));
        number->setText(known ? QString::number(*known) : "–");
    });
}

void DevicePanel::addLevelRows()
{
    onlyWhen([this] { return protocol().hasLevels; });
    addLevel({"backlightLevel", tr("Backlight")}, &Adjustment::backlight);
    addLevel({"contrast", tr("Contrast")}, &Adjustment::contrast);
    onlyWhen([this] {
        return !protocol().hasLevels && !m_device.settings().isSimulated &&
               obstacleTo(m_device.settings().effectiveLink(), m_device.config(), {.backlight = 0}).isEmpty();
    });
    addCheck(
        {"backlight", tr("Backlight")}, [this] { return m_device.levels().backlight != 0; },
        [this](bool on) { m_device.adjust({.backlight = on ? 255 : 0}); });
    onlyWhen([this] { return protocol().storesSettings; });
    addButton({"storeSize", tr("Store the Size in the Backpack")},
              [this] { m_device.adjust({.storesSize = true}); });
    onlyWhen({});
}

} // namespace lcd
