#include "engine/inspect/state_describer.h"

#include "engine/base/wording.h"
#include "engine/display/cell_shape.h"

namespace lcd {

const StateDescriber &StateDescriber::of(const ModuleConfig &config)
{
    return config.spec().controller->describer();
}

QString StateDescriber::describeCell(QPoint cell)
{
    return formatted(Tr::tr("row %1, column %2"), cell.y() + 1, cell.x() + 1);
}

QString StateDescriber::describeCode(const ModuleConfig &config, uint8_t code)
{
    const char32_t character = config.rom().characterOf(code);
    return character == 0 ? hex(code) : formatted("%1 \"%2\"", hex(code), toText(character));
}

QString onOrOff(bool isOn)
{
    return isOn ? Tr::tr("on") : Tr::tr("off");
}

Cell StateDescriber::cellOfRomCode(const ModuleConfig &config, uint8_t code)
{
    const char32_t character = config.rom().characterOf(code);
    if (character != 0 && config.rom().codeOf(character) == code)
        return Cell::character(character);
    return config.rom().shapes()[code] == CellShape{} ? Cell() : Cell::code(code);
}

Cell StateDescriber::cellOfGlyph(Project &project, uint8_t code, const CellShape &shape)
{
    const Bitmap dots = toBitmap(shape, project.config.cell());
    if (dots.isBlank())
        return {};
    const auto same = std::ranges::find(project.glyphs, dots, &Glyph::dots);
    if (same != project.glyphs.end())
        return Cell::named(same->name);
    const int index = project.addGlyph({"glyph-" + hex(code).toLower(), dots});
    return Cell::named(project.glyphs[index].name);
}

} // namespace lcd
