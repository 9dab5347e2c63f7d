#include "requests.h"

#include "bitmapped.h"
#include "display.h"
#include "frames.h"
#include "hd44780.h"
#include "line.h"
#include "pins.h"

#include <avr/pgmspace.h>

namespace requests {
namespace {

constexpr uint8_t statusLength = 4;
constexpr uint8_t unasked = 0;
const char identity[] PROGMEM = BOARD_NAME;

uint8_t reply[statusLength + bridge::longestRead + 2];
uint8_t nextSequence = 0;

uint16_t wordAt(const uint8_t *bytes)
{
    return uint16_t(bytes[0] | uint16_t(bytes[1]) << 8);
}

void sendStatus(uint8_t token, uint8_t state, uint8_t bytesRead = 0)
{
    reply[0] = bridge::Status;
    reply[1] = token;
    reply[2] = state;
    reply[3] = nextSequence;
    frames::send(reply, statusLength + bytesRead);
}

void sendIdentity(uint8_t token)
{
    reply[0] = bridge::Identity;
    reply[1] = token;
    reply[2] = display::state;
    reply[3] = bridge::version;
    reply[4] = uint8_t(line::window);
    reply[5] = line::window >> 8;
    reply[6] = frames::longest;
    strcpy_P(reinterpret_cast<char *>(reply + 7), identity);
    line::send(0); // what the host has heard so far may be noise
    frames::send(reply, 7 + sizeof identity - 1);
}

/// How many bytes follow an operation's first.
uint8_t argumentsOf(uint8_t operation)
{
    if (operation >= bridge::Data)
        return operation - bridge::Data + 1;
    if (operation >= bridge::Command)
        return operation - bridge::Command + 1;
    return operation == bridge::Repeat ? 2 : operation == bridge::Read;
}

void perform(uint8_t operation, const uint8_t *arguments, uint8_t count, uint8_t &bytesRead)
{
    if (operation >= bridge::Data) {
        display::writeData(arguments, count);
    } else if ((operation & 0xF0) == bridge::Command) {
        display::writeData(arguments, count - 1);
        display::writeCommand(arguments[count - 1]);
    } else if (operation == bridge::Repeat) {
        for (uint16_t left = arguments[0] + 1; left > 0; --left)
            display::writeData(arguments + 1, 1);
    } else if (operation == bridge::Read && arguments[0] <= bridge::longestRead - bytesRead) {
        for (uint8_t left = arguments[0]; left > 0; --left)
            reply[statusLength + bytesRead++] = display::read();
    } else if ((operation & 0xFE) == bridge::Backlight) {
        hd44780::light(operation & 1);
    } else if (operation > bridge::Select && operation < bridge::Backlight) {
        hd44780::select(operation);
    } else if ((operation & 0xF8) == bridge::SelectLines) {
        bitmapped::setSelectLines(operation);
    } else if (operation == bridge::Wait) {
        display::wait(bridge::waitMicroseconds);
    } else {
        display::fail(bridge::Refused);
    }
}

void performAll(const uint8_t *next, const uint8_t *end)
{
    uint8_t bytesRead = 0;
    while (next < end && display::isRunning()) {
        const uint8_t operation = *next++;
        const uint8_t count = argumentsOf(operation);
        if (count > end - next) {
            display::fail(bridge::Refused);
            break;
        }
        perform(operation, next, count, bytesRead);
        next += count;
    }
    display::rest();
    nextSequence = (nextSequence + 1) & bridge::sequenceMask;
    sendStatus(unasked, display::state, bytesRead);
}

void changeSpeed(uint8_t token, uint32_t baud)
{
    const bool isPossible = line::canRunAt(baud);
    sendStatus(token, isPossible ? bridge::Running : bridge::Refused);
    if (isPossible)
        line::changeSpeed(baud);
}

/// A later version's requests may be longer.
void answer(const uint8_t *request, uint8_t length)
{
    const uint8_t token = length >= 2 ? request[1] : unasked;
    if (request[0] == bridge::Hello) {
        sendIdentity(token);
    } else if (request[0] == bridge::Speed && length >= 6) {
        changeSpeed(token, wordAt(request + 2) | uint32_t(wordAt(request + 4)) << 16);
    } else if (request[0] == bridge::Start && length >= 8 && request[2] <= bridge::SelectedWires) {
        display::start({request[2], request[3], wordAt(request + 4), wordAt(request + 6), request + 8,
                        uint8_t(length - 8)});
        nextSequence = 0;
        sendStatus(token, display::state);
    } else if (request[0] == bridge::Poll) {
        if (display::isRunning())
            display::check();
        sendStatus(token, display::state);
    } else if (request[0] < bridge::Identity) {
        sendStatus(token, bridge::Refused);
    }
}

} // namespace

void begin()
{
    line::begin();
    sendIdentity(unasked);
}

void serve()
{
    const frames::Outcome outcome = frames::receive();
    // Before a start, damaged frames are another program's text, which an answer would only encourage.
    if (outcome == frames::Damaged && display::isRunning())
        sendStatus(unasked, bridge::Missed);
    if (outcome != frames::Whole)
        return;
    line::keepSpeed();
    const uint8_t *frame = frames::bytes();
    if (frame[0] >= bridge::Hello)
        answer(frame, frames::length());
    else if (!display::isRunning())
        sendStatus(unasked, display::state);
    else if (frame[0] != nextSequence)
        sendStatus(unasked, bridge::Missed);
    else
        performAll(frame + 1, frame + frames::length());
}

} // namespace requests
