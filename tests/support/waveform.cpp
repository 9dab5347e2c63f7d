#include "tests/support/waveform.h"

#include "engine/inspect/sources.h"
#include "tests/support/bridge_rig.h"

#include <bit>

namespace lcd::test {

Waveform::Waveform(const ModuleConfig &config, Bus bus)
    : channels(signalsOf(config.spec())), m_bus(bus), m_lcd(config)
{
    if (bus == Backpack)
        channels = {Signal::Scl, Signal::Sda};
    channels.removeIf([&](Signal signal) { return bus == FourWires && signal < Signal::D4; });
    for (const Signal signal : std::as_const(channels))
        names.append(titleOf(signal).remove('/'));
    m_changes.emplace_back(0, restLevels(config) | bitOf(Signal::Sda) | bitOf(Signal::Scl));
    m_now = 1000;
}

void Waveform::set(Levels lines, Levels levels, Nanoseconds hold)
{
    if (const Levels all = (m_changes.back().second & ~lines) | (levels & lines);
        all != m_changes.back().second)
        m_changes.emplace_back(m_now, all);
    m_now += hold;
}

Waveform Waveform::spoilt(const std::function<Levels(Levels)> &fault) const
{
    Waveform wave(m_lcd.module().config(), m_bus);
    wave.m_now = m_now;
    wave.m_changes = m_changes;
    for (auto &[time, levels] : wave.m_changes)
        levels = fault(levels);
    return wave;
}

void Waveform::sendI2c(int address, const QByteArray &bytes, bool isAcknowledged)
{
    const auto put = [this](Signal line, bool isHigh) { set(bitOf(line), isHigh ? bitOf(line) : 0, 3000); };
    put(Signal::Sda, false);
    for (const char byte : char(address << 1) + bytes) {
        for (int bit = 7; bit >= -1; --bit) {
            put(Signal::Scl, false);
            put(Signal::Sda, bit < 0 ? !isAcknowledged : byte >> bit & 1);
            put(Signal::Scl, true);
        }
    }
    for (const auto &[line, isHigh] :
         {std::pair(Signal::Scl, false), {Signal::Sda, false}, {Signal::Scl, true}, {Signal::Sda, true}})
        put(line, isHigh);
}

void Waveform::cycle(const BusEvent &event)
{
    const bool isData = event.target == Register::Data;
    const bool isRead = event.kind == BusEvent::Read;
    if (m_bus == Backpack) {
        const char outputs = char((event.pins & 0xF0) | 8 | int(isData));
        sendI2c(0x27, QByteArray(1, outputs) + char(outputs | 4) + outputs);
        return;
    }
    using enum Signal;
    const bool hasPixels = m_lcd.module().config().spec().offers(Transport::Parallel8080);
    const Levels strobes = hasPixels ? bitOf(isRead ? Rd : Wr)
                                     : (event.chips & 1 ? bitOf(E) : 0) | (event.chips & 2 ? bitOf(E2) : 0);
    set(dataLines | bitOf(Rs) | bitOf(Rw) | bitOf(Cd),
        event.pins | bitOf(isData ? Rs : Cd) | (isRead ? bitOf(Rw) : 0), 1000);
    set(strobes, hasPixels ? 0 : strobes, strobe);
    set(strobes, hasPixels ? strobes : 0, 2000 - strobe);
}

void Waveform::play(const BusProgram &program)
{
    Nanoseconds last = m_lcd.now();
    m_lcd.setListener({.event = [&](const BusEvent &event) {
        m_now += pace.value_or((event.time - std::exchange(last, event.time) + 999) / 1000 * 1000);
        cycle(event);
    }});
    m_lcd.run(program);
    m_lcd.setListener({});
}

qsizetype Waveform::edges() const
{
    Levels shown = 0;
    for (const Signal signal : channels)
        shown |= bitOf(signal);
    qsizetype count = 0;
    for (size_t index = 1; index < m_changes.size(); ++index)
        count += std::popcount((m_changes[index].second ^ m_changes[index - 1].second) & shown);
    return count;
}

QByteArray Waveform::toVcd() const
{
    QByteArray text = "$timescale 1 ns $end\n$scope module top $end\n";
    for (int index = 0; index < names.size(); ++index)
        text += "$var wire 1 " + QByteArray(1, char('!' + index)) + ' ' + names[index].toUtf8() + " $end\n";
    text += "$upscope $end\n$enddefinitions $end\n";
    Levels before = ~m_changes.front().second;
    for (const auto &[time, levels] : m_changes) {
        text.append('#').append(QByteArray::number(qint64(time))).append('\n');
        for (int index = 0; index < channels.size(); ++index) {
            if ((levels ^ before) & bitOf(channels[index]))
                text.append(levels & bitOf(channels[index]) ? '1' : '0')
                    .append(char('!' + index))
                    .append('\n');
        }
        before = levels;
    }
    return text + '#' + QByteArray::number(qint64(m_now)) + '\n';
}

QByteArray Waveform::toCsv() const
{
    QByteArray text = "Time [s]," + names.join(',').toUtf8() + '\n';
    for (const auto &[time, levels] : m_changes) {
        text += QByteArray::number(double(time - 5000) / 1e9, 'f', 9);
        for (const Signal signal : channels)
            text += levels & bitOf(signal) ? ",1" : ",0";
        text += '\n';
    }
    return text;
}

std::unique_ptr<Recording> recordingOfFile(const QString &path, const ModuleConfig &config,
                                           const QString &pins, const Progress &progress)
{
    LineReader lines(path, progress);
    const std::unique_ptr<CaptureFile> file = CaptureFile::open(lines);
    CaptureSettings settings{config, ChannelMap::guess(file->channels(), config.spec())};
    settings.map.change(pins, file->channels(), config.spec());
    return recordCapture(*file, settings);
}

std::unique_ptr<Recording> recordingOf(const QString &module, const QString &steps)
{
    const QString text = QString("module " + module + '\n' + steps).replace("; ", "\n");
    return recordTrace(text, parseTraceSettings(text));
}

QString titlesOf(const Recording &recording)
{
    QStringList titles;
    const Findings findings = recording.findings();
    for (const Finding &finding : findings.all())
        titles.append(finding.title() + (finding.severity == Finding::Note ? "?" : ""));
    return titles.join(", ");
}

Waveform longWaveform(qsizetype edges)
{
    constexpr qsizetype edgesOfFrame = 23000;
    const ModuleConfig config = configOf("t6963c-240x128");
    const std::array frames{
        Family::of(config)->planFromPowerOn(pictureOf(noiseFrame(config, 1)).image).program,
        Family::of(config)->planFromPowerOn(pictureOf(noiseFrame(config, 2)).image).program};
    Waveform wave(config, Waveform::EightWires);
    for (qsizetype frame = 0; frame * edgesOfFrame < edges; ++frame)
        wave.play(frames[frame % 2]);
    return wave;
}

} // namespace lcd::test
