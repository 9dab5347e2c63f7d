#pragma once

#include "engine/base/bitmap.h"
#include "engine/compose/controller_image.h"

namespace lcd {

/// This is what a bitmapped module shows, or is to show.
struct BitmappedImage
{
    static constexpr bool isControllerImage = true;

    QByteArray
        bytes; ///< These are the glass's dots, as the family packs them. It is empty if they are not known.
    int contrast = 0;
    bool isOn = false;

    /// The firmware draws the text layer over the first of these, in the runtime's way that the second names.
    Bitmap graphics;
    int textMode = 0;
    std::optional<Bitmap> dotsBetweenBlinks;

    bool operator==(const BitmappedImage &) const = default;
};

/// This is a stretch of bytes within one row of an image.
struct ByteRun
{
    int row = 0;
    int start = 0;
    int end = 0;
};

/// These are the bytes of two images, in rows of one length.
struct ImageChange
{
    QByteArray from; ///< It is empty if they are not known.
    QByteArray to;
    int rowBytes = 0;

    /// Gives the runs that differ, in order and in whole units. A gap that costs no more than another address
    /// is sent too.
    QList<ByteRun> runs(int bytesOfAddress, int unit = 1) const;
    void appendData(BusProgram &program, ByteRun run) const;
};

BusProgram commandsOf(std::initializer_list<int> bytes);

} // namespace lcd
