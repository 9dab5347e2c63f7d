#include "engine/scene/text_rooms.h"

#include "engine/model/texts.h"

namespace lcd {
namespace {

/// This is a text that may grow, with the dots that are free to each side of it.
struct Grower
{
    struct Side
    {
        int free = 0;
        int neighbour = -1; ///< This other grower ends it.
        bool isWall = true; ///< The glass or a drawn line ends it, and nothing that is read.
    };

    QRect dots;
    const Element *label = nullptr; ///< It is null for a run.
    Alignment alignment = Alignment::Left;
    Side left;
    Side right;
};

bool isLineOrBlock(const Cell &cell)
{
    return cell.kind == Cell::RawCode ||
           (cell.kind == Cell::Character && cell.value >= U'─' && cell.value <= U'▟');
}

/// Gives the words of a row. Between two that can be of one run, there is one blank and nothing else.
QList<QRect> wordsOfRow(const Screen &screen, int y)
{
    QList<bool> isText(screen.cells.width());
    for (int x = 0; x < isText.size(); ++x)
        isText[x] = !screen.cells.row(y)[x].isBlank() && !isLineOrBlock(screen.cells.row(y)[x]);
    for (const Element &field : screen.fields) {
        const QRect hidden =
            field.binding.mayHide() ? QRect() : field.box() & QRect(0, y, int(isText.size()), 1);
        if (!hidden.isEmpty())
            std::fill_n(isText.begin() + hidden.left(), hidden.width(), false);
    }
    QList<QRect> words;
    for (int x = 0; x < isText.size(); ++x) {
        if (isText[x] && (x == 0 || !isText[x - 1]))
            words.append({x, y, 1, 1});
        else if (isText[x])
            words.last().setRight(x);
    }
    return words;
}

Phrase phraseIn(const Cells &cells, QRect part)
{
    return {cells.row(part.y()) + part.left(), cells.row(part.y()) + part.right() + 1};
}

class RoomFinder
{
public:
    RoomFinder(const Screen &screen, const ModuleConfig &config) : m_screen(screen), m_config(config) {}

    TextRooms find()
    {
        TextRooms rooms{runsOf(m_screen)};
        for (const TextRun &run : std::as_const(rooms.runs))
            m_growers.append({m_config.dotsOfCells(run.cells)});
        for (const Element &item : m_screen.items) {
            const auto *label = std::get_if<kind::Label>(&item.kind);
            if (label && hasGraphics() && item.sizing() == KindTraits::ByContent &&
                label->quarterTurns % 2 == 0)
                m_growers.append({item.box(), &item, label->alignment});
        }
        for (Grower &grower : m_growers) {
            findFreeDots(grower);
            if (!grower.label)
                grower.alignment = alignmentOfRun(grower);
        }
        for (qsizetype index = 0; index < m_growers.size(); ++index) {
            const Grower &grower = m_growers.at(index);
            const auto [left, right] = growthOf(grower);
            if (grower.label) {
                rooms.labels[grower.label->name] = grower.dots.width() + left + right;
                continue;
            }
            TextRun &run = rooms.runs[index];
            run.alignment = grower.alignment;
            run.room = run.cells.adjusted(-left / cellWidth(), 0, right / cellWidth(), 0);
        }
        return rooms;
    }

private:
    int cellWidth() const { return m_config.cell().width(); }
    bool hasGraphics() const { return m_config.traits().hasPixels && m_screen.showsGraphics(); }

    /// The boxes of lines that lie close together may share a row, and still leave each other alone.
    static void stopAt(Grower &grower, QRect other, bool isWall, int neighbour = -1)
    {
        if (other.bottom() <= grower.dots.top() || other.top() >= grower.dots.bottom())
            return;
        const auto narrow = [&](Grower::Side &side, int free) {
            if (free >= 0 && (free < side.free || (free == side.free && neighbour >= 0)))
                side = {free, neighbour, isWall};
        };
        narrow(grower.left, grower.dots.left() - other.right() - 1);
        narrow(grower.right, other.left() - grower.dots.right() - 1);
    }

    static bool showsBeside(const Grower &grower, const Element &other)
    {
        if (!grower.label)
            return true;
        const std::optional<int> frame = grower.label->onDots().frame;
        return &other != grower.label && !other.binding.shownIf.excludes(grower.label->binding.shownIf) &&
               (!frame || other.isIn(*frame));
    }

    void findFreeDots(Grower &grower) const
    {
        grower.left.free = std::max(0, grower.dots.left());
        grower.right.free = std::max(0, m_config.dots().width() - grower.dots.right() - 1);
        for (int index = 0; index < m_growers.size(); ++index) {
            const Grower &other = m_growers[index];
            if (&other != &grower && (!other.label || showsBeside(grower, *other.label)))
                stopAt(grower, other.dots, false, index);
        }
        stopAtCells(grower);
        if (hasGraphics()) {
            stopAtItems(grower);
            stopAtPaintedDots(grower);
        }
    }

    void stopAtCells(Grower &grower) const
    {
        for (const Element &field : m_screen.fields) {
            if (showsBeside(grower, field))
                stopAt(grower, m_config.dotsOfCells(field.box()), false);
        }
        const QPoint first = m_config.cellOf(grower.dots.topLeft());
        const QPoint last = m_config.cellOf(grower.dots.bottomRight());
        const QRect rows(QPoint(0, first.y()), QPoint(m_config.cells().width() - 1, last.y()));
        const Attribute own = m_screen.attributes.at(first);
        for (const QPoint place : pointsIn(rows)) {
            const Cell cell = m_screen.cells.at(place);
            if (!cell.isBlank())
                stopAt(grower, m_config.dotsOf(place), isLineOrBlock(cell));
            else if (m_screen.showsAttributes() && m_screen.attributes.at(place) != own)
                stopAt(grower, m_config.dotsOf(place), true);
        }
    }

