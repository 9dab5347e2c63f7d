#pragma once

#include "engine/base/job.h"
#include "engine/export/footprint.h"

#include <QWidget>

class QGridLayout;
class QLabel;

namespace lcd {

/// Shows the flash and the RAM of an export by part: its data at once, and the rest once it has been
/// compiled.
class FootprintTable : public QWidget
{
    Q_OBJECT

public:
    FootprintTable();

    /// It is hidden for an export that is not C.
    void showExport(const Export &exported);

private:
    void showFootprint(const Footprint &footprint, const QString &note);

    QGridLayout *m_grid;
    QLabel *m_note;
    QByteArrayList m_measuredFiles;
    std::optional<Job> m_compiling;
};

} // namespace lcd
