#include "widgets/document/project_problems.h"

#include "engine/languages/editions.h"
#include "widgets/document/document.h"

namespace lcd {

ProjectProblems::ProjectProblems(const Document &document) : m_document(document)
{
    m_pause.setSingleShot(true);
    m_pause.setInterval(150);
    m_pause.callOnTimeout(this, &ProjectProblems::startChecking);
    document.follow(Change::Scene, this, &ProjectProblems::follow);
    connect(&document, &Document::aboutToBeReplaced, this, [this] {
        m_checked.reset();
        m_problems.clear();
    });
}

void ProjectProblems::follow()
{
    const bool isPseudo = m_document.focus().language == pseudoTag;
    if (m_checked && m_checked->second == isPseudo && m_checked->first == m_document.project())
        return;
    m_checked.reset();
    m_isOutdated = true;
    if (m_job)
        m_job->cancel();
    m_pause.stop();
    if (!isPseudo && m_document.project().languages.size() < 2) {
        take(m_document.preview().composer().problems());
        if (std::ranges::count(m_problems, Problem::Slots, &Problem::topic) == 0)
            return;
    }
    m_pause.start();
}

void ProjectProblems::startChecking()
{
    const std::pair checked(m_document.project(), m_document.focus().language == pseudoTag);
    const auto found = std::make_shared<Problems>();
    const auto check = [checked, found](const Progress &progress) {
        const auto &[project, isPseudo] = checked;
        Problems problems = isPseudo ? Editions(project, {pseudoTag}, progress).problems() : Problems();
        problems.removeIf([](const Problem &problem) {
            return problem.topic != Problem::TooLong && problem.topic != Problem::Slots &&
                   problem.missing.empty();
        });
        for (Problem &problem : problems)
            problem.severity = Problem::Warning;
        *found = Editions(project, {}, progress).problems() + problems;
    };
    m_job.reset();
    m_isOutdated = false;
    m_job = std::make_unique<Job>(check, [this, checked, found] {
        if (m_isOutdated)
            return;
        m_job->finish();
        m_checked = checked;
        take(*found);
    });
}

void ProjectProblems::take(const Problems &problems)
{
    m_problems = problems;
    Q_EMIT changed();
}

} // namespace lcd
