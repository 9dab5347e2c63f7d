#pragma once

#include "engine/display/chip.h"

#include <QHash>
#include <QJsonObject>
#include <QMap>
#include <QString>

#include <optional>

namespace lcd {

class Controller;
class JsonNode;

/// A ROM has a controller's built-in characters and what they mean.
class Rom
{
public:
    /// `id` is one of a ControllerTraits::roms.
    static const Rom &named(const QString &id);
    /// Reads a ROM that a module's descriptor brings, for the controller whose own ROMs have these ids.
    static Rom read(const JsonNode &node, const QStringList &builtIn);

    const QString &id() const { return m_id; }
    QString title() const;
    const RomShapes &shapes() const { return m_shapes; }

    /// Gives 0 for a code without a Unicode meaning.
    char32_t characterOf(uint8_t code) const { return m_characters[code]; }

    /// Gives the code of this character, or of one with the same shape.
    std::optional<uint8_t> codeOf(char32_t character) const;

private:
    Rom() = default;
    explicit Rom(const QString &id);
    void readCodes(const JsonNode &codes, const JsonNode &dots, const QStringList &builtIn);
    void findCodes();
    void readSheet(const QString &name);
    void addWidthVariants();
    void addLookalikes();

    QString m_id;
    QString m_name; ///< Only the ROM of a descriptor has this.
    RomShapes m_shapes{};
    std::array<char32_t, 256> m_characters{};
    QHash<char32_t, uint8_t> m_codes;
};

/// Gives the characters that have the same shape as this one on the glass.
QList<char32_t> lookalikesOf(char32_t character);

/// Reads the "codes" of a descriptor's ROM: for a code in hex, the characters from there on.
QMap<int, char32_t> readRomCharacters(const JsonNode &codes);

/// Gives a descriptor's ROM with the dots of its "font" or its "picture" in place of those keys, so that a
/// project can carry it. Files count from that folder. It is defined with the importers, in
/// engine/import/rom_import.cpp.
QJsonObject withImportedDots(const JsonNode &rom, const Controller &controller, const QString &folder);

} // namespace lcd