    /// A text stays inside a frame or a picture that it lies in.
    void stopAtItems(Grower &grower) const
    {
        for (const Element &item : m_screen.items) {
            const QRect box = item.box();
            if (!showsBeside(grower, item))
                continue;
            stopAt(grower, box, item.traits().isShape);
            if (!box.contains(grower.dots.adjusted(0, 1, 0, -1)))
                continue;
            const auto *frame = std::get_if<kind::Rectangle>(&item.kind);
            const int edge = frame ? frame->thickness : 0;
            const int left = std::min(box.left() + edge, grower.dots.left());
            const int right = std::max(box.right() - edge, grower.dots.right());
            stopAt(grower, {left - 1, box.top() - 1, 1, box.height() + 2}, true);
            stopAt(grower, {right + 1, box.top() - 1, 1, box.height() + 2}, true);
        }
    }

    /// A text may grow for as long as the ground stays as it is under its end.
    void stopAtPaintedDots(Grower &grower) const
    {
        const Bitmap &dots = m_screen.frames.first().dots;
        const auto countAlike = [&](int from, int step, int most) {
            const auto isAlike = [&](int x) {
                for (int y = grower.dots.top() + 1; y < grower.dots.bottom(); ++y) {
                    if (dots.at(x, y) != dots.at(from, y))
                        return false;
                }
                return true;
            };
            int count = 0;
            while (count < most && isAlike(from + step * (count + 1)))
                ++count;
            return count;
        };
        if (dots.size().isEmpty())
            return;
        if (const int free = countAlike(grower.dots.left(), -1, grower.left.free); free < grower.left.free)
            grower.left = {free};
        if (const int free = countAlike(grower.dots.right(), 1, grower.right.free); free < grower.right.free)
            grower.right = {free};
    }

    Alignment alignmentOfRun(const Grower &run) const
    {
        const int left = run.left.free / cellWidth();
        const int right = run.right.free / cellWidth();
        if (run.left.isWall && run.right.isWall && std::min(left, right) >= 1 && std::abs(left - right) <= 1)
            return Alignment::Centre;
        const bool isBeforeField = !run.right.isWall && run.right.neighbour < 0;
        return left >= 2 && right <= (isBeforeField ? 1 : 0) ? Alignment::Right : Alignment::Left;
    }

    /// Gives how many dots it may add at the left and at the right.
    std::pair<int, int> growthOf(const Grower &grower) const
    {
        const auto shareOf = [&](const Grower::Side &side, Alignment turnedAway) {
            if (side.neighbour < 0)
                return side.free;
            const Grower &other = m_growers[side.neighbour];
            const int gap = std::max(0, side.free - (grower.label || other.label ? 2 : cellWidth()));
            return other.alignment == turnedAway ? gap : gap / 2;
        };
        const int left = shareOf(grower.left, Alignment::Right);
        const int right = shareOf(grower.right, Alignment::Left);
        if (grower.alignment != Alignment::Centre)
            return grower.alignment == Alignment::Left ? std::pair(0, right) : std::pair(left, 0);
        return grower.label ? std::pair(std::min(left, right), std::min(left, right))
                            : std::pair(left, right);
    }

    const Screen &m_screen;
    const ModuleConfig &m_config;
    QList<Grower> m_growers;
};

} // namespace

QRect TextRun::cellsFor(qsizetype length) const
{
    const int shown = int(std::min<qsizetype>(length, room.width()));
    if (shown == cells.width())
        return cells;
    return {room.left() + indentOf(shown, room.width(), alignment), room.top(), shown, 1};
}

QList<TextRun> runsOf(const Screen &screen)
{
    QList<TextRun> runs;
    const auto isOfGlyphs = [&](QRect word) {
        return std::ranges::count(phraseIn(screen.cells, word), Cell::Character, &Cell::kind) == 0;
    };
    const auto goesOn = [&](QRect word, QRect next) {
        const QPoint gap = word.topRight() + QPoint(1, 0);
        const auto hides = [gap](const Element &field) {
            return !field.binding.mayHide() && field.box().contains(gap);
        };
        return next.left() == gap.x() + 1 && screen.cells.at(gap).isBlank() &&
               std::ranges::none_of(screen.fields, hides) && (next.width() == 1 || !isOfGlyphs(next));
    };
    for (int y = 0; y < screen.cells.height(); ++y) {
        const QList<QRect> words = wordsOfRow(screen, y);
        for (qsizetype first = 0, last = 0; first < words.size(); first = ++last) {
            if (isOfGlyphs(words[first]))
                continue;
            QRect cells = words[first];
            while (last + 1 < words.size() && goesOn(words[last], words[last + 1])) {
                if (!isOfGlyphs(words[++last]))
                    cells |= words[last];
            }
            const Phrase text = phraseIn(screen.cells, cells);
            if (keyOfText(plainTextOf(text), {}))
                runs.append({cells, text, cells});
        }
    }
    return runs;
}

TextRooms TextRooms::of(const Screen &screen, const ModuleConfig &config)
{
    return RoomFinder(screen, config).find();
}

} // namespace lcd
