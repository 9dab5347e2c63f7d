#include "engine/export/run_packing.h"

#include <algorithm>

namespace lcd {

std::vector<uint8_t> packRuns(std::span<const uint8_t> bytes)
{
    constexpr size_t longestLiteral = 127;
    constexpr size_t shortestRun = 3;
    constexpr size_t longestRun = 130;

    std::vector<uint8_t> packed;
    size_t literalLength = 0;
    while (!bytes.empty()) {
        const auto ahead = bytes.first(std::min(bytes.size(), longestRun));
        const auto run = size_t(std::ranges::find_if(ahead, [&](uint8_t byte) { return byte != bytes[0]; }) -
                                ahead.begin());
        if (run >= shortestRun) {
            packed.insert(packed.end(), {uint8_t(0x80 + run - shortestRun), bytes[0]});
            literalLength = 0;
            bytes = bytes.subspan(run);
            continue;
        }
        if (literalLength == 0)
            packed.push_back(0);
        packed.push_back(bytes[0]);
        ++literalLength;
        packed[packed.size() - 1 - literalLength] = uint8_t(literalLength);
        literalLength %= longestLiteral;
        bytes = bytes.subspan(1);
    }
    packed.push_back(0);
    return packed;
}

} // namespace lcd
