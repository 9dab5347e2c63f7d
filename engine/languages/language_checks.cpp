#include "engine/languages/language_checks.h"

#include "engine/base/wording.h"
#include "engine/compose/composer.h"
#include "engine/model/languages.h"
#include "engine/model/names.h"

#include <QSet>

namespace lcd {
namespace {

/// What a screen has from its master is the master's problem, as composing has it.
Problem problemAt(const TextUse &use, const Scene &scene)
{
    const Screen &screen = scene.screens[use.screen];
    const Spot &spot = use.place.spot;
    Problem problem{.screen = screen.name, .entry = spot.entry, .text = use.key};
    const int field = indexOfName(screen.fields, spot.element);
    const Element element =
        field >= 0 ? screen.fields[field] : screen.items.value(indexOfName(screen.items, spot.element));
    if (use.place.kind == TextPlace::Run)
        problem.cell = use.cells.topLeft();
    else if (field >= 0)
        problem.cell = element.onCells().cell;
    else
        problem.item = element.origin.element.isEmpty() ? element.name : element.origin.element;
    if (!element.origin.master.isEmpty() && !element.origin.isOverridden)
        problem.moveToMaster(element.origin.master);
    return problem;
}

Problem tooLong(const TextUse &use, const Scene &scene)
{
    Problem problem = problemAt(use, scene);
    const QString message =
        use.unit == TextUse::Cells  ? Tr::tr("\"%1\" does not fit: it takes %2 cells, and has %3.")
        : use.unit == TextUse::Dots ? Tr::tr("\"%1\" does not fit: it takes %2 dots, and has %3.")
                                    : Tr::tr("\"%1\" does not fit: it takes %2 lines, and has %3.");
    problem.severity = Problem::Error;
    problem.topic = Problem::TooLong;
    problem.message = formatted(message, use.markup.simplified(), use.used, use.room);
    problem.remedy = formatted(
        scene.language == pseudoTag ? Tr::tr("Give \"%1\" more room, or expect translators to abbreviate it.")
        : use.place.spot.entry.isEmpty()
            ? Tr::tr("Shorten this translation of \"%1\", or give it more room.")
            : Tr::tr("Shorten this translation of \"%1\", or what stands beside it on its line."),
        use.key.source.simplified());
    return problem;
}

bool isSamePlace(const Problem &one, const Problem &other)
{
    return one.screen == other.screen && one.cell == other.cell && one.item == other.item &&
           one.entry == other.entry;
}

/// An entry and its value share a line, which is one problem. So is a text that is too long on several
/// screens.
void addTooLong(Problems &found, const TextList &list)
{
    QList<TextUse> uses;
    for (const ListedText &text : list.texts()) {
        // Composing has warned of what is not translated, but does not know how much room a label on dots
        // has.
        const auto isMeant = [](const TextUse &use) {
            const bool isFreeLabel = use.place.kind == TextPlace::Label && use.unit == TextUse::Dots;
            return use.isTooLong() && (use.markup.trimmed() != use.key.source || isFreeLabel);
        };
        std::ranges::copy_if(text.uses, std::back_inserter(uses), isMeant);
    }
    std::stable_partition(uses.begin(), uses.end(),
                          [](const TextUse &use) { return use.place.variable.isEmpty(); });
    Problems added;
    for (const TextUse &use : std::as_const(uses)) {
        const Problem problem = tooLong(use, list.scene());
        const auto isThere = [&](const Problem &other) { return isSamePlace(other, problem); };
        found.removeIf(
            [&](const Problem &other) { return other.topic == Problem::TooLong && isThere(other); });
        const auto isKnown = [&](const Problem &other) {
            return other.text == problem.text || (!problem.entry.isEmpty() && isThere(other));
        };
        if (std::ranges::none_of(std::as_const(added), isKnown))
            added.append(problem);
    }
    found += added;
}

void addForEachScreen(Problems &found, const TextList &list,
                      const std::function<bool(const TextKey &)> &isMeant, const QString &message,
                      const QString &remedy)
{
    constexpr qsizetype mostNamed = 4;
    QMap<int, QList<TextKey>> byScreen;
    for (const ListedText &text : list.texts()) {
        if (isMeant(text.key))
            byScreen[text.uses.first().screen].append(text.key);
    }
    for (auto keys = byScreen.cbegin(); keys != byScreen.cend(); ++keys) {
        QStringList named;
        for (const TextKey &key : keys->mid(0, mostNamed))
            named.append('"' + key.source.simplified() + '"');
        const QString some = named.join(", ");
        found.append({.screen = list.scene().screens[keys.key()].name,
                      .message = formatted(
                          message, keys->size() > mostNamed
                                       ? formatted(Tr::tr("%1 and %2 more"), some, keys->size() - mostNamed)
                                       : some),
                      .remedy = remedy,
                      .topic = Problem::Untranslated,
                      .text = keys->first()});
    }
}

bool lacksShapes(const Problem &problem)
{
    return problem.severity == Problem::Error && (problem.topic == Problem::Slots || problem.character != 0);
}

/// Knows which languages each ROM shows whole, and composes a language only when it is asked.
class RomTrials
{
public:
    RomTrials(const Project &project, const Progress &progress) : m_project(project), m_progress(progress) {}

