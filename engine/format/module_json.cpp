#include "engine/format/module_json.h"

namespace lcd::json {
namespace {

RamAddresses readAddresses(const JsonNode &node)
{
    node.allowOnly({"graphicHome", "graphicStride", "textHome", "textStride", "cgOffset", "pageBlocks"});
    return {node["graphicHome"].integer(0, 0xFFFF), node["graphicStride"].integer(1, 0xFF),
            node["textHome"].integer(0, 0xFFFF),    node["textStride"].integer(1, 0xFF),
            node["cgOffset"].integer(0, 31),        node["pageBlocks"].integerOr(1, 1, 32)};
}

QJsonObject writeAddresses(const RamAddresses &addresses)
{
    return {{"graphicHome", addresses.graphicHome}, {"graphicStride", addresses.graphicStride},
            {"textHome", addresses.textHome},       {"textStride", addresses.textStride},
            {"cgOffset", addresses.cgOffset},       {"pageBlocks", addresses.pageBlocks}};
}

} // namespace

ModuleConfig readConfig(const JsonNode &node)
{
    node.allowOnly({"id", "rom", "font", "ramKilobytes", "glass", "descriptor", "externalGlyphs",
                    "secondPage", "memoryMap", "upsideDown", "contrast"});
    const QString id = node["id"].text();
    const bool embedded = node["descriptor"].exists();
    ModuleConfig config(embedded ? std::make_shared<const ModuleSpec>(ModuleSpec::read(node["descriptor"]))
                                 : Catalogue().find(id));
    if (node["rom"].exists())
        config.setRom(node["rom"].text());
    if (node["font"].exists())
        config.setFont(node["font"].text());
    if (node["glass"].exists())
        config.setVariant(node["glass"].text());
    if (node["ramKilobytes"].exists())
        config.setRamKilobytes(node["ramKilobytes"].integer(2, 64));
    config.setUpsideDown(node["upsideDown"].flagOr(false));
    if (node["contrast"].exists())
        config.setContrast(node["contrast"].integer(0, 255));
    config.setRam(
        {node["externalGlyphs"].flagOr(false), node["secondPage"].flagOr(false),
         node["memoryMap"].exists() ? std::optional(readAddresses(node["memoryMap"])) : std::nullopt});
    return config;
}

QJsonObject writeConfig(const ModuleConfig &config)
{
    QJsonObject object{{"id", config.spec().id},
                       {"rom", config.rom().id()},
                       {"font", config.font()},
                       {"glass", config.variant().id()}};
    if (config.traits().hasOutsideRam)
        object["ramKilobytes"] = config.ramKilobytes();
    if (config.isUpsideDown())
        object["upsideDown"] = true;
    if (config.traits().mostContrast > 0)
        object["contrast"] = config.contrast();
    if (config.ram().hasExternalGlyphs)
        object["externalGlyphs"] = true;
    if (config.ram().hasSecondPage)
        object["secondPage"] = true;
    if (const std::optional<RamAddresses> &addresses = config.ram().byHand)
        object["memoryMap"] = writeAddresses(*addresses);
    // The project then opens on a machine that lacks the user's descriptor.
    if (!config.spec().isBuiltIn)
        object["descriptor"] = config.spec().descriptor;
    return object;
}

} // namespace lcd::json
