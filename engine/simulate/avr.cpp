#include "engine/simulate/avr.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"

namespace lcd {

uint8_t SerialByte::heardAt(int receiverBaud) const
{
    if (baud == 0 || receiverBaud == 0)
        return value;
    uint8_t heard = 0;
    for (int bit = 0; bit < 8; ++bit) {
        // The receiver looks in the middle of each of its bits, counting from the start bit's edge.
        const qint64 sent = (2LL * bit + 3) * baud / (2LL * receiverBaud) - 1;
        heard |= (sent >= 8 || (sent >= 0 && (value >> sent & 1))) << bit;
    }
    return heard;
}

#ifndef LCDSTUDIO_HAS_SIMAVR
namespace {

Error lackOfSimavr()
{
    return Error(Tr::tr("This program was built without simavr, so it cannot run firmware"));
}

} // namespace

bool Avr::isAvailable()
{
    return false;
}

std::unique_ptr<Avr> Avr::create(const FirmwareImage &, const QMap<Signal, BoardPin> &, Surroundings &)
{
    throw lackOfSimavr();
}

void readElf(const QByteArray &, FirmwareImage &)
{
    throw lackOfSimavr();
}
#endif

} // namespace lcd
