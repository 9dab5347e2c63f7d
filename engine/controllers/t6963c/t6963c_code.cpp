#include "engine/controllers/t6963c/t6963c_code.h"

#include "engine/base/wording.h"
#include "engine/compose/memory_map.h"
#include "engine/controllers/t6963c/t6963c.h"
#include "engine/controllers/t6963c/t6963c_records.h"
#include "engine/export/firmware/run_packing.h"

namespace lcd {
namespace {

constexpr int turnPageRecord = 0x01;

class T6963cCode final : public ControllerCode
{
public:
    explicit T6963cCode(const Composer &composer)
        : m_composer(composer), m_config(composer.scene().config), m_map(m_config)
    {}

    DataTable screenTable(const ComposedScreen &screen) override
    {
        const auto &image = screen.image.as<T6963cImage>();
        DataTable table = T6963cRecords(ringBytes()).addBlocks(image.ram).table();
        if (m_map.pageBytes() > 0)
            table.addRecord("TURN_PAGE", {turnPageRecord});
        if (image.cursor && image.cursorPattern) {
            table.addRecord(formatted("CURSOR(%1, %2)", *image.cursor & 0xFF, *image.cursor >> 8),
                            {T6963c::SetCursor, *image.cursor & 0xFF, *image.cursor >> 8});
            table.addRecord({}, {*image.cursorPattern}, "the cursor's height");
        }
        table.addRecord({}, {image.mode.value_or(0)}, "how the layers combine");
        table.addRecord({}, {image.display.value_or(0)}, "which layers are on");
        table.addRecord("END", {0});
        return table;
    }

    void addFrames(const ScreenContext &context, int screen) override
    {
        const QList<Frame> &frames = context.screen.frames;
        if (frames.size() < 2 || !context.screen.showsGraphics())
            return;
        DataTable table{
            .comment = {formatted("The frames of \"%1\": how long each shows, and what then changes.",
                                  context.code.title)}};
        QList<QRect> fieldBoxes;
        for (const Element &item : context.screen.items)
            fieldBoxes.append(item.isField() ? item.box() : QRect());
        const std::vector<uint8_t> fieldBits = bitsOf(fieldBoxes);
        int loop = 0;
        T6963cImage shown = context.composed.image.as<T6963cImage>();
        for (int frame = 0; frame < frames.size(); ++frame) {
            const auto next = m_composer.compose(screen, {.frame = (frame + 1) % int(frames.size())})
                                  .image.as<T6963cImage>();
            table.addWords({frames[frame].milliseconds}, formatted("frame %1", frame + 1));
            table.lines += T6963cRecords(ringBytes())
                               .addChanges(std::exchange(shown, next), next, fieldBits)
                               .table()
                               .lines;
            table.addRecord("END", {0});
            loop += frames[frame].milliseconds;
        }
        table.lines.prepend(
            {wordBytes(loop) + wordBytes(loop >> 16), formatted("FOUR_BYTES(%1)", loop), "the whole loop"});
        table.addWords({0}, "back to the first");
        const QString name = context.firmware.addTable("frames", context.code.id, table);
        context.code.onShow.append({"start_frames", {name}});
        context.code.onTick.append({"play_frames", {name}});
    }

    Grounds groundsOf(const QList<ScreenGroup> &groups, QRect liveRows, int mostWrites) const override
    {
        // Each group has its master's records, and then those of its screens.
        std::vector<T6963cRecords> all;
        for (const ScreenGroup &group : groups) {
            QList<Ram> rams;
            for (const ControllerImage &image : group.images) {
                rams.append(image.as<T6963cImage>().ram);
                for (const QPoint cell : pointsIn(
                         image.as<T6963cImage>().display.value_or(0) & T6963c::TextOn ? liveRows : QRect()))
                    rams.last()
                        .at(m_composer.family().addressOf(cell).value_or(CellAddress()).address)
                        .reset();
            }
            const bool hasMaster = rams.size() > 1;
            const Ram common = hasMaster ? takeCommon(rams, group) : Ram();
            for (const Ram &ram : QList<Ram>{common} + rams)
                all.emplace_back(ringBytes(), mostWrites, hasMaster).addBlocks(ram);
        }
        QList<QByteArrayList *> packets;
        for (T6963cRecords &records : all)
            packets += records.packets();
        Grounds grounds;
        grounds.runs.add(shareRuns(packets));
        auto records = all.cbegin();
        for (const ScreenGroup &group : groups) {
            grounds.masters.append((records++)->table());
            for (const ControllerImage &image : group.images)
                grounds.screens.append({(records++)->table(), image.as<T6963cImage>().mode.value_or(0),
                                        image.as<T6963cImage>().display.value_or(0)});
        }
        return grounds;
    }

