#include "engine/bitmapped/bitmapped_describer.h"

#include "engine/base/wording.h"

namespace lcd {
namespace {

const BitmappedModule &bitmapped(const Module &module)
{
    return static_cast<const BitmappedModule &>(module);
}

} // namespace

QString BitmappedDescriber::describe(const Step &step, const Module &before) const
{
    const BitmappedModule &module = bitmapped(before);
    if (step.kind == Step::Command)
        return m_controller.describeCommand(step.byte, module);
    if (step.kind == Step::Status)
        return module.meansReady(step.byte, step.place.chips) ? Tr::tr("Status: ready")
                                                              : Tr::tr("Status: busy");
    const auto &all = module.memories();
    const auto memory = std::ranges::find_if(all, [&](const BitmappedModule::Memory &one) {
        return one.start.memory == step.place.memory && (one.start.chips & step.place.chips) != 0;
    });
    const QString place =
        memory == all.end()
            ? Tr::tr("nowhere")
            : m_controller.describeSpot({int(memory - all.begin()), step.place.address}, module);
    return formatted(step.kind == Step::Read ? Tr::tr("Read the fetched byte, %1, and fetch that of %2")
                                             : Tr::tr("Write %1 to %2"),
                     hex(step.byte), place);
}

Registers BitmappedDescriber::registers(const Module &module) const
{
    const auto pointer = bitmapped(module).pointer();
    return m_controller.registers(bitmapped(module)) +
           Registers{{Tr::tr("Pointer"),
                      pointer ? m_controller.describeSpot(*pointer, bitmapped(module)) : Tr::tr("nowhere")}};
}

QList<MemoryBlock> BitmappedDescriber::memories(const Module &module) const
{
    const auto pointer = bitmapped(module).pointer();
    QList<MemoryBlock> blocks;
    for (const BitmappedModule::Memory &memory : bitmapped(module).memories())
        blocks.append({memory.title,
                       memory.start,
                       16,
                       {memory.bytes.begin(), memory.bytes.end()},
                       pointer && pointer->memory == blocks.size() ? pointer->address : -1});
    return blocks;
}

MemoryPlace BitmappedDescriber::placeShownAt(const Module &module, QPoint dot) const
{
    const bool isOnGlass = QRect(QPoint(), module.config().dots()).contains(dot);
    const auto spot = isOnGlass ? bitmapped(module).spotOf(bitmapped(module).turned(dot)) : std::nullopt;
    return spot ? bitmapped(module).placeOf(*spot) : MemoryPlace();
}

QRect BitmappedDescriber::dotsShowing(const Module &module, MemoryPlace place) const
{
    QRect dots;
    for (const QPoint dot : pointsIn({QPoint(), module.config().dots()})) {
        const MemoryPlace shown = placeShownAt(module, dot);
        if (shown.memory == place.memory && shown.address == place.address &&
            (shown.chips & place.chips) != 0)
            dots |= QRect(dot, dot);
    }
    return dots;
}

Project BitmappedDescriber::capture(const Module &module) const
{
    const Bitmap shown = module.dots(BlinkPhase::Visible);
    Project project = Project::blank(module.config());
    project.screens[0].frames.first().dots = shown.isBlank() ? bitmapped(module).ramDots() : shown;
    return project;
}

} // namespace lcd
