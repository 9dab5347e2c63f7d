#pragma once

#include "engine/bitmapped/bitmapped_image.h"
#include "engine/bitmapped/bitmapped_module.h"
#include "engine/inspect/finding.h"
#include "engine/inspect/state_describer.h"

#include <bitset>
#include <deque>

namespace lcd {

/// This is what a driver has sent so far, beyond what the state of the chip tells.
struct Traffic
{
    /// This is data that came with no command between.
    struct Run
    {
        MemoryPlace start; ///< It has no memory if its first byte was dropped.
        int length = 0;
        int addressing = 0;
        std::array<uint8_t, 2> commandsBefore{}; ///< The later one comes last.
    };

    std::deque<Run> runs;      ///< These are the latest few thousand.
    std::bitset<256> commands; ///< Arguments are not among them.
    bool wasOn = false;
    bool isCutOff = false;

    bool hasAny(std::initializer_list<int> bytes) const
    {
        return std::ranges::any_of(bytes, [this](int byte) { return commands[byte]; });
    }
    template <typename Test>
    qsizetype countRuns(Test test) const
    {
        return std::ranges::count_if(runs, test);
    }
};

using Registers = QList<std::pair<QString, QString>>;

/// This is the descriptor of a family whose RAM is only a bitmap. It makes all the parts of a Controller from
/// the few things in which such families differ.
class BitmappedController : public Controller
{
public:
    /// This says how the runtime's driver sends a strip of dots.
    struct StripRules
    {
        QSize alignment{1, 8}; ///< What it sends begins and ends at multiples of these.
        int writes = 0;        ///< It takes at most so many, beside its data.
        bool isPaced = false;  ///< It waits after each byte.
        bool selectsChips = false;
    };

    ~BitmappedController() override;
    static const BitmappedController &of(const ModuleConfig &config);

    /// This is for after power-on or a reset, and leaves the glass dark. Each chip of a module gets it. The
    /// runtime's driver may address the RAM in another way than the planner does.
    virtual BusProgram startUp(const ModuleConfig &config, bool isForRuntime) const = 0;
    virtual BusProgram switchOn() const = 0;
    virtual BusProgram setContrast(int /*level*/) const { return {}; }
    /// Gives the dots of the upright glass in the order in which they are planned.
    virtual QByteArray bytesOf(const Bitmap &dots) const;
    /// Each change between commands and data costs `framingBytes` on the wire.
    virtual BusProgram planBytes(const ModuleSpec &spec, ImageChange change, int framingBytes) const = 0;
    virtual StripRules stripRules(const ModuleSpec &spec) const = 0;

    /// These three take a module of the family, as it is before the command.
    virtual QString describeCommand(uint8_t command, const BitmappedModule &module) const = 0;
    virtual QString describeSpot(BitmappedModule::Spot spot, const BitmappedModule &module) const;
    virtual Registers registers(const BitmappedModule &module) const = 0;
    /// Adds the faults that are the family's own.
    virtual void conclude(const BitmappedModule &module, const Traffic &traffic,
                          Findings &findings) const = 0;
    /// Gives what it thinks of a misuse, if that is not the usual thing.
    virtual std::optional<Finding> judge(BusViolation /*violation*/, const BitmappedModule & /*module*/) const
    {
        return std::nullopt;
    }
    /// Says whether drivers send this command only as they start the display.
    virtual bool isOfStartUp(uint8_t command) const = 0;

    void readSpec(ModuleSpec &spec, const JsonNode &root) const final;
    std::unique_ptr<Family> makeFamily(const ModuleConfig &config) const final;
    std::unique_ptr<ControllerCode> makeCode(const Composer &composer) const final;
    std::unique_ptr<BusAnalyser> makeAnalyser(const Module &module, const Origin &origin) const final;
    const StateDescriber &describer() const final { return *m_describer; }
    const DriverHabits &habits() const final { return *m_habits; }

protected:
    /// It adds the traits that all such families have.
    explicit BitmappedController(ControllerTraits traits);

    /// Fills in the family's usual settings, times and pins, which the descriptor may then change.
    virtual void setUsualSpec(ModuleSpec &spec) const = 0;
    /// Gives the size of the RAM of all its chips in dots, which the glass must lie within.
    virtual QSize largestGlass(const ModuleSpec &spec) const = 0;

private:
    std::unique_ptr<StateDescriber> m_describer;
    std::unique_ptr<DriverHabits> m_habits;
};

} // namespace lcd
