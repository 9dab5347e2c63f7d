#pragma once

#include "engine/model/project.h"
#include "engine/model/references.h"

namespace lcd {

struct VariableUse
{
    int screen = 0; ///< It is -1 for the conversion of another variable, which the spot's element then names.
    Spot spot;

    bool operator==(const VariableUse &) const = default;
};

/// This is an index of the places that use each variable.
class VariableUses
{
public:
    VariableUses() = default;
    explicit VariableUses(const Project &project) { update(project); }

    /// Follows an edit, reading only the screens that it touched. Says whether any use has changed.
    bool update(const Project &project);
    /// Each place is there once.
    QList<VariableUse> of(const QString &variable) const { return m_byVariable.value(variable); }

private:
    using Mentions = QList<std::pair<QString, Spot>>;

    Screens m_screens;
    QList<Mentions> m_byScreen;
    Mentions m_ofConversions;
    QHash<QString, QList<VariableUse>> m_byVariable;
};

} // namespace lcd
