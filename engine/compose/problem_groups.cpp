#include "engine/compose/problem_groups.h"

#include <algorithm>
#include <map>

namespace lcd {
namespace {

auto causeOf(const Problem &problem)
{
    return std::tuple(problem.severity, problem.topic,
                      problem.remedy.isEmpty() ? problem.message : problem.remedy, problem.character,
                      problem.font, problem.rom, problem.language);
}

} // namespace

QList<Problems> groupedByCause(Problems problems)
{
    std::ranges::stable_sort(problems, std::greater(), &Problem::severity);
    std::map<decltype(causeOf({})), qsizetype> places;
    QList<Problems> groups;
    for (const Problem &problem : std::as_const(problems)) {
        const auto [place, isNew] = places.try_emplace(causeOf(problem), groups.size());
        (isNew ? groups.emplaceBack() : groups[place->second]).append(problem);
    }
    return groups;
}

} // namespace lcd
