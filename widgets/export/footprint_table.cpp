#include "widgets/export/footprint_table.h"

#include "engine/base/error.h"
#include "widgets/controls/labels.h"

#include <QGridLayout>

namespace lcd {

FootprintTable::FootprintTable() : m_grid(new QGridLayout), m_note(makeNote())
{
    setObjectName("footprint");
    m_note->setObjectName("footprintNote");
    m_grid->setHorizontalSpacing(18);
    m_grid->setVerticalSpacing(1);
    auto *column = new QVBoxLayout(this);
    column->setContentsMargins(2, 6, 0, 0);
    column->setSpacing(3);
    column->addLayout(m_grid);
    column->addWidget(m_note);
}

void FootprintTable::showExport(const Export &exported)
{
    setHidden(exported.bytesByKind.isEmpty());
    QByteArrayList files;
    for (const ExportedFile &file : exported.files) {
        if (file.name.endsWith(".c"))
            files.append(file.contents);
    }
    if (std::exchange(m_measuredFiles, files) == files)
        return;
    m_compiling.reset();
    const Footprint data = footprintOfData(exported);
    if (isHidden() || !hasAvrCompiler()) {
        showFootprint(data, tr("This is the data alone. Install avr-gcc to see the code and the RAM too."));
        return;
    }
    showFootprint(data, tr("This is the data alone. The code is being compiled…"));
    const auto compiled = std::make_shared<Footprint>();
    m_compiling.emplace([=](const Progress &progress) { *compiled = footprintOnAvr(exported, progress); },
                        [=, this] {
                            try {
                                m_compiling.value().finish();
                                showFootprint(*compiled,
                                              tr("Bytes on an ATmega328P, without the port functions, the "
                                                 "Arduino core, libraries such as Wire, and the stack."));
                            } catch (const Error &error) {
                                showFootprint(data, tr("This is the data alone.") + ' ' + error.message());
                            }
                        });
}

void FootprintTable::showFootprint(const Footprint &footprint, const QString &note)
{
    while (QLayoutItem *item = m_grid->takeAt(0)) {
        delete item->widget();
        delete item;
    }
    m_grid->addWidget(makeLabel(tr("Flash")), 1, 0);
    m_grid->addWidget(makeLabel(tr("RAM")), 2, 0);
    int column = 1;
    for (const Footprint::Part &part : QList{footprint.total()} + footprint.parts) {
        const QStringList cells{part.title, QLocale().toString(part.flash),
                                footprint.isCompiled ? QLocale().toString(part.ram) : "…"};
        for (int row = 0; row < cells.size(); ++row) {
            QLabel *label = column == 1 ? makeHeading(cells[row]) : makeLabel(cells[row]);
            label->setObjectName(column == 1 ? QStringList{"", "totalFlash", "totalRam"}[row] : QString());
            m_grid->addWidget(label, row, column, Qt::AlignRight);
        }
        m_grid->setColumnStretch(column++, 0);
    }
    m_grid->setColumnStretch(column, 1);
    m_note->setText(note);
}

} // namespace lcd
