#include "engine/compose/cell_encoder.h"

#include "engine/base/wording.h"
#include "engine/display/cell_shape.h"
#include "engine/model/bundled_glyphs.h"

namespace lcd {

QList<CellShape> customShapesOf(const Phrase &phrase, const CellEncoder &encoder,
                                const std::function<bool(const CellShape &)> &isWanted)
{
    QList<CellShape> shapes;
    for (const Cell &cell : phrase) {
        const Encoding &encoding = encoder.encode(cell);
        if (encoding.kind == Encoding::CustomShape && !shapes.contains(encoding.shape) &&
            isWanted(encoding.shape))
            shapes.append(encoding.shape);
    }
    return shapes;
}

std::optional<char32_t> nearRomCharacter(const Rom &rom, char32_t character)
{
    // Unicode does not take strokes and ligatures apart, as it does accents.
    static const QString joined = "ØøŁłĐđĦħŦŧıĸÆæŒœÐð—‘‚“”„«»‹›•×¦¡¿";
    static const QString plain = "OoLlDdHhTtikAaOoDd-',\"\"\"<><>*x|!?";
    const qsizetype special = joined.indexOf(toText(character));
    const char32_t base = special >= 0
                              ? plain[special].unicode()
                              : toText(character).normalized(QString::NormalizationForm_KD).toUcs4().value(0);
    for (const char32_t near :
         {base, QChar::toUpper(character), QChar::toUpper(base), QChar::toLower(character)}) {
        if (near != character && near != U' ' && rom.codeOf(near))
            return near;
    }
    return std::nullopt;
}

QString otherRomWith(const ModuleConfig &config, char32_t character)
{
    for (const QString &id : config.spec().romIds()) {
        if (!config.rom().codeOf(character) && config.spec().rom(id).codeOf(character))
            return id;
    }
    return {};
}

CellEncoder::CellEncoder(const Scene &scene)
    : CellEncoder(Family::of(scene.config), scene.glyphs, scene.cellFont)
{}

CellEncoder::CellEncoder(std::shared_ptr<const Family> family, QList<Glyph> glyphs, Font cellFont)
    : m_family(std::move(family)), m_glyphs(std::move(glyphs)), m_cellFont(std::move(cellFont))
{
    const ModuleConfig &config = m_family->config();
    m_romCodes.emplace(CellShape{}, config.rom().codeOf(U' ').value_or(0));
    for (int code = 0; code < 256; ++code) {
        if (m_family->isRomCode(uint8_t(code)))
            m_romCodes.emplace(croppedTo(config.rom().shapes()[code], config.cell()), code);
    }
}

const Encoding &CellEncoder::encode(const Cell &cell) const
{
    const auto [entry, isNew] = m_known.try_emplace({cell.kind, cell.value, cell.glyph});
    if (isNew) {
        switch (cell.kind) {
        case Cell::Character: entry->second = encodeCharacter(cell.value); break;
        case Cell::NamedGlyph: entry->second = encodeName(cell.glyph); break;
        case Cell::RawCode: entry->second = encodeRawCode(uint8_t(cell.value)); break;
        }
    }
    return entry->second;
}

Encoding CellEncoder::romEncoding(uint8_t code) const
{
    const ModuleConfig &config = m_family->config();
    const CellShape shape = croppedTo(config.rom().shapes()[code], config.cell());
    const std::optional<int> slot = m_family->slotOfCode(code);
    if (!slot)
        return {Encoding::RomCode, code, shape};
    return {.kind = Encoding::CustomShape,
            .shape = shape,
            .label = toText(config.rom().characterOf(code)),
            .usualSlot = slot};
}

Encoding CellEncoder::encodeShape(const CellShape &shape, const QString &label) const
{
    if (const auto inRom = m_romCodes.find(shape); inRom != m_romCodes.end())
        return romEncoding(inRom->second);
    return {.kind = Encoding::CustomShape, .shape = shape, .label = label};
}

Encoding CellEncoder::encodeCharacter(char32_t character) const
{
    if (const auto redrawn = std::ranges::find(m_glyphs, character, &Glyph::character);
        redrawn != m_glyphs.end() && character != 0)
        return encodeGlyph(*redrawn);
    const ModuleConfig &config = m_family->config();
    const std::optional<uint8_t> romCode = config.rom().codeOf(character);
    const FontGlyph *inFont = m_cellFont.glyphs.find(character);
    // The ROM costs no slot, so it comes first unless it is switched off.
    if (!inFont || (romCode && !m_family->slotOfCode(*romCode)))
        return encodeWithoutFont(character);
    if (const auto dots = glyphInCell(m_cellFont, *inFont, config.cell())) {
        Encoding encoding = encodeShape(toShape(*dots, config.cell()), toText(character));
        if (romCode && !dots->isBlank())
            encoding.usualSlot = m_family->slotOfCode(*romCode);
        return encoding;
    }
    Encoding other = encodeWithoutFont(character);
    other.problem =
        Problem{.severity = other.problem ? Problem::Error : Problem::Warning,
                .message = formatted(Tr::tr("In font \"%1\", %2 is too large for a cell of %3 dots."),
                                     m_cellFont.name, describeCharacter(character), toText(config.cell())),
                .remedy = Tr::tr("Redraw it, or choose another font for the text layer."),
                .character = character};
    return other;
}

Encoding CellEncoder::encodeWithoutFont(char32_t character) const
{
    const ModuleConfig &config = m_family->config();
    if (const auto code = config.rom().codeOf(character))
        return romEncoding(*code);
    if (const auto bundled = bundledShape(character, config))
        return encodeShape(toShape(*bundled, config.cell()), toText(character));
    const QString message = config.traits().hasTextLayer
                                ? formatted(Tr::tr("ROM %1 has no %2, and there is no glyph for it."),
                                            config.rom().id(), describeCharacter(character))
                                : formatted(Tr::tr("The cell font has no %1, and there is no glyph for it."),
                                            describeCharacter(character));
    const QString remedy = (Tr::tr("Draw one.") + ' ' + remedyFor(character)).trimmed();
    return {.problem = Problem{Problem::Error, {}, {}, message, remedy, character}};
}

Encoding CellEncoder::encodeName(const QString &name) const
{
    if (const auto glyph = std::ranges::find(m_glyphs, name, &Glyph::name); glyph != m_glyphs.end())
        return encodeGlyph(*glyph);
    return {.problem = Problem{Problem::Error,
                               {},
                               {},
                               formatted(Tr::tr("There is no glyph named \"%1\"."), name),
                               Tr::tr("Add it, or take it off the screen.")}};
}

Encoding CellEncoder::encodeGlyph(const Glyph &glyph) const
{
    const QSize cell = m_family->config().cell();
    const CellShape shape = toShape(glyph.dots, cell);
    Encoding encoding = encodeShape(shape, glyph.name);
    encoding.isAutomatic = glyph.isAutomatic;
    if (shape != toShape(glyph.dots, glyph.dots.size())) {
        encoding.problem = {Problem::Warning,
                            {},
                            {},
                            formatted(Tr::tr("Glyph \"%1\" has dots outside this module's %2 cell."),
                                      glyph.name, toText(cell)),
                            Tr::tr("They are kept, but not shown.")};
    }
    if (!glyph.pinnedSlot)
        return encoding;
    if (*glyph.pinnedSlot < m_family->slotCount())
        return {Encoding::CustomShape, 0, shape, glyph.pinnedSlot, glyph.name, encoding.problem};
    encoding.problem = {Problem::Warning,
                        {},
                        {},
                        formatted(Tr::tr("Glyph \"%1\" is pinned to slot %2, but this module has %3 slots."),
                                  glyph.name, *glyph.pinnedSlot, m_family->slotCount()),
                        Tr::tr("It takes a free slot instead.")};
    return encoding;
}

Encoding CellEncoder::encodeRawCode(uint8_t code) const
{
    const std::optional<int> slot = m_family->slotOfCode(code);
    if (!slot)
        return romEncoding(code);
    if (const auto pinned = std::ranges::find(m_glyphs, slot, &Glyph::pinnedSlot); pinned != m_glyphs.end())
        return encodeGlyph(*pinned);
    if (m_family->isRomCode(code))
        return romEncoding(code);
    const QString message =
        formatted(Tr::tr("Code %1 shows slot %2, to which no glyph is pinned."), hex(code), *slot);
    return {
        Encoding::CustomShape,
        0,
        {},
        slot,
        hex(code),
        Problem{
            Problem::Warning, {}, {}, message, Tr::tr("The slot is left blank for your firmware to fill.")}};
}

std::u32string CellEncoder::redrawnRomCharacters() const
{
    std::u32string characters;
    for (const Glyph &glyph : m_glyphs) {
        if (m_family->config().rom().codeOf(glyph.character))
            characters += glyph.character;
    }
    return characters;
}

QString CellEncoder::remedyFor(char32_t character) const
{
    const ModuleConfig &config = m_family->config();
    QStringList remedies;
    if (const auto near = nearRomCharacter(config.rom(), character))
        remedies.append(formatted(Tr::tr("The ROM's \"%1\" is near."), toText(*near)));
    if (const QString other = otherRomWith(config, character); !other.isEmpty())
        remedies.append(formatted(Tr::tr("A module with ROM %1 has it built in."), other));
    return remedies.join(' ');
}

} // namespace lcd
