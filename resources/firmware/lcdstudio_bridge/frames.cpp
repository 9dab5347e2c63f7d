#include "frames.h"

#include "line.h"

#include <util/crc16.h>

namespace {

constexpr uint16_t crcOfNothing = 0xFFFF;
constexpr uint16_t crcOfWholeFrame = 0xF0B8;

uint8_t received[frames::longest + 2];
uint8_t wholeLength = 0;

struct Unstuffing
{
    uint16_t crc;
    uint8_t count;
    uint8_t bytesBeforeZero;
    bool hasBegun;
    bool isTooLong;
};

Unstuffing unfinished{crcOfNothing, 0, 0, false, false};

frames::Outcome finishFrame(const Unstuffing &state)
{
    unfinished = {crcOfNothing, 0, 0, false, false};
    if (!state.hasBegun)
        return frames::Nothing;
    if (state.isTooLong || state.bytesBeforeZero != 0 || state.count < 3 || state.crc != crcOfWholeFrame)
        return frames::Damaged;
    wholeLength = state.count - 2;
    return frames::Whole;
}

} // namespace

// Calls for each byte would cost a Mega a tenth of the line's rate.
__attribute__((flatten)) frames::Outcome frames::receive()
{
    Unstuffing state = unfinished;
    for (int16_t taken = line::take(); taken >= 0; taken = line::take()) {
        uint8_t byte = uint8_t(taken);
        if (byte == 0)
            return finishFrame(state);
        if (state.bytesBeforeZero > 0) {
            --state.bytesBeforeZero;
        } else {
            state.bytesBeforeZero = byte - 1;
            byte = 0;
        }
        if (!state.hasBegun) {
            state.hasBegun = true;
        } else if (state.count == sizeof received) {
            state.isTooLong = true;
        } else {
            received[state.count++] = byte;
            state.crc = _crc_ccitt_update(state.crc, byte);
        }
    }
    unfinished = state;
    return Nothing;
}

const uint8_t *frames::bytes()
{
    return received;
}

uint8_t frames::length()
{
    return wholeLength;
}

void frames::send(uint8_t *frame, uint8_t size)
{
    uint16_t crc = crcOfNothing;
    for (uint8_t index = 0; index < size; ++index)
        crc = _crc_ccitt_update(crc, frame[index]);
    frame[size++] = uint8_t(~crc);
    frame[size++] = uint8_t(~crc >> 8);
    for (uint8_t start = 0; start <= size; ++start) {
        uint8_t end = start;
        while (end < size && frame[end] != 0)
            ++end;
        line::send(end - start + 1);
        while (start < end)
            line::send(frame[start++]);
    }
    line::send(0);
}
