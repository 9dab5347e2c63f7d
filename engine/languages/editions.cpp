#include "engine/languages/editions.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/languages/language_checks.h"
#include "engine/model/languages.h"

namespace lcd {

Editions::Editions(const Composer &only) : m_composers{only}, m_problems(only.problems()) {}

Editions::Editions(const Project &project, const QStringList &tags, const Progress &progress)
{
    const QString source = project.languagesOrUsual().first().tag;
    QStringList wanted;
    for (const QString &tag : tags)
        wanted.append(project.requireLanguage(tag));
    const bool isPseudo = wanted.contains(pseudoTag);
    if (isPseudo && wanted.size() > 1)
        throw Error(Tr::tr("The pseudo-language cannot be taken together with others; name it alone"));
    Project chosen = project;
    if (!wanted.isEmpty())
        keepLanguages(chosen, isPseudo ? QStringList(source) : wanted);
    const Locales languages = isPseudo ? Locales{{pseudoTag}} : chosen.languagesOrUsual();
    QList<Problems> byLanguage;
    for (const Locale &language : languages) {
        const double share = 1.0 / double(languages.size());
        const double start = share * double(m_composers.size());
        const std::optional<TextList> list =
            language.tag == source ? std::nullopt : std::optional(TextList(chosen, language.tag));
        Composer composer(list ? list->scene() : resolve(chosen), partOf(progress, start, start + share));
        if (!m_composers.isEmpty() && composer.scene().config == first().scene().config)
            composer.takeSlotsOf(first());
        byLanguage.append(list ? checkTranslations(*list, language, composer.problems())
                               : composer.problems());
        m_composers.append(composer);
    }
    m_problems = mergeProblems(byLanguage, tagsOf(languages));
    for (Problem &problem : m_problems) {
        if (languages.size() == 1 && languages.first().tag != source)
            problem.language = languages.first().tag;
    }
    suggestRoms(project, m_problems, progress);
}

Editions Editions::toPlay(const Project &project, const QString &tag, QStringList &leftOut)
{
    const QStringList alike = resolve(project.withOnly(0), {.language = tag}).languages;
    Editions all(project, tag == pseudoTag ? QStringList(tag) : alike);
    QStringList sound;
    QStringList doubtful;
    for (const Composer &composer : all.composers()) {
        const QString &other = composer.scene().language;
        (other == tag || other.isEmpty() || !hasErrors(composer.problems()) ? sound : doubtful).append(other);
    }
    if (all.composers().size() == 1 || !hasErrors(all.problems()))
        return all;
    // A language's name shows in every other, so the fault may lie with one that has no error itself.
    if (hasErrors(Editions(project, sound).problems())) {
        if (const Editions alone(project, {tag}); hasErrors(alone.problems()))
            return alone;
        doubtful = alike;
        doubtful.removeAll(tag);
        sound = QStringList(tag);
    }
    for (const QString &other : std::as_const(doubtful))
        (hasErrors(Editions(project, sound + QStringList(other)).problems()) ? leftOut : sound).append(other);
    return Editions(project, sound);
}

Editions Editions::toExport(const Project &project, const ExportSettings &settings, const Progress &progress)
{
    const bool takesFirst = settings.languages.isEmpty() && settings.target == ExportSettings::Arrays;
    return Editions(project,
                    takesFirst ? QStringList(project.languagesOrUsual().first().tag) : settings.languages,
                    progress);
}

} // namespace lcd
