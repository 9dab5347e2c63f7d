#include "engine/display/rom.h"

#include "engine/base/json_reader.h"
#include "engine/base/wording.h"
#include "engine/display/cell_shape.h"
#include "engine/display/glyph_sheet.h"

#include <mutex>

#include <QRegularExpression>
#include <QSet>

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

int codeOfKey(const JsonNode &node, const QString &key)
{
    bool isHex = false;
    const int code = key.toInt(&isHex, 16);
    if (!isHex || code < 0 || code > 0xFF)
        throw node.error(formatted(Tr::tr("\"%1\" is not a code from 00 to FF"), key));
    return code;
}

} // namespace

QMap<int, char32_t> readRomCharacters(const JsonNode &codes)
{
    QMap<int, char32_t> characters;
    for (const QString &key : codes.keys()) {
        int code = codeOfKey(codes, key);
        for (const char32_t character : codes[key].text().normalized(QString::NormalizationForm_C).toUcs4()) {
            if (code > 0xFF || characters.contains(code))
                throw codes[key].error(
                    Tr::tr("its characters run past code FF, or into those of another key"));
            characters[code++] = character;
        }
    }
    return characters;
}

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
    static const QStringList ids{"a00", "a00-classic", "a02", "cyrillic", "0101", "studio"};
    static std::array<Entry, 6> entries;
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
    findCodes();
}

Rom Rom::read(const JsonNode &node, const QStringList &builtIn)
{
    node.allowOnly({"id", "name", "basedOn", "codes", "dots"});
    Rom rom;
    rom.m_id = node["id"].textOr("own");
    static const QRegularExpression plainWord(R"(\A[a-z0-9][a-z0-9._-]{0,63}\z)");
    if (!plainWord.match(rom.m_id).hasMatch() || builtIn.contains(rom.m_id))
        throw node["id"].error(
            Tr::tr("expected up to 64 small letters, digits, dots and hyphens, which no other ROM has"));
    rom.m_name = node["name"].textOr({}).simplified();
    if (node["basedOn"].exists()) {
        const Rom &base = named(builtIn[node["basedOn"].choice(builtIn)]);
        rom.m_shapes = base.m_shapes;
        rom.m_characters = base.m_characters;
    }
    rom.readCodes(node["codes"], node["dots"], builtIn);
    rom.findCodes();
    // Clearing the display fills it with the code that the controller takes for a blank.
    const uint8_t blank = named(builtIn.first()).codeOf(U' ').value_or(0);
    if (rom.codeOf(U' ') != blank || rom.m_shapes.at(blank) != CellShape{} || !rom.codeOf(U'?'))
        throw node.error(
            formatted(Tr::tr("a ROM needs a blank at code %1, and a question mark; give it a \"basedOn\""),
                      hex(blank)));
    return rom;
}

/// A character without dots of its own has those of a built-in ROM.
void Rom::readCodes(const JsonNode &codes, const JsonNode &dots, const QStringList &builtIn)
{
    const QMap<int, char32_t> characters = readRomCharacters(codes);
    // The letters of some ROMs stand a dot lower, so those that look like this one's are asked first.
    QStringList lenders = builtIn;
    std::stable_partition(lenders.begin(), lenders.end(), [this](const QString &id) {
        return named(id).shapes().at('H') == m_shapes.at('H');
    });
    QSet<int> drawn;
    for (const QString &key : dots.keys()) {
        const int code = codeOfKey(dots, key);
        const QStringList rows = dots[key].text().split(' ', Qt::SkipEmptyParts);
        static const QRegularExpression row(R"(\A[.#]{1,8}\z)");
        if (size_t(rows.size()) > CellShape().size() || rows.filter(row).size() != rows.size())
            throw dots[key].error(
                Tr::tr("expected rows of up to 8 of \".\" and \"#\", with a blank between two"));
        const Bitmap bitmap = bitmapFromRows(rows);
        const CellShape shape = toShape(bitmap, bitmap.size());
        if (std::exchange(m_shapes.at(code), shape) != shape)
            m_characters.at(code) = 0;
        drawn.insert(code);
    }
    for (auto entry = characters.begin(); entry != characters.end(); ++entry) {
        m_characters.at(entry.key()) = entry.value();
        if (drawn.contains(entry.key()))
            continue;
        const auto hasIt = [&](const QString &id) { return named(id).codeOf(entry.value()).has_value(); };
        const auto other = std::ranges::find_if(std::as_const(lenders), hasIt);
        if (other == lenders.cend())
            throw codes.error(
                formatted(Tr::tr("there are no dots for %1; give a \"font\", a \"picture\" or \"dots\""),
                          describeCharacter(entry.value())));
        m_shapes.at(entry.key()) = named(*other).shapes().at(named(*other).codeOf(entry.value()).value_or(0));
    }
}

void Rom::findCodes()
{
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
    if (m_id == "cyrillic")
        return Tr::tr("English and Russian");
    if (m_id == "studio")
        return Tr::tr("The studio's own letters");
    if (m_id == "a00")
        return Tr::tr("A00, Japanese");
    if (m_id == "a00-classic")
        return Tr::tr("A00, as on most clones");
    if (m_id == "a02")
        return Tr::tr("A02, European");
    if (m_id == "0101")
        return Tr::tr("0101, European");
    return m_name.isEmpty() ? m_id : m_name;
}

void Rom::readSheet(const QString &name)
{
    for (const SheetEntry &entry : readGlyphSheet(":/roms/" + name + ".txt")) {
        const uint code = entry.label.section('=', 0, 0).toUInt(nullptr, 16);
        m_shapes.at(code) = toShape(entry.dots, entry.dots.size());
        m_characters.at(code) = entry.label.section('=', 1, 1).toUInt(nullptr, 16);
        if (const char32_t standIn = entry.label.section('=', 2).toUInt(nullptr, 16); standIn != 0)
            m_codes.insert(standIn, uint8_t(code));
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
