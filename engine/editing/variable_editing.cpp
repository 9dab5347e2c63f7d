#include "engine/editing/variable_editing.h"

#include "engine/base/error.h"
#include "engine/base/overloaded.h"
#include "engine/base/wording.h"
#include "engine/editing/item_editing.h"
#include "engine/editing/shared_editing.h"
#include "engine/model/limits.h"
#include "engine/scene/bindings.h"

#include <cmath>

namespace lcd {
namespace {

Element boundCopyOf(Element element, const Readings &readings)
{
    bindElement(element, readings);
    element.showing = {};
    if (auto *chart = std::get_if<kind::Chart>(&element.kind)) {
        chart->traces.clear();
        chart->decimals = 0;
    }
    if (NumberFormat *format = element.format())
        format->showsDashes = false;
    if (int32_t *value = element.value(); value && *value == Value::unknown)
        *value = 0;
    return element;
}

/// The zones stay where they are on the dial.
void moveZones(kind::Gauge &gauge, ValueRange from, ValueRange to)
{
    const double factor = (double(to.second) - to.first) / std::max(1.0, double(from.second) - from.first);
    for (kind::Gauge::Zone &zone : gauge.zones) {
        for (int32_t *end : {&zone.from, &zone.to})
            *end = int32_t(std::lround(
                std::clamp<double>(to.first + (double(*end) - from.first) * factor, -INT32_MAX, INT32_MAX)));
    }
}

Variable variableOfNumber(const Element &element)
{
    const NumberFormat &format = *element.format();
    const int32_t value = *element.value();
    if (format.separator == U':' && format.decimals == 2 && value >= 0)
        return {.kind = Variable::Time,
                .values = {{std::min((value / 100 * 60 + value % 100) * 60, 24 * 3600 - 60)}},
                .maximum = 24 * 3600 - 60,
                .wraps = true,
                .timeFormat = Variable::HoursMinutes};
    const auto [least, most] = element.range();
    return {.values = {{std::clamp(value, least, most)}},
            .minimum = least,
            .maximum = most,
            .decimals = format.decimals};
}

Variable variableOfText(const Phrase &text, const Phrase &alphabet, int length)
{
    Variable variable{.kind = Variable::Text, .length = std::clamp(length, 1, limits::textLength)};
    if (!alphabet.isEmpty())
        variable.alphabet = QString::fromStdU32String(variable.editorCharacters()) + plainTextOf(alphabet);
    variable.values = {variable.limited(Value::ofText(plainTextOf(text)))};
    return variable;
}

Variable variableOfElement(const Element &element)
{
    if (const auto *marquee = std::get_if<kind::Marquee>(&element.kind))
        return variableOfText(marquee->text, {}, std::max(int(marquee->text.size()), 32));
    const auto within = [](int32_t value, ValueRange range) {
        return QList<Value>{{std::clamp(value, range.first, range.second)}};
    };
    const auto ofRange = [&](int decimals) {
        const ValueRange range(std::max(element.range().first, -INT32_MAX), element.range().second);
        return Variable{.values = within(*element.value(), range),
                        .minimum = range.first,
                        .maximum = range.second,
                        .decimals = decimals};
    };
    if (element.is<kind::Chart>())
        return usualVariable(Variable::Series);
    return visitKindWith<&KindTraits::hasSetter>(
        element.kind,
        Overloaded{[&](const kind::Number &) { return variableOfNumber(element); },
                   [&](const kind::BigDigits &) { return variableOfNumber(element); },
                   [&](const kind::Text &text) {
                       return variableOfText(text.text, text.alphabet,
                                             element.isOnCells() ? element.onCells().length
                                                                 : std::max(8, int(text.text.size())));
                   },
                   [&](const kind::Choice &choice) {
                       return Variable{.kind = Variable::Choice,
                                       .values = within(choice.value, element.range()),
                                       .options = choice.options};
                   },
                   [&](const kind::PictureChoice &choice) {
                       if (choice.pictures.size() == 2)
                           return Variable{.kind = Variable::Switch, .values = within(choice.value, {0, 1})};
                       return Variable{.values = within(choice.value, element.range()),
                                       .minimum = 0,
                                       .maximum = element.range().second};
                   },
                   [&](const kind::Bar &) { return ofRange(0); },
                   [&](const kind::ScrollBar &) { return ofRange(0); },
                   [&](const kind::Gauge &gauge) { return ofRange(gauge.decimals); }});
}

/// With an empty name, the instances go back to their components' variables.
void renameInInstances(Project &project, const QString &old, const QString &name)
{
    changeInstances(project, [&](Element &element) {
        QMap<QString, QString> &variables = element.as<kind::Instance>().variables;
        const QMap<QString, QString> before = std::exchange(variables, {});
        for (auto entry = before.cbegin(); entry != before.cend(); ++entry) {
            const QString from = entry.key() == old ? name : entry.key();
            const QString to = entry.value() == old ? name : entry.value();
            if (!from.isEmpty() && !to.isEmpty())
                variables.insert(from, to);
        }
    });
}

} // namespace

Variable usualVariable(Variable::Kind kind)
{
    // These names and texts are not translated, since they go into C and onto any ROM.
    Variable variable{.name = Variable::kindNames()[kind], .kind = kind};
    if (variable.isNumeric())
        std::tie(variable.minimum, variable.maximum) = ValueRange(0, 100);
    else if (kind == Variable::Choice)
        variable.options = {phraseOf(U"Low"), phraseOf(U"High")};
    else if (kind == Variable::Text)
        variable.length = 8;
    else if (kind == Variable::Time)
        variable.timeFormat = Variable::MinutesSeconds;
    if (kind == Variable::Series) {
        variable.length = 64;
        variable.values = {{Value::unknown}};
    }
    return variable;
}

int addVariable(Project &project, Variable variable)
{
    if (project.variables.size() >= limits::variables)
        throw Error(formatted(Tr::tr("A project holds at most %1 variables"), limits::variables));
    variable.name = freeName(project.variables, variable.name, "variable");
    project.variables.append(variable);
    return int(project.variables.size() - 1);
}

void renameVariable(Project &project, int index, const QString &name)
{
    const QString old = project.variables[index].name;
    if (tidyName(name).isEmpty() || tidyName(name) == old)
        return;
    project.variables[index].name.clear();
    const QString free = project.variables[index].name = freeName(project.variables, name, {});
    const auto follow = [&](VariableRef &variable, const Spot & /*spot*/) {
        variable.name = variable.name == old ? free : variable.name;
    };
    project.screens.changeEach([&](Screen &screen) { forEachVariableRef(screen, follow); });
    renameInInstances(project, old, free);
    for (Variable &variable : project.variables) {
        if (variable.conversion)
            follow(variable.conversion->when.variable, {});
    }
}

void removeVariable(Project &project, int index)
{
    const QString name = project.variables[index].name;
    project.screens.changeEach([&](Screen &screen) {
        forEachCondition(screen, [&](Condition &condition, const Spot &) {
            condition = condition.variable.name == name ? Condition() : condition;
        });
        QStringList unbound;
        forEachElementAndEntry(
            screen,
            [&](Element &element, const Spot &) {
                if (element.binding.secondSeries.name == name)
                    element.binding.secondSeries = {};
                if (element.binding.variable.name != name)
                    return;
                bindToVariable(element, project.variables, {});
                unbound.append(element.name);
            },
            [&](MenuEntry &entry, const Spot &) {
                if (entry.role == MenuEntry::Setting && entry.variable.name == name)
                    entry = {.text = entry.text, .shownIf = entry.shownIf, .lockedIf = entry.lockedIf};
            });
        forEachResponse(screen, [&](Response &response, const Spot &) {
            if (response.assignment.variable.name == name)
                response.assignment = {};
            if (unbound.contains(response.editedField))
                response.editedField.clear();
        });
    });
    renameInInstances(project, name, {});
    project.variables.removeAt(index);
    for (Variable &variable : project.variables) {
        if (variable.conversion && variable.conversion->when.variable.name == name)
            variable.conversion.reset();
    }
}

void setMemberCount(Variable &variable, int count)
{
    const Value last = variable.values.last();
    variable.values.resize(count, last);
    variable.isArray = count > 1;
}

int makeVariableOf(Project &project, Element &element)
{
    Variable variable = variableOfElement(element);
    variable.name = element.name;
    const int index = addVariable(project, variable);
    bindToVariable(element, project.variables, {project.variables[index].name});
    return index;
}

void bindToVariable(Element &element, const Variables &variables, const VariableRef &variable)
{
    const Trial untried;
    const Readings readings(variables, untried);
    element = boundCopyOf(element, readings);
    const ValueRange rangeBefore = element.is<kind::Gauge>() ? element.range() : ValueRange();
    Binding &binding = element.binding;
    const Variable *found = findVariable(variables, binding.variable = variable);
    binding.isEditable = binding.isEditable && variable.isSet();
    // A bar needs a range and a choice options, which not every variable has.
    binding.hasOwnFormat =
        found && ((element.minimum() && !element.is<kind::Chart>() && !found->hasLimits()) ||
                  (element.is<kind::Choice>() && found->shownOptions().isEmpty()));
    if (element.is<kind::Gauge>())
        moveZones(element.as<kind::Gauge>(), rangeBefore, boundCopyOf(element, readings).range());
}

void fitNumbersToVariables(Project &project, const Screens &settled)
{
    const Trial untried;
    const Readings readings(project.variables, untried);
    const Fonts fonts = project.usableFonts();
    for (qsizetype index = 0; index < project.screens.size() && !project.variables.isEmpty(); ++index) {
        if (project.screens.isSameAt(index, settled))
            continue;
        for (qsizetype place = 0; place < project.screens.at(index).items.size(); ++place) {
            const Element &item = project.screens.at(index).items[place];
            if (!item.is<kind::Number>() || !item.binding.variable.isSet())
                continue;
            Element fitted = boundCopyOf(item, readings);
            fitToContent(fitted, fonts);
            if (fitted.box() != item.box())
                project.screens[index].items[place].setBox(fitted.box());
        }
    }
}

void setDecimals(Project &project, int index, int decimals)
{
    Variable &variable = project.variables[index];
    const double factor = std::pow(10.0, decimals - std::exchange(variable.decimals, decimals));
    const auto scale = [factor](int32_t &number) {
        if (number > 1 - INT32_MAX && number < INT32_MAX - 1)
            number = int32_t(std::clamp<double>(std::round(number * factor), 2 - INT32_MAX, INT32_MAX - 2));
    };
    for (Value &value : variable.values) {
        scale(value.number);
        std::ranges::for_each(value.samples, scale);
    }
    scale(variable.minimum);
    scale(variable.maximum);
    if (variable.conversion)
        scale(variable.conversion->offset);
    const auto scaleCondition = [&](Condition &condition, const Spot &) {
        if (condition.variable.name == variable.name &&
            (condition.least != 1 || condition.most != INT32_MAX)) {
            scale(condition.least);
            scale(condition.most);
        }
    };
    project.screens.changeEach([&](Screen &screen) {
        forEachCondition(screen, scaleCondition);
        forEachResponse(screen, [&](Response &response, const Spot &) {
            if (response.assignment.variable.name == variable.name)
                scale(response.assignment.amount);
        });
    });
}

} // namespace lcd
