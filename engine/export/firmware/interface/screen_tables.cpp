#include "engine/export/firmware/interface/screen_tables.h"

namespace lcd {
namespace {

bool hasText(const Screen &screen)
{
    return screen.textOn && (!screen.fields.isEmpty() || !screen.cells.isBlank());
}

/// Even a blank text layer clears the graphics under AND.
bool usesCells(const Screen &screen)
{
    return hasText(screen) || screen.cursor.shown ||
           (screen.textOn && screen.graphicsOn && screen.mode >= Screen::And);
}

class ScreenCompiler
{
public:
    ScreenCompiler(InterfaceTables &shared, const ScreenContext &context, int index, const LayerPlan &plan,
                   const ControllerCode &controller)
        : m_shared(shared), m_firmware(shared.firmware), m_context(context), m_screen(context.screen),
          m_config(context.config()), m_index(index), m_plan(plan), m_controller(controller),
          m_showsText(m_screen.textOn || !m_config.traits().hasPixels), m_base(asBase(m_screen))
    {}

    ScreenDraft draft(PartTables &parts)
    {
        const bool isPopup = m_screen.navigation.isPopup;
        if (isPopup && m_plan.hasGraphics)
            parts.addPopupGround(m_plan.popups[m_index].dots);
        parts.addElements();
        m_coveredDots = parts.coveredDots();
        const int frames = isPopup ? 0 : addFrames(parts.drawnBoxes());
        ScreenDraft draft{.index = m_index,
                          .id = m_context.code.id,
                          .master = isPopup ? QString() : m_screen.master,
                          .flags = flags(),
                          .blank = blankCode(),
                          .image = isPopup ? std::nullopt : std::optional(imageOf(m_context.composed)),
                          .dots = dotsOf(m_context.composed),
                          .framedDots = m_framedDots,
                          .glyphs = glyphLines(),
                          .codes = codesOf(m_context.composed),
                          .cells = m_context.composed.cells,
                          .parts = parts.parts(),
                          .masterMemory = parts.masterMemory(),
                          .attributes = addAttributes(),
                          .ownVariables = parts.addOwnVariableList(),
                          .keys = addKeys()};
        draft.lastLines = {Record()
                               .reference(parts.menu())
                               .reference(addTimeout())
                               .reference(frames)
                               .line("menu, timeout, frames"),
                           cursorRecord().line("the cursor")};
        if (isPopup)
            draft.lastLines += boxRecords(m_plan.popups[m_index]);
        return draft;
    }

private:
    /// A layer that a pop-up needs is switched on, and blank if the screen has it off.
    Screen asBase(Screen screen) const
    {
        if (!m_plan.popups.isEmpty() && !(screen.textOn && screen.graphicsOn))
            screen.mode = screen.showsAttributes() ? screen.mode : Screen::Or;
        screen.textOn = screen.textOn || m_plan.popupsHaveText;
        screen.graphicsOn = screen.graphicsOn || m_plan.popupsHaveGraphics;
        screen.cursor = {};
        return screen;
    }

    Bitmap dotsOf(const ComposedScreen &bare) const
    {
        Bitmap dots =
            m_screen.showsGraphics() && m_config.traits().hasPixels ? bare.graphics : Bitmap(m_config.dots());
        for (const QRect box : m_coveredDots)
            dots.fill(box, false);
        return dots;
    }

    Grid<uint8_t> codesOf(const ComposedScreen &bare) const
    {
        return m_showsText ? bare.codes : Grid<uint8_t>(bare.codes.size(), uint8_t(blankCode()));
    }

    ControllerImage imageOf(const ComposedScreen &bare) const
    {
        return m_context.composer.family().image(m_base, {codesOf(bare), {}, dotsOf(bare)});
    }

    QList<Named> flags() const
    {
        QList<Named> set;
        if (m_screen.navigation.isPopup)
            set.append(LCD_NAMED(POPS_UP));
        if (m_pausesFrames)
            set.append(LCD_NAMED(PAUSES_FRAMES));
        if (m_base.mode == Screen::Xor && m_base.graphicsOn && m_config.traits().hasPixels)
            set.append(LCD_NAMED(USES_XOR));
        if (m_base.showsAttributes() && m_config.traits().hasAttributes)
            set.append(LCD_NAMED(USES_ATTRIBUTES));
        return set;
    }

