#include "engine/editing/frame_editing.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/model/limits.h"
#include "engine/model/names.h"

#include <numeric>

namespace lcd {
namespace {

QList<int> countTo(qsizetype count)
{
    QList<int> numbers(count);
    std::iota(numbers.begin(), numbers.end(), 0);
    return numbers;
}

/// Each new frame is a copy of the old one that `sources` names.
void rearrangeFrames(Screen &screen, const QList<int> &sources)
{
    if (sources.size() > limits::frames)
        throw Error(formatted(Tr::tr("A screen holds at most %1 frames"), limits::frames));
    if (sources.size() > 1 && screen.role != Screen::Shown)
        throw Error(Tr::tr("A master or a component has one frame; add frames to a screen instead"));
    const Screen old = screen;
    screen.frames.clear();
    for (const int source : sources)
        screen.frames.append(old.frames[source]);

    screen.items.clear();
    for (Element item : old.items) {
        if (auto *film = std::get_if<kind::Picture>(&item.kind); film && film->pictures.size() > 1) {
            const QList<Artwork> pictures = std::exchange(film->pictures, {});
            for (const int source : sources)
                film->pictures.append(pictures[source % pictures.size()]);
        }
        const std::optional<int> onlyIn = item.onDots().frame;
        if (!onlyIn)
            screen.items.append(item);
        for (int frame = 0; frame < sources.size(); ++frame) {
            if (onlyIn != sources[frame])
                continue;
            item.onDots().frame = frame;
            if (frame != sources.indexOf(sources[frame]))
                item.name = freeName(old.elementNames() + screen.elementNames(), item.name, {});
            screen.items.append(item);
        }
    }
    if (screen.items.size() > limits::items)
        throw Error(formatted(Tr::tr("A screen holds at most %1 items"), limits::items));
}

} // namespace

void addFrameAfter(Screen &screen, int frame, bool copies)
{
    QList<int> sources = countTo(screen.frames.size());
    sources.insert(frame, frame);
    rearrangeFrames(screen, sources);
    if (copies)
        return;
    screen.frames[frame + 1].dots = {};
    screen.items.removeIf([frame](const Element &item) { return item.onDots().frame == frame + 1; });
}

void removeFrame(Screen &screen, int frame)
{
    QList<int> sources = countTo(screen.frames.size());
    sources.removeAt(frame);
    rearrangeFrames(screen, sources);
}

void moveFrame(Screen &screen, int from, int to)
{
    QList<int> sources = countTo(screen.frames.size());
    sources.move(from, to);
    rearrangeFrames(screen, sources);
}

void makeFramesFor(Screen &screen, const QList<int> &milliseconds)
{
    const qsizetype had = screen.frames.size();
    if (milliseconds.size() <= had)
        return;
    QList<int> sources = countTo(milliseconds.size());
    for (int &source : sources)
        source %= int(had);
    rearrangeFrames(screen, sources);
    for (int frame = 0; frame < milliseconds.size(); ++frame)
        screen.frames[frame].milliseconds = milliseconds[frame];
}

} // namespace lcd
