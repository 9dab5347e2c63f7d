#include "engine/display/glass_variant.h"

#include "engine/base/json_reader.h"
#include "engine/base/wording.h"

namespace lcd {
namespace {

const QStringList glassIds{"tn",         "stn-yellow-green", "stn-gray",  "stn-blue",        "fstn-gray",
                           "fstn-black", "oled-white",       "oled-blue", "oled-yellow-blue"};
const QStringList backlightIds{"none",  "yellow-green", "white", "blue",
                               "amber", "green",        "red",   "electroluminescent"};

/// The colours are estimates: the light from behind, times what the glass lets through.
struct Filter
{
    QRgb background;
    QRgb dot;
};
constexpr std::array<Filter, 9> filters{{{0xD2DBD0, 0x20242A},
                                         {0xC9E070, 0x1C2E24},
                                         {0xD4E0DC, 0x1E2C62},
                                         {0x1C3FE0, 0xE8F0FF},
                                         {0xE6EAE8, 0x16181C},
                                         {0x14161E, 0xF4F6FA},
                                         {0x030406, 0xF0F7FF},
                                         {0x030406, 0x4CD2FF},
                                         {0x030406, 0x4CD2FF}}};
constexpr std::array<QRgb, 8> lights{0xC4C6BE, 0xD8FA50, 0xFAFDFF, 0x70B8FF,
                                     0xFFB43C, 0x64F578, 0xFF5A48, 0x8CF5E6};

QColor lit(QRgb filter, QRgb light)
{
    return {qRed(filter) * qRed(light) / 255, qGreen(filter) * qGreen(light) / 255,
            qBlue(filter) * qBlue(light) / 255};
}

QColor readColour(const JsonNode &node)
{
    if (!node.exists())
        return {};
    const QColor colour = QColor::fromString(node.text());
    if (!colour.isValid())
        throw node.error(Tr::tr("expected a colour such as #A0D020"));
    return colour;
}

} // namespace

GlassVariant GlassVariant::read(const JsonNode &node)
{
    node.allowOnly({"id", "glass", "backlight", "background", "dot"});
    return {node["id"].textOr({}), Glass(node["glass"].choice(glassIds)),
            node["backlight"].choiceOr(NoBacklight, backlightIds), readColour(node["background"]),
            readColour(node["dot"])};
}

QList<GlassVariant> GlassVariant::common()
{
    return {{{}, StnYellowGreen, YellowGreen},
            {{}, StnBlue, White},
            {{}, FstnGray, White},
            {{}, FstnGray, Amber},
            {{}, FstnBlack, White},
            {{}, FstnBlack, Amber},
            {{}, FstnBlack, Green},
            {{}, FstnBlack, Red},
            {{}, StnGray, NoBacklight},
            {{}, StnYellowGreen, NoBacklight}};
}

QList<GlassVariant> GlassVariant::commonOleds()
{
    return {{{}, OledWhite, NoBacklight}, {{}, OledBlue, NoBacklight}, {{}, OledYellowBlue, NoBacklight}};
}

QString GlassVariant::id() const
{
    if (orderCode.isEmpty() && isOled())
        return glassIds[glass];
    return orderCode.isEmpty() ? glassIds[glass] + '/' + backlightIds[backlight] : orderCode;
}

QString GlassVariant::title() const
{
    const QStringList glasses{
        Tr::tr("TN"),         Tr::tr("Yellow-green STN"), Tr::tr("Grey STN"),
        Tr::tr("Blue STN"),   Tr::tr("Grey FSTN"),        Tr::tr("Black FSTN"),
        Tr::tr("White OLED"), Tr::tr("Blue OLED"),        Tr::tr("Blue OLED with a yellow band")};
    const QStringList backlights{Tr::tr("no backlight"), Tr::tr("yellow-green LED"), Tr::tr("white LED"),
                                 Tr::tr("blue LED"),     Tr::tr("amber LED"),        Tr::tr("green LED"),
                                 Tr::tr("red LED"),      Tr::tr("EL foil")};
    const QString look =
        isOled() ? glasses[glass] : formatted(Tr::tr("%1, %2"), glasses[glass], backlights[backlight]);
    return orderCode.isEmpty() ? look : formatted(Tr::tr("%1 (%2)"), look, orderCode);
}

QColor GlassVariant::background() const
{
    if (measuredBackground.isValid())
        return measuredBackground;
    if (isOled())
        return filters[glass].background;
    // Blue glass reflects its own colour from the room, whatever shines through it.
    return lit(filters[glass].background,
               glass == StnBlue && backlight != NoBacklight ? lights[White] : lights[backlight]);
}

QColor GlassVariant::dot() const
{
    if (measuredDot.isValid())
        return measuredDot;
    return isOled() ? QColor(filters[glass].dot) : lit(filters[glass].dot, lights[backlight]);
}

QColor GlassVariant::dotInBand() const
{
    return glass == OledYellowBlue ? QColor(0xFFD83A) : dot();
}

} // namespace lcd
