#include "engine/bus/program.h"

#include <algorithm>

namespace lcd {

int countWrites(const BusProgram &program)
{
    return int(std::ranges::count_if(program, &BusStep::isWrite));
}

void append(BusProgram &program, const BusProgram &more)
{
    program.insert(program.end(), more.begin(), more.end());
}

BusProgram splitIntoNibbles(const BusProgram &program)
{
    BusProgram split;
    for (const BusStep &step : program) {
        if (step.kind != BusStep::Command && step.kind != BusStep::Data) {
            split.push_back(step);
            continue;
        }
        const auto kind = step.kind == BusStep::Command ? BusStep::CommandNibble : BusStep::DataNibble;
        split.push_back({kind, {}, step.value >> 4});
        split.push_back({kind, {}, step.value & 0x0F});
    }
    return split;
}

} // namespace lcd
