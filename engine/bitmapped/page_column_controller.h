#pragma once

#include "engine/bitmapped/bitmapped_controller.h"
#include "engine/bitmapped/page_column_module.h"

namespace lcd {

/// This is what the families of a PageColumnModule have in common. Each passes on what is not its own.
class PageColumnController : public BitmappedController
{
public:
    BusProgram switchOn() const override { return commandsOf({PageColumnModule::SwitchOn}); }
    BusProgram setContrast(int level) const override
    {
        return commandsOf({PageColumnModule::SetContrast, level});
    }
    BusProgram planBytes(const ModuleSpec &spec, ImageChange change, int framingBytes) const override;
    StripRules stripRules(const ModuleSpec & /*spec*/) const override { return {.writes = 3}; }
    const HostedRuntime &runtime() const override;

    QString describeCommand(uint8_t command, const BitmappedModule &module) const override;
    Registers registers(const BitmappedModule &module) const override;
    void conclude(const BitmappedModule &module, const Traffic &traffic, Findings &findings) const override;
    bool isOfStartUp(uint8_t command) const override
    {
        return (command & 0xF0) == PageColumnModule::MirrorColumns;
    }

protected:
    explicit PageColumnController(ControllerTraits traits);

    /// These make the picture upright and plain.
    static BusProgram uprightCommands(const ModuleSpec &spec);
    /// Gives the name of a command that is the family's own, or an empty text.
    virtual QString nameOfCommand(uint8_t command) const = 0;
    /// Says why whole rows begin so many columns from where the glass does.
    virtual Finding explainShift(int columns) const;
};

} // namespace lcd
