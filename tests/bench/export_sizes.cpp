#include "engine/design/project_file.h"
#include "tests/support/field_projects.h"
#include "tests/support/firmware_sizes.h"
#include "tests/support/suite.h"

namespace lcd::test {

class ExportSizes : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void print()
    {
        QTextStream out(stdout);
        const auto printSize = [&](const QString &title, const Project &project) {
            const AvrSize size = sizeOnAvr(project);
            out << QString("  %1%2%3\n").arg(title, -36).arg(size.flash, 6).arg(size.staticRam, 12);
        };
        out << "A whole program for an ATmega328P, -Os   Flash  Static RAM\n";
        printSize("16x2, four screens, eight glyphs", smallStaticProject());
        for (const QFileInfo &example : QDir(":/examples").entryInfoList())
            printSize(example.baseName(), loadProject(example.filePath()));
        out << "A packed screen, against its raw bytes\n"
            << QString("  pump-station  %1%\n")
                   .arg(packedPercent(loadProject(":/examples/pump-station.lcdproj")), 5, 'f', 1)
            << QString("  noise         %1%\n").arg(packedPercent(noiseProject()), 5, 'f', 1);
    }
};

LCD_SUITE(ExportSizes);

} // namespace lcd::test

#include "export_sizes.moc"