    bool shows(const QString &rom, const QString &tag)
    {
        if (!m_known.contains({rom, tag})) {
            Project other = m_project;
            other.config.setRom(rom);
            if (const int index = indexOfTag(other.languages, tag); index >= 0)
                other.languages[index].rom.clear();
            m_known[{rom, tag}] = std::ranges::none_of(
                Composer(resolve(other, {.language = tag}), partOf(m_progress, 1, 1)).problems(),
                lacksShapes);
        }
        return m_known[{rom, tag}];
    }

    /// Languages that have a ROM of their own stay as they are.
    bool showsAll(const QString &rom)
    {
        return std::ranges::all_of(m_project.languagesOrUsual(), [&](const Locale &language) {
            return hasOwnRom(language.tag) || shows(rom, language.tag);
        });
    }

    bool hasOwnRom(const QString &tag) const
    {
        return romOf(m_project, m_project.languages.value(indexOfTag(m_project.languages, tag))) !=
               m_project.config.rom().id();
    }

private:
    const Project &m_project;
    const Progress &m_progress;
    QMap<std::pair<QString, QString>, bool> m_known;
};

} // namespace

Problems checkTranslations(const TextList &list, const Locale &language, Problems composed)
{
    addTooLong(composed, list);
    if (language.tag == pseudoTag)
        return composed;
    addForEachScreen(
        composed, list, [&](const TextKey &key) { return isMissing(key, language); },
        Tr::tr("There is no translation of %1."),
        Tr::tr("The first language shows there until you give one."));
    addForEachScreen(
        composed, list, [&](const TextKey &key) { return language.texts.value(key).isOutOfDate(); },
        Tr::tr("The translation is out of date for %1."),
        Tr::tr("It was made for another text, so change it, or confirm it under Texts."));
    return composed;
}

Problems mergeProblems(const QList<Problems> &byLanguage, const QStringList &tags)
{
    QHash<QString, QSet<qsizetype>> owners;
    for (qsizetype index = 0; index < byLanguage.size(); ++index) {
        for (const Problem &problem : byLanguage[index])
            owners[problem.describe()].insert(index);
    }
    Problems merged;
    for (qsizetype index = 0; index < byLanguage.size(); ++index) {
        for (Problem problem : byLanguage[index]) {
            const bool isOfAll = !problem.text && owners[problem.describe()].size() == byLanguage.size();
            if (!isOfAll)
                problem.language = tags[index];
            if (!isOfAll || index == 0)
                merged.append(problem);
        }
    }
    return merged;
}

void suggestRoms(const Project &project, Problems &problems, const Progress &progress)
{
    RomTrials trials(project, progress);
    const QStringList roms = project.config.spec().romIds();
    for (Problem &problem : problems) {
        if (problem.topic != Problem::Slots || roms.size() < 2 || problem.language == pseudoTag)
            continue;
        const auto showsAll = [&](const QString &rom) {
            return rom != project.config.rom().id() && !trials.hasOwnRom(problem.language) &&
                   trials.showsAll(rom);
        };
        const auto showsLanguage = [&](const QString &rom) {
            return indexOfTag(project.languages, problem.language) > 0 && trials.shows(rom, problem.language);
        };
        if (const auto rom = std::ranges::find_if(roms, showsAll); rom != roms.end()) {
            problem.rom = *rom;
            problem.remedy += ' ' + formatted(Tr::tr("A module with ROM %1 shows the whole project."), *rom);
        } else if (const auto own = std::ranges::find_if(roms, showsLanguage); own != roms.end()) {
            problem.rom = *own;
            problem.isRomOfLanguage = true;
            problem.remedy +=
                ' ' + formatted(Tr::tr("A module with ROM %1 shows all of this language, which can "
                                       "have a ROM of its own."),
                                *own);
        }
    }
}

} // namespace lcd
