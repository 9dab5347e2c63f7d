#pragma once

#include <QRegion>

#include <functional>
#include <vector>

class QPainter;

namespace lcd {

/// Where some painting falls, shape by shape, so that only what differs from last time need be painted.
class MarkRecord
{
public:
    MarkRecord() = default;
    explicit MarkRecord(const std::function<void(QPainter &)> &paint);

    /// It covers each shape that only one of the two has.
    QRegion differenceFrom(const MarkRecord &other) const;

    struct Shape
    {
        size_t look; ///< a hash, of its place too
        QRect bounds;
    };

private:
    std::vector<Shape> m_shapes; ///< sorted by look
};

} // namespace lcd
