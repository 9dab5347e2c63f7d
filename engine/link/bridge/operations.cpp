#include "engine/link/bridge/operations.h"

#include "resources/firmware/lcdstudio_bridge/protocol.h"

#include <span>

namespace lcd {
namespace {

using Steps = std::span<const BusStep>;

constexpr int longestData = 128;
constexpr int longestRepeat = 256;
constexpr int mostArguments = 15;
/// A Repeat takes three bytes, and the data after it one more.
constexpr int shortestRepeat = 5;
/// This limit makes the bridge answer every few tens of milliseconds, however well a picture packs.
constexpr int mostWritesInPart = 1024;

struct PackedSteps
{
    QByteArray bytes;
    int steps = 0;
};

int countAlike(Steps steps, int most)
{
    int count = 1;
    while (count < std::min<qsizetype>(most, qsizetype(steps.size())) && steps[count] == steps.front())
        ++count;
    return count;
}

PackedSteps withValues(int operation, Steps steps)
{
    PackedSteps packed{QByteArray(1, char(operation)), int(steps.size())};
    for (const BusStep &step : steps)
        packed.bytes += char(step.value);
    return packed;
}

/// Gives the operation for the first of `steps`. Data is cut to fit `room`; another may not fit.
PackedSteps packFirst(Steps steps, int room)
{
    const BusStep &first = steps.front();
    if (first.kind == BusStep::Select)
        return {QByteArray(1, char(bridge::Select | first.value)), 1};
    if (first.kind == BusStep::Wait)
        return {
            QByteArray((first.value + bridge::waitMicroseconds - 1) / bridge::waitMicroseconds, bridge::Wait),
            1};
    if (first.kind == BusStep::Read) {
        const int count = countAlike(steps, bridge::longestRead);
        return {QByteArray(1, char(bridge::Read)) + char(count), count};
    }
    Q_ASSERT(first.kind == BusStep::Data || first.kind == BusStep::Command);
    if (const int count = countAlike(steps, longestRepeat);
        first.kind == BusStep::Data && count >= shortestRepeat)
        return {QByteArray(1, char(bridge::Repeat)) + char(count - 1) + char(first.value), count};

    const int most = std::min<int>(std::clamp(room - 1, 1, longestData), int(steps.size()));
    int count = 0;
    while (count < most && steps[count].kind == BusStep::Data &&
           countAlike(steps.subspan(count), shortestRepeat) < shortestRepeat)
        ++count;
    if (count < most && count <= mostArguments && steps[count].kind == BusStep::Command)
        return withValues(bridge::Command + count, steps.first(count + 1));
    return withValues(bridge::Data + count - 1, steps.first(count));
}

} // namespace

QList<PackedPart> packOperations(const BusProgram &program, int longest)
{
    QList<PackedPart> parts;
    for (Steps steps = program; !steps.empty();) {
        const bool isFull = parts.isEmpty() || parts.last().steps.size() >= mostWritesInPart;
        const int room = isFull ? 0 : longest - int(parts.last().operations.size());
        const PackedSteps packed = packFirst(steps, room);
        if (packed.bytes.size() > room) {
            parts.emplaceBack();
            continue;
        }
        parts.last().operations += packed.bytes;
        parts.last().steps.insert(parts.last().steps.end(), steps.begin(), steps.begin() + packed.steps);
        steps = steps.subspan(packed.steps);
    }
    return parts;
}

} // namespace lcd
