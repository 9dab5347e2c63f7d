#include "engine/display/rom.h"

#include "engine/base/wording.h"
#include "engine/display/cell_shape.h"
#include "engine/display/glyph_sheet.h"

#include <mutex>

namespace lcd {
namespace {

using CharacterGroups = QList<QList<char32_t>>;

CharacterGroups readGroups(const QString &name)
{
    CharacterGroups groups;
    for (QString line : readTableLines(":/roms/" + name + ".txt")) {
        const std::u32string members = line.remove(' ').toStdU32String();
        groups.emplaceBack(members.begin(), members.end());
    }
    return groups;
}

const CharacterGroups &lookalikeGroups()
{
    static const CharacterGroups groups = readGroups("lookalikes");
    return groups;
}

} // namespace

QList<char32_t> lookalikesOf(char32_t character)
{
    const auto group = std::ranges::find_if(lookalikeGroups(),
                                            [&](const auto &members) { return members.contains(character); });
    return group == lookalikeGroups().end() ? QList<char32_t>() : *group;
}

const Rom &Rom::named(const QString &id)
{
    struct Entry
    {
        std::once_flag isRead;
        std::optional<Rom> rom;
    };
    static const QStringList ids{"a00", "a00-classic", "a02", "0101", "studio"};
    static std::array<Entry, 5> entries;
    Entry &entry = entries.at(ids.indexOf(id));
    std::call_once(entry.isRead, [&] { entry.rom = Rom(id); });
    return entry.rom.value();
}

Rom::Rom(const QString &id) : m_id(id)
{
    if (id == "a00-classic") {
        m_shapes = named("a00").m_shapes;
        m_characters = named("a00").m_characters;
    }
    readSheet(id);
    // Downwards, so that the plain form wins where a ROM has a character twice.
    for (int code = 255; code >= 0; --code) {
        if (m_characters[code] != 0)
            m_codes.insert(m_characters[code], uint8_t(code));
    }
    addWidthVariants();
    addLookalikes();
}

QString Rom::title() const
{
    if (m_id == "studio")
        return Tr::tr("The studio's own letters");
    if (m_id == "a00")
        return Tr::tr("A00, Japanese");
    if (m_id == "a00-classic")
        return Tr::tr("A00, as on most clones");
    return m_id == "a02" ? Tr::tr("A02, European") : Tr::tr("0101, European");
}

void Rom::readSheet(const QString &name)
{
    for (const SheetEntry &entry : readGlyphSheet(":/roms/" + name + ".txt")) {
        const uint code = entry.label.section('=', 0, 0).toUInt(nullptr, 16);
        m_shapes.at(code) = toShape(entry.dots, entry.dots.size());
        m_characters.at(code) = entry.label.section('=', 1).toUInt(nullptr, 16);
    }
}

void Rom::addWidthVariants()
{
    for (char32_t variant = 0xFF01; variant <= 0xFFEE; ++variant) {
        const QString usual = QChar::decomposition(variant);
        if (usual.size() != 1)
            continue;
        const char32_t plain = usual[0].unicode();
        if (m_codes.contains(variant) && !m_codes.contains(plain))
            m_codes.insert(plain, m_codes.value(variant));
        else if (m_codes.contains(plain) && !m_codes.contains(variant))
            m_codes.insert(variant, m_codes.value(plain));
    }
}

void Rom::addLookalikes()
{
    const QHash<char32_t, uint8_t> own = m_codes;
    for (const QList<char32_t> &group : lookalikeGroups() + readGroups("stand-ins")) {
        const auto present =
            std::ranges::find_if(group, [&](char32_t member) { return own.contains(member); });
        if (present == group.end())
            continue;
        for (const char32_t member : group) {
            if (!m_codes.contains(member))
                m_codes.insert(member, own.value(*present));
        }
    }
}

std::optional<uint8_t> Rom::codeOf(char32_t character) const
{
    const auto found = m_codes.constFind(character);
    return found == m_codes.cend() ? std::nullopt : std::optional(*found);
}

} // namespace lcd
