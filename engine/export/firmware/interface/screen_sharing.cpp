#include "engine/export/firmware/interface/screen_sharing.h"

#include <QScopedValueRollback>

namespace lcd {
namespace {

struct Group
{
    QList<ScreenDraft> drafts;
    QList<ListedPart> parts; ///< These have been taken from the drafts.
};

/// These are the tables and counts that the screens of a group refer to.
struct Master
{
    std::optional<DataTable::Line> line;
    int labels = 0;
    int parts = 0;
};

/// Screens share a master only if their layers are combined alike.
QList<Group> groupsOf(const QList<ScreenDraft> &drafts, const Screens &screens)
{
    QList<Group> groups;
    std::map<std::tuple<QString, int, bool, bool, int>, qsizetype> places;
    for (const ScreenDraft &draft : drafts) {
        qsizetype place = groups.size();
        if (!draft.master.isEmpty()) {
            const Screen &screen = screens[draft.index];
            place = places
                        .try_emplace(
                            {draft.master, screen.mode, screen.textOn, screen.graphicsOn, draft.blank}, place)
                        .first->second;
        }
        groups.resize(std::max(groups.size(), place + 1));
        groups[place].drafts.append(draft);
    }
    return groups;
}

QByteArray bytesOfElement(const ScreenDraft &draft, const QString &element)
{
    QByteArray bytes;
    for (const ListedPart &part : draft.parts)
        bytes += part.element == element ? part.line.bytes : QByteArray();
    return bytes;
}

/// Gives the kind and the memory of each part of the master.
QByteArray layoutOf(const ScreenDraft &draft)
{
    QByteArray layout = wordBytes(draft.masterMemory);
    for (const ListedPart &part : draft.parts)
        layout += part.isOfMaster ? part.line.bytes.first(PART_VIEW) : QByteArray();
    return layout;
}

/// Gives the elements whose parts are the same on every screen. An editable one stays with each, since the
/// runtime counts those in the order of the list.
QSet<QString> elementsAlikeIn(const QList<ScreenDraft> &drafts)
{
    const ScreenDraft &first = drafts.first();
    QSet<QString> alike;
    for (const ListedPart &part : first.parts) {
        const auto hasIt = [&](const ScreenDraft &draft) {
            return layoutOf(draft) == layoutOf(first) &&
                   bytesOfElement(draft, part.element) == bytesOfElement(first, part.element);
        };
        if (part.isOfMaster && std::ranges::all_of(drafts, hasIt))
            alike.insert(part.element);
    }
    for (const ListedPart &part : first.parts) {
        if (part.isEditable)
            alike.remove(part.element);
    }
    return alike;
}

/// Moves the parts that can stay on the glass from the drafts to the group. None may share a byte of the
/// controller with what a screen sends.
ControllerCode::ScreenGroup shareParts(Group &group, const ModuleConfig &config)
{
    ControllerCode::ScreenGroup request;
    for (const ScreenDraft &draft : std::as_const(group.drafts)) {
        if (draft.image)
            request.images.append(*draft.image);
    }
    if (group.drafts.size() == 1)
        return request;
    const ScreenDraft first = group.drafts.first();
    const auto widened = [&](QRect dots) {
        dots.setLeft(config.dotsOf(config.cellOf(dots.topLeft())).left());
        dots.setRight(config.dotsOf(config.cellOf(dots.topRight())).right());
        return dots;
    };
    QSet<QString> kept = elementsAlikeIn(group.drafts);
    for (qsizetype count = -1; std::exchange(count, kept.size()) != kept.size();) {
        for (const ScreenDraft &draft : std::as_const(group.drafts)) {
            request.ownDots += draft.framedDots;
            for (const ListedPart &part : draft.parts)
                request.ownDots += kept.contains(part.element) ? QRect() : part.dots;
        }
        for (const ListedPart &part : first.parts) {
            const QRect bytes = widened(part.dots);
            const auto differs = [&](const ScreenDraft &draft) {
                return draft.dots.copy(bytes) != first.dots.copy(bytes);
            };
            if (!part.dots.isEmpty() &&
                (request.ownDots.intersects(bytes) || std::ranges::any_of(group.drafts, differs)))
                kept.remove(part.element);
        }
    }
    for (const ListedPart &part : first.parts) {
        if (kept.contains(part.element))
            request.keptDots += group.parts.emplaceBack(part).dots;
    }
    for (ScreenDraft &draft : group.drafts)
        draft.parts.removeIf([&](const ListedPart &part) { return kept.contains(part.element); });
    return request;
}

int addPartList(InterfaceTables &shared, const QString &id, const QList<ListedPart> &parts, int next)
{
    if (parts.isEmpty() && next == 0)
        return 0;
    DataTable table{.comment = {"Each part has its size, its kind, its rows or its memory, a view, rules, "
                                "and its kind's tables."}};
    for (const ListedPart &part : parts)
        table.lines.append(part.line);
    // A list must begin with a part, so one that has none of its own gets one that shows nothing.
    if (parts.isEmpty())
        table.lines.append(
            Record().byte(PART_TOP + 2).byte(LCD_NAMED(CELL_NUMBER)).byte(0).byte(0).line("nothing"));
    table.lines.append(next == 0
                           ? Record().byte(0).line("the end")
                           : Record().byte(LCD_NAMED(GOES_ON)).reference(next).line("those of its master"));
    return shared.tables.add("parts", id, table);
}

/// Puts the glyphs that all have first, and gives their count.
int shareGlyphs(QList<ScreenDraft> &drafts)
{
    QMap<QByteArray, int> counts;
    for (const ScreenDraft &draft : std::as_const(drafts)) {
        for (const DataTable::Line &glyph : draft.glyphs)
            ++counts[glyph.bytes];
    }
    for (ScreenDraft &draft : drafts)
        std::stable_partition(draft.glyphs.begin(), draft.glyphs.end(), [&](const DataTable::Line &glyph) {
            return counts[glyph.bytes] == drafts.size();
        });
    return int(counts.values().count(int(drafts.size())));
}

/// Takes the runs of codes that all have from the drafts. A label writes the blanks within it too, so a run
/// is all that lies between two wider gaps.
Grid<uint8_t> shareCodes(QList<ScreenDraft> &drafts, QRect liveRows)
{
    constexpr int longestGap = 3;
    const auto blank = uint8_t(drafts.first().blank);
    Grid<uint8_t> common(drafts.first().codes.size(), blank);
    const auto isBlank = [&](int x, int y) {
        return x >= liveRows.width() ||
               std::ranges::all_of(std::as_const(drafts),
                                   [&](const ScreenDraft &draft) { return draft.codes.at(x, y) == blank; });
    };
    for (int y = liveRows.top(); y <= liveRows.bottom(); ++y) {
        for (int x = 0, end = 1; x < liveRows.width(); x = end++) {
            if (isBlank(x, y))
                continue;
            for (int next = end; next <= end + longestGap; ++next)
                end = isBlank(next, y) ? end : next + 1;
            const QRect run(x, y, end - x, 1);
            const Grid<uint8_t> codes = std::as_const(drafts).first().codes.copy(run);
            if (std::ranges::any_of(std::as_const(drafts),
                                    [&](const ScreenDraft &draft) { return draft.codes.copy(run) != codes; }))
                continue;
            common.paste(run.topLeft(), codes);
            for (ScreenDraft &draft : drafts)
                draft.codes.fill(run, blank);
        }
    }
    return common;
}

Master addMaster(InterfaceTables &shared, Group &group, int number, const DataTable &chunks,
                 const LayerPlan &plan)
{
    const ScreenDraft first = group.drafts.first();
    shared.firmware.uses("MASTERS");
    return {Record()
                .word(number)
                .reference(shared.addChunks("master", first.master, chunks))
                .word(shareGlyphs(group.drafts))
                .word(group.parts.isEmpty() ? 0 : first.masterMemory)
                .line("master, its ground, glyphs and memory"),
            shared.addLabels("labels", first.master,
                             labelsOfCodes(shareCodes(group.drafts, plan.labelRows), first.blank, first.cells,
                                           plan.labelRows)),
            addPartList(shared, first.master, group.parts, 0)};
}

int addGlyphs(InterfaceTables &shared, const ScreenDraft &draft)
{
    if (draft.glyphs.isEmpty())
        return 0;
    shared.firmware.uses("SHAPES");
    return shared.tables.add(
        "glyphs", draft.id,
        {.comment = {"The slots that a screen loads, each with the index of its shape."},
         .lines = QList{Record().word(int(draft.glyphs.size())).line("their count")} + draft.glyphs});
}

DataTable recordOf(InterfaceTables &shared, const ScreenDraft &draft, const ControllerCode::Ground &ground,
                   const Master &master, const LayerPlan &plan)
{
    const int labels =
        shared.addLabels("labels", draft.id,
                         labelsOfCodes(draft.codes, draft.blank, draft.cells, plan.labelRows), master.labels);
    if (labels != 0)
        shared.firmware.uses("LABELS");
    DataTable table{.comment = draft.comment};
    table.lines = {Record()
                       .flags(master.line ? draft.flags + QList<Named>{LCD_NAMED(ON_MASTER)} : draft.flags)
                       .byte({ground.mode, byteLiteral(ground.mode)})
                       .byte({ground.display, byteLiteral(ground.display)})
                       .byte({draft.blank, byteLiteral(draft.blank)})
                       .line("flags, mode, display, blank"),
                   Record()
                       .reference(shared.addChunks("ground", draft.id, ground.chunks))
                       .reference(addGlyphs(shared, draft))
                       .reference(labels)
                       .reference(draft.attributes)
                       .line("ground, glyphs, labels, attributes"),
                   Record()
                       .reference(addPartList(shared, draft.id, draft.parts, master.parts))
                       .reference(draft.ownVariables)
                       .reference(draft.keys)
                       .line("parts, own variables, keys")};
    table.lines += draft.lastLines;
    if (master.line)
        table.lines.append(*master.line);
    return table;
}

} // namespace

/// The grounds of all languages are packed together, so that they share what they have in common.
QList<QList<DataTable>> finishScreens(std::deque<DraftedScreens> &languages, const ControllerCode &controller)
{
    QList<QList<Group>> groups;
    QList<ControllerCode::ScreenGroup> requests;
    for (const DraftedScreens &language : languages) {
        for (Group &group : groups.emplaceBack(groupsOf(language.drafts, language.shared.scene.screens)))
            requests.append(shareParts(group, language.shared.scene.config));
    }
    DraftedScreens &first = languages.front();
    Firmware &firmware = first.shared.firmware;
    const ControllerCode::Grounds grounds =
        controller.groundsOf(requests, first.plan.labelRows, first.plan.chunkWrites);
    if (DataTable runs = grounds.runs; !runs.lines.isEmpty()) {
        runs.comment = {"The screens' pictures share these packets."};
        firmware.settings["RUNS_TABLE"] = first.shared.tables.add("all", "runs", runs);
        firmware.uses("SHARED_RUNS");
    }
    QList<QList<DataTable>> records;
    auto ground = grounds.screens.cbegin();
    auto masterGround = grounds.masters.cbegin();
    for (auto &[shared, plan, drafts, suffix] : languages) {
        const QScopedValueRollback named(firmware.tableSuffix, suffix);
        QList<Group> &own = groups[records.size()];
        QList<DataTable> &made = records.emplaceBack(drafts.size());
        for (int number = 0; number < own.size(); ++number, ++masterGround) {
            Group &group = own[number];
            const Master master =
                group.drafts.size() > 1 ? addMaster(shared, group, number, *masterGround, plan) : Master();
            for (const ScreenDraft &draft : std::as_const(group.drafts))
                made[draft.index] =
                    recordOf(shared, draft, draft.image ? *ground++ : ControllerCode::Ground(), master, plan);
        }
    }
    return records;
}

} // namespace lcd
