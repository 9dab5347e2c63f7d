#include "engine/bitmapped/bitmapped_controller.h"

#include "engine/base/json_reader.h"
#include "engine/base/packing.h"
#include "engine/base/wording.h"
#include "engine/bitmapped/bitmapped_analyser.h"
#include "engine/bitmapped/bitmapped_code.h"
#include "engine/bitmapped/bitmapped_describer.h"
#include "engine/bitmapped/bitmapped_family.h"
#include "engine/inspect/driver_habits.h"

namespace lcd {
namespace {

ControllerTraits withCommonTraits(ControllerTraits traits)
{
    traits.glyphMemory = "Flash";
    traits.roms = {"studio"};
    traits.cells = {{6, 8}, {8, 8}};
    traits.hasPixels = traits.hasAttributes = traits.hasCursorHeight = true;
    traits.hasTextLayer = false;
    return traits;
}

/// A bitmap may be anything, so it tells nothing of the wires that it came over.
class BitmappedHabits final : public DriverHabits
{
public:
    explicit BitmappedHabits(const BitmappedController &controller) : m_controller(controller) {}

    double gainOf(std::span<const BusWord> /*writes*/, const ModuleConfig & /*config*/,
                  Transport /*transport*/, WordDoubt /*doubt*/) const override
    {
        return 0;
    }

    bool beginsInMidRun(const std::vector<BusEvent> &strobes) const override
    {
        return !strobes.empty() && std::ranges::none_of(strobes, [this](const BusEvent &strobe) {
            return strobe.target == Register::Command && m_controller.isOfStartUp(strobe.pins);
        });
    }

    BusProgram usualStartUp(const ModuleConfig &config, Transport /*transport*/) const override
    {
        const BitmappedFamily family(config);
        return family.planFromPowerOn(family.imageOfDots(Bitmap(config.dots()))).program;
    }

private:
    const BitmappedController &m_controller;
};

void readBuses(ModuleSpec &spec, const JsonNode &root)
{
    const QList<Transport> &possible = spec.traits().transports;
    QStringList names;
    for (const Transport transport : possible)
        names.append(nameOf(transport));
    QList<Transport> listed;
    for (const JsonNode &bus : root["buses"].list(names.size()))
        listed.append(possible[bus.choice(names)]);
    spec.transports = listed.isEmpty() ? spec.transports : listed;

    QList<int> addresses;
    for (const JsonNode &node : root["addresses"].list(8)) {
        addresses.append(node.text().toInt(nullptr, 16));
        if (addresses.last() < 0x08 || addresses.last() > 0x77)
            throw node.error(Tr::tr("expected an I2C address in hex, from 08 to 77"));
    }
    if (!addresses.isEmpty() || !spec.offers(Transport::I2c))
        spec.i2cAddresses = spec.offers(Transport::I2c) ? addresses : QList<int>();

    root["pinsByBus"].allowOnly(names);
    if (root["pins"].exists())
        spec.pinsByTransport.clear();
    for (const Transport transport : possible) {
        if (const JsonNode pins = root["pinsByBus"][nameOf(transport)]; pins.exists())
            spec.pinsByTransport[transport] = pins.texts(40, 16);
    }
    spec.pins = spec.pinsFor(spec.transports.first());
    if (root["selects"].exists())
        spec.selects = ChipSelects::read(root["selects"], spec.selects.chipCount());
}

void readMounting(ModuleSpec::Mounting &mounting, const JsonNode &node, int spareColumns)
{
    node.allowOnly({"mirrorColumns", "mirrorRows", "firstColumn", "firstRow", "alternateRows"});
    mounting = {node["mirrorColumns"].flagOr(mounting.mirrorsColumns),
                node["mirrorRows"].flagOr(mounting.mirrorsRows),
                node["firstColumn"].integerOr(std::min(mounting.firstColumn, spareColumns), 0, spareColumns),
                node["firstRow"].integerOr(mounting.firstRow, 0, 63),
                node["alternateRows"].flagOr(mounting.alternatesRows)};
}

} // namespace

BitmappedController::BitmappedController(ControllerTraits traits)
    : Controller(withCommonTraits(std::move(traits))),
      m_describer(std::make_unique<BitmappedDescriber>(*this)),
      m_habits(std::make_unique<BitmappedHabits>(*this))
{}

BitmappedController::~BitmappedController() = default;

const BitmappedController &BitmappedController::of(const ModuleConfig &config)
{
    return dynamic_cast<const BitmappedController &>(*config.spec().controller);
}

void BitmappedController::readSpec(ModuleSpec &spec, const JsonNode &root) const
{
    spec.clockKilohertz = 400;
    spec.execution = {microsecond, microsecond, microsecond};
    const QSize largest = largestGlass(spec);
    if (spec.size.boundedTo(largest) != spec.size)
        throw root["size"].error(
            formatted(Tr::tr("the %1 drives at most %2 dots"), traits().name, toText(largest)));
    try {
        setUsualSpec(spec);
    } catch (const Error &error) {
        throw root["size"].error(error.message());
    }
    readBuses(spec, root);
    if (root["mounting"].exists() && !traits().canMirror)
        throw root["mounting"].error(
            formatted(Tr::tr("the %1 has only one way to wire its glass"), traits().name));
    readMounting(spec.mounting, root["mounting"], largest.width() - spec.size.width());
    const JsonNode drive = root["drive"];
    drive.allowOnly({"contrast", "bias", "ratio"});
    spec.drive = {drive["contrast"].integerOr(spec.drive.contrast, 0, traits().mostContrast),
                  drive["bias"].integerOr(spec.drive.bias, 0, 9),
                  drive["ratio"].integerOr(spec.drive.ratio, 0, 7)};
    spec.isThreeVolt = root["volts"].numberOr(spec.isThreeVolt ? 3.3 : 5, 1.8, 5) < 4;
    spec.supplyOrderVaries = root["supplyOrderVaries"].flagOr(spec.supplyOrderVaries);
}

QByteArray BitmappedController::bytesOf(const Bitmap &dots) const
{
    return pack(dots, traits().hasVerticalBytes ? Packing::Pages : Packing::Rows);
}

QString BitmappedController::describeSpot(BitmappedModule::Spot spot, const BitmappedModule &module) const
{
    const int columns = module.memories()[spot.memory].columns;
    return formatted(Tr::tr("page %1, column %2"), spot.address / columns, spot.address % columns);
}

std::unique_ptr<Family> BitmappedController::makeFamily(const ModuleConfig &config) const
{
    return std::make_unique<BitmappedFamily>(config);
}

std::unique_ptr<ControllerCode> BitmappedController::makeCode(const Composer &composer) const
{
    return bitmappedCode(composer);
}

std::unique_ptr<BusAnalyser> BitmappedController::makeAnalyser(const Module &module,
                                                               const Origin &origin) const
{
    return std::make_unique<BitmappedAnalyser>(static_cast<const BitmappedModule &>(module), origin);
}

} // namespace lcd
