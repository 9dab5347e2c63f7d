#pragma once

#include "engine/design/project.h"
#include "engine/import/picture_import.h"

#include <variant>

namespace lcd {

struct ImportOptions
{
    QString encoding; ///< of text files; empty to judge by content
    Dither dither = Dither::Threshold;
    bool keepsOtherLayers = false; ///< when a screen of the same name is replaced
};

struct ImportResult
{
    QList<int> screens;
    QStringList notes; ///< what the user should know, such as that a picture was scaled
};

bool isNamedAsSource(const QString &path);

/// A file as a picture or as text, whichever its content is. Throws Error.
std::variant<QImage, QString> readPictureOrText(const QString &path, const QString &encoding);

/// Each file becomes the screen named after it; a text and a picture of one name make one screen.
/// The blank screen of a new project gives way. Throws Error, and then leaves the project as it was.
ImportResult importScreens(Project &project, const QStringList &paths, const ImportOptions &options);

/// Onto the graphic layer, or on a character module into the glyphs of the cells that it covers. It is scaled
/// down if need be, to fit the glass from that cell on.
void placePicture(Project &project, int screen, QPoint cornerCell, const QImage &picture,
                  Dither dither = Dither::Threshold);

} // namespace lcd
