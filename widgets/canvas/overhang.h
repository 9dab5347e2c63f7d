#pragma once

#include "engine/render/glass_layout.h"
#include "widgets/document/document.h"

class QPainter;

namespace lcd {

/// This is what the screen in hand has beyond the glass, as after a change to a smaller module.
class Overhang
{
public:
    Overhang() = default;
    explicit Overhang(const Document &document);

    /// Gives the size in dots that holds it and the glass. It is empty if all lies on the glass.
    QSize reach() const { return m_dots.size(); }
    void paint(QPainter &painter, const GlassLayout &layout) const;

private:
    Bitmap m_dots;
};

} // namespace lcd
