#include "engine/compose/problem.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"

#include <algorithm>

namespace lcd {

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
    if (!item.isEmpty())
        return formatted(Tr::tr("screen \"%1\", item \"%2\""), screen, item);
    if (!cell)
        return formatted(Tr::tr("screen \"%1\""), screen);
    return formatted(Tr::tr("screen \"%1\", row %2, column %3"), screen, cell->y() + 1, cell->x() + 1);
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
