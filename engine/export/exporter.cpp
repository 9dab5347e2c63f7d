#include "engine/export/exporter.h"

#include "engine/base/error.h"
#include "engine/base/files.h"
#include "engine/base/wording.h"
#include "engine/export/c_exporter.h"

#include <QDir>

namespace lcd {

QStringList exportTargets()
{
    return {"c"};
}

QList<ExportedFile> generateExport(const Composer &composer, const ExportOptions &options)
{
    if (!exportTargets().contains(options.target))
        throw Error(filled(Tr::tr("There is no target \"%1\"; there is %2"), options.target,
                           exportTargets().join(", ")));
    checkWiring(composer.project().setup, options.wiring);

    QStringList errors;
    for (const Problem &problem : composer.problems()) {
        if (problem.severity == Problem::Error)
            errors.append(problem.describe());
    }
    if (!errors.isEmpty())
        throw Error(Tr::tr("Nothing was exported, because the project has errors:") + '\n' +
                    errors.join('\n'));
    return exportC(composer, options);
}

QStringList writeExport(const QList<ExportedFile> &files, const QString &folder)
{
    makeFolder(folder);
    QStringList paths;
    for (const ExportedFile &file : files) {
        paths.append(QDir(folder).filePath(file.name));
        writeFileIfChanged(paths.last(), file.contents);
    }
    return paths;
}

} // namespace lcd
