#include "engine/bitmapped/bitmapped_code.h"

#include "engine/base/error.h"
#include "engine/base/packing.h"
#include "engine/base/wording.h"
#include "engine/bitmapped/bitmapped_controller.h"
#include "engine/export/firmware/run_packing.h"
#include "engine/runtime/composed/layout.h"

namespace lcd {
namespace {

constexpr int stripDots = 8 * MOST_STRIP_BYTES;

/// Each step has the milliseconds to wait before it, and as many commands as fit one burst of the runtime.
DataTable startUpTable(const BusProgram &program)
{
    constexpr int longestBurst = 31;
    QList<std::pair<int, QByteArray>> steps(1);
    for (const BusStep &step : program) {
        const bool waits = step.kind == BusStep::Wait;
        if (steps.last().second.size() >= (waits ? 1 : longestBurst))
            steps.emplaceBack();
        if (waits)
            steps.last().first += int(step.value + 999) / 1000;
        else
            steps.last().second += char(step.value);
    }
    if (!steps.last().second.isEmpty())
        steps.emplaceBack();
    DataTable table;
    for (const auto &[milliseconds, commands] : std::as_const(steps)) {
        table.addRecord(formatted("%1, %2", milliseconds, commands.size()),
                        {milliseconds, int(commands.size())},
                        "start-up: milliseconds to wait, and a count of commands");
        table.add(commands);
    }
    return table;
}

/// Its firmware is always an interface, since that can draw any part of a screen again.
class BitmappedCode final : public ControllerCode
{
public:
    explicit BitmappedCode(const ModuleConfig &config)
        : m_config(config), m_controller(BitmappedController::of(config)),
          m_rules(m_controller.stripRules(config.spec())),
          m_runs(startUpTable(m_controller.startUp(config, true))), m_runBytes(int(m_runs.bytes().size()))
    {}

    Grounds groundsOf(const QList<ScreenGroup> &groups, QRect /*liveRows*/, int /*mostWrites*/) const override
    {
        Grounds grounds{.masters = QList<DataTable>(groups.size())};
        for (const ScreenGroup &group : groups) {
            QRect own = group.ownDots.boundingRect();
            for (const ControllerImage &image : group.images)
                own |= boundsOfDifference(graphicsOf(image), graphicsOf(group.images.first()));
            for (const ControllerImage &image : group.images)
                grounds.screens.append(
                    {groundTable(graphicsOf(image), own), image.as<BitmappedImage>().textMode});
        }
        grounds.runs = m_runs;
        return grounds;
    }

    DataTable frameChunks(const ControllerImage &from, const ControllerImage &to,
                          const QList<QRect> & /*kept*/, int /*mostWrites*/) const override
    {
        return groundTable(graphicsOf(to), boundsOfDifference(graphicsOf(from), graphicsOf(to)));
    }

    int styleOf(const Cursor &cursor) const override
    {
        return cursor.shown ? (cursor.height - 1) << 4 | 2 | int(cursor.blinks) : 0;
    }

    Costs costs() const override
    {
        const int width = m_config.dots().width();
        const int band = m_rules.writes * ((width + stripDots - 1) / stripDots);
        return {.band = band,
                .reveal = m_config.spec().selects.chipCount(),
                .strips = band + (width + 7) / 8 * STRIP_ROWS};
    }

    void finish(Firmware &firmware, Transport transport) override
    {
        const ModuleSpec &spec = m_config.spec();
        const QSize glass = m_config.dots();
        // A library that has no frame buffer takes only whole rows of strips.
        const QSize steps =
            transport == Transport::Relayed ? QSize(glass.width(), STRIP_ROWS) : m_rules.alignment;
        firmware.settings.insert(
            {{"GLASS_WIDTH", glass.width()},
             {"GLASS_HEIGHT", glass.height()},
             {"COLUMN_STEP", steps.width()},
             {"ROW_STEP", steps.height()},
             {"STRIP_BYTES", stripBytes()},
             {"STRIP_ROOM", stripBytes() * STRIP_ROWS},
             {"FIRST_COLUMN", spec.mounting.firstColumn},
             {"MOST_CONTRAST", spec.traits().mostContrast},
             {"UPSIDE_DOWN", int(m_config.isUpsideDown())},
             {"WRITE_US", m_rules.isPaced ? int(spec.execution.instruction / microsecond) : 0},
             {"HAS_TURNED_GLASS", m_config.isUpsideDown()},
             {"HAS_WIDE_GLASS",
              std::max(glass.width(), glass.height()) > 0xFF || glass.width() * glass.height() > INT16_MAX},
             {"IS_PACED", m_rules.isPaced},
             {"IS_ON_I2C", transport == Transport::I2c},
             {"IS_ON_SPI", transport == Transport::Spi},
             {"IS_ON_SERIAL", transport == Transport::SyncSerial},
             {"IS_ON_CALLBACK", !spec.hasBus()},
             {"hasContrast", spec.traits().mostContrast > 0},
             {"selectsChips", m_rules.selectsChips}});
    }

private:
    static const Bitmap &graphicsOf(const ControllerImage &image)
    {
        return image.as<BitmappedImage>().graphics;
    }
    int stripBytes() const { return std::min((m_config.dots().width() + 7) / 8, MOST_STRIP_BYTES); }

    DataTable groundTable(const Bitmap &dots, QRect changed) const
    {
        DataTable table;
        table.addWords({changed.x(), changed.y(), changed.width(), changed.height()},
                       "where it differs from the one before");
        for (int y = 0; y < dots.height(); y += STRIP_ROWS) {
            for (int x = 0; x < dots.width(); x += stripDots)
                table.addWords(
                    {placeOfStrip(pack(dots.copy({x, y, 8 * stripBytes(), STRIP_ROWS}), Packing::Rows))},
                    formatted("the strip at %1, %2", x, y));
        }
        return table;
    }

    /// Equal strips are stored once, which is also how screens share their master's picture.
    int placeOfStrip(const QByteArray &bytes) const
    {
        if (!m_places.contains(bytes)) {
            if (m_runBytes > UINT16_MAX)
                throw Error(Tr::tr("The screens' pictures take more than 64 KB, which is all that the "
                                   "firmware can address; use fewer frames, or simpler pictures"));
            QList<int> values;
            for (const char byte : bytes)
                values.append(uint8_t(byte));
            const QByteArray packets = packRuns(values, stripBytes()).join();
            m_runs.add(packets, formatted("at %1", m_runBytes));
            m_places[bytes] = std::exchange(m_runBytes, m_runBytes + int(packets.size()));
        }
        return m_places[bytes];
    }

    const ModuleConfig &m_config;
    const BitmappedController &m_controller;
    BitmappedController::StripRules m_rules;
    mutable DataTable m_runs;
    mutable int m_runBytes;
    mutable QHash<QByteArray, int> m_places;
};

} // namespace

std::unique_ptr<ControllerCode> bitmappedCode(const Composer &composer)
{
    return std::make_unique<BitmappedCode>(composer.scene().config);
}

} // namespace lcd
