#include "widgets/panels/palette_entries.h"

#include "engine/base/unicode_names.h"
#include "engine/base/wording.h"
#include "engine/display/cell_shape.h"

namespace lcd {
namespace {

PaletteEntry characterEntry(PaletteEntry::Page page, char32_t character, const Bitmap &dots,
                            const QString &cost)
{
    const QString name = unicodeName(character);
    PaletteEntry entry{.page = page,
                       .look = {dots, toText(character),
                                formatted("%1 %2\n%3", describeCharacter(character), name, cost).trimmed()},
                       .cell = Cell::character(character),
                       .keys = {toText(character), "u+" + hex(character, 4).toLower()},
                       .words = name};
    // So "ohm" finds the ROM's omega, and ahead of an icon that would take a slot.
    for (const char32_t alike : lookalikesOf(character) + QList{character}) {
        if (const QString sign = alike == character ? name : unicodeName(alike); sign.endsWith(" sign")) {
            entry.keys += {sign, sign.chopped(5)};
            entry.words += ' ' + sign;
        }
    }
    return entry;
}

QList<PaletteEntry> romEntries(const Family &family)
{
    const Rom &rom = family.config().rom();
    QList<PaletteEntry> entries;
    for (int code = 0; code < 256; ++code) {
        const char32_t character = rom.characterOf(uint8_t(code));
        const bool isPlain = character != 0 && rom.codeOf(character) == code;
        if (!family.isRomCode(uint8_t(code)) || (!isPlain && rom.shapes()[code] == CellShape{}))
            continue;
        const Bitmap dots = toBitmap(rom.shapes()[code], family.config().cell());
        const bool hasRom = family.config().traits().hasTextLayer;
        const QString cost = hasRom ? Tr::tr("Code %1 of the ROM").arg(hex(code)) : QString();
        PaletteEntry entry =
            isPlain ? characterEntry(PaletteEntry::RomPage, character, dots, cost)
                    : PaletteEntry{PaletteEntry::RomPage, {dots, {}, cost}, Cell::code(uint8_t(code))};
        entry.look.caption = hasRom ? hex(code) : QString();
        entry.keys += {hex(code).toLower(), "0x" + hex(code).toLower()};
        entries.append(entry);
    }
    return entries;
}

QString costOf(const Encoding &encoding, const ModuleConfig &config)
{
    if (!config.traits().hasTextLayer)
        return {};
    return encoding.kind == Encoding::RomCode ? Tr::tr("Shown by code %1 of the ROM").arg(hex(encoding.code))
                                              : Tr::tr("Takes a slot");
}

QList<PaletteEntry> moreEntries(const CellEncoder &encoder)
{
    const ModuleConfig &config = encoder.family().config();
    QList<PaletteEntry> entries;
    for (const char32_t character : bundledCharacters()) {
        const Encoding &encoding = encoder.encode(Cell::character(character));
        const std::optional<uint8_t> code = config.rom().codeOf(character);
        if (!code || config.rom().characterOf(*code) != character)
            entries.append(characterEntry(PaletteEntry::MorePage, character,
                                          toBitmap(encoding.shape, config.cell()), costOf(encoding, config)));
    }
    return entries;
}

QList<PaletteEntry> iconEntries(const CellEncoder &encoder)
{
    const ModuleConfig &config = encoder.family().config();
    QList<PaletteEntry> entries;
    for (const Icon &icon : bundledIcons()) {
        const QString cost =
            costOf(encoder.encodeShape(toShape(icon.dots, config.cell()), icon.name), config);
        entries.append({PaletteEntry::IconPage,
                        {fittedTo(icon.dots, config.cell()), icon.name, (icon.name + '\n' + cost).trimmed()},
                        {},
                        &icon,
                        {icon.name},
                        icon.group + ' ' + icon.name});
    }
    return entries;
}

} // namespace

QList<PaletteEntry> paletteEntries(const ModuleConfig &config, PaletteEntry::Page page)
{
    const CellEncoder encoder(Family::of(config), {});
    if (page == PaletteEntry::RomPage)
        return romEntries(encoder.family());
    return page == PaletteEntry::MorePage ? moreEntries(encoder) : iconEntries(encoder);
}

QList<PaletteEntry> searchPalette(const QList<PaletteEntry> &entries, const QString &query, const Rom &rom)
{
    const QList<Cell> typed = cellsOfLine(query);
    const bool isOneCharacter = typed.size() == 1;
    const std::optional<uint8_t> lookalike = isOneCharacter ? rom.codeOf(typed[0].value) : std::nullopt;
    const QStringList words = query.toLower().replace('-', ' ').split(' ', Qt::SkipEmptyParts);

    QList<PaletteEntry> exact;
    QList<PaletteEntry> near;
    for (const PaletteEntry &entry : entries) {
        const QString spaced = ' ' + QString(entry.words).replace('-', ' ');
        const auto isThere = [&](const QString &word) { return spaced.contains(' ' + word); };
        // One letter finds its accented forms, rather than every name that has a word beginning with it.
        const bool isNear = isOneCharacter ? !entry.icon &&
                                                 entry.keys.value(0)
                                                     .normalized(QString::NormalizationForm_D)
                                                     .startsWith(query, Qt::CaseInsensitive) &&
                                                 entry.cell.kind == Cell::Character
                                           : std::ranges::all_of(words, isThere);
        if (isOneCharacter ? entry.cell == typed[0] : entry.keys.contains(query.toLower()))
            exact.append(entry);
        else if (isNear || (lookalike && entry.keys.contains("0x" + hex(*lookalike).toLower())))
            near.append(entry);
    }
    return exact + near;
}

} // namespace lcd
