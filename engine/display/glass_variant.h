#pragma once

#include <QColor>
#include <QList>
#include <QString>

namespace lcd {

class JsonNode;

/// This is one glass and backlight in which a module is sold.
struct GlassVariant
{
    enum Glass {
        Tn,
        StnYellowGreen,
        StnGray,
        StnBlue,
        FstnGray,
        FstnBlack,
        OledWhite,
        OledBlue,
        OledYellowBlue
    };
    enum Backlight { NoBacklight, YellowGreen, White, Blue, Amber, Green, Red, Electroluminescent };

    QString orderCode; ///< This is the maker's, if it has one.
    Glass glass = StnYellowGreen;
    Backlight backlight = YellowGreen;
    QColor measuredBackground; ///< It comes from the descriptor, in place of the estimate.
    QColor measuredDot;

    static GlassVariant read(const JsonNode &node);

    /// Gives the variants in which modules without a datasheet are commonly sold.
    static QList<GlassVariant> common();
    static QList<GlassVariant> commonOleds();

    /// Two-colour panels have so many yellow rows at the top.
    static constexpr int bandRows = 16;

    bool isOled() const { return glass >= OledWhite; }

    QString id() const;
    QString title() const;
    QColor background() const;
    QColor dot() const;
    /// Gives the colour of the dots in those top rows.
    QColor dotInBand() const;

    bool operator==(const GlassVariant &) const = default;
};

} // namespace lcd
