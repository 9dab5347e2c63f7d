#include "engine/compose/interface_checks.h"

#include "engine/base/wording.h"
#include "engine/compose/flow_checks.h"
#include "engine/model/limits.h"
#include "engine/model/names.h"
#include "engine/model/references.h"
#include "engine/scene/bindings.h"

namespace lcd {
namespace {

class VariableChecker
{
public:
    VariableChecker(const Variable &variable, const Variables &all, Problems &found)
        : m_variable(variable), m_all(all), m_found(found)
    {}

    void check() const
    {
        const Variable::Kind kind = m_variable.kind;
        if (m_variable.minimum > m_variable.maximum)
            report(Tr::tr("Its minimum is above its maximum."), Tr::tr("Swap them."));
        else if (kind == Variable::Choice && m_variable.options.isEmpty())
            report(Tr::tr("It has no options."), Tr::tr("Give it at least one."));
        else
            checkValues();
        if (kind == Variable::Switch && !m_variable.options.isEmpty() && m_variable.options.size() != 2)
            report(Tr::tr("A switch has two options, or none."),
                   Tr::tr("Make it a choice, if it needs more."));
        if (!m_variable.isLanguage && m_variable.name.toLower() == "language" &&
            indexOfLanguageVariable(m_all) >= 0)
            report(Tr::tr("Its setter would have the name of the one that sets the language."),
                   Tr::tr("Rename it, or make its kind Language."));
        if (kind == Variable::Number && m_variable.conversion)
            checkConversion(*m_variable.conversion);
    }

private:
    void checkValues() const
    {
        for (const Value &value : m_variable.values) {
            if (m_variable.limited(value) == value)
                continue;
            if (m_variable.kind == Variable::Text)
                report(formatted(Tr::tr("\"%1\" is longer than its %2 characters."), value.text,
                                 m_variable.length),
                       Tr::tr("Shorten it, or give the variable more."));
            else if (m_variable.kind == Variable::Series)
                report(Tr::tr("Some of its first samples lie outside its limits."),
                       Tr::tr("Change the value or the limits."));
            else
                report(formatted(Tr::tr("Its value %1 is outside its limits, %2 to %3."), value.number,
                                 m_variable.range().first, m_variable.range().second),
                       Tr::tr("Change the value or the limits."));
            return;
        }
    }

    void checkConversion(const Conversion &conversion) const
    {
        if (!findVariable(m_all, conversion.when.variable))
            report(formatted(Tr::tr("Its conversion depends on \"%1\", but there is no such variable."),
                             conversion.when.variable.toString()),
                   Tr::tr("Choose another."));
        for (const qint64 limit : {m_variable.range().first, m_variable.range().second}) {
            const qint64 product = std::abs(limit * conversion.multiplier) + conversion.divisor / 2;
            if (product > INT32_MAX ||
                product / conversion.divisor + std::abs(conversion.offset) > INT32_MAX) {
                report(Tr::tr("Its conversion would overflow 32 bits at one of its limits."),
                       Tr::tr("Give it narrower limits, or a smaller factor."));
                return;
            }
        }
    }

    void report(const QString &message, const QString &remedy) const
    {
        m_found.append(
            {.severity = Problem::Error, .message = message, .remedy = remedy, .variable = m_variable.name});
    }

    const Variable &m_variable;
    const Variables &m_all;
    Problems &m_found;
};

class ReferenceChecker
{
public:
    ReferenceChecker(const Scene &scene, const Readings &variables, const Screen &screen, Problems &found)
        : m_scene(scene), m_variables(variables), m_screen(screen), m_found(found)
    {}

    void check(const QSet<QString> &screenNames) const
    {
        forEachVariableRef(m_screen,
                           [this](const VariableRef &named, const Spot &spot) { checkName(named, spot); });
        forEachCondition(m_screen,
                         [this](const Condition &one, const Spot &spot) { checkCondition(one, spot); });
        forEachResponse(m_screen, [&](const Response &response, const Spot &spot) {
            if (!response.screen.isEmpty() && !screenNames.contains(response.screen))
                report(Problem::Error, spot, Tr::tr("%1 leads to \"%2\", but there is no such screen."),
                       Tr::tr("Choose another."), response.screen);
            checkAssignment(response.assignment, spot);
            checkEditedField(response.editedField, spot);
        });
        forEachElementAndEntry(
            m_screen, [this](const Element &element, const Spot &spot) { checkElement(element, spot); },
            [this](const MenuEntry &entry, const Spot &spot) { checkEntry(entry, spot); });
    }

private:
    const Variable *find(const VariableRef &named) const { return m_variables.find(named); }

    void checkName(const VariableRef &named, const Spot &spot) const
    {
        if (!find(named))
            report(Problem::Error, spot, Tr::tr("%1 uses \"%2\", but there is no such variable."),
                   indexOfName(m_scene.variables, named.name) < 0 ? Tr::tr("Add it, or choose another.")
                                                                  : Tr::tr("An array counts from 0."),
                   named.toString());
    }

