#include "engine/export/glyph_code.h"

#include "engine/base/wording.h"
#include "engine/display/cell_shape.h"
#include "engine/export/c_text.h"

namespace lcd {

QString titleOf(CodeStyle style)
{
    return QStringList{Tr::tr("C, binary"),   Tr::tr("C, hex"),        Tr::tr("Python"), Tr::tr("BASCOM"),
                       Tr::tr("Assembler"),   "Arduino LiquidCrystal", "Python RPLCD",   "CircuitPython",
                       "MicroPython lcd_api", "Arduino u8g2",          "Adafruit GFX"}[int(style)];
}

QList<CodeStyle> codeStylesFor(QSize cell)
{
    using enum CodeStyle;
    const QList<CodeStyle> rowsAlone{CBinary, CHex, Python, Bascom, Assembler};
    if (cell == QSize(5, 8))
        return QList{LiquidCrystal, Rplcd, CircuitPython, LcdApi} + rowsAlone;
    // Those libraries load eight rows, and so none of them takes a tall character.
    return cell.width() == 5 ? rowsAlone : rowsAlone + QList{U8g2, Gfx};
}

QString glyphCode(const Glyph &glyph, QSize cell, CodeStyle style, int slot)
{
    // The ending keeps a glyph named "int" or "clock" clear of keywords and libraries.
    const QString part = identifierPart(glyph.name);
    const QString name =
        part.front().isDigit() ? "glyph_" + part : (part.contains("glyph_") ? part : part + "_glyph");
    const CellShape shape = toShape(glyph.dots, cell);
    const auto rows = [&](const QString &separator, const auto &spell) {
        QStringList all;
        for (int y = 0; y < cell.height(); ++y)
            all.append(spell(shape[y]));
        return all.join(separator);
    };
    const auto binary = [&](int row) {
        return "0b" + QString::number(row, 2).rightJustified(cell.width(), '0');
    };
    // BASCOM programs write a blank row as 32.
    const auto decimal = [&](int row) { return QString::number(row == 0 && cell.width() == 5 ? 32 : row); };

    const auto fromLeft = [&](int row) { return byteLiteral(row << (8 - cell.width())); };
    const auto fromRight = [&](int row) {
        QString bits = binary(row).mid(2);
        std::ranges::reverse(bits);
        return byteLiteral(bits.toInt(nullptr, 2));
    };
    const QString binaryArray =
        formatted("uint8_t %1[%2] = {\n  %3\n};\n", name, cell.height(), rows(",\n  ", binary));
    const QString pythonArray = formatted("%1 = bytearray([%2])\n", name, rows(", ", byteLiteral));
    const auto flashArray = [&](const auto &spell) {
        return formatted("static const uint8_t %1[] PROGMEM = {%2};\n\n", name, rows(", ", spell));
    };
    slot = glyph.pinnedSlot.value_or(slot);
    switch (style) {
    case CodeStyle::LiquidCrystal:
        return binaryArray + formatted("\n// %3\nlcd.createChar(%2, %1);\n\n// %4\nlcd.setCursor(0, "
                                       "0);\nlcd.write((uint8_t)%2);\n",
                                       name, slot, Tr::tr("In setup(), after the display is started:"),
                                       Tr::tr("To show it, always set the cursor first:"));
    case CodeStyle::Rplcd:
        return pythonArray + formatted("lcd.create_char(%2, %1)\nlcd.write_string(chr(%2))\n", name, slot);
    case CodeStyle::CircuitPython:
        return pythonArray + formatted("lcd.create_char(%2, %1)\nlcd.message = chr(%2)\n", name, slot);
    case CodeStyle::LcdApi:
        return pythonArray + formatted("lcd.custom_char(%2, %1)\nlcd.putchar(chr(%2))\n", name, slot);
    case CodeStyle::U8g2:
        return flashArray(fromRight) +
               formatted("u8g2.drawXBMP(0, 0, %2, %3, %1);\n", name, cell.width(), cell.height());
    case CodeStyle::Gfx:
        return flashArray(fromLeft) +
               formatted("display.drawBitmap(0, 0, %1, %2, %3, 1);\n", name, cell.width(), cell.height());
    case CodeStyle::CBinary: return binaryArray;
    case CodeStyle::CHex:
        return formatted("uint8_t %1[%2] = {%3};\n", name, cell.height(), rows(", ", byteLiteral));
    case CodeStyle::Python: return pythonArray;
    case CodeStyle::Bascom: return formatted("Deflcdchar %1, %2\n", slot, rows(", ", decimal));
    case CodeStyle::Assembler: return formatted("%1: .db %2\n", name, rows(", ", byteLiteral));
    }
    return {};
}

} // namespace lcd