    DataTable frameChunks(const ControllerImage &from, const ControllerImage &to, const QList<QRect> &kept,
                          int mostWrites) const override
    {
        return T6963cRecords(ringBytes(), mostWrites)
            .addChanges(from.as<T6963cImage>(), to.as<T6963cImage>(), bitsOf(kept))
            .table();
    }

    int styleOf(const Cursor &cursor) const override
    {
        return cursor.shown
                   ? (cursor.height - 1) << 4 | T6963c::CursorOn | (cursor.blinks ? T6963c::CursorBlinks : 0)
                   : 0;
    }

    /// A pop-up may cut a band in two. Each half has an address, a run, and single dots at both its ends.
    Costs costs() const override
    {
        return {.cell = 5, .glyph = 19, .band = 2 * (3 + 2 + 7 + 3 + 7), .reveal = 15};
    }

    void finish(Firmware &firmware, Transport /*transport*/) override
    {
        const RamAddresses &at = m_map.addresses();
        firmware.settings.insert({{"readsStatus", true},
                                  {"RING_BYTES", ringBytes()},
                                  {"RING_ROOM", ringBytes()},
                                  {"TEXT_HOME", wordLiteral(at.textHome)},
                                  {"GRAPHIC_HOME", wordLiteral(at.graphicHome)},
                                  {"TEXT_STRIDE", at.textStride},
                                  {"GRAPHIC_STRIDE", at.graphicStride},
                                  {"GLYPH_HOME", wordLiteral(at.cgOffset * T6963c::cgBlockBytes)},
                                  {"TWO_PAGES", m_map.pageBytes() > 0},
                                  {"PAGE_BYTES", wordLiteral(m_map.pageBytes())}});
    }

private:
    using Ram = std::vector<KnownByte>;

    /// Moves what the screens have in common to the RAM that it returns. They keep a gap between two bytes of
    /// their own if it is blank and short, or so short that skipping it would take more writes.
    Ram takeCommon(QList<Ram> &rams, const ScreenGroup &group) const
    {
        constexpr size_t shortestSkip = 6;
        const size_t longestBlank = 2 * size_t(ringBytes());
        const std::vector<uint8_t> ownBits = bitsOf({group.ownDots.begin(), group.ownDots.end()});
        const std::vector<uint8_t> keptBits = bitsOf({group.keptDots.begin(), group.keptDots.end()});
        Ram common = rams.first();
        std::optional<size_t> gapStart;
        bool isBlank = true;
        for (size_t address = 0; address < common.size(); ++address) {
            const auto differs = [&](const Ram &ram) { return ram[address] != common[address]; };
            if (ownBits[address] == 0 && std::ranges::none_of(std::as_const(rams), differs)) {
                isBlank = isBlank && common[address] == 0;
                if (keptBits[address] != 0)
                    gapStart.reset();
                continue;
            }
            const bool bridges = gapStart && address - *gapStart < (isBlank ? longestBlank : shortestSkip);
            std::fill(common.begin() + ptrdiff_t(bridges ? *gapStart : address),
                      common.begin() + ptrdiff_t(address) + 1, std::nullopt);
            gapStart = address + 1;
            isBlank = true;
        }
        for (Ram &ram : rams) {
            for (size_t address = 0; address < ram.size(); ++address)
                ram[address] = common[address] ? std::nullopt : ram[address];
        }
        return common;
    }

    std::vector<uint8_t> bitsOf(const QList<QRect> &boxes) const
    {
        const int cellWidth = m_config.cell().width();
        const RamAddresses &at = m_map.addresses();
        std::vector<uint8_t> bits(size_t(m_config.ramKilobytes()) * 1024);
        for (const QRect box : boxes) {
            for (const QPoint dot : pointsIn(box & QRect(QPoint(), m_config.dots())))
                bits.at(at.graphicHome + dot.y() * at.graphicStride + dot.x() / cellWidth) |=
                    1 << (cellWidth - 1 - dot.x() % cellWidth);
        }
        return bits;
    }

    /// Unpacking remembers a row, and at least the two bytes that a packet can look back.
    int ringBytes() const { return std::max(2, m_config.cells().width()); }

    const Composer &m_composer;
    const ModuleConfig &m_config;
    MemoryMap m_map;
};

} // namespace

std::unique_ptr<ControllerCode> t6963cCode(const Composer &composer)
{
    return std::make_unique<T6963cCode>(composer);
}

} // namespace lcd
