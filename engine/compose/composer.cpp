#include "engine/compose/composer.h"

#include "engine/compose/field_renderer.h"
#include "engine/compose/interface_checks.h"
#include "engine/compose/item_checks.h"
#include "engine/compose/layer_checks.h"
#include "engine/model/names.h"
#include "engine/runtime/interface/tables.h"
#include "engine/scene/bindings.h"

namespace lcd {

namespace {

/// Gives the glyphs that are in one list alone, or differ.
QList<Glyph> changedGlyphs(const QList<Glyph> &before, const QList<Glyph> &after)
{
    if (before == after)
        return {};
    QHash<QString, Glyph> unmatched;
    for (const Glyph &glyph : before)
        unmatched.insert(glyph.name, glyph);
    QList<Glyph> changed;
    for (const Glyph &glyph : after) {
        if (unmatched.value(glyph.name) == glyph)
            unmatched.remove(glyph.name);
        else
            changed.append(glyph);
    }
    return changed + unmatched.values();
}

QList<SlotDemand> demandsOf(const EncodedScreen &encoded)
{
    QList<SlotDemand> demands;
    for (const SlotLedger::Entry &entry : encoded.shapes)
        demands.append(entry.demand);
    return demands;
}

/// A field on dots leaves what it has at every value, such as a bar's border.
void hideWhatChanges(Screen &screen)
{
    for (Element &field : screen.fields)
        field.showing.isHidden = field.changes();
    for (Element &item : screen.items) {
        item = item.isField() ? withoutInk(item) : item;
        item.showing.isHidden = item.binding.isSwitched();
    }
}

/// A menu's bar and the fields that a condition reverses are shown by attributes, or else by dots under XOR.
void reverseCells(Screen &screen, Bitmap &graphics, const ModuleConfig &config)
{
    QList<QPoint> cells;
    for (const Element &field : std::as_const(screen.fields)) {
        const auto *menu = std::get_if<kind::Menu>(&field.kind);
        if (field.showing.isHidden)
            continue;
        if (menu && menu->view.hasBar && menu->view.selectedRow() >= 0)
            cells += pointsIn(menuBarOf(field, menu->view.selectedRow()));
        else if (field.showing.isReversed && field.showing.canReverse)
            cells += pointsIn(field.box());
    }
    // A few rows of dots may be left under the last row of cells.
    cells.removeIf([&](QPoint cell) { return cell.y() >= config.cells().height(); });
    for (const QPoint cell : std::as_const(cells)) {
        screen.attributes.put(cell, {Attribute::Reverse});
        for (const QPoint dot : pointsIn(config.dotsOf(cell)))
            graphics.set(dot, !graphics.at(dot));
    }
}

/// What is wrong with a part of a master is reported once, on the master. A part of a component is found by
/// its instance.
Problems tracedToOrigins(const Problems &problems, const Screens &screens)
{
    Problems traced;
    Problems ofMasters;
    QHash<QString, const Screen *> screensByName;
    for (const Screen &screen : problems.isEmpty() ? Screens() : screens)
        screensByName.insert(screen.name, &screen);
    for (Problem problem : problems) {
        const Screen *screen = screensByName.value(problem.screen);
        const Provenance origin = !screen ? Provenance()
                                  : problem.cell
                                      ? screen->fields.value(screen->fieldAt(*problem.cell)).origin
                                      : screen->items.value(indexOfName(screen->items, problem.item)).origin;
        if (!problem.item.isEmpty() && !origin.element.isEmpty())
            problem.item = origin.element;
        if (origin.master.isEmpty() || origin.isOverridden || problem.topic == Problem::Slots) {
            traced.append(problem);
            continue;
        }
        problem.moveToMaster(origin.master);
        if (!ofMasters.contains(problem))
            ofMasters.append(problem);
    }
    return traced + ofMasters;
}

/// The checks of an interface read neither typed cells nor painted dots.
bool differsOnlyInCellsAndDots(Screen screen, const Screen &before)
{
    screen.cells = before.cells;
    if (screen.frames.size() == before.frames.size())
        screen.frames = before.frames;
    return screen == before;
}

} // namespace

Composer::Composer(const Scene &scene, const Progress &progress)
    : m_scene(scene), m_encoder(scene), m_configProblems(family().configProblems(scene.screens))
{
    m_encoded.resize(scene.screens.size());
    for (qsizetype index = 0; index < scene.screens.size(); ++index) {
        if (scene.screens[index].navigation.isPopup)
            encode(index);
    }
    m_popupSlots = PopupSlots::of(scene, m_encoded, family().slotCount());
    for (qsizetype index = 0; index < scene.screens.size(); ++index) {
        report(progress, index, scene.screens.size());
        encode(index);
        m_itemProblems.append(itemProblemsOf(scene.screens[index]));
    }
    m_interfaceProblems = checkInterface(scene);
    allocate();
}

void Composer::encode(qsizetype screen)
{
    m_encoded[screen] =
        encodeScreen(std::as_const(m_scene).screens[screen], m_encoder, 0, m_popupSlots.reserved);
}

void Composer::update(const Scene &scene)
{
    const QList<Glyph> glyphs = changedGlyphs(m_scene.glyphs, scene.glyphs);
    const bool fontsDiffer = scene.fonts != m_scene.fonts;
    const auto standsForCharacter = [](const Glyph &glyph) { return glyph.character != 0; };
    if (scene.config != m_scene.config || scene.cellFont != m_scene.cellFont ||

        std::ranges::any_of(glyphs, standsForCharacter) ||
        (glyphs.isEmpty() && scene.glyphs != m_scene.glyphs)) {
        *this = Composer(scene);
        return;
    }
    const Scene before = std::exchange(m_scene, scene);
    QSet<QString> names;
    for (const Glyph &glyph : glyphs)
        names.insert(glyph.name);
    if (!names.isEmpty())
        m_encoder = CellEncoder(scene);
    m_encoded.resize(scene.screens.size());
    m_itemProblems.resize(scene.screens.size());
    bool demandsMayDiffer = scene.screens.size() != before.screens.size();
    bool interfaceMayDiffer = demandsMayDiffer || fontsDiffer || !names.isEmpty() ||
                              scene.variables != before.variables || scene.languages != before.languages ||
                              scene.language != before.language;
    for (qsizetype index = 0; index < scene.screens.size(); ++index) {
        const Screen &screen = scene.screens[index];
        const bool differs = !scene.screens.isSameAt(index, before.screens);
        if (differs || (!names.isEmpty() && screen.showsAnyGlyph(names))) {
            encode(index);
            demandsMayDiffer = demandsMayDiffer || demandsOf(m_encoded[index]) != m_demands.at(index);
        }
        interfaceMayDiffer =
            interfaceMayDiffer || (differs && !differsOnlyInCellsAndDots(screen, before.screens[index]));
        if (differs || fontsDiffer)
            m_itemProblems[index] = itemProblemsOf(screen);
    }
    const PopupSlots popupsBefore =
        std::exchange(m_popupSlots, PopupSlots::of(scene, m_encoded, family().slotCount()));
    for (qsizetype index = 0; index < scene.screens.size() && m_popupSlots.reserved != popupsBefore.reserved;
         ++index)
        encode(index);
    m_configProblems = family().configProblems(scene.screens);
    if (interfaceMayDiffer)
        m_interfaceProblems = checkInterface(scene);
    if (demandsMayDiffer || m_popupSlots != popupsBefore)
        allocate();
}

Problems Composer::itemProblemsOf(const Screen &screen) const
{
    const ModuleConfig &config = m_scene.config;
    return config.traits().hasPixels ? checkItems(screen, m_scene.fonts, config) : Problems();
}

void Composer::allocate()
{
    m_demands.clear();
    for (const EncodedScreen &encoded : std::as_const(m_encoded))
        m_demands.append(demandsOf(encoded));
    allocate(m_demands);
}

void Composer::takeSlotsOf(const Composer &other)
{
    QList<QList<SlotDemand>> demands = m_demands;
    for (qsizetype screen = 0; screen < demands.size(); ++screen) {
        for (SlotDemand &demand : demands[screen]) {
            const qsizetype same = other.m_demands[screen].indexOf(demand);
            const auto isInTheWay = [&](const SlotDemand &pinned) {
                return pinned.chip == demand.chip && pinned.pinnedSlot == other.m_slots[screen][same];
            };
            if (same >= 0 && !demand.pinnedSlot && std::ranges::none_of(demands.at(screen), isInTheWay))
                demand.pinnedSlot = other.m_slots[screen][same];
        }
    }
    allocate(demands);
}

void Composer::allocate(const QList<QList<SlotDemand>> &demands)
{
    m_slots = allocateSlots(demands, family().slotCount());
    for (auto popup = m_popupSlots.byScreen.cbegin(); popup != m_popupSlots.byScreen.cend(); ++popup)
        m_slots[popup.key()] = popup.value();
}

ComposedScreen Composer::compose(int screen, const Moment &moment) const
{
    Screen design = screenAt(m_scene.screens[screen], moment.milliseconds);
    if (moment.isBare)
        hideWhatChanges(design);
    const EncodedScreen encoded =
        moment.milliseconds == 0 && !moment.isBare
            ? m_encoded[screen]
            : encodeScreen(design, m_encoder, moment.milliseconds, m_popupSlots.reserved);
    QList<LoadedSlot> loaded;
    for (const auto &[demand, shape, label, meaning] : encoded.shapes) {
        const int slot = m_slots[screen][loaded.size()];
        loaded.append({demand.chip, slot, family().codeOfSlot(slot), shape, label, meaning,
                       demand.pinnedSlot.has_value(), demand.animation, demand.use, demand.number});
    }

    Grid<uint8_t> codes(encoded.sources.size());
    for (const QPoint cell : pointsIn(codes.rect())) {
        const EncodedScreen::Source source = encoded.sources.at(cell);
        codes.set(cell, source.shape < 0 ? source.romCode : loaded[source.shape].code);
    }
    std::ranges::sort(loaded, {}, [](const LoadedSlot &glyph) { return std::pair(glyph.chip, glyph.slot); });

    design.textOn = design.textOn && !moment.hidesText;
    design.graphicsOn = design.graphicsOn && !moment.hidesGraphicArea;
    ScreenContent content{
        .codes = codes, .loaded = loaded, .isBetweenBlinks = moment.milliseconds / BLINK_MS % 2 != 0};
    if (m_scene.config.traits().hasPixels) {
        const int frame = moment.frame.value_or(design.frameAt(moment.milliseconds).frame);
        content.graphics = m_flattener.flatten(design, frame, m_scene.fonts, m_scene.config.dots());
    }
    reverseCells(design, content.graphics, m_scene.config);
    Problems problems = m_configProblems +
                        withOneAboutTheGlass(encoded.problems + m_itemProblems[screen], design) +
                        m_interfaceProblems;
    problems.removeIf([&](const Problem &one) { return !one.screen.isEmpty() && one.screen != design.name; });
    return {family().image(design, content),
            codes,
            encoded.cells,
            loaded,
            encoded.slotsWanted,
            encoded.faultyCells,
            encoded.hasPlainHints,
            problems,
            content.graphics,
            encoded.unshownCells};
}

Problems Composer::problems() const
{
    Problems all = m_configProblems;
    for (qsizetype index = 0; index < m_encoded.size(); ++index) {
        if (!m_encoded[index].problems.isEmpty() || !m_itemProblems[index].isEmpty())
            all += withOneAboutTheGlass(m_encoded[index].problems + m_itemProblems[index],
                                        m_scene.screens[index]);
    }
    return tracedToOrigins(all + m_interfaceProblems, m_scene.screens);
}

} // namespace lcd
