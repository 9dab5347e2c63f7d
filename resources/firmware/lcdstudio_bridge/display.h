#pragma once

#include "protocol.h"

/// Whichever display the host has named. After a fault every call does nothing, until the next start().
namespace display {

struct Settings
{
    uint8_t bus;
    uint8_t flags;
    /// What a controller is given when its busy flag is not read.
    uint16_t writeMicroseconds;
    uint16_t clearMicroseconds;
    /// A controller on I2C may be at any of these. They last only for the start.
    const uint8_t *addresses;
    uint8_t addressCount;
};

/// Drivers keep the first fault here.
extern bridge::State state;

inline bool isRunning()
{
    return state == bridge::Running;
}

inline void fail(bridge::State fault)
{
    if (isRunning())
        state = fault;
}

void start(const Settings &settings);
void writeCommand(uint8_t command);
void writeData(const uint8_t *bytes, uint8_t count);
uint8_t read();
/// A frame has ended.
void rest();
/// Finds out whether it is still there, as far as its wiring allows.
void check();

/// At least this long.
void wait(uint16_t microseconds);

} // namespace display
