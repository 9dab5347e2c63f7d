#pragma once

#include "engine/base/bitmap.h"
#include "engine/display/module_config.h"

namespace lcd {

/// This is what the glass shows for a while.
struct Still
{
    Bitmap dots;
    qint64 milliseconds = 0;
};

/// Shows these dots so much longer at the end. Throws Error past the limit of frames.
void holdStill(QList<Still> &stills, const Bitmap &dots, qint64 milliseconds);

/// Gives a GIF of the glass, in its own colours, that shows these round and round. A `zoom` of 0 picks one
/// that suits the module. Throws Error.
QByteArray toGif(const ModuleConfig &config, const QList<Still> &stills, int zoom = 0);

} // namespace lcd
