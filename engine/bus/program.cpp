#include "engine/bus/program.h"

#include <algorithm>

namespace lcd {

int countWrites(const BusProgram &program)
{
    return int(std::ranges::count_if(
        program, [](const BusStep &step) { return step.isWrite() || step.kind >= BusStep::I2cStart; }));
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

BusProgram framedFor(Transport transport, const BusProgram &program, int i2cAddress)
{
    BusProgram framed;
    std::optional<BusStep::Kind> previous;
    for (const BusStep &step : program) {
        const bool isData = step.kind == BusStep::Data;
        if (step.isWrite() && transport == Transport::SyncSerial) {
            for (const uint32_t byte : {uint32_t(framing::sync | (isData ? framing::syncData : 0)),
                                        step.value & 0xF0, step.value << 4 & 0xF0})
                framed.push_back({BusStep::SerialByte, {}, byte});
        } else if (step.isWrite() && transport == Transport::I2c) {
            if (previous != step.kind)
                append(framed, {{BusStep::I2cStart, {}, uint32_t(i2cAddress)},
                                {BusStep::I2cByte, {}, isData ? framing::i2cData : 0U}});
            framed.push_back({BusStep::I2cByte, {}, step.value});
        } else {
            framed.push_back(step);
        }
        previous = step.kind;
    }
    return framed;
}

} // namespace lcd
