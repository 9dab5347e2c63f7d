#include "engine/controllers/bitmap/bitmap_controller.h"

#include "engine/base/wording.h"
#include "engine/bitmapped/bitmapped_controller.h"
#include "engine/controllers/bitmap/frame_buffer_module.h"
#include "engine/controllers/bitmap/hosted/bitmap_runtime.h"

namespace lcd {
namespace {

/// It has no chip, and so no start-up and no faults.
class BitmapController final : public BitmappedController
{
public:
    BitmapController()
        : BitmappedController({.id = "bitmap",
                               .name = "bitmap",
                               .driver = "bitmap",
                               .usualModule = "bitmap",
                               .transports = {Transport::Callback}})
    {}

    std::unique_ptr<Module> makeModule(const ModuleConfig &config) const override
    {
        return std::make_unique<FrameBufferModule>(config);
    }
    const HostedRuntime &runtime() const override { return bitmapRuntime(); }

    BusProgram startUp(const ModuleConfig & /*config*/, bool /*isForRuntime*/) const override { return {}; }
    BusProgram switchOn() const override { return {}; }

    BusProgram planBytes(const ModuleSpec &spec, ImageChange change, int /*framingBytes*/) const override
    {
        change.rowBytes = (spec.size.width() + 7) / 8;
        BusProgram program;
        for (const ByteRun run : change.runs(3)) {
            append(program, commandsOf({run.row >> 8, run.row & 0xFF, run.start}));
            change.appendData(program, run);
        }
        return program;
    }

    StripRules stripRules(const ModuleSpec & /*spec*/) const override { return {{8, 1}, 24}; }
    bool isOfStartUp(uint8_t /*command*/) const override { return false; }

    QString describeCommand(uint8_t /*command*/, const BitmappedModule & /*module*/) const override
    {
        return Tr::tr("A part of the place of a band");
    }

    QString describeSpot(BitmappedModule::Spot spot, const BitmappedModule &module) const override
    {
        const int columns = module.memories().front().columns;
        return formatted(Tr::tr("dots from %1, %2"), spot.address % columns * 8, spot.address / columns);
    }

    Registers registers(const BitmappedModule & /*module*/) const override { return {}; }
    void conclude(const BitmappedModule & /*module*/, const Traffic & /*traffic*/,
                  Findings & /*findings*/) const override
    {}

private:
    QSize largestGlass(const ModuleSpec & /*spec*/) const override { return largestBitmap; }
    void setUsualSpec(ModuleSpec & /*spec*/) const override {}
};

} // namespace

const Controller &bitmapController()
{
    static const BitmapController controller;
    return controller;
}

} // namespace lcd
