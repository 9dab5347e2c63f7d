#include "engine/display/module_spec.h"

#include "engine/base/json_reader.h"
#include "engine/base/wording.h"
#include "engine/display/rom.h"

#include <QRegularExpression>

#include <bit>

namespace lcd {
namespace {

QList<JsonNode> readPair(const JsonNode &node)
{
    const QList<JsonNode> pair = node.list(2);
    if (pair.size() != 2)
        throw node.error(Tr::tr("expected [width, height]"));
    return pair;
}

QSizeF readMillimetres(const JsonNode &node, QSizeF typical, double most)
{
    if (!node.exists())
        return typical;
    const QList<JsonNode> pair = readPair(node);
    return {pair[0].number(0.05, most), pair[1].number(0.05, most)};
}

void readSize(ModuleSpec &spec, const JsonNode &root)
{
    const QList<JsonNode> pair = readPair(root["size"]);
    if (!spec.hasBus()) {
        spec.size = {pair[0].integer(8, largestBitmap.width()), pair[1].integer(8, largestBitmap.height())};
        return;
    }
    if (spec.traits().hasPixels) {
        spec.size = {pair[0].integer(8, 640), pair[1].integer(8, 128)};
        if (spec.size.height() % 8 != 0)
            throw pair[1].error(Tr::tr("the height must be a multiple of 8"));
        return;
    }
    const int rows = pair[1].integer(1, 4);
    if (rows == 3)
        throw pair[1].error(Tr::tr("a character module has 1, 2 or 4 rows"));
    spec.size = {pair[0].integer(1, rows == 1 ? 80 : 40), rows};
    spec.isSplit = root["split"].flagOr(false);
    if (spec.isSplit && (rows != 1 || spec.size.width() % 2 != 0))
        throw root["split"].error(Tr::tr("only one row with an even number of columns can be split"));
}

void readGeometry(ModuleSpec &spec, const JsonNode &node)
{
    node.allowOnly({"board", "depth", "view", "dot", "dotPitch", "cellPitch"});
    const bool graphic = spec.traits().hasPixels;
    ModuleSpec::Geometry &mm = spec.geometry;
    mm.board = readMillimetres(node["board"], {}, 1000);
    mm.view = readMillimetres(node["view"], {}, 1000);
    mm.depth = node["depth"].numberOr(0, 0, 100);
    mm.dotPitch = readMillimetres(node["dotPitch"], graphic ? QSizeF(0.53, 0.53) : QSizeF(0.60, 0.70), 10);
    mm.dot = readMillimetres(node["dot"], mm.dotPitch * 0.91, 10);
    if (mm.dot.boundedTo(mm.dotPitch) != mm.dot)
        throw node["dot"].error(Tr::tr("a dot cannot be larger than its pitch"));
    if (const double aspect = mm.dotPitch.height() / mm.dotPitch.width(); aspect < 0.25 || aspect > 4)
        throw node["dotPitch"].error(Tr::tr("one side is more than four times the other"));
    if (graphic)
        return;
    const QSizeF dots(5 * mm.dotPitch.width(), 8 * mm.dotPitch.height());
    mm.cellPitch = readMillimetres(node["cellPitch"], {dots.width() * 1.18, dots.height() * 1.07}, 200);
    if (mm.cellPitch.expandedTo(dots) != mm.cellPitch || mm.cellPitch.boundedTo(dots * 3) != mm.cellPitch)
        throw node["cellPitch"].error(Tr::tr("expected one to three times the size of 5x8 dots"));
}

void readTimes(ModuleSpec &spec, const JsonNode &root)
{
    spec.clockKilohertz = root["clockKilohertz"].integerOr(spec.clockKilohertz, 50, 20000);

    const JsonNode execution = root["executionMicroseconds"];
    execution.allowOnly({"instruction", "data", "home"});
    const int instruction =
        execution["instruction"].integerOr(int(spec.execution.instruction / microsecond), 1, 1000);
    spec.execution = {
        instruction * microsecond, execution["data"].integerOr(instruction, 1, 1000) * microsecond,
        execution["home"].integerOr(int(spec.execution.home / microsecond), 1, 20000) * microsecond};

    const JsonNode bus = root["busNanoseconds"];
    bus.allowOnly(
        {"cycle", "strobe", "addressSetup", "addressHold", "dataSetup", "dataHold", "access", "clock"});
    const auto time = [&](const char *key, int usual) { return bus[key].integerOr(usual, 0, 100000); };
    const ModuleSpec::BusTiming usual = spec.bus;
    spec.bus = {time("cycle", usual.cycle),
                time("strobe", usual.strobe),
                time("addressSetup", usual.addressSetup),
                time("addressHold", usual.addressHold),
                time("dataSetup", usual.dataSetup),
                time("dataHold", usual.dataHold),
                time("access", usual.access),
                time("clock", usual.clock)};

    const JsonNode response = root["responseMilliseconds"];
    response.allowOnly({"on", "off"});
    spec.turnOnMilliseconds = response["on"].integerOr(spec.traits().isOled ? 1 : 180, 1, 5000);
    spec.turnOffMilliseconds = response["off"].integerOr(spec.traits().isOled ? 1 : 100, 1, 5000);
}

void readVariants(ModuleSpec &spec, const JsonNode &node)
{
    QStringList ids;
    for (const JsonNode &entry : node.list(100)) {
        spec.variants.append(GlassVariant::read(entry));
        if (ids.contains(spec.variants.last().id()))
            throw entry.error(Tr::tr("this variant is listed twice; give each its own id"));
        ids.append(spec.variants.last().id());
    }
    if (spec.variants.isEmpty())
        spec.variants = spec.traits().isOled ? GlassVariant::commonOleds() : GlassVariant::common();
    if (!spec.hasBus() && !node.exists())
        spec.variants += GlassVariant::commonOleds();
}

} // namespace

QString nameOf(Transport transport)
{
    static const QMap<Transport, QString> names{{Transport::Pcf8574, "pcf8574"},
                                                {Transport::Spi, "spi"},
                                                {Transport::I2c, "i2c"},
                                                {Transport::SyncSerial, "serial"},
                                                {Transport::Callback, "callback"}};
    return names.value(transport, "parallel");
}

QString titleOf(Transport transport)
{
    switch (transport) {
    case Transport::FourWires: return Tr::tr("4 data wires");
    case Transport::Pcf8574: return Tr::tr("I2C backpack");
    case Transport::Spi: return "SPI";
    case Transport::I2c: return "I2C";
    case Transport::SyncSerial: return Tr::tr("Serial, with PSB low");
    case Transport::EightWires:
    case Transport::Parallel8080:
    case Transport::Relayed:
    case Transport::Callback: break;
    }
    return Tr::tr("8 data wires");
}

bool isRamSize(int kilobytes)
{
    return kilobytes >= 2 && kilobytes <= 64 && std::has_single_bit(unsigned(kilobytes));
}

ModuleSpec ModuleSpec::read(const JsonNode &root)
{
    const QStringList commonKeys{"id",
                                 "name",
                                 "chip",
                                 "soldAs",
                                 "controller",
                                 "size",
                                 "split",
                                 "millimetres",
                                 "clockKilohertz",
                                 "executionMicroseconds",
                                 "busNanoseconds",
                                 "responseMilliseconds",
                                 "ramKilobytes",
                                 "scanColumns",
                                 "pins",
                                 "notes",
                                 "variants",
                                 "rom"};
    root.allowOnly(commonKeys + QStringList{"buses", "addresses", "selects", "mounting", "drive", "volts",
                                            "supplyOrderVaries", "pinsByBus"});
    ModuleSpec spec;
    spec.descriptor = root.value().toObject();
    spec.id = root["id"].text();
    static const QRegularExpression plainWord(R"(\A[A-Za-z0-9][A-Za-z0-9._-]{0,63}\z)");
    if (!plainWord.match(spec.id).hasMatch())
        throw root["id"].error(Tr::tr("expected up to 64 letters, digits, dots and hyphens"));
    spec.name = root["name"].textOr({}).simplified();

    QStringList controllers;
    for (const Controller *controller : Controller::all())
        controllers.append(controller->traits().id);
    spec.controller = Controller::all()[root["controller"].choice(controllers)];
    spec.chip = root["chip"].textOr(spec.traits().name).simplified();
    spec.soldAs = root["soldAs"].textOr({}).simplified();
    if (root["rom"].exists() && !spec.traits().hasTextLayer)
        throw root["rom"].error(formatted(Tr::tr("%1 has no ROM that the studio uses"), spec.traits().name));
    if (root["rom"].exists())
        spec.ownRom = std::make_shared<const Rom>(Rom::read(root["rom"], spec.traits().roms));
    spec.transports = spec.traits().transports;
    if (spec.traits().hasTextLayer)
        root.allowOnly(commonKeys);

    readSize(spec, root);
    readGeometry(spec, root["millimetres"]);
    spec.controller->readSpec(spec, root);
    readTimes(spec, root);
    spec.pins = root["pins"].exists() ? root["pins"].texts(40, 16) : spec.pins;
    spec.notes = root["notes"].texts(20, 500);
    readVariants(spec, root["variants"]);
    return spec;
}

QString ModuleSpec::title() const
{
    if (!name.isEmpty())
        return name;
    if (!isBuiltIn)
        return id;
    if (!hasBus())
        return formatted(Tr::tr("Any display of %1×%2"), size.width(), size.height());
    if (!traits().hasTextLayer)
        return formatted("%1 %2×%3", chip, size.width(), size.height());
    return formatted(isSplit ? Tr::tr("Generic %1×%2, split") : Tr::tr("Generic %1×%2"), size.width(),
                     size.height());
}

Transport ModuleSpec::transportFor(Transport chosen) const
{
    if (chosen == Transport::Pcf8574 && offers(Transport::I2c))
        return Transport::I2c;
    return offers(chosen) ? chosen : transports.first();
}

QString ModuleSpec::summary() const
{
    if (!hasBus())
        return formatted(Tr::tr("%1×%2 dots, through a library"), size.width(), size.height());
    return formatted(traits().hasPixels ? Tr::tr("%1×%2 dots, %3") : Tr::tr("%1×%2 characters, %3"),
                     size.width(), size.height(), chipCount() == 2 ? "2 × " + chip : chip);
}

QStringList ModuleSpec::romIds() const
{
    return ownRom ? QStringList(ownRom->id()) + traits().roms : traits().roms;
}

const Rom &ModuleSpec::rom(const QString &id) const
{
    return ownRom && ownRom->id() == id ? *ownRom : Rom::named(id);
}

QList<QSize> ModuleSpec::cellChoices() const
{
    // A character controller has the commons for tall cells only when it drives one line.
    return !traits().hasPixels && needsTwoLines() ? traits().cells.first(1) : traits().cells;
}

} // namespace lcd
