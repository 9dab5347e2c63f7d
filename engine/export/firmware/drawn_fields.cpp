#include "engine/export/firmware/drawn_fields.h"

#include "engine/base/error.h"
#include "engine/base/overloaded.h"
#include "engine/base/packing.h"
#include "engine/base/wording.h"
#include "engine/export/firmware/setters.h"
#include "engine/fonts/character_sets.h"
#include "engine/painting/bar_painting.h"
#include "engine/painting/coverage.h"
#include "engine/painting/item_painting.h"
#include "engine/painting/lettering.h"
#include "engine/painting/menu_painting.h"
#include "engine/runtime/looks.h"

namespace lcd {
namespace {

/// It ends a table of glyphs, and is no character.
constexpr char32_t endOfGlyphs = 0xFFFF;

/// Lists glyphs by their codes. Their corners count from `origin`, which the table begins with, so that each
/// fits a byte.
DataTable glyphTable(const Font &font, const QString &comment, bool hasCharacters)
{
    const QPoint origin = inkBounds(font).topLeft();
    DataTable table{.comment = {comment}};
    table.addWords({origin.x(), origin.y() + font.ascent}, "where the corners count from");
    font.glyphs.forEach([&](char32_t code, const FontGlyph &glyph) {
        const QRect box = glyph.dots.size().isEmpty() ? QRect() : glyph.box().translated(-origin);
        if (code >= endOfGlyphs)
            return;
        if (std::max({glyph.advance, box.x(), box.y(), box.width(), box.height()}) > 0xFF)
            throw Error(Tr::tr("a drawn field's glyphs and pictures may reach up to 255 dots each way"));
        table.addRecord(
            formatted("GLYPH(%1, %2, %3, %4, %5, %6)",
                      hasCharacters ? "0x" + hex(code, 4) : QString::number(code), glyph.advance, box.x(),
                      box.y(), box.width(), box.height()),
            {int(code), int(code >> 8), glyph.advance, box.x(), box.y(), box.width(), box.height()},
            hasCharacters ? '\'' + toText(code) + '\'' : QString());
        table.add(pack(glyph.dots, Packing::UnpaddedRows));
    });
    table.addWords({endOfGlyphs}, "the end");
    return table;
}

Font picturesAsFont(const kind::PictureChoice &choice)
{
    Font font{.ascent = 0};
    for (int index = 0; index < choice.pictures.size(); ++index)
        font.glyphs.insert(index, FontGlyph{choice.pictures[index].dots}.trimmed());
    return font;
}

/// The labels of a scale are part of the screen's picture, unless its range changes.
bool needsFont(const Element &item)
{
    if (const auto *chart = std::get_if<kind::Chart>(&item.kind))
        return chart->hasLabels && chart->fitsRange;
    return item.is<kind::Area>() ? item.takesAnyText()
                                 : item.isField() && item.hasFont() && !item.is<kind::Gauge>();
}

/// Gives the part of a field that changes.
QRect changingBoxOf(const Element &field)
{
    return field.is<kind::Bar>() ? BarLayout(field).track() : field.box();
}

/// Gives a part of the graphic layer, when the field has none of its ink there, or ink everywhere.
Bitmap boxWith(const ScreenContext &context, int index, QRect box, bool isInked)
{
    Screen screen = screenWith(context.screen, context.screen.items[index].binding);
    Element &field = screen.items[index];
    field = isInked ? withAllInk(field) : withoutInk(field);
    screen.items.removeIf([box](const Element &item) { return !reachOf(item).intersects(box); });
    return flattenGraphics(screen, 0, context.composer.scene().fonts, context.config().dots()).copy(box);
}

DataTable barRecord(const ScreenContext &context, const Element &field)
{
    const auto &bar = field.as<kind::Bar>();
    const QRect track = BarLayout(field).track();
    DataTable record = drawnRecord(
        context, field, wordBytes(bar.filledSteps(bar.isVertical ? track.height() : track.width())));
    record.addRange(field.range());
    return record;
}

DataTable textRecord(const ScreenContext &context, const Element &field, const QVariant &firstValue,
                     const Font &font)
{
    // The preview may show what no call of the setter could, and then no text may pass for it.
    const QString first = firstValue.isValid() ? firstValue.toString() : "\n\uFFFF";
    const auto sum = int(text_checksum(first.toUtf8().constData()));
    const int gap = Lettering::gapWidth(font);
    const int scale = field.onDots().scale;
    const Alignment alignment = field.as<kind::Text>().alignment;
    DataTable record = drawnRecord(context, field, wordBytes(sum) + wordBytes(sum >> 16));
    record.addRecord(formatted("DRAWN_TEXT(%1, %2, %3)", scale, alignmentLiteral(alignment), gap),
                     {scale, int(alignment), gap, gap >> 8});
    return record;
}

DataTable numberRecord(const ScreenContext &context, const Element &field)
{
    const auto &number = field.as<kind::Number>();
    const NumberFormat &format = number.format;
    const int scale = field.onDots().scale;
    context.firmware.reserve("LONGEST_NUMBER", number.places);
    DataTable record = drawnRecord(context, field, Lettering::symbolsOf(number));
    record.addRecord(formatted("DRAWN_NUMBER(%1, %2, %3, %4)", scale, number.places, format.decimals,
                               styleLiteral(format)),
                     {scale, number.places, format.decimals, format.style()});
    return record;
}

DataTable placeTable(const NumberFormat &format, const Font &font)
{
    DataTable table{
        .comment = {"The places of the digits, blank, minus, plus, separator and overflow mark."}};
    for (const char32_t character : format.symbolCharacters()) {
        if (character >= endOfGlyphs)
            throw Error(formatted(Tr::tr("a drawn number cannot show %1, which is past U+FFFE"),
                                  describeCharacter(character)));
        const int code = int(character == U' ' ? endOfGlyphs : character);
        const auto [width, pen] = Lettering::digitPlace(character, format, font);
        table.addRecord(formatted("PLACE(0x%1, %2, %3)", hex(code, 4), width, pen),
                        {code, code >> 8, width, pen}, '\'' + toText(character) + '\'');
    }
    return table;
}

} // namespace

DataTable boxOfField(const ScreenContext &context, int index, QRect box)
{
    return boxTable(context.firmware, context.screen.items[index].name, box.topLeft(),
                    boxWith(context, index, box, false), boxWith(context, index, box, true));
}

DataTable drawnRecord(const ScreenContext &context, const Element &field, const QByteArray &memory)
{
    const int place = context.remember(memory);
    DataTable record{.comment = {formatted("The field \"%1\".", field.name)}};
    record.addRecord(formatted("ON_DOTS(%1)", place), {place, place >> 8});
    return record;
}

DataTable boxTable(Firmware &firmware, const QString &name, QPoint corner, const Bitmap &bare,
                   const Bitmap &inked)
{
    const QRect box(corner, bare.size());
    DataTable table{.comment = {formatted("The box of \"%1\".", name)}};
    table.lines.append(
        {wordBytes(box.x()) + wordBytes(box.y()) + wordBytes(box.width()) + wordBytes(box.height()),
         formatted("BOX(%1, %2, %3, %4)", box.x(), box.y(), box.width(), box.height())});
    firmware.uses("BOXES");
    firmware.reserve("BAND_BYTES", (box.width() + 7) / 8);
    for (const Bitmap *dots : {&bare, &inked}) {
        const QString comment = dots == &inked ? "where it has ink" : "where it has none";
        if (dots->isBlank() || inverted(*dots).isBlank()) {
            table.addRecord(dots->isBlank() ? "ALL_CLEAR" : "ALL_DARK", {dots->isBlank() ? 0 : 1}, comment);
        } else {
            table.addRecord("THESE_DOTS", {2}, comment);
            table.add(pack(*dots, Packing::Rows));
        }
    }
    return table;
}

DrawnFields::DrawnFields(const QList<const Scene *> &scenes) : m_scene(*scenes.first())
{
    const Scene &scene = m_scene;
    Screens screens;
    for (const Scene *language : scenes) {
        for (const Screen &screen : language->screens)
            screens.append(screen);
    }
    QMap<QString, Characters> needed;
    for (const Screen &screen : std::as_const(screens)) {
        for (const Element &item : screen.items) {
            if (needsFont(item) && screen.showsGraphics())
                needed[item.onDots().font] += charactersOf(item, fontNamed(scene.fonts, item.onDots().font)) +
                                              (item.takesAnyText() ? asciiCharacters() : U"");
        }
    }
    IdentifierPool ids;
    for (auto entry = needed.begin(); entry != needed.end() && scene.config.traits().hasPixels; ++entry) {
        m_fontIds[entry.key()] = ids.take(entry.key());
        try {
            m_fonts[entry.key()] =
                glyphTable(subsetOf(fontNamed(scene.fonts, entry.key()), entry.value()),
                           formatted("What the fields need of the font \"%1\".", entry.key()), true);
        } catch (const Error &error) {
            throw error.within(formatted(Tr::tr("Font \"%1\""), entry.key()));
        }
    }
}

QString DrawnFields::addFontOf(Firmware &firmware, const Element &field) const
{
    const OnDots &dots = field.onDots();
    if (dots.scale != 1)
        firmware.settings["HAS_SCALES"] = true;
    return firmware.addTable("font", m_fontIds[dots.font], m_fonts[dots.font]);
}

std::optional<Call> DrawnFields::callFor(const ScreenContext &context, int index, const Setter &setter) const
{
    const Element &field = context.screen.items[index];
    if (!context.screen.showsGraphics() || changingBoxOf(field).isEmpty() ||
        !field.box().intersects({QPoint(), context.config().dots()}))
        return std::nullopt;
    const Font &font = fontNamed(m_scene.fonts, field.onDots().font);
    const auto addTable = [&](const QString &kind, const DataTable &table) {
        return context.firmware.addTable(kind, setter.id, table);
    };
    const auto callWith = [&](const QString &function, const DataTable &record, const QStringList &others) {
        return std::optional(
            Call{function, QStringList{addTable("field", record),
                                       addTable("box", boxOfField(context, index, changingBoxOf(field)))} +
                               others});
    };
    return visitOnDots(
        field,
        Overloaded{[&](const kind::Number &) {
                       return std::optional(Call{"draw_number", addNumber(context, index, field, setter.id)});
                   },
                   [&](const kind::Text &) {
                       return callWith("draw_text", textRecord(context, field, setter.firstValue, font),
                                       {addFontOf(context.firmware, field)});
                   },
                   [&](const kind::Bar &bar) {
                       return callWith(bar.isVertical ? "draw_vertical_bar" : "draw_bar",
                                       barRecord(context, field), {});
                   },
                   [&](const kind::PictureChoice &choice) {
                       const DataTable pictures = glyphTable(
                           picturesAsFont(choice), formatted("The pictures of \"%1\".", field.name), false);
                       const int option = choice.value >= 0 && choice.value < choice.pictures.size()
                                              ? choice.value
                                              : int(endOfGlyphs);
                       return callWith("draw_choice", drawnRecord(context, field, wordBytes(option)),
                                       {addTable("pictures", pictures)});
                   },
                   [](const kind::Menu &) { return std::optional<Call>(); },
                   [](const kind::Gauge &) { return std::optional<Call>(); },
                   [](const kind::Chart &) { return std::optional<Call>(); },
                   [](const kind::ScrollBar &) { return std::optional<Call>(); },
                   [](const kind::Area &) { return std::optional<Call>(); },
                   [](const StillKind auto &) { return std::optional<Call>(); }});
}

QStringList DrawnFields::addNumber(const ScreenContext &context, int index, const Element &number,
                                   const QString &id) const
{
    Firmware &firmware = context.firmware;
    return {firmware.addTable("field", id, numberRecord(context, number)),
            firmware.addTable("box", id, boxOfField(context, index, number.box())),
            addFontOf(firmware, number),
            firmware.addTable("places", id,
                              placeTable(*number.format(), fontNamed(m_scene.fonts, number.onDots().font)))};
}

QStringList DrawnFields::addMenuLine(const ScreenContext &context, int index, int row,
                                     const QString &id) const
{
    const Element &menu = context.screen.items[index];
    const int gap = Lettering::gapWidth(fontNamed(m_scene.fonts, menu.onDots().font));
    const int scale = menu.onDots().scale;
    DataTable record = drawnRecord(context, menu, QByteArray(4, 0));
    record.addRecord(formatted("DRAWN_TEXT(%1, %2, %3)", scale, row, gap), {scale, row, gap, gap >> 8},
                     "the second is its row");
    const QRect box = MenuLayout(menu, m_scene.fonts).lineBox(row);
    return {context.firmware.addTable("field", id, record),
            context.firmware.addTable("box", id, boxOfField(context, index, box)),
            addFontOf(context.firmware, menu)};
}

void DrawnFields::add(const ScreenContext &context) const
{
    for (int index = 0; index < context.screen.items.size(); ++index) {
        const Element &field = context.screen.items[index];
        if (!field.isField())
            continue;
        Setter setter = describeSetter(field, context.takeId(field.name));
        try {
            setter.call = callFor(context, index, setter);
        } catch (const Error &error) {
            throw error.within(formatted(Tr::tr("Field \"%1\""), field.name));
        }
        context.code.setters.append(setter);
    }
}

} // namespace lcd
