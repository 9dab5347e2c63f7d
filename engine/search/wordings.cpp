#include "engine/search/wordings.h"

#include "engine/base/wording.h"
#include "engine/editing/element_editing.h"
#include "engine/editing/shared_editing.h"
#include "engine/languages/language_editing.h"
#include "engine/scene/text_rooms.h"

namespace lcd {
namespace {

QList<QRect> piecesOf(const Screen &screen)
{
    QList<QRect> pieces;
    for (const QPoint cell : pointsIn(screen.cells.rect())) {
        if (screen.cells.at(cell).isBlank())
            continue;
        if (!pieces.isEmpty() && pieces.last().top() == cell.y() && cell.x() - pieces.last().right() <= 2 &&
            screen.fieldAt(cell - QPoint(1, 0)) < 0)
            pieces.last().setRight(cell.x());
        else
            pieces.append({cell, cell});
    }
    return pieces;
}

/// Gives the screen with all that can be on the glass together with it.
Screen withCompanions(const Project &project, int index)
{
    Screen all = project.screens[index];
    QList<int> others = all.role == Screen::Master ? usersOf(project, all) : QList<int>();
    if (const int master = project.indexOfScreen(all.master); master >= 0)
        others.append(master);
    for (const int other : std::as_const(others)) {
        const Screen &companion = project.screens[other];
        all.fields += companion.fields;
        all.items += companion.items;
        for (const QPoint cell : pointsIn(companion.cells.rect())) {
            if (all.cells.at(cell).isBlank() && !companion.cells.at(cell).isBlank())
                all.cells.put(cell, companion.cells.at(cell));
        }
    }
    return all;
}

/// A run of words keeps its alignment within its room. Anything else grows to the right.
std::optional<QPoint> cornerForPiece(const Project &project, int index, QRect piece, int length)
{
    const Screen all = withCompanions(project, index);
    for (const TextRun &run : TextRooms::of(all, project.config).runs) {
        if (run.cells == piece)
            return length <= run.room.width() ? std::optional(run.cellsFor(length).topLeft()) : std::nullopt;
    }
    for (QPoint cell = piece.topRight() + QPoint(1, 0); cell.x() < piece.left() + length; ++cell.rx()) {
        if (cell.x() >= project.config.cells().width() || !all.cells.at(cell).isBlank() ||
            all.fieldAt(cell) >= 0)
            return std::nullopt;
    }
    return piece.topLeft();
}

/// This hands phrases and markup to a visitor, and notes whether that has changed any.
class WordingWalk
{
public:
    explicit WordingWalk(const WordingVisitor &visit) : m_visit(visit) {}

    bool takeChange() { return std::exchange(m_hasChanged, false); }

    bool visit(Phrase &phrase, const Location &location)
    {
        if (!m_visit(phrase, location))
            return false;
        checkPhrases({phrase});
        return m_hasChanged = true;
    }

    void visit(QString &markup, const Location &location)
    {
        if (Phrase phrase = parsePhrase(markup); visit(phrase, location))
            markup = markupOf(phrase);
    }

    template <typename Texts>
    void visitEach(Texts &texts, const Location &location)
    {
        for (auto &text : texts)
            visit(text, location);
    }

    void visit(Element &element, const Location &location)
    {
        const bool isOwn = !element.binding.variable.isSet();
        if (element.is<kind::Label>())
            visit(element.as<kind::Label>().text, location);
        else if (element.is<kind::Text>() && isOwn)
            visit(element.as<kind::Text>().text, location);
        else if (element.is<kind::Marquee>() && isOwn)
            visit(element.as<kind::Marquee>().text, location);
        else if (element.is<kind::Choice>() && (isOwn || element.binding.hasOwnFormat))
            visitEach(element.as<kind::Choice>().options, location);
        else if (element.is<kind::Animation>())
            visitEach(element.as<kind::Animation>().frames, location);
        else if (element.is<kind::Instance>())
            visitEach(element.as<kind::Instance>().overrides, location);
    }

private:
    const WordingVisitor &m_visit;
    bool m_hasChanged = false;
};

} // namespace

QString Location::describe(const Project &project) const
{
    if (!language.isEmpty())
        return text.source.isEmpty()
                   ? titleOfLanguage(language)
                   : formatted(Tr::tr("%1, for \"%2\""), titleOfLanguage(language), text.source);
    if (!variable.isEmpty())
        return formatted(Tr::tr("variable \"%1\""), variable);
    if (!font.isEmpty())
        return formatted(Tr::tr("font \"%1\""), font);
    if (screen < 0)
        return Tr::tr("project");
    const Screen &owner = project.screens[screen];
    if (!cells.isEmpty())
        return formatted(Tr::tr("%1: row %2, column %3"), owner.name, cells.y() + 1, cells.x() + 1);
    return spot ? owner.name + ": " + describeSpot(owner, *spot) : owner.name;
}

QList<Location> visitTypedText(Project &project, const WordingVisitor &visit)
{
    QList<Location> tooLong;
    for (int index = 0; index < project.screens.size(); ++index) {
        for (const QRect piece : piecesOf(project.screens.at(index))) {
            const Cell *row = project.screens.at(index).cells.row(piece.y());
            Phrase text(row + piece.left(), row + piece.right() + 1);
            const Location location{.screen = index, .cells = piece};
            if (!visit(text, location))
                continue;
            const std::optional<QPoint> corner = cornerForPiece(project, index, piece, int(text.size()));
            if (!corner) {
                tooLong.append(location);
                continue;
            }
            Cells &cells = project.screens[index].cells;
            cells.fill(piece, {});
            for (int x = 0; x < text.size(); ++x)
                cells.put(*corner + QPoint(x, 0), text[x]);
        }
    }
    return tooLong;
}

void visitWrittenText(Project &project, const WordingVisitor &visit)
{
    WordingWalk walk(visit);
    for (int index = 0; index < project.screens.size(); ++index) {
        Screen screen = project.screens.at(index);
        forEachElementAndEntry(
            screen,
            [&](Element &element, const Spot &spot) {
                walk.visit(element, {index, spot});
            },
            [&](MenuEntry &entry, const Spot &spot) {
                walk.visit(entry.text, {index, spot});
            });
        walk.visitEach(screen.overrides, {index});
        if (walk.takeChange())
            project.screens[index] = screen;
    }
    for (Variable &variable : project.variables) {
        QList<Phrase> strings = variable.isLanguage ? QList<Phrase>() : variable.strings();
        walk.visitEach(strings, {.variable = variable.name});
        if (walk.takeChange())
            variable.setStrings(strings);
    }
}

void visitTranslations(Project &project, const WordingVisitor &visit)
{
    WordingWalk walk(visit);
    const Locales languages = project.languages;
    for (const Locale &language : languages) {
        for (auto entry = language.texts.begin(); entry != language.texts.end(); ++entry) {
            QString text = entry->text;
            walk.visit(text, {.language = language.tag, .text = entry.key()});
            if (walk.takeChange())
                translateText(project, language.tag, entry.key(), text, entry->madeFor);
        }
    }
}

} // namespace lcd
