#include "engine/simulate/simulated_board.h"

#include "engine/base/wording.h"

namespace lcd {
namespace {

/// A firmware may print for ever to a line that nobody reads.
constexpr size_t mostBytesKept = 65536;
/// Bytes that have no speed of their own go at 9600 baud, which any firmware can follow.
constexpr int gentleBaud = 9600;

} // namespace

SimulatedBoard::SimulatedBoard(const FirmwareImage &image, const BoardWiring &wiring, BusRunner &lcd)
    : m_lcd(lcd), m_wiring(wiring), m_restLevels(restLevels(lcd.module().config())), m_decoder(lcd),
      m_avr(Avr::create(image, wiring.backpackAddress ? QMap<Signal, BoardPin>() : wiring.pins, *this))
{
    if (wiring.backpackAddress)
        m_decoder.allowProbing();
    if (wiring.ownAddress)
        lcd.setI2cAddress(*wiring.ownAddress);
}

void SimulatedBoard::setInputs(const InputScript &script)
{
    m_inputs.clear();
    for (const InputScript::Change &change : script.changes()) {
        // A pin rests until its first change: high for a contact or a shield's keys, and otherwise at ground.
        if (!m_inputPins.contains({change.pin, change.isAnalog}) && change.isAnalog)
            m_avr->setAnalogInput(change.pin, change.pin == firstAnalogPin ? InputScript::fullLevel : 0);
        else if (!m_inputPins.contains({change.pin, change.isAnalog}))
            m_avr->setInput(change.pin, true);
        m_inputPins.insert({change.pin, change.isAnalog});
        if (change.time >= now())
            m_inputs.push_back(change);
    }
}

void SimulatedBoard::runUntil(Nanoseconds time)
{
    for (; !m_inputs.empty() && m_inputs.front().time <= time; m_inputs.pop_front()) {
        const InputScript::Change &change = m_inputs.front();
        runWithSerialUntil(change.time);
        if (change.isAnalog)
            m_avr->setAnalogInput(change.pin, change.level);
        else
            m_avr->setInput(change.pin, change.level != 0);
    }
    runWithSerialUntil(time);
}

void SimulatedBoard::runWithSerialUntil(Nanoseconds time)
{
    for (; !m_incoming.empty() && m_incoming.front().time <= time; m_incoming.pop_front()) {
        m_avr->runUntil(m_incoming.front().time);
        m_avr->receive(m_incoming.front());
    }
    m_avr->runUntil(time);
}

void SimulatedBoard::send(const QByteArray &bytes, int baud)
{
    const Nanoseconds byteTime = 10 * 1000 * millisecond / (baud > 0 ? baud : gentleBaud);
    Nanoseconds time = m_incoming.empty() ? now() : m_incoming.back().time;
    for (const char byte : bytes)
        m_incoming.push_back({uint8_t(byte), baud, time += byteTime});
}

QByteArray SimulatedBoard::takeOutput(int baud, Nanoseconds sentBy)
{
    QByteArray bytes;
    for (; !m_outgoing.empty() && m_outgoing.front().time <= sentBy; m_outgoing.pop_front())
        bytes += char(m_outgoing.front().heardAt(baud));
    return bytes;
}

QString SimulatedBoard::crash() const
{
    const std::optional<quint32> address = m_avr->crashAddress();
    return address ? formatted(Tr::tr("The firmware crashed in the instruction at byte 0x%1 of its flash"),
                               hex(*address, 4))
                   : QString();
}

void SimulatedBoard::takePins(Levels high, Levels driven, Nanoseconds now)
{
    if (m_isConnected)
        m_decoder.take(high | (m_restLevels & ~driven), startUpTime + now, driven);
}

std::optional<uint8_t> SimulatedBoard::dataLinesAt(Nanoseconds now)
{
    return m_isConnected ? m_decoder.sample(startUpTime + now) : std::nullopt;
}

bool SimulatedBoard::answersI2cAddress(int address)
{
    m_calledAddress = address;
    const bool answers =
        m_bystanders.contains(address) ||
        (m_isConnected && (m_wiring.pins.contains(Signal::Sda) ? m_lcd.startI2c(address)
                                                               : m_wiring.backpackAddress == address));
    if (!answers)
        m_unansweredAddress = address;
    return answers;
}

void SimulatedBoard::takeI2cByte(uint8_t byte, Nanoseconds now)
{
    if (m_bystanders.contains(m_calledAddress))
        return;
    if (!m_wiring.backpackAddress) {
        m_lcd.writeI2c(byte, startUpTime + now);
        ++m_i2cChanges;
        return;
    }
    m_backpackOutputs = byte;
    // A PCF8574 only pulls its high outputs up, so the display can overrule those.
    m_decoder.take(m_wiring.levelsOfBackpack(byte), startUpTime + now, m_wiring.levelsOfBackpack(~byte));
}

uint8_t SimulatedBoard::giveI2cByte(Nanoseconds now)
{
    if (m_bystanders.contains(m_calledAddress))
        return m_bystanders[m_calledAddress];
    if (!m_wiring.backpackAddress)
        return m_lcd.readI2c(startUpTime + now);
    uint8_t inputs = m_backpackOutputs;
    // The backlight's output feeds the base of a transistor, which holds it low.
    const Levels low =
        (~Levels(m_decoder.sample(startUpTime + now).value_or(0xFF)) & dataLines) | bitOf(Signal::Backlight);
    for (auto pin = m_wiring.pins.cbegin(); pin != m_wiring.pins.cend(); ++pin)
        inputs &= low & bitOf(pin.key()) ? ~(1 << pin.value()) : 0xFF;
    return inputs;
}

void SimulatedBoard::takeSerialByte(SerialByte byte)
{
    if (m_outgoing.size() == mostBytesKept)
        m_outgoing.pop_front();
    m_outgoing.push_back(byte);
}

} // namespace lcd
