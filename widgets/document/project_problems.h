#pragma once

#include "engine/base/job.h"
#include "engine/compose/problem.h"
#include "engine/model/project.h"

#include <QObject>
#include <QTimer>

#include <memory>

namespace lcd {

class Document;

/// This keeps the list of all the project's problems, as `check` has it.
///
/// The preview has those of one language at once. The other languages, and the trials of other ROMs, take
/// longer, so they are worked out in the background once the user pauses.
class ProjectProblems : public QObject
{
    Q_OBJECT

public:
    explicit ProjectProblems(const Document &document);

    const Problems &problems() const { return m_problems; }

Q_SIGNALS:
    void changed();

private:
    void follow();
    void startChecking();
    void take(const Problems &problems);

    const Document &m_document;
    Problems m_problems;
    QTimer m_pause;
    std::optional<std::pair<Project, bool>>
        m_checked;             ///< The flag says that the pseudo-language was checked too.
    bool m_isOutdated = false; ///< The job works on a project that has changed since.
    std::unique_ptr<Job> m_job;
};

} // namespace lcd
