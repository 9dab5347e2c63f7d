#pragma once

#include "engine/compose/composer.h"

namespace lcd {

struct ExportOptions
{
    QString target = "c";
    QString name = "ui"; ///< of the files, and the prefix of every public identifier
    Wiring wiring = Wiring::EightWires;
};

struct ExportedFile
{
    QString name;
    QByteArray contents;
};

QStringList exportTargets();

/// Throws Error if the project has errors, listing them, or if the options do not suit its module.
QList<ExportedFile> generateExport(const Composer &composer, const ExportOptions &options);

/// The paths at which `files` would replace something that the studio did not generate.
QStringList foreignFilesInTheWay(const QList<ExportedFile> &files, const QString &folder);

/// Returns the paths. Files that are already right stay untouched. Throws Error.
QStringList writeExport(const QList<ExportedFile> &files, const QString &folder);

} // namespace lcd