    void checkCondition(const Condition &condition, const Spot &spot) const
    {
        const Variable *variable = find(condition.variable);
        if (variable && std::max(condition.least, variable->range().first) >
                            std::min(condition.most, variable->range().second))
            report(Problem::Warning, spot,
                   Tr::tr("%1 has a condition on \"%2\" that lies outside its limits."),
                   Tr::tr("Change the condition or the limits."), variable->name);
    }

    void checkAssignment(const Assignment &assignment, const Spot &spot) const
    {
        const Variable *variable = find(assignment.variable);
        if (!variable)
            return;
        if (variable->kind == Variable::Series)
            checkIsNoSeries(assignment.variable, spot);
        else if (variable->kind == Variable::Text)
            report(Problem::Error, spot, Tr::tr("%1 gives a number to the text \"%2\"."),
                   Tr::tr("Choose another variable."), variable->name);
        else if (!assignment.isRelative && variable->limited({assignment.amount}).number != assignment.amount)
            report(Problem::Error, spot, Tr::tr("%1 gives \"%2\" a value outside its limits."),
                   Tr::tr("Change the value or the limits."), variable->name);
    }

    void checkEditedField(const QString &name, const Spot &spot) const
    {
        const Elements elements = name.isEmpty() ? Elements() : m_screen.elements();
        if (const int index = indexOfName(elements, name);
            !name.isEmpty() && (index < 0 || !elements[index].binding.isEditable))
            report(Problem::Error, spot,
                   Tr::tr("%1 edits \"%2\", but this screen has no such editable field."),
                   Tr::tr("Choose another, or make it editable."), name);
    }

    bool canBeginEdit(const Element &element) const
    {
        bool isEdited = !m_screen.menu() && !m_screen.navigation.keys.contains("ok");
        forEachResponse(m_screen, [&](const Response &response, const Spot &) {
            isEdited = isEdited || response.editedField == element.name;
        });
        return isEdited;
    }

    void checkElement(const Element &element, const Spot &spot) const
    {
        const Variable *variable = find(element.binding.variable);
        if (element.is<kind::Menu>() && &element != m_screen.menu())
            report(Problem::Error, spot, Tr::tr("%1 is a second menu beside \"%2\"."),
                   Tr::tr("A screen has one. Make this a submenu, or move it to another screen."),
                   m_screen.menu()->name);
        if (element.binding.isEditable && !element.binding.variable.isSet())
            report(Problem::Error, spot, Tr::tr("%1 is editable, but shows no variable."),
                   Tr::tr("Give it one."));
        else if (element.binding.isEditable && !canBeginEdit(element))
            report(Problem::Warning, spot, Tr::tr("%1 is editable, but the key \"ok\" has another job here."),
                   Tr::tr("Let another key or an entry edit it."));
        if (element.binding.isEditable)
            checkIsNoSeries(element.binding.variable, spot);
        if (variable && variable->kind == Variable::Text && !element.showsPhrase())
            report(Problem::Error, spot, Tr::tr("%1 cannot show the text \"%2\"."),
                   Tr::tr("Use a text field or a marquee."), variable->name);
        else if (element.is<kind::Chart>())
            checkSeries(element.binding, spot);
        else if (variable && element.minimum() && !element.binding.hasOwnFormat && !variable->hasLimits())
            report(Problem::Error, spot, Tr::tr("%1 shows \"%2\", which has no limits."),
                   Tr::tr("Give the variable limits, or the field a range of its own."), variable->name);
        else if (variable && element.format())
            checkDigitsFit(element, *variable, spot);
        else if (variable && (element.is<kind::Choice>() || element.is<kind::PictureChoice>()))
            checkOptions(element, *variable, spot);
    }

    void checkSeries(const Binding &binding, const Spot &spot) const
    {
        for (const Variable *variable : {find(binding.variable), find(binding.secondSeries)}) {
            if (variable && variable->kind != Variable::Series)
                report(Problem::Error, spot, Tr::tr("%1 shows \"%2\", which is not a series."),
                       Tr::tr("Choose another variable."), variable->name);
        }
    }

    void checkIsNoSeries(const VariableRef &changed, const Spot &spot) const
    {
        if (const Variable *variable = find(changed); variable && variable->kind == Variable::Series)
            report(Problem::Error, spot, Tr::tr("%1 changes the series \"%2\", which only the firmware can."),
                   Tr::tr("Choose another variable."), variable->name);
    }

