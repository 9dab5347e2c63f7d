#include "engine/inspect/wiring/wiring_diagnosis.h"

#include "engine/base/wording.h"
#include "engine/inspect/driver_habits.h"
#include "engine/inspect/wiring/wiring_slips.h"

namespace lcd {
namespace {

using enum Signal;

constexpr size_t mostWritesJudged = 400;
/// A fault must describe the writes better by so many bits. Others that come this near to it are named too.
constexpr double leastLead = 9;
constexpr double leastLeadWithoutSymptoms = 16;
constexpr double tie = 2.5;
constexpr double gainOfStartUp = 25;
constexpr size_t fewestChanges = 8;
/// Among fewer values than this on the data lines, a coincidence between lines may well be chance.
constexpr int fewestValues = 16;

QString stuckWords(Signal line, bool isHigh, const QList<Signal> &alike)
{
    QStringList names;
    for (const Signal other : alike)
        names.append(titleOf(other));
    const QString words =
        formatted(isHigh ? Tr::tr("%1 is stuck high") : Tr::tr("%1 is stuck low"), titleOf(line));
    return alike.isEmpty() ? words : formatted(Tr::tr("%1 or bridged to %2"), words, names.join(" / "));
}

QString bridgedWords(Signal one, Signal other)
{
    return formatted(Tr::tr("%1 and %2 are bridged"), titleOf(one), titleOf(other));
}

int valuesOnDataLines(const PinHistory &history)
{
    int changes = 0;
    for (size_t index = 1; index < history.first.size(); ++index)
        changes += bool((history.first[index - 1] ^ history.first[index]) & dataLines);
    return changes;
}

class Diagnosis
{
public:
    explicit Diagnosis(const WireEvidence &evidence)
        : m_evidence(evidence), m_history(evidence.history),
          m_is8080(evidence.config.spec().offers(Transport::Parallel8080)), m_wired(evidence.wired)
    {
        const QList<Signal> low{D0, D1, D2, D3};
        m_hasFourWires = !m_is8080 && std::ranges::all_of(low, [&](Signal line) {
            return !m_wired.contains(line) || isConstant(line);
        });
        m_wired.removeIf([&](Signal line) { return (m_hasFourWires && low.contains(line)) || line == Fs; });
    }

    double gainAsItIs() const { return gainOf(std::identity()); }

    std::optional<Finding> run()
    {
        const double asItIs = gainAsItIs();
        m_isTroubled = m_evidence.hasFaults || asItIs < leastLead;
        trySwaps();
        tryStuckLines();
        tryBridges();
        std::ranges::stable_sort(m_suspects, std::greater(), &Suspect::gain);
        const double needed = std::max(asItIs, 0.0) + (m_isTroubled ? leastLead : leastLeadWithoutSymptoms);
        QStringList faults;
        for (const Suspect &suspect : std::as_const(m_suspects)) {
            if (m_suspects.first().gain >= needed && suspect.gain > m_suspects.first().gain - tie)
                faults.append(suspect.words);
        }
        QStringList resting;
        for (const Signal line : linesAtRest())
            resting.append(wordsForResting(line, needed));
        faults = resting.isEmpty() ? faults : resting;
        if (const QStringList bridges = controlBridges(); !bridges.isEmpty())
            faults = bridges;
        faults.removeDuplicates();
        return faults.isEmpty() ? std::nullopt : std::optional(wiringFinding(faults.mid(0, 4)));
    }

private:
    using Repair = std::function<Levels(Levels)>;

    struct Suspect
    {
        QString words;
        double gain = 0;
        Levels swapped = 0;
    };

    bool isConstant(Signal line) const { return !(m_history.everHigh & m_history.everLow & bitOf(line)); }
    bool isEverHigh(Signal line) const { return m_history.everHigh & bitOf(line); }
    bool isInWord(Signal line) const { return line <= D7 || line == Rs; }
    static BusWord bitInWord(Signal line) { return line == Rs ? dataRegister : BusWord(bitOf(line)); }

    bool areAlike(Signal one, Signal other) const
    {
        return m_hasMuchTraffic && !isConstant(one) &&
               std::ranges::all_of(m_history.first, [&](Levels levels) {
                   return bool(levels & bitOf(one)) == bool(levels & bitOf(other));
               });
    }

