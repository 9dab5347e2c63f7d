#include "engine/model/variable_uses.h"

namespace lcd {
namespace {

QList<std::pair<QString, Spot>> variablesNamedOn(const Screen &screen)
{
    QList<std::pair<QString, Spot>> mentions;
    const auto add = [&](const QString &name, const Spot &spot) {
        if (!mentions.contains(std::pair(name, spot)))
            mentions.append({name, spot});
    };
    forEachVariableRef(screen,
                       [&](const VariableRef &variable, const Spot &spot) { add(variable.name, spot); });
    for (const Elements *layer : {&screen.fields, &screen.items}) {
        for (const Element &element : *layer) {
            if (!element.is<kind::Instance>())
                continue;
            for (const QString &name : element.as<kind::Instance>().variables)
                add(name, {element.name});
        }
    }
    return mentions;
}

} // namespace

bool VariableUses::update(const Project &project)
{
    Mentions ofConversions;
    for (const Variable &variable : project.variables) {
        if (variable.conversion)
            ofConversions.append({variable.conversion->when.variable.name, {variable.name}});
    }
    bool hasChanged = ofConversions != m_ofConversions || project.screens.size() != m_screens.size();
    m_ofConversions = ofConversions;
    m_byScreen.resize(project.screens.size());
    for (qsizetype index = 0; index < project.screens.size(); ++index) {
        if (project.screens.isSameAt(index, m_screens))
            continue;
        const Mentions mentions = variablesNamedOn(project.screens[index]);
        hasChanged = std::exchange(m_byScreen[index], mentions) != mentions || hasChanged;
    }
    m_screens = project.screens;
    if (!hasChanged)
        return false;
    m_byVariable.clear();
    for (int index = 0; index < m_byScreen.size(); ++index) {
        for (const auto &[name, spot] : m_byScreen.at(index))
            m_byVariable[name].append({index, spot});
    }
    for (const auto &[name, spot] : std::as_const(m_ofConversions))
        m_byVariable[name].append({-1, spot});
    return true;
}

} // namespace lcd