    void checkDigitsFit(const Element &element, const Variable &variable, const Spot &spot) const
    {
        const auto [least, most] = element.range();
        QList<int32_t> shown;
        for (const int32_t limit : {variable.range().first, variable.range().second}) {
            if (std::abs(limit) == INT32_MAX)
                continue;
            shown.append(variable.kind == Variable::Time ? variable.timeAsNumber(limit) : limit);
            if (variable.kind == Variable::Number && variable.conversion)
                shown.append(variable.conversion->of(limit));
        }
        if (std::ranges::any_of(
                shown, [least = least, most = most](int32_t one) { return one < least || one > most; }))
            report(Problem::Warning, spot, Tr::tr("%1 is too narrow for some values of \"%2\"."),
                   Tr::tr("Give it more cells or places, or give the variable narrower limits."),
                   variable.name);
    }

    void checkOptions(const Element &element, const Variable &variable, const Spot &spot) const
    {
        if ((variable.kind == Variable::Choice || variable.kind == Variable::Switch) &&
            element.range().second < variable.range().second)
            report(Problem::Warning, spot, Tr::tr("%1 has nothing to show for some options of \"%2\"."),
                   Tr::tr("Give it as many as the variable has."), variable.name);
    }

    void checkEntry(const MenuEntry &entry, const Spot &spot) const
    {
        const bool opensLevel = entry.role == MenuEntry::Submenu || entry.role == MenuEntry::List;
        if (opensLevel && spot.entry.size() == limits::menuDepth)
            report(Problem::Error, spot, Tr::tr("%1 opens a level past the limit of %2."),
                   Tr::tr("Move it up, or onto a screen of its own."), QString::number(limits::menuDepth));
        if (entry.role == MenuEntry::Submenu && entry.entries.isEmpty())
            report(Problem::Warning, spot, Tr::tr("%1 opens an empty submenu."), Tr::tr("Give it entries."));
        if (entry.role == MenuEntry::Setting && !entry.variable.isSet())
            report(Problem::Error, spot, Tr::tr("%1 shows no variable."), Tr::tr("Give it one."));
        if (entry.role == MenuEntry::Setting && !entry.isReadOnly)
            checkIsNoSeries(entry.variable, spot);
        if (entry.role == MenuEntry::List && entry.list.isEmpty())
            report(Problem::Error, spot, Tr::tr("%1 opens a list with no name."), Tr::tr("Give it one."));
    }

    /// The spot fills %1 of the message.
    template <typename... Names>
    void report(Problem::Severity severity, const Spot &spot, const QString &message, const QString &remedy,
                const Names &...names) const
    {
        QString subject = describeSpot(m_screen, spot);
        subject[0] = subject[0].toUpper();
        Problem problem{.severity = severity,
                        .screen = m_screen.name,
                        .message = formatted(message, subject, names...),
                        .remedy = remedy,
                        .entry = spot.entry};
        if (const int field = indexOfName(m_screen.fields, spot.element); field >= 0)
            problem.cell = m_screen.fields[field].onCells().cell;
        else
            problem.item = spot.element;
        m_found.append(problem);
    }

    const Scene &m_scene;
    const Readings &m_variables;
    const Screen &m_screen;
    Problems &m_found;
};

/// The runtime counts values and bytes of text in 16 bits, and keys in 8.
Problems checkTotals(const Scene &scene)
{
    qsizetype values = 0;
    qsizetype textBytes = 0;
    qsizetype series = 0;
    for (const Variable &variable : scene.variables) {
        values += variable.values.size();
        series += variable.kind == Variable::Series ? variable.values.size() : 0;
        textBytes +=
            variable.kind == Variable::Text ? variable.values.size() * (variable.textBytes() + 1) : 0;
    }
    Problems found;
    const auto check = [&](qsizetype count, int most, const QString &message) {
        if (count > most)
            found.append({.severity = Problem::Error, .message = formatted(message, count, most)});
    };
    check(values, limits::values, Tr::tr("The variables have %1 values, and the limit is %2."));
    check(textBytes, limits::textBytes,
          Tr::tr("The texts of the variables take %1 bytes, and the limit is %2."));
    check(series, limits::series, Tr::tr("There are %1 series, and the limit is %2."));
    check(areaNamesOf(scene.screens).size(), limits::areas,
          Tr::tr("There are %1 free areas, and the limit is %2."));
    check(keyNamesOf(scene.screens).size(), limits::keysInAll,
          Tr::tr("The screens name %1 keys, and the limit is %2."));
    return found;
}

} // namespace

Problems checkInterface(const Scene &scene)
{
    if (!scene.isInteractive())
        return {};
    Problems found = checkTotals(scene);
    for (const Variable &variable : scene.variables)
        VariableChecker(variable, scene.variables, found).check();
    QSet<QString> screenNames;
    for (const Screen &screen : scene.screens)
        screenNames.insert(screen.name);
    const Trial untried;
    const Readings variables(scene.variables, untried);
    for (const Screen &screen : scene.screens)
        ReferenceChecker(scene, variables, screen, found).check(screenNames);
    return found + checkFlow(scene);
}

} // namespace lcd
