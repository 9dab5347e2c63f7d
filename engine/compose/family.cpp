#include "engine/compose/family.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"

namespace lcd {

std::unique_ptr<Family> Family::of(const ModuleConfig &config)
{
    return config.spec().controller->makeFamily(config);
}

Plan Family::planFromPowerOn(const ControllerImage &to, Transport transport) const
{
    Plan whole = startUp(transport);
    Plan rest = plan(whole.reached, to, transport);
    rest.program.insert(rest.program.begin(), whole.program.begin(), whole.program.end());
    return rest;
}

void checkTransport(const ModuleConfig &config, Transport transport)
{
    const ModuleSpec &spec = config.spec();
    if (spec.offers(transport) || transport == Transport::EightWires || transport == Transport::Relayed)
        return;
    if (carriesNibbles(transport) && !spec.traits().hasNibbleMode)
        throw Error(formatted(Tr::tr("A %1 cannot be driven on 4 wires; it has no 4-bit interface"),
                              spec.traits().name));
    refuseTransport(spec, transport);
}

void refuseTransport(const ModuleSpec &spec, Transport transport)
{
    QStringList names;
    for (const Transport offered : spec.transports)
        names.append(nameOf(offered));
    names.removeDuplicates();
    throw Error(formatted(Tr::tr("%1 cannot be driven by \"%2\"; it has %3"), spec.id,
                          transport == Transport::FourWires ? titleOf(transport) : nameOf(transport),
                          names.join(", ")));
}

} // namespace lcd
