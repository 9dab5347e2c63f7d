#include "widgets/workspaces/inspect/board_panel.h"

#include "engine/base/wording.h"
#include "engine/export/arduino_keys.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/layouts.h"
#include "widgets/controls/number_box.h"
#include "widgets/controls/property_form.h"
#include "widgets/document/document.h"

#include <QComboBox>
#include <QGridLayout>
#include <QGuiApplication>
#include <QPlainTextEdit>
#include <QPushButton>

namespace lcd {
namespace {

constexpr Nanoseconds longPress = 800 * millisecond;

QComboBox *makePinBox(const QString &id, const QString &title)
{
    auto *box = new QComboBox;
    box->setObjectName(id);
    box->setAccessibleName(title);
    box->setToolTip(title);
    return box;
}

} // namespace

BoardPanel::BoardPanel(Inspection &inspection, const Document &document)
    : m_inspection(inspection), m_document(document), m_buttons(new QWidget)
{
    (new QGridLayout(m_buttons))->setContentsMargins(0, 0, 0, 0);
    m_buttons->layout()->setSpacing(3);
    m_buttons->setToolTip(tr("Holds the pin low for a moment. With Shift, it is a long press."));
    auto *serial = new QPlainTextEdit;
    serial->setObjectName("serialOutput");
    serial->setAccessibleName(tr("Serial output"));
    serial->setReadOnly(true);
    serial->setFont(codeFont());
    serial->setMinimumHeight(60);
    serial->setPlaceholderText(tr("The firmware has printed nothing."));
    auto *form = new PropertyForm;
    form->addRow(tr("Press"), m_buttons);
    form->addRow(tr("Encoder"), makeEncoderRow());
    form->addRow(tr("Analogue"), makeAnalogRow());
    form->addRow(tr("Serial"), serial);
    form->addButton({"forgetInputs", tr("Run It Again without Input")},
                    [this] { m_inspection.forgetInputs(); });
    makeTightColumn(this)->addWidget(scrolling(form));

    const auto follow = [this, serial] {
        constexpr qsizetype mostShown = 20000;
        serial->setPlainText(
            QString::fromUtf8(m_inspection.recording()->serialOutput().right(mostShown)).remove('\r'));
        serial->moveCursor(QTextCursor::End);
    };
    connect(&inspection, &Inspection::replaced, this, &BoardPanel::offerPins);
    connect(&inspection, &Inspection::replaced, this, follow);
    connect(&inspection, &Inspection::grown, this, follow);
}

QWidget *BoardPanel::makeButton(const QString &id, const QString &title, const Inspection::Input &input)
{
    auto *button = new QPushButton(title);
    button->setObjectName(id);
    button->setProperty("compact", true);
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(button, &QPushButton::clicked, this, [this, input] { m_inspection.addInput(input); });
    return button;
}

QWidget *BoardPanel::makeEncoderRow()
{
    m_encoderPins = {makePinBox("encoderA", tr("The encoder's line A")),
                     makePinBox("encoderB", tr("The encoder's line B"))};
    const auto turning = [this](int detents) {
        return [this, detents](InputScript &script, Nanoseconds now) {
            return script.turn(now, parseBoardPin(m_encoderPins[0]->currentText()),
                               parseBoardPin(m_encoderPins[1]->currentText()), detents);
        };
    };
    return makeControlRow({m_encoderPins[0], m_encoderPins[1],
                           makeButton("turnLeft", tr("Left"), turning(-1)),
                           makeButton("turnRight", tr("Right"), turning(1))});
}

QWidget *BoardPanel::makeAnalogRow()
{
    m_analogPin = makePinBox("analogPin", tr("The analogue pin"));
    QSpinBox *level = new WheelWhenFocused<NumberBox>;
    level->setObjectName("analogLevel");
    level->setAccessibleName(tr("Its level, from 0 to 1023"));
    level->setToolTip(level->accessibleName());
    level->setRange(0, InputScript::fullLevel);
    return makeControlRow(
        {m_analogPin, level,
         makeButton("setLevel", tr("Set"), [this, level](InputScript &script, Nanoseconds now) {
             return script.setLevel(now, parseBoardPin(m_analogPin->currentText()), level->value());
         })});
}

QWidget *BoardPanel::makePressButton(const QString &title, const QString &pinOrKey)
{
    return makeButton("press_" + title, title, [pinOrKey](InputScript &script, Nanoseconds now) {
        const bool isLong = QGuiApplication::keyboardModifiers() & Qt::ShiftModifier;
        return script.press(now, pinOrKey, isLong ? longPress : InputScript::usualPress);
    });
}

/// Gives each key and encoder line of the open project's sketch with its pin, if the module is the project's.
QList<std::pair<QString, QString>> BoardPanel::keysOfProject(const QStringList &freePins) const
{
    const std::optional<ExportSettings> &settings = m_document.project().exportSettings;
    if (!settings || m_inspection.firmware()->run.config.spec().id != m_document.config().spec().id)
        return {};
    QList<std::pair<QString, QString>> keys;
    for (const auto &[signal, usual] : keyPinsOf(*settings, m_document.preview().composer().scene())) {
        const QString pin = settings->arduino.pins.value(signal, usual);
        for (const QString &free : freePins) {
            if (pin == free || pin == QString::number(parseBoardPin(free)))
                keys.append({signal, free});
        }
    }
    return keys;
}

/// It offers the keys of a keypad shield or of the project, and the pins that the display leaves free.
void BoardPanel::offerPins()
{
    constexpr int perRow = 8;
    const FirmwareFile *firmware = m_inspection.firmware();
    if (!firmware)
        return;
    const QList<BoardPin> wired =
        firmware->run.wiring.backpackAddress ? QList<BoardPin>() : firmware->run.wiring.pins.values();
    QStringList pins;
    for (const BoardPin pin : firmware->board.value_or(Board::all().first()).pins()) {
        const bool isLowNibble = m_inspection.recording()->module().takesNibbles() &&
                                 firmware->run.wiring.pins.key(pin, Signal::D7) < Signal::D4;
        if (pin > 1 && (!wired.contains(pin) || isLowNibble))
            pins.append(boardPinName(pin));
    }
    QList<std::pair<QString, QString>> keys;
    for (const QString &key :
         firmware->preset == WiringPreset::KeypadShield ? InputScript::shieldKeys() : QStringList())
        keys.append({key, key});
    keys += keysOfProject(pins);
    if (std::exchange(m_offered, {pins, keys}) == std::pair(pins, keys))
        return;
    for (QComboBox *box : m_encoderPins + QList{m_analogPin}) {
        box->clear();
        box->addItems(box == m_analogPin ? pins.filter("A") : pins);
    }
    m_encoderPins[1]->setCurrentIndex(1);
    qDeleteAll(m_buttons->findChildren<QWidget *>(Qt::FindDirectChildrenOnly));
    auto *grid = static_cast<QGridLayout *>(m_buttons->layout());
    int place = 0;
    for (const auto &[key, pin] : std::as_const(keys)) {
        if (key == "a" || key == "b") {
            m_encoderPins[key == "a" ? 0 : 1]->setCurrentText(pin);
            continue;
        }
        QWidget *button = makePressButton(key, pin);
        if (key != pin)
            button->setToolTip(formatted(tr("The open project has this key on %1."), pin));
        grid->addWidget(button, place / perRow, place % perRow, 1, 2);
        place += 2;
    }
    place = (place + perRow - 1) / perRow * perRow;
    for (const QString &pin : std::as_const(pins)) {
        grid->addWidget(makePressButton(pin, pin), place / perRow, place % perRow);
        ++place;
    }
}

} // namespace lcd
