#pragma once

#include "engine/compose/composer.h"
#include "engine/languages/editions.h"
#include "engine/model/export_settings.h"

namespace lcd {

struct ExportedFile
{
    QString name; ///< It may begin with a folder.
    QByteArray contents;
    bool isStarter = false; ///< It is the user's to change, and is then no longer replaced.
};

struct Export
{
    QList<ExportedFile> files;
    qsizetype dataBytes = 0;
    QMap<QString, qsizetype> bytesByKind; ///< This shares the data of firmware out among the kinds of table.
};

/// Throws Error if the project has errors, listing them, or if the settings do not suit its module.
Export generateExport(const Editions &editions, const ExportSettings &settings,
                      const Progress &progress = {});

/// Adds a first line by which a later export knows that it may replace the file, unless the code says so
/// already.
QByteArray markedAsGenerated(const QByteArray &code);
enum class StarterSyntax { C, Ini };

/// Adds a last line by which a later export can tell whether it has been changed.
QByteArray asStarter(const QByteArray &code, StarterSyntax syntax = StarterSyntax::C);

/// Gives the path that a stored or typed folder means. It may begin with "~", or count from `baseFolder`.
QString resolveFolder(const QString &folder, const QString &baseFolder);
/// Does the opposite. The path counts from the project's folder if that is nearby, so that both can be moved
/// together.
QString folderToStore(const QString &folder, const QString &projectPath);

/// Gives the paths at which `files` would replace something that the studio did not generate.
QStringList foreignFilesInTheWay(const QList<ExportedFile> &files, const QString &folder);

/// Gives a note for each starter that the user has changed and that these settings would now make otherwise.
QStringList notesOnKeptStarters(const QList<ExportedFile> &files, const QString &folder);

/// Returns the paths. Files that are already right stay untouched. After an Error nothing has changed.
QStringList writeExport(const QList<ExportedFile> &files, const QString &folder);

/// Throws Error unless a controller that is on I2C itself can have this address.
void checkI2cAddress(const ModuleSpec &spec, int address);

} // namespace lcd
