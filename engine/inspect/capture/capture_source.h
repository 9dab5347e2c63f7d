#pragma once

#include "engine/inspect/capture/capture_file.h"
#include "engine/inspect/capture/channel_map.h"
#include "engine/inspect/recording.h"

namespace lcd {

/// This says how to read a capture.
struct CaptureSettings
{
    ModuleConfig config;
    ChannelMap map;
    double sampleRate = 0; ///< It is in hertz, and takes the place of the file's.
    std::optional<int>
        backpackAddress; ///< Without one, the module's own are taken, or the busiest that a PCF8574 can have.
    /// Otherwise a character module whose start-up is not in the capture is taken to be running already.
    bool startsAtPowerOn = false;
};

/// Reads the rest of the file. Throws Error.
std::unique_ptr<Recording> recordCapture(CaptureFile &file, CaptureSettings settings);

} // namespace lcd
