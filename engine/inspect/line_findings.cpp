#include "engine/inspect/line_findings.h"

#include "engine/base/wording.h"
#include "engine/inspect/i2c_findings.h"

namespace lcd {

bool hasWrites(const Recording &recording)
{
    for (qsizetype index = 0; index < recording.stepCount(); ++index) {
        if (recording.step(index).kind <= Step::Data)
            return true;
    }
    return false;
}

std::optional<Finding> judgeLines(const Recording &recording, const PinDecoder &pins)
{
    constexpr int fewestClocks = 32;
    const ModuleSpec &spec = recording.module().config().spec();
    const auto cause = [](const QString &message, const QString &remedy) {
        return Finding::cause(Finding::Miswired, Finding::Fault, message, remedy);
    };
    if (!(pins.levels() & bitOf(Signal::Reset)))
        return cause(Tr::tr("/RES is left low, which holds the display in reset"),
                     Tr::tr("Pulse it low, and then keep it high."));
    const bool hasSyncBytes = spec.offers(Transport::SyncSerial);
    if (pins.serial().unselectedClocks() >= fewestClocks &&
        (!hasWrites(recording) || (hasSyncBytes && recording.findings().hasFault())))
        return cause(Tr::tr("the clock runs while the display is not selected"),
                     hasSyncBytes ? Tr::tr("On an ST7920's serial line, RS is the select and no D/C line, "
                                           "and it selects when it is high.")
                                  : Tr::tr("Keep /CS low and /RES high while sending."));
    if (!hasWrites(recording) && !pins.serial().unanswered().empty())
        return findingOfWrongAddress(pins.serial().unanswered(), spec.i2cAddresses);
    return std::nullopt;
}

} // namespace lcd
