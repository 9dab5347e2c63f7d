#pragma once

#include "engine/design/project.h"

namespace lcd {

/// The .lcdproj format; see docs/file-format.md. Equal content always gives equal bytes.
QByteArray formatProject(const Project &project);

/// These throw Error, naming the file, the place in it and the cause.
Project parseProject(const QString &text);
Project loadProject(const QString &path);
void saveProject(const Project &project, const QString &path);

} // namespace lcd
