#include "engine/display/module_config.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"

#include <QRect>

#include <cmath>

namespace lcd {

ModuleConfig::ModuleConfig(SpecPointer spec)
    : m_spec(std::move(spec)), m_rom(&m_spec->rom(m_spec->romIds().first())), m_cell(traits().cells.first()),
      m_ramKilobytes(m_spec->ramKilobytes), m_contrast(m_spec->drive.contrast)
{}

void ModuleConfig::setRom(const QString &id)
{
    if (!spec().romIds().contains(id.toLower()))
        throw Error(
            formatted(Tr::tr("%1 has no ROM \"%2\"; it has %3"), spec().id, id, spec().romIds().join(", ")));
    m_rom = &spec().rom(id.toLower());
}

void ModuleConfig::setFont(const QString &name)
{
    QStringList names;
    for (const QSize cell : spec().cellChoices())
        names.append(fontName(cell));
    if (!names.contains(name))
        throw Error(formatted(Tr::tr("%1 has no font \"%2\"; it has %3"), spec().id, name, names.join(", ")));
    m_cell = spec().cellChoices()[names.indexOf(name)];
}

void ModuleConfig::setVariant(const QString &id)
{
    QStringList ids;
    for (const GlassVariant &offered : spec().variants)
        ids.append(offered.id());
    if (!ids.contains(id))
        throw Error(formatted(Tr::tr("%1 has no glass \"%2\"; it has %3"), spec().id, id, ids.join(", ")));
    m_variant = int(ids.indexOf(id));
}

void ModuleConfig::setRamKilobytes(int kilobytes)
{
    if (!traits().hasOutsideRam)
        throw Error(formatted(Tr::tr("%1 has no RAM size to set"), spec().id));
    if (!isRamSize(kilobytes))
        throw Error(
            formatted(Tr::tr("The RAM size cannot be %1 KB; it is 2, 4, 8, 16, 32 or 64"), kilobytes));
    m_ramKilobytes = kilobytes;
}

void ModuleConfig::setUpsideDown(bool isUpsideDown)
{
    if (isUpsideDown && !canBeUpsideDown())
        throw Error(formatted(Tr::tr("The picture of %1 cannot be turned upside down"), spec().id));
    m_isUpsideDown = isUpsideDown;
}

void ModuleConfig::setContrast(int level)
{
    if (traits().mostContrast == 0)
        throw Error(formatted(Tr::tr("%1 has no contrast setting; turn the trimmer"), spec().id));
    if (level < 0 || level > traits().mostContrast)
        throw Error(formatted(Tr::tr("The contrast cannot be %1; on %2 it is from 0 to %3"), level, spec().id,
                              traits().mostContrast));
    m_contrast = level;
}

ModuleConfig ModuleConfig::movedTo(const SpecPointer &spec) const
{
    ModuleConfig moved(spec);
    moved.m_ram = m_ram;
    moved.m_isUpsideDown = m_isUpsideDown && moved.canBeUpsideDown();
    if (spec->controller == m_spec->controller && m_contrast != m_spec->drive.contrast)
        moved.m_contrast = m_contrast;
    // A module that states its RAM overrules only a size that the user did not choose.
    if (m_ramKilobytes != m_spec->ramKilobytes ||
        (traits().hasOutsideRam && !spec->descriptor.contains("ramKilobytes")))
        moved.m_ramKilobytes = m_ramKilobytes;
    // A module that brings its own ROM has no other fitted.
    if (!spec->ownRom && spec->traits().roms.contains(m_rom->id()))
        moved.m_rom = m_rom;
    if (spec->cellChoices().contains(m_cell))
        moved.m_cell = m_cell;
    const auto sameLook = std::ranges::find_if(spec->variants, [this](const GlassVariant &offered) {
        return offered.glass == variant().glass && offered.backlight == variant().backlight;
    });
    if (sameLook != spec->variants.end())
        moved.setVariant(sameLook->id());
    return moved;
}

ModuleConfig ModuleConfig::widenedBy(int columns) const
{
    ModuleConfig wider = *this;
    wider.m_extraColumns = columns;
    return wider;
}

QSize ModuleConfig::dots() const
{
    if (traits().hasPixels)
        return spec().size;
    return {(spec().size.width() + m_extraColumns) * m_cell.width(), spec().size.height() * m_cell.height()};
}

QString ModuleConfig::fontName(QSize cell)
{
    return cell == QSize(5, 11) ? "5x10" : toText(cell);
}

bool ModuleConfig::operator==(const ModuleConfig &other) const
{
    return (m_spec == other.m_spec || spec().descriptor == other.spec().descriptor) &&
           m_rom->id() == other.m_rom->id() && m_cell == other.m_cell &&
           ramKilobytes() == other.ramKilobytes() && m_variant == other.m_variant && m_ram == other.m_ram &&
           m_contrast == other.m_contrast && m_isUpsideDown == other.m_isUpsideDown &&
           m_extraColumns == other.m_extraColumns;
}

} // namespace lcd
