#include "engine/editing/picture_library.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/display/glyph_sheet.h"
#include "engine/model/limits.h"
#include "engine/painting/item_sizing.h"

namespace lcd {
namespace {

void changeLinks(Project &project, const std::function<void(Artwork &)> &change, const Screens &settled = {})
{
    const auto isLink = [](const Artwork &picture) { return !picture.name.isEmpty(); };
    const auto hasLinks = [&](const Element &item) {
        return item.pictures() && std::ranges::any_of(*item.pictures(), isLink);
    };
    for (qsizetype index = 0; index < project.screens.size(); ++index) {
        if (project.screens.isSameAt(index, settled) ||
            std::ranges::none_of(project.screens.at(index).items, hasLinks))
            continue;
        Elements items = project.screens.at(index).items;
        for (Element &item : items) {
            if (!hasLinks(item))
                continue;
            for (Artwork &picture : *item.pictures()) {
                if (isLink(picture))
                    change(picture);
            }
            fitToContent(item, {});
        }
        if (items != project.screens.at(index).items)
            project.screens[index].items = items;
    }
}

void relink(Project &project, const QString &from, const QString &to)
{
    changeLinks(project, [&](Artwork &link) { link.name = link.name == from ? to : link.name; });
}

} // namespace

const QList<Icon> &bundledPictures()
{
    static const QList<Icon> icons = [] {
        QList<Icon> all;
        for (const int size : {8, 12, 16}) {
            for (const SheetEntry &entry : readGlyphSheet(formatted(":/pictures/icons-%1.txt", size)))
                all.append({entry.label.section('/', 0, 0),
                            formatted("%1-%2", entry.label.section('/', 1), size), entry.dots});
        }
        return all;
    }();
    return icons;
}

int addPicture(Project &project, Artwork picture)
{
    if (project.pictures.size() >= limits::pictures)
        throw Error(formatted(Tr::tr("A project holds at most %1 pictures"), limits::pictures));
    picture.name = freeName(project.pictures, picture.name, "picture");
    project.pictures.append(picture);
    return int(project.pictures.size()) - 1;
}

const Artwork *adoptPicture(Project &project, const QString &name)
{
    int index = indexOfName(project.pictures, name);
    if (const int icon = index < 0 ? indexOfName(bundledPictures(), name) : -1; icon >= 0)
        index = addPicture(project, {.dots = bundledPictures()[icon].dots, .name = name});
    return index < 0 ? nullptr : &project.pictures.at(index);
}

void adoptPictures(Project &project, const QStringList &names)
{
    for (const QString &name : names)
        adoptPicture(project, name);
}

void renamePicture(Project &project, int index, const QString &name)
{
    const QString old = project.pictures.at(index).name;
    if (tidyName(name) == old || tidyName(name).isEmpty())
        return;
    const QString now = project.pictures[index].name = freeName(project.pictures, name, {});
    relink(project, old, now);
    // A glyph of the same name keeps the texts that may also show on cells.
    const bool isAlsoGlyph = project.indexOfGlyph(old) >= 0;
    if (!isAlsoGlyph)
        project.replaceInTranslations(Cell::named(old), Cell::named(now));
    const auto renameIn = [&](Overrides &overrides) {
        for (QString &text : overrides)
            replaceInMarkup(text, Cell::named(old), Cell::named(now));
    };
    project.screens.changeEach([&](Screen &screen) {
        for (Element &item : screen.items) {
            item.replaceCells(Cell::named(old), Cell::named(now));
            if (item.is<kind::Label>())
                replaceInMarkup(item.as<kind::Label>().text, Cell::named(old), Cell::named(now));
            if (item.is<kind::Instance>())
                renameIn(item.as<kind::Instance>().overrides);
        }
        if (!isAlsoGlyph)
            renameIn(screen.overrides);
    });
    for (Variable &variable : project.variables) {
        for (Phrase &option : variable.options)
            std::ranges::replace(option, Cell::named(old), Cell::named(isAlsoGlyph ? old : now));
    }
}

void removePicture(Project &project, int index)
{
    relink(project, project.pictures.takeAt(index).name, {});
}

QStringList picturesNamedIn(const Screen &screen, const Variables &variables)
{
    QStringList names;
    QStringList markups = screen.overrides.values();
    QList<Phrase> phrases;
    for (const Element &item : screen.items) {
        for (const Artwork &picture : item.pictures() ? *item.pictures() : QList<Artwork>())
            names.append(picture.name);
        if (item.is<kind::Label>())
            markups.append(item.as<kind::Label>().text);
        if (item.is<kind::Instance>())
            markups += item.as<kind::Instance>().overrides.values();
        if (const Variable *variable =
                item.hasFont() ? findVariable(variables, item.binding.variable) : nullptr)
            phrases += variable->strings();
        phrases += item.phrases();
    }
    for (const QString &markup : markups.filter("{"))
        phrases.append(parsePhrase(markup));
    for (const Phrase &phrase : std::as_const(phrases)) {
        for (const Cell &cell : phrase)
            names.append(cell.glyph);
    }
    names.removeDuplicates();
    names.removeAll(QString());
    return names;
}

void followPictures(Project &project, const Screens &settled)
{
    const auto follow = [&](Artwork &link) {
        const Artwork *picture = adoptPicture(project, link.name);
        if (!picture)
            throw Error(formatted(Tr::tr("there is no picture \"%1\""), link.name));
        link = *picture;
    };
    changeLinks(project, follow, settled);
}

} // namespace lcd