    /// An 8080 device that is reset or read in mid-write sees nothing of that write.
    std::vector<BusWord> wordsOf(const Repair &repair, Signal enable) const
    {
        const Levels watched = m_is8080 ? bitOf(Wr) | bitOf(Ce) | bitOf(Rd) | bitOf(Reset) : bitOf(enable);
        const Levels active = m_is8080 ? bitOf(Rd) | bitOf(Reset) : bitOf(enable);
        std::vector<BusWord> words;
        std::optional<Levels> before;
        for (size_t index = 0;
             index < m_history.first.size() && (m_is8080 || words.size() < mostWritesJudged); ++index) {
            const Levels levels = repair(m_history.first[index]);
            const bool isWrite = before && (*before & watched) == active && (levels & watched) != active &&
                                 (m_is8080 || !(*before & bitOf(Rw)));
            if (isWrite) {
                const bool isData = m_is8080 ? !(*before & bitOf(Cd)) : *before & bitOf(Rs);
                words.push_back((*before & (m_hasFourWires ? 0xF0 : dataLines)) |
                                (isData ? dataRegister : 0));
            }
            // What came before a reset is lost.
            if (m_is8080 && !(levels & bitOf(Reset)) && before && (*before & bitOf(Reset)))
                words.clear();
            before = levels;
        }
        return words;
    }

    /// A driver reads a 6800 bus before every write or never, and it selects an 8080 device for every write.
    /// The few strobes that break such a habit are likely to be writes that went astray.
    double costOfStrayStrobes(const Repair &repair) const
    {
        const Levels strobe = m_is8080 ? bitOf(Wr) : bitOf(E);
        const Levels straying = bitOf(m_is8080 ? Ce : Rw);
        std::array<int, 2> counts{};
        Levels before = restLevels(m_evidence.config);
        for (const Levels seen : m_history.first) {
            const Levels levels = repair(seen);
            if (((before ^ levels) & strobe) && bool(levels & strobe) == m_is8080)
                ++counts[bool(before & straying)];
            before = levels;
        }
        return m_hasMuchTraffic && 4 * counts[1] < counts[0] ? 15 * std::min(counts[1], 2) : 0;
    }

    double gainOf(const Repair &repair, WordDoubt doubt = {}) const
    {
        double gain = -costOfStrayStrobes(repair);
        const ModuleConfig &config = m_evidence.config;
        const Transport transport =
            config.spec().transportFor(m_hasFourWires ? Transport::FourWires : Transport::EightWires);
        for (const Signal strobe : m_is8080 ? QList{Wr} : QList{E, E2})
            gain +=
                config.spec().controller->habits().gainOf(wordsOf(repair, strobe), config, transport, doubt);
        return gain;
    }

    QString wordsForStuck(Signal line) const
    {
        QList<Signal> alike = m_wired;
        alike.removeIf([&](Signal other) {
            return other == line || !isConstant(other) || isEverHigh(other) != isEverHigh(line);
        });
        return stuckWords(line, isEverHigh(line), alike);
    }

    /// A line at rest may also have changed places with one that is meant to be, which then makes a whole
    /// start-up.
    QStringList wordsForResting(Signal line, double neededGain) const
    {
        QStringList faults;
        for (const Suspect &suspect : m_suspects) {
            // On an 8080 bus, the start-up moves every data line.
            const bool isPossible =
                (suspect.swapped & bitOf(line)) && !(m_is8080 && (suspect.swapped & dataLines));
            if (isPossible &&
                suspect.gain >= std::max({neededGain, gainOfStartUp, m_suspects.first().gain - tie}))
                faults.append(suspect.words);
        }
        if (!faults.isEmpty())
            return faults;
        // Many boards tie /CE low, and the writes look the same if /WR has taken its place.
        const bool mayBeCe = line == Wr && !isEverHigh(Wr) && !isConstant(Ce);
        return QStringList(wordsForStuck(line)) +
               (mayBeCe ? QStringList(WiringSlip::among({Wr, Ce}).first().name) : QStringList());
    }

    void trySwaps()
    {
        for (const WiringSlip &slip : WiringSlip::among(m_wired))
            m_suspects.append(
                {slip.name, gainOf([&](Levels levels) { return slip.applyTo(levels); }), slip.lines()});
    }

    void tryStuckLines()
    {
        const Levels rest = restLevels(m_evidence.config);
        for (const Signal line : std::as_const(m_wired)) {
            if (isConstant(line) && isInWord(line))
                m_suspects.append({wordsForStuck(line), gainOf(std::identity(), {bitInWord(line)})});
            else if (isConstant(line) && isEverHigh(line) != bool(rest & bitOf(line)) && line != E &&
                     line != E2 && line != Wr)
                m_suspects.append(
                    {wordsForStuck(line), gainOf([line](Levels levels) { return levels ^ bitOf(line); })});
        }
    }

    void tryBridges()
    {
        // Two lines seldom move at just the same moments by chance.
        constexpr double forMovingAsOne = 8;
        forEachPair([&](Signal one, Signal other) {
            if (isInWord(one) && isInWord(other) && areAlike(one, other))
                m_suspects.append(
                    {bridgedWords(one, other),
                     forMovingAsOne + gainOf(std::identity(), {BusWord(bitInWord(one) | bitInWord(other))})});
        });
    }

