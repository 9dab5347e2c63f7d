#include "engine/editing/item_editing.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/editing/frame_editing.h"
#include "engine/editing/shared_editing.h"
#include "engine/model/languages.h"
#include "engine/model/limits.h"
#include "engine/painting/item_painting.h"

namespace lcd {
namespace {

/// "label 2" is as good as "label".
} // namespace

void removeItems(Screen &screen, const ItemIndexes &indexes)
{
    int removed = 0;
    for (const int index : indexes)
        screen.items.removeAt(index - removed++);
}

QRect boundsOf(const Screen &screen, const ItemIndexes &indexes)
{
    QRect bounds;
    for (const int index : indexes)
        bounds |= screen.items[index].box();
    return bounds;
}

void resizeItem(Element &item, QRect box)
{
    item.setBox(box);
    if (QList<Artwork> *pictures = item.pictures()) {
        for (Artwork &picture : *pictures)
            picture = picture.resized(item.box().size());
    }
}

void setItemText(Project &project, int screen, int index, const QString &text)
{
    if (text.size() > limits::phraseLength)
        throw Error(formatted(Tr::tr("A text holds at most %1 characters"), limits::phraseLength));
    Element &item = project.screens[screen].items[index];
    const bool isNamedAfterText = item.is<kind::Label>() && isNamedAutomatically(item);
    const QString composed = text.normalized(QString::NormalizationForm_C);
    if (item.is<kind::Label>())
        item.as<kind::Label>().text = composed;
    else
        item.as<kind::Text>().text = phraseOf(composed.toStdU32String());
    fitToContent(item, project.usableFonts());
    if (isNamedAfterText)
        renameElement(project.screens[screen], item, automaticNameOf(item));
}

ItemIndexes restackItems(Screen &screen, const ItemIndexes &indexes, Restack way)
{
    const bool rises = way == Restack::ToFront || way == Restack::Forwards;
    const bool allTheWay = way == Restack::ToFront || way == Restack::ToBack;
    ItemIndexes order = indexes;
    if (rises)
        std::ranges::reverse(order);
    const int step = rises ? 1 : -1;
    int farthest = rises ? int(screen.items.size()) - 1 : 0;
    for (int &index : order) {
        const int to = allTheWay || index == farthest ? farthest : index + step;
        screen.items.move(std::exchange(index, to), to);
        farthest = to - step;
    }
    std::ranges::sort(order);
    return order;
}

void alignItems(Screen &screen, const ItemIndexes &indexes, Qt::Alignment side, QRect within)
{
    for (const int index : indexes) {
        const QRect box = screen.items[index].box();
        const QPoint toStart = within.topLeft() - box.topLeft();
        const QSize spare = within.size() - box.size();
        const auto share = [side](int room, Qt::AlignmentFlag middle, Qt::AlignmentFlag end) {
            return side.testFlag(end) ? room : (side.testFlag(middle) ? room / 2 : 0);
        };
        screen.items[index].moveBy(
            side & Qt::AlignHorizontal_Mask
                ? QPoint(toStart.x() + share(spare.width(), Qt::AlignHCenter, Qt::AlignRight), 0)
                : QPoint(0, toStart.y() + share(spare.height(), Qt::AlignVCenter, Qt::AlignBottom)));
    }
}

void spreadItems(Screen &screen, const ItemIndexes &indexes, Qt::Orientation direction)
{
    const bool across = direction == Qt::Horizontal;
    const auto startOf = [across](QRect box) { return across ? box.left() : box.top(); };
    const auto lengthOf = [across](QRect box) { return across ? box.width() : box.height(); };
    ItemIndexes order = indexes;
    std::ranges::stable_sort(order, {}, [&](int index) { return startOf(screen.items.at(index).box()); });

    const QRect bounds = boundsOf(screen, indexes);
    int spare = lengthOf(bounds);
    for (const int index : indexes)
        spare -= lengthOf(screen.items.at(index).box());
    int taken = 0;
    for (int place = 0; place < order.size() && order.size() > 1; ++place) {
        Element &item = screen.items[order[place]];
        const int by = startOf(bounds) + taken + spare * place / int(order.size() - 1) - startOf(item.box());
        item.moveBy(across ? QPoint(by, 0) : QPoint(0, by));
        taken += lengthOf(item.box());
    }
}

ItemIndexes withItemsThatWouldCover(const Screen &screen, ItemIndexes indexes)
{
    for (int lower = indexes.value(indexes.size() - 1) - 1; lower >= 0; --lower) {
        const Element &under = screen.items[lower];
        const auto wouldBeCovered = [&](int index) {
            const Element &over = screen.items[index];
            const bool orderMatters =
                over.onDots().ink != under.onDots().ink || over.onDots().isOpaque || under.onDots().isOpaque;
            return index > lower && orderMatters && over.box().intersects(under.box());
        };
        if (!indexes.contains(lower) && std::ranges::any_of(indexes, wouldBeCovered))
            indexes.append(lower);
    }
    std::ranges::sort(indexes);
    return indexes;
}

void mergeItems(Project &project, int screen, const ItemIndexes &indexes)
{
    Screen &target = project.screens[screen];
    for (const int index : indexes) {
        const Element &item = target.items.at(index);
        if (item.is<kind::Instance>())
            throw Error(formatted(Tr::tr("\"%1\" is a component. Detach it first"), item.name));
        if (item.changes())
            throw Error(formatted(Tr::tr("\"%1\" is a field, so it cannot become fixed dots"), item.name));
        for (int frame = 0; frame < target.frames.size(); ++frame) {
            if (!item.isIn(frame))
                continue;
            target.frames[frame].dots.growTo(project.config.dots());
            paintItem(target.frames[frame].dots, item, project.usableFonts(), frame);
        }
    }
    removeItems(target, indexes);
}

Project fragmentOfItems(const Project &project, int screen, const ItemIndexes &indexes)
{
    Project fragment = Project::blank(project.config);
    fragment.languages = bareLanguagesOf(project);
    const Screen &source = project.screens[screen];
    Screen &copy = fragment.screens[0];
    copy.frames.clear();
    for (const Frame &frame : source.frames)
        copy.frames.append(Frame{.milliseconds = frame.milliseconds});
    for (const int index : indexes)
        copy.items.append(source.items[index]);
    copySharedParts(Screen(copy), project, fragment);
    return fragment;
}

ItemIndexes adoptItems(Project &project, int screen, int frame, const Project &fragment)
{
    copySharedParts(fragment.screens.first(), fragment, project);
    Screen &target = project.screens[screen];
    QList<int> durations;
    for (const Frame &one : fragment.screens.first().frames)
        durations.append(one.milliseconds);
    const auto isAnimated = [](const Element &item) {
        return item.is<kind::Picture>() && item.pictures()->size() > 1;
    };
    if (std::ranges::any_of(fragment.screens.first().items, isAnimated))
        makeFramesFor(target, durations);
    ItemIndexes added;
    for (Element item : fragment.screens.first().items) {
        if (item.onDots().frame)
            item.onDots().frame = frame;
        fitToContent(item, project.usableFonts());
        added.append(addElement(target, item));
    }
    return added;
}

} // namespace lcd
