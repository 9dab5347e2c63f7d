#pragma once

#include "engine/display/module_config.h"
#include "engine/model/export_settings.h"
#include "engine/model/font.h"
#include "engine/model/glyph.h"
#include "engine/model/locale.h"
#include "engine/model/names.h"
#include "engine/model/screen.h"

namespace lcd {

/// Guides are lines on the canvas of every screen, which items snap to. Each lies before that column or row.
struct Guides
{
    QList<int> columns;
    QList<int> rows;

    bool operator==(const Guides &) const = default;
};

/// A project is everything in a .lcdproj file. Copies are cheap, and share what they have not changed.
struct Project
{
    ModuleConfig config;
    /// Those that are shown come first, and there is at least one. The masters follow, and then the
    /// components. All their names are unique.
    Screens screens;
    QList<Glyph> glyphs; ///< Their names are unique.
    Fonts fonts;         ///< Their names are unique.
    QString cellFont;    ///< This font gives the text layer what the ROM does not. It may be empty.
    std::optional<ExportSettings> exportSettings;
    Variables variables; ///< Their names are unique.
    Guides guides;
    QList<Artwork> pictures; ///< This is the library. Their names are unique.
    /// The first is the one that it is written in. A project in one language may leave this empty.
    Locales languages;

    /// It has one blank screen.
    static Project blank(const ModuleConfig &config);

    /// Gives the fonts as texts are set in them: with the glyphs of their fallbacks, and of the pictures.
    Fonts usableFonts() const;

    /// Gives a copy whose only shown screen is this one, or this master or component as if it were one.
    Project withOnly(int screen) const;

    int countOf(Screen::Role role) const;
    /// Gives the index of the first with that role, or where it would go.
    int firstOf(Screen::Role role) const;
    /// Gives null if none of that role has the name.
    const Screen *find(Screen::Role role, const QString &name) const;

    /// Gives -1 if there is none.
    int indexOfScreen(const QString &name) const;
    int indexOfGlyph(const QString &name) const;

    /// Gives the languages, or English alone if it names none.
    Locales languagesOrUsual() const { return languages.isEmpty() ? Locales{{"en"}} : languages; }
    /// Gives the tag as the project spells it. It may be the pseudo-language's. Throws Error, listing the
    /// languages there are.
    QString requireLanguage(const QString &tag) const;
    /// Makes every text that is stored with a translation show another glyph or picture.
    void replaceInTranslations(const Cell &old, const Cell &replacement);

    /// It must be one that is shown. Throws Error, listing the screens there are.
    int requireScreen(const QString &name) const;

    /// Gives `wanted`, with a number added if it is taken.
    QString freeScreenName(const QString &wanted) const;
    QString freeGlyphName(const QString &wanted) const;

    /// These throw Error at the limit, and return the index. A name that is taken gets a number. A screen
    /// goes to the nearest place among those of its role.
    int insertScreen(int index, Screen screen);
    int addGlyph(Glyph glyph);
    int addFont(Font font);

    /// Cells that show the glyph follow it.
    void renameGlyph(int index, const QString &name);
    /// Cells that showed the glyph become blank.
    void removeGlyph(int index);
    int countUses(const QString &glyph) const;
    void dropUnusedAutomaticGlyphs();

    /// Makes a cell show these dots, by a glyph that has them already or else by an automatic one.
    void drawCell(int screen, QPoint cell, const Bitmap &dots);

    bool operator==(const Project &) const = default;

private:
    void replaceCells(const Cell &old, const Cell &replacement);
};

} // namespace lcd
