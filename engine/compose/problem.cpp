#include "engine/compose/problem.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"

#include <algorithm>

namespace lcd {

void Problem::moveToMaster(const QString &name)
{
    screen = name;
    role = Screen::Master;
}

QString Problem::place() const
{
    if (!language.isEmpty()) {
        Problem plain = *this;
        plain.language.clear();
        return formatted(Tr::tr("%1, language \"%2\""), plain.place(), language);
    }
    if (!variable.isEmpty())
        return formatted(Tr::tr("variable \"%1\""), variable);
    if (screen.isEmpty())
        return Tr::tr("project");
    const QString owner = formatted(role == Screen::Master      ? Tr::tr("master \"%1\"")
                                    : role == Screen::Component ? Tr::tr("component \"%1\"")
                                                                : Tr::tr("screen \"%1\""),
                                    screen);
    if (!item.isEmpty())
        return formatted(Tr::tr("%1, item \"%2\""), owner, item);
    return cell ? formatted(Tr::tr("%1, row %2, column %3"), owner, cell->y() + 1, cell->x() + 1) : owner;
}

QString Problem::describe() const
{
    return formatted("%1: %2: %3 %4", severity == Error ? Tr::tr("error") : Tr::tr("warning"), place(),
                     message, remedy)
        .trimmed();
}

bool hasErrors(const Problems &problems)
{
    return std::ranges::any_of(problems,
                               [](const Problem &problem) { return problem.severity == Problem::Error; });
}

void refuseErrors(const Problems &problems, const QString &heading)
{
    QStringList lines{heading};
    for (const Problem &problem : problems) {
        if (problem.severity == Problem::Error)
            lines.append(problem.describe());
    }
    if (lines.size() > 1)
        throw lcd::Error(lines.join('\n'));
}

} // namespace lcd
