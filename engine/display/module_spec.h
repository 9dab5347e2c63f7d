#pragma once

#include "engine/display/chip.h"
#include "engine/display/chip_selects.h"
#include "engine/display/controller.h"
#include "engine/display/glass_variant.h"

#include <QJsonObject>
#include <QMap>
#include <QSizeF>

#include <memory>

namespace lcd {

class JsonNode;
class Rom;

/// This is a module as its descriptor gives it (docs/modules.md), with typical values for what that leaves
/// out.
struct ModuleSpec
{
    /// These are all in millimetres. An empty board or view is drawn with usual margins.
    struct Geometry
    {
        QSizeF board;
        QSizeF view;
        QSizeF dot;
        QSizeF dotPitch;
        QSizeF cellPitch; ///< This is the pitch of 5x8 cells. It is empty on graphic glass.
        double depth = 0;

        bool operator==(const Geometry &) const = default;
    };

    /// These are the least times in nanoseconds, but `access` is the longest that a read takes.
    struct BusTiming
    {
        int cycle = 0;
        int strobe = 0;
        int addressSetup = 0;
        int addressHold = 0;
        int dataSetup = 0;
        int dataHold = 0;
        int access = 0;
        int clock = 0; ///< This is the period of a serial clock.
    };

    /// This says how glass is wired to a controller, by the settings with which its picture is upright.
    struct Mounting
    {
        bool mirrorsColumns = false;
        bool mirrorsRows = false;
        int firstColumn = 0;
        int firstRow = 0;            ///< This is the start line.
        bool alternatesRows = false; ///< Its rows come from the chip's two banks of pads in turn.
    };

    /// These settings of the voltage on the glass belong to the glass, and not to the chip.
    struct Drive
    {
        int contrast = 0;
        int bias = 0;
        int ratio = 0;
    };

    QString id;
    QString name; ///< It is empty for a generic module.
    QString chip;
    QString soldAs; ///< A search finds it by these words too.
    const Controller *controller = nullptr;
    QSize size;           ///< It is in cells, or dots on graphic glass.
    bool isSplit = false; ///< One row of glass is wired as two lines.
    Geometry geometry;
    int clockKilohertz = 0;
    ExecutionTimes execution;
    BusTiming bus;
    int turnOnMilliseconds = 0;
    int turnOffMilliseconds = 0;
    int ramKilobytes = 0;
    int scanColumns = 0;
    QList<Transport> transports; ///< The first is the usual one.
    QList<int> i2cAddresses;     ///< The first is the usual one.
    ChipSelects selects;
    Mounting mounting;
    Drive drive;
    bool isThreeVolt = false;       ///< It takes neither a supply nor signals of 5 V.
    bool supplyOrderVaries = false; ///< Boards that look alike have either supply pin first.
    QStringList pins;
    QMap<Transport, QStringList> pinsByTransport; ///< These are of boards that are made for another bus.
    QStringList notes;
    QList<GlassVariant> variants;
    std::shared_ptr<const Rom> ownRom; ///< This is null unless the descriptor brings one.
    QJsonObject descriptor;
    bool isBuiltIn = false;

    static ModuleSpec read(const JsonNode &root);

    const ControllerTraits &traits() const { return controller->traits(); }
    QString title() const;
    QString summary() const;

    bool offers(Transport transport) const { return transports.contains(transport); }
    /// A choice that was made for another module gives way to what is most like it here.
    Transport transportFor(Transport chosen) const;
    QStringList pinsFor(Transport transport) const { return pinsByTransport.value(transport, pins); }
    /// A module that is only a size has no chip, no pins and no bus.
    bool hasBus() const { return !offers(Transport::Callback); }

    /// A character glass with more cells than one controller holds has two.
    int chipCount() const { return !traits().hasPixels && size.width() * size.height() > 80 ? 2 : 1; }
    /// Backpacks and the usual libraries have one E line.
    bool suitsBackpack() const { return offers(Transport::Pcf8574) && chipCount() == 1; }
    bool needsTwoLines() const { return isSplit || size.height() > 1; }
    QList<QSize> cellChoices() const;
    /// The first is the usual one.
    QStringList romIds() const;
    /// The id is one of those.
    const Rom &rom(const QString &id) const;
};

/// A module that is only a size may have so many dots.
constexpr QSize largestBitmap(640, 480);

/// These name a transport as descriptors and options do, and as the window does.
QString nameOf(Transport transport);
QString titleOf(Transport transport);

/// Says whether a controller can address this much RAM evenly.
bool isRamSize(int kilobytes);

} // namespace lcd
