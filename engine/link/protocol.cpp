#include "engine/link/protocol.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/link/los_panel.h"

namespace lcd {

QStringList Protocol::names()
{
    return {"los-panel"};
}

std::unique_ptr<Protocol> Protocol::named(const QString &name)
{
    if (name == "los-panel")
        return std::make_unique<LosPanel>();
    throw Error(filled(Tr::tr("There is no protocol \"%1\"; there is %2"), name, names().join(", ")));
}

} // namespace lcd