    int blankCode() const
    {
        const Encoding blank = m_context.composer.encoder().encodeShape({}, {});
        for (const LoadedSlot &slot : m_context.composed.loaded) {
            if (blank.kind == Encoding::CustomShape && slot.hasOneShape() && slot.shape == blank.shape)
                return slot.code;
        }
        return blank.code;
    }

    QList<DataTable::Line> glyphLines() const
    {
        QList<DataTable::Line> lines;
        for (const LoadedSlot &slot : m_context.composed.loaded) {
            const int place = slot.chip << 7 | slot.code;
            if (slot.use == SlotDemand::ForShape && (m_showsText || m_base.textOn) && m_plan.hasCells)
                lines.append(Record()
                                 .byte({place, byteLiteral(place)})
                                 .word(m_shared.indexOfShape(slot.shape, slot.label))
                                 .line('"' + slot.label + '"'));
        }
        return lines;
    }

    int addAttributes() const
    {
        if (!m_screen.showsAttributes() || !m_config.traits().hasAttributes || m_plan.labelRows.isEmpty())
            return 0;
        m_firmware.uses("ATTRIBUTE_ROWS");
        Grid<uint8_t> codes(m_config.cells());
        for (const QPoint cell : pointsIn(codes.rect()))
            codes.set(cell, m_context.composer.family().codeOfAttribute(m_screen.attributes.at(cell)));
        return m_shared.addLabels("attributes", m_context.code.id,
                                  labelsOfCodes(codes, 0, {}, m_plan.labelRows));
    }

    int addKeys() const
    {
        DataTable table{.comment = {"Each key, with its response."}};
        const QMap<QString, Response> &keys = m_screen.navigation.keys;
        for (auto key = keys.begin(); key != keys.end(); ++key)
            table.lines.append(Record()
                                   .byte(int(m_shared.keyNames.indexOf(key.key())))
                                   .reference(m_shared.addResponse(key.value(), m_screen))
                                   .line(key.key()));
        if (table.lines.isEmpty())
            return 0;
        m_firmware.uses("KEYS");
        table.lines.append(Record().byte(LCD_NAMED(END_OF_LIST)).line({}));
        return m_shared.tables.add("keys", m_context.code.id, table);
    }

    int addTimeout() const
    {
        const std::optional<Timeout> &timeout = m_screen.navigation.timeout;
        if (!timeout)
            return 0;
        m_firmware.uses("TIMEOUTS");
        return m_shared.tables.add(
            "timeout", m_context.code.id,
            Record()
                .wide(timeout->milliseconds)
                .reference(m_shared.addResponse(timeout->response, m_screen, true))
                .table("After so many milliseconds without a key, this response comes."));
    }

    /// Frames cannot be sent round a pop-up, so they pause if one may lie where they differ.
    int addFrames(QList<QRect> kept)
    {
        const int count = int(m_screen.frames.size());
        if (count < 2 || !m_screen.showsGraphics() || !m_config.traits().hasPixels)
            return 0;
        for (const PopupBox &box : m_plan.popups)
            kept.append(box.dots);
        QList<DataTable::Line> lines;
        ComposedScreen shown = m_context.composed;
        int loop = 0;
        for (int frame = 0; frame < count; ++frame) {
            const ComposedScreen next =
                m_context.composer.compose(m_index, {.frame = (frame + 1) % count, .isBare = true});
            for (const PopupBox &box : m_plan.popups)
                m_pausesFrames =
                    m_pausesFrames || shown.graphics.copy(box.dots) != next.graphics.copy(box.dots);
            m_framedDots |= boundsOfDifference(shown.graphics, next.graphics);
            const int chunks = m_shared.addChunks(
                "frame", m_context.code.id,
                m_controller.frameChunks(imageOf(shown), imageOf(next), kept, m_plan.chunkWrites));
            lines.append(Record()
                             .word(m_screen.frames[frame].milliseconds)
                             .reference(chunks)
                             .line(formatted("frame %1", frame + 1)));
            loop += m_screen.frames[frame].milliseconds;
            shown = next;
        }
        m_firmware.uses("FRAMES");
        lines.prepend(Record().wide(loop).word(count).line("the whole loop"));
        return m_shared.tables.add(
            "frames", m_context.code.id,
            {.comment = {"How long each frame shows, and what then changes."}, .lines = lines});
    }

