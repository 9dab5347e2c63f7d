#pragma once

#include "engine/base/packing.h"

namespace lcd {

/// An array in source code, and a way of taking its bytes as a picture.
struct ArrayPicture
{
    QString name;
    QByteArray bytes;
    int headerBytes = 0; ///< at its start, which are not dots
    QSize size;
    Packing packing = Packing::Rows;
    bool isSizeStated = false; ///< by the code; if not, it was guessed

    Bitmap dots() const { return unpack(bytes.mid(headerBytes), size, packing); }
    /// As tall as its bytes allow at this width.
    void setWidth(int width);
};

/// What the user knows better than any guess.
struct ArrayChoices
{
    QSize size;
    std::optional<Packing> packing;
};

/// The arrays of bytes that could be pictures, the largest first, each with its likeliest size and packing.
/// Throws Error if the text is too long.
QList<ArrayPicture> findPicturesInSource(const QString &text, QSize glass, const ArrayChoices &choices = {});

} // namespace lcd
