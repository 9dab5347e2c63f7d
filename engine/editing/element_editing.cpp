#include "engine/editing/element_editing.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/editing/new_elements.h"
#include "engine/model/limits.h"
#include "engine/model/references.h"
#include "engine/scene/text_rooms.h"
#include <QRegularExpression>

namespace lcd {

int addElement(Screen &screen, Element element)
{
    if (element.isOnCells() && screen.fields.size() >= limits::fields)
        throw Error(formatted(Tr::tr("A screen holds at most %1 fields"), limits::fields));
    if (!element.isOnCells() && screen.items.size() >= limits::items)
        throw Error(formatted(Tr::tr("A screen holds at most %1 items"), limits::items));
    if (element.is<kind::Instance>() && screen.role == Screen::Component)
        throw Error(Tr::tr("A component cannot hold another; detach the inner one first"));
    if (element.is<kind::Menu>() && screen.menu())
        throw Error(Tr::tr("A screen holds one menu, which takes its keys"));
    element.name = freeName(screen.elementNames(), element.name, automaticNameOf(element));
    Elements &layer = element.isOnCells() ? screen.fields : screen.items;
    layer.append(element);
    return int(layer.size() - 1);
}

int layFieldOverCells(Screen &screen, Element field)
{
    adoptCells(field, screen.cells.copy(field.box()));
    screen.cells.fill(field.box(), {});
    return addElement(screen, field);
}

void renameElement(Screen &screen, Element &element, const QString &name)
{
    QStringList taken = screen.elementNames();
    taken.removeOne(element.name);
    if (tidyName(name).isEmpty())
        return;
    const QString old = std::exchange(element.name, freeName(taken, name, {}));
    const QString now = element.name;
    if (element.binding.isEditable) {
        forEachResponse(screen, [&](Response &response, const Spot &) {
            if (response.editedField == old)
                response.editedField = now;
        });
    }
}

QString automaticNameOf(const Element &element)
{
    constexpr int longest = 24;
    const QString text = element.is<kind::Label>() ? element.as<kind::Label>().text : QString();
    const QString words = tidyName(text.simplified().left(longest));
    return words.isEmpty() ? usualNameOf(element) : words;
}

bool isNamedAutomatically(const Element &element)
{
    static const QRegularExpression number(R"( ?\d+\z)");
    return QString(element.name).remove(number) == automaticNameOf(element).remove(number);
}

QString captionBefore(const Screen &screen, QRect dots, QSize cell)
{
    constexpr int mostCellsApart = 8;
    int nearest = dots.left() - mostCellsApart * cell.width();
    QString caption;
    const auto consider = [&](QRect box, const Phrase &text) {
        if (box.right() < nearest || box.right() >= dots.left() || box.bottom() < dots.top() ||
            box.top() > dots.bottom())
            return;
        nearest = box.right();
        caption = plainTextOf(text);
    };
    const auto dotsOf = [cell](QRect cells) {
        return QRect(cells.x() * cell.width(), cells.y() * cell.height(), cells.width() * cell.width(),
                     cells.height() * cell.height());
    };
    for (const TextRun &run : runsOf(screen)) {
        // A field may be laid over the end of a run, such as the number of "Temp 21".
        const int seen = std::min(run.cells.width(), dots.left() / cell.width() - run.cells.left());
        if (seen > 0)
            consider(dotsOf({run.cells.topLeft(), QSize(seen, 1)}), run.text.first(seen));
    }
    for (const Element &other : screen.elements()) {
        if (other.is<kind::Label>() || other.isField())
            consider(other.isOnCells() ? dotsOf(other.box()) : other.box(),
                     other.is<kind::Label>() ? parsePhrase(other.as<kind::Label>().text) : Phrase());
    }
    caption.removeIf([](QChar one) { return !one.isLetterOrNumber() && !one.isSpace(); });
    return std::ranges::any_of(caption, [](QChar one) { return one.isLetter(); })
               ? caption.simplified().toLower()
               : QString();
}

void checkPhrases(const QList<Phrase> &phrases)
{
    const auto isTooLong = [](const Phrase &phrase) { return phrase.size() > limits::phraseLength; };
    if (phrases.size() > limits::phrases || std::ranges::any_of(phrases, isTooLong))
        throw Error(formatted(Tr::tr("A field holds at most %1 texts of %2 characters"), limits::phrases,
                              limits::phraseLength));
}

} // namespace lcd