    Record cursorRecord() const
    {
        const Cursor &cursor = m_screen.cursor;
        const int style =
            QRect(QPoint(), m_config.cells()).contains(cursor.cell) ? m_controller.styleOf(cursor) : 0;
        if (style == 0)
            return Record().byte(0).byte(0).byte(0);
        m_firmware.uses("CURSORS");
        return Record().byte(cursor.cell.x()).byte(cursor.cell.y()).byte({style, byteLiteral(style)});
    }

    static QList<DataTable::Line> boxRecords(const PopupBox &box)
    {
        const QRect cells = box.cells;
        const QRect dots = box.dots;
        return {Record()
                    .byte(cells.left())
                    .byte(cells.top())
                    .byte(cells.right() + 1)
                    .byte(cells.bottom() + 1)
                    .line("the cells that it covers"),
                Record()
                    .word(dots.left())
                    .word(dots.top())
                    .word(dots.right() + 1)
                    .word(dots.bottom() + 1)
                    .line("the dots")};
    }

    InterfaceTables &m_shared;
    Firmware &m_firmware;
    const ScreenContext &m_context;
    const Screen &m_screen;
    const ModuleConfig &m_config;
    int m_index;
    const LayerPlan &m_plan;
    const ControllerCode &m_controller;
    bool m_showsText;
    Screen m_base;
    QRegion m_coveredDots;
    QRect m_framedDots;
    bool m_pausesFrames = false;
};

} // namespace

LayerPlan LayerPlan::of(const Scene &scene, int chunkWrites)
{
    const ModuleConfig &config = scene.config;
    const QRect glass(QPoint(), config.cells());
    LayerPlan plan{.liveRows = config.traits().hasPixels ? QRect() : glass, .chunkWrites = chunkWrites};
    const bool hasAnyText = std::ranges::any_of(scene.screens, hasText);
    for (int index = 0; index < scene.screens.size(); ++index) {
        const Screen &screen = scene.screens[index];
        const bool reversesCells = !reversibleCellsOf(screen).isEmpty();
        const bool hasGraphics =
            config.traits().hasPixels && screen.showsGraphics() && (screen.hasGraphics() || reversesCells);
        plan.hasGraphics = plan.hasGraphics || hasGraphics;
        for (const Element &field : screen.textOn ? screen.fields : Elements())
            plan.liveRows |= field.changes() ? field.box() & glass : QRect();
        if (!screen.navigation.isPopup)
            continue;
        plan.popups[index] = popupBoxOf(screen, scene.fonts, config);
        plan.popupsHaveText = plan.popupsHaveText || hasText(screen);
        plan.popupsHaveGraphics = plan.popupsHaveGraphics || hasGraphics;
        if (hasAnyText)
            plan.liveRows |= plan.popups[index].cells;
    }
    if (!plan.liveRows.isEmpty())
        plan.liveRows = {0, plan.liveRows.top(), glass.width(), plan.liveRows.height()};
    plan.hasCells = config.traits().hasTextLayer || std::ranges::any_of(scene.screens, usesCells);
    plan.labelRows = config.traits().hasTextLayer ? plan.liveRows : plan.hasCells ? glass : QRect();
    return plan;
}

ScreenDraft draftScreen(InterfaceTables &shared, const ScreenContext &context, int index,
                        const LayerPlan &plan, const ControllerCode &controller, PartTables &parts)
{
    return ScreenCompiler(shared, context, index, plan, controller).draft(parts);
}

/// A label runs on over blanks that take no more room than another label would.
QList<DataTable::Line> labelsOfCodes(const Grid<uint8_t> &codes, int blank, const Cells &cells,
                                     QRect liveRows)
{
    constexpr int longestGap = 3;
    DataTable table;
    for (int y = liveRows.top(); y <= liveRows.bottom(); ++y) {
        for (int x = 0, end = 1; x < liveRows.width(); x = end++) {
            if (codes.at(x, y) == blank)
                continue;
            for (int next = end; next < liveRows.width() && next <= end + longestGap; ++next)
                end = codes.at(next, y) == blank ? end : next + 1;
            const QString text = textOfRow(cells.copy({x, y, end - x, 1}), 0);
            table.lines.append(
                Record().byte(y).byte(x).byte(end - x).line(text.isEmpty() ? text : '"' + text + '"'));
            table.add({reinterpret_cast<const char *>(codes.row(y) + x), end - x});
        }
    }
    return table.lines;
}

} // namespace lcd
