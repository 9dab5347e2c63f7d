#pragma once

#include "engine/display/module.h"
#include "engine/inspect/finding.h"
#include "engine/inspect/step.h"

namespace lcd {

/// This is what is known of where a recording comes from.
struct Origin
{
    bool isTimed = false;
    Nanoseconds timeZero = 0; ///< This is what the source's own clock calls 0.
    bool isPlan = false;      ///< The studio planned it, so no guesses are made at what was meant.
    bool isOnBackpack = false;
    bool watchesReset = false; ///< A pulse on /RES would have been seen.
    bool isCutOff = false;     ///< Its end is an arbitrary moment.
    bool isJoinedLate = false; ///< Its beginning may be an arbitrary moment too.
};

/// Follows one module's events, gathers them into steps, and looks out for the faults of its family.
class BusAnalyser
{
public:
    virtual ~BusAnalyser() = default;

    /// The module has just had the event. Gives the step that this ends, which will be number `index`.
    virtual std::optional<Step> follow(const BusEvent &event, qsizetype index, Findings &findings) = 0;
    /// Adds what it thinks of a misuse that came with the last event.
    virtual void judge(BusViolation violation, qsizetype index, Findings &findings) = 0;
    /// Adds what is true of all that has come so far.
    virtual void conclude(Findings &findings) const = 0;
    /// Gives a byte of which only the first half has come.
    virtual std::optional<Step> unfinished() const { return std::nullopt; }
};

} // namespace lcd
