#include "engine/scene/scene.h"

#include "engine/model/limits.h"
#include "engine/scene/resolver.h"

namespace lcd {

bool Scene::isInteractive() const
{
    return !variables.isEmpty() || std::ranges::any_of(screens, &Screen::isInteractive);
}

Variable ownVariableOf(const Element &field)
{
    if (!field.is<kind::Text>())
        return {.values = {{*field.value()}}, .isOfField = true};
    constexpr int narrowestLetter = 3;
    const auto &text = field.as<kind::Text>();
    // The firmware keeps the text while the language changes, so it has the room of the widest place.
    int width = std::max(field.placeAsRect().width(), field.usualPlace.value_or(QRect()).width());
    for (const QRect place : field.ownPlaces)
        width = std::max(width, place.width());
    const int length = field.isOnCells()      ? width
                       : field.isInstrument() ? limits::textLength
                                              : width / narrowestLetter + 1;
    Variable variable{.kind = Variable::Text,
                      .length = std::min(length, limits::fieldLength),
                      .alphabet = plainTextOf(text.alphabet),
                      .isOfField = true};
    variable.values = {variable.limited(Value::ofText(plainTextOf(text.text)))};
    return variable;
}

Scene resolve(const Project &project, const Trial &trial)
{
    return Resolver().resolve(project, trial);
}

Scene resolveShared(const Project &project, const Trial &trial)
{
    return Resolver().resolveShared(project, trial);
}

Scene resolveWithTexts(const Project &project, const Trial &trial, QList<PlacedText> &texts)
{
    return Resolver().resolve(project, trial, &texts);
}

} // namespace lcd