    /// No driver leaves a strobe, or C/D, at rest.
    QList<Signal> linesAtRest() const
    {
        QList<Signal> lines;
        if (m_history.first.size() < fewestChanges)
            return lines;
        const auto hasWrites = [&](Signal enable) { return wordsOf(std::identity(), enable).size() >= 4; };
        const auto startsUp = [&](Signal enable) {
            return hasWrites(enable) && wordsOf(std::identity(), enable).front() >> 5 == 1;
        };
        for (const Signal line : std::as_const(m_wired)) {
            const Signal twin = line == E ? E2 : E;
            const bool isNeeded = line == E || line == E2
                                      ? !hasWrites(twin) || startsUp(twin)
                                      : line == Wr || (line == Cd && !isConstant(Wr) && m_isTroubled);
            if (isNeeded && isConstant(line))
                lines.append(line);
        }
        return lines;
    }

    /// No driver moves a control line together with another line, except /CE with /WR where it never reads.
    QStringList controlBridges() const
    {
        const bool readsWhileWriting = std::ranges::any_of(
            m_history.first, [](Levels levels) { return !(levels & (bitOf(Wr) | bitOf(Rd))); });
        QStringList faults;
        forEachPair([&](Signal one, Signal other) {
            const bool isUsual = one == Wr && other == Ce && !readsWhileWriting;
            const bool areEnables = one == E && other == E2;
            if ((!isInWord(one) || !isInWord(other)) && !isUsual && (!areEnables || !isConstant(Rs)) &&
                (m_isTroubled || !m_is8080 || one == Wr || other == Wr) && areAlike(one, other))
                faults.append(bridgedWords(one, other));
        });
        return faults;
    }

    template <typename Visit>
    void forEachPair(Visit visit) const
    {
        for (const Signal one : m_wired) {
            for (const Signal other : m_wired) {
                if (one < other)
                    visit(one, other);
            }
        }
    }

    const WireEvidence &m_evidence;
    const PinHistory &m_history;
    bool m_is8080;
    QList<Signal> m_wired;
    bool m_hasMuchTraffic = valuesOnDataLines(m_history) >= fewestValues;
    bool m_hasFourWires = false;
    bool m_isTroubled = false;
    QList<Suspect> m_suspects;
};

} // namespace

Finding wiringFinding(const QStringList &faults)
{
    return Finding::cause(
        Finding::Miswired, Finding::Fault,
        faults.size() == 1 ? faults.first()
                           : formatted(Tr::tr("one of these, which look alike here: %1"), faults.join("; ")),
        Tr::tr("Look for a loose wire or a blob of solder, and check the driver's pin "
               "numbers. In a capture, check the probes too."));
}

std::optional<Finding> diagnoseWiring(const WireEvidence &evidence)
{
    if (!evidence.config.traits().hasTextLayer)
        return std::nullopt;
    return Diagnosis(evidence).run();
}

double gainOfLevels(const WireEvidence &evidence)
{
    return Diagnosis(evidence).gainAsItIs();
}

std::optional<Finding> diagnoseI2cLines(const PinHistory &history)
{
    const Levels moving = history.everHigh & history.everLow & (bitOf(Sda) | bitOf(Scl));
    const auto isEven = [](Levels levels) { return bool(levels & bitOf(Sda)) == bool(levels & bitOf(Scl)); };
    QStringList faults;
    for (const Signal line : {Sda, Scl}) {
        // Both are high on a bus that is merely idle.
        if (!(moving & bitOf(line)) && (moving != 0 || !(history.everHigh & bitOf(line))))
            faults.append(stuckWords(line, history.everHigh & bitOf(line), {}));
    }
    if (moving != 0 && std::ranges::all_of(history.first, isEven))
        faults.append(bridgedWords(Sda, Scl));
    return faults.isEmpty() ? std::nullopt : std::optional(wiringFinding(faults));
}

std::optional<Finding> diagnoseExpander(const WireEvidence &evidence, const BoardWiring &backpack)
{
    const std::vector<Levels> &outputs = evidence.history.first;
    constexpr size_t fewestBytes = 24;
    if (outputs.size() < fewestBytes || gainOfLevels(evidence) > leastLeadWithoutSymptoms)
        return std::nullopt;
    for (const auto &[chip, ports] :
         {std::pair("MCP23008", QList{0x09, 0x0A}), {"MCP23017", {0x12, 0x13, 0x14, 0x15}}}) {
        for (const int port : ports) {
            if (5 * size_t(std::ranges::count(outputs, backpack.levelsOfBackpack(port))) >=
                2 * outputs.size())
                return Finding::cause(
                    Finding::Miswired, Finding::Fault,
                    formatted(Tr::tr("the driver is for an %1 backpack, and not a PCF8574: it "
                                     "sends the register %2 before each value"),
                              chip, hex(port)),
                    Tr::tr("Read the name on the backpack's chip. A PCF8574 needs another "
                           "library, such as LiquidCrystal_I2C or hd44780."));
        }
    }
    return std::nullopt;
}

} // namespace lcd
