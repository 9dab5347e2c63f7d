#include "engine/display/module_groups.h"

#include "engine/base/wording.h"

namespace lcd {
namespace {

enum GroupIndex { OwnModules, CharacterLcds, Oleds, GraphicLcds, OtherDisplays };

GroupIndex groupOf(const ModuleSpec &spec)
{
    if (!spec.isBuiltIn)
        return OwnModules;
    if (!spec.hasBus())
        return OtherDisplays;
    return spec.traits().isOled ? Oleds : spec.traits().hasPixels ? GraphicLcds : CharacterLcds;
}

/// A maker's own module follows the generic ones, of which the common sizes come first.
std::tuple<bool, qsizetype, bool> rankOf(const SpecPointer &spec)
{
    static const QList<QSize> commonSizes{{16, 2},   {20, 4},   {16, 1},  {16, 4},    {20, 2},  {8, 2},
                                          {128, 64}, {128, 32}, {84, 48}, {240, 128}, {240, 64}};
    const qsizetype place = commonSizes.indexOf(spec->size);
    return {!spec->name.isEmpty() && spec->traits().hasTextLayer, place < 0 ? commonSizes.size() : place,
            spec->traits().hasTextLayer};
}

bool matches(const ModuleSpec &spec, const QString &kind, const QString &search)
{
    QStringList words{spec.id, spec.title(), spec.summary(), kind, spec.soldAs};
    for (const Transport transport : spec.transports)
        words.append(titleOf(transport));
    const QString all =
        words.join(' ').replace(u'×', 'x') +
        formatted(" %1%2", spec.size.width(), QString::number(spec.size.height()).rightJustified(2, '0'));
    return std::ranges::all_of(QString(search).replace(u'×', 'x').split(' ', Qt::SkipEmptyParts),
                               [&](const QString &word) { return all.contains(word, Qt::CaseInsensitive); });
}

} // namespace

QList<ModuleGroup> groupsOf(const QList<SpecPointer> &modules, const QString &search)
{
    QList<ModuleGroup> groups{{"ownModules", Tr::tr("Your own modules")},
                              {"characterModules", Tr::tr("Character LCDs")},
                              {"oledModules", Tr::tr("OLEDs")},
                              {"graphicModules", Tr::tr("Graphic LCDs")},
                              {"otherModules", Tr::tr("Any other display")}};
    for (const SpecPointer &spec : modules) {
        if (ModuleGroup &group = groups[groupOf(*spec)]; matches(*spec, group.title, search))
            group.modules.append(spec);
    }
    for (ModuleGroup &group : groups)
        std::ranges::stable_sort(group.modules, {}, rankOf);
    return groups;
}

QList<SpecPointer> commonestOf(const QList<SpecPointer> &modules)
{
    QList<SpecPointer> commonest;
    for (const char *id : {"char-16x2", "char-20x4", "ssd1306-128x64", "sh1106-128x64", "st7920-128x64"})
        commonest.append(*std::ranges::find(modules, id, &ModuleSpec::id));
    return commonest;
}

} // namespace lcd
