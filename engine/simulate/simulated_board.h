#pragma once

#include "engine/display/pin_decoder.h"
#include "engine/link/bridge/board_wiring.h"
#include "engine/simulate/avr.h"
#include "engine/simulate/input_script.h"

#include <QSet>

#include <deque>

namespace lcd {

/// This is an Arduino that runs a firmware image, with an emulated module wired to it and a serial line. Its
/// time passes only in runUntil().
class SimulatedBoard : private Avr::Surroundings
{
public:
    /// An Arduino's fuses hold its processor in reset for this long after power-on. LiquidCrystal relies on
    /// that, since its own wait of 50 ms overflows to under 1 ms.
    static constexpr Nanoseconds startUpTime = 65 * millisecond;

    /// The firmware starts at time 0. The module's clock runs from power-on, and so is `startUpTime` ahead.
    /// Throws Error.
    SimulatedBoard(const FirmwareImage &image, const BoardWiring &wiring, BusRunner &lcd);
    Q_DISABLE_COPY_MOVE(SimulatedBoard)

    void runUntil(Nanoseconds time);
    Nanoseconds now() const { return m_avr->now(); }
    /// Resets the processor alone.
    void reset() { m_avr->reset(); }
    /// Acts as if the ribbon to the module were pulled off, or put back.
    void setModuleConnected(bool isConnected) { m_isConnected = isConnected; }
    /// Adds another chip on the I2C bus, which acknowledges everything and gives this byte to every read.
    void addI2cBystander(int address, uint8_t answer) { m_bystanders[address] = answer; }

    /// Takes the changes of the script that are still to come, in place of any earlier ones. Throws Error for
    /// a pin that the board lacks.
    void setInputs(const InputScript &script);
    QByteArray eeprom() { return m_avr->eeprom(); }

    /// They begin when the line is free. A `baud` of 0 suits any firmware.
    void send(const QByteArray &bytes, int baud);
    qsizetype bytesOnTheWay() const { return qsizetype(m_incoming.size()); }
    /// Gives what the firmware had sent by that time, as a port at this speed hears it.
    QByteArray takeOutput(int baud, Nanoseconds sentBy = INT64_MAX);

    /// It grows whenever the picture may have changed.
    qint64 changes() const { return m_decoder.changes() + m_i2cChanges; }
    const PinDecoder &pins() const { return m_decoder; }
    /// Gives the last I2C address that was called in vain.
    std::optional<int> unansweredAddress() const { return m_unansweredAddress; }
    /// It is empty unless the program has crashed.
    QString crash() const;

private:
    void runWithSerialUntil(Nanoseconds time);
    void takePins(Levels high, Levels driven, Nanoseconds now) override;
    std::optional<uint8_t> dataLinesAt(Nanoseconds now) override;
    bool answersI2cAddress(int address) override;
    void takeI2cByte(uint8_t byte, Nanoseconds now) override;
    uint8_t giveI2cByte(Nanoseconds now) override;
    void takeSerialByte(SerialByte byte) override;

    BusRunner &m_lcd;
    BoardWiring m_wiring;
    Levels m_restLevels;
    PinDecoder m_decoder;
    std::deque<InputScript::Change> m_inputs;
    QSet<std::pair<BoardPin, bool>> m_inputPins;
    std::deque<SerialByte> m_incoming;
    std::deque<SerialByte> m_outgoing;
    std::optional<int> m_unansweredAddress;
    QMap<int, uint8_t> m_bystanders;
    int m_calledAddress = 0;
    qint64 m_i2cChanges = 0;
    uint8_t m_backpackOutputs = 0xFF;
    bool m_isConnected = true;
    std::unique_ptr<Avr> m_avr;
};

} // namespace lcd
