#include "engine/bitmapped/bitmapped_image.h"

namespace lcd {

QList<ByteRun> ImageChange::runs(int bytesOfAddress, int unit) const
{
    QList<ByteRun> all;
    for (int index = 0; index < to.size(); ++index) {
        if (!from.isEmpty() && from[index] == to[index])
            continue;
        const int row = index / rowBytes;
        const int start = index % rowBytes / unit * unit;
        if (all.isEmpty() || all.last().row != row || start - all.last().end > bytesOfAddress)
            all.append({row, start});
        all.last().end = start + unit;
    }
    return all;
}

void ImageChange::appendData(BusProgram &program, ByteRun run) const
{
    for (int column = run.start; column < run.end; ++column)
        program.push_back(BusStep::data(uint8_t(to[run.row * rowBytes + column])));
}

BusProgram commandsOf(std::initializer_list<int> bytes)
{
    BusProgram program;
    for (const int byte : bytes)
        program.push_back(BusStep::command(byte));
    return program;
}

} // namespace lcd
