#include "engine/import/screen_import.h"

#include "engine/base/error.h"
#include "engine/base/text_decoding.h"
#include "engine/base/wording.h"

#include <QFileInfo>
#include <QImageReader>

namespace lcd {
namespace {

bool isNamedAsPicture(const QString &path)
{
    return QImageReader::supportedImageFormats().contains(QFileInfo(path).suffix().toLower().toUtf8());
}

std::optional<QString> asPlainText(const QByteArray &bytes, const QString &encoding)
{
    try {
        return decodeText(bytes, encoding);
    } catch (const Error &) {
        return std::nullopt;
    }
}

std::variant<QImage, QString> decodePictureOrText(const QByteArray &bytes, const QString &path,
                                                  const QString &encoding)
{
    // A line such as "P1 2 1 10" is a whole picture to a lenient reader, and so is a sketch with an XBM in
    // it.
    if ((path.endsWith(".txt", Qt::CaseInsensitive) || isNamedAsSource(path)) && asPlainText(bytes, encoding))
        return decodeText(bytes, encoding);
    try {
        if (const auto picture = decodePicture(bytes))
            return *picture;
    } catch (const Error &) {
        // "BMW" and "P1 = 2 bar" begin as pictures do.
        if (isNamedAsPicture(path) || !asPlainText(bytes, encoding))
            throw;
    }
    if (isNamedAsPicture(path))
        throw Error(Tr::tr("it is not a picture in a known format"));
    return decodeText(bytes, encoding);
}

int screenToFill(Project &project, const QString &name, const ImportOptions &options,
                 const QList<int> &filledSoFar)
{
    const int index = project.indexOfScreen(name);
    if (index < 0)
        return project.insertScreen(int(project.screens.size()), {.name = name});
    if (!options.keepsOtherLayers && !filledSoFar.contains(index))
        project.screens[index] = {.name = name};
    return index;
}

void placeDots(Project &project, int screen, QPoint cornerCell, const Bitmap &dots)
{
    const Setup setup = project.setup;
    if (setup.traits().isGraphic) {
        project.screens[screen].dots.paste(setup.dotsOf(cornerCell).topLeft(), dots);
        return;
    }
    for (const QPoint cell : pointsIn({QPoint(), setup.cellOf(dots.rect().bottomRight())}))
        project.drawCell(screen, cornerCell + cell, dots.copy(setup.dotsOf(cell)));
}

} // namespace

bool isNamedAsSource(const QString &path)
{
    static const QStringList suffixes{"ino", "pde", "c",   "h",  "cc", "cpp", "hpp", "py",   "bas",
                                      "asm", "s",   "inc", "go", "js", "ts",  "cs",  "java", "rs"};
    return suffixes.contains(QFileInfo(path).suffix().toLower());
}

std::variant<QImage, QString> readPictureOrText(const QString &path, const QString &encoding)
{
    const QByteArray bytes = readFile(path, 256 * megabyte);
    try {
        return decodePictureOrText(bytes, path, encoding);
    } catch (const Error &error) {
        throw error.within(path);
    }
}

void placePicture(Project &project, int screen, QPoint cornerCell, const QImage &picture, Dither dither)
{
    const QRect glass(QPoint(), project.setup.dots());
    const QRect room = glass & glass.translated(project.setup.dotsOf(cornerCell).topLeft());
    if (!room.isEmpty() && !picture.isNull())
        placeDots(project, screen, cornerCell, toDots(picture, room.size(), dither));
}

ImportResult importScreens(Project &project, const QStringList &paths, const ImportOptions &options)
{
    Project changed = project;
    if (changed.screens == Project::blank(changed.setup).screens && !paths.isEmpty())
        changed.screens.clear();

    ImportResult result;
    QMap<std::pair<int, bool>, QString> layerSources;
    for (const QString &path : paths) {
        const auto content = readPictureOrText(path, options.encoding);
        const QImage *picture = std::get_if<QImage>(&content);
        try {
            const int screen =
                screenToFill(changed, tidyName(nameWithoutExtensions(path)), options, result.screens);
            if (const QString earlier = layerSources.value({screen, picture != nullptr});
                !earlier.isEmpty() && earlier != path)
                throw Error(filled(Tr::tr("it gives the same screen name, \"%1\", as %2"),
                                   changed.screens[screen].name, earlier));
            layerSources[{screen, picture != nullptr}] = path;
            if (picture) {
                changed.screens[screen].dots = {};
                placePicture(changed, screen, {}, *picture, options.dither);
            } else {
                changed.screens[screen].cells = cellsOfText(std::get<QString>(content));
            }
            if (!result.screens.contains(screen))
                result.screens.append(screen);
        } catch (const Error &error) {
            throw error.within(path);
        }
        if (!picture && options.encoding.isEmpty() && QFileInfo(path).isFile() &&
            mayBeAnotherCodePage(readFile(path)))
            result.notes.append(filled(Tr::tr("%1 was read as Windows-1252. If it looks wrong, save it as "
                                              "UTF-8, or name its encoding with --encoding"),
                                       path));
        if (const QSize glass = changed.setup.dots();
            picture && picture->size().boundedTo(glass) != picture->size())
            result.notes.append(filled(Tr::tr("%1 is %2 pixels, and was scaled down to fit %3 dots"), path,
                                       toText(picture->size()), toText(glass)));
    }
    changed.dropUnusedAutomaticGlyphs();
    project = changed;
    return result;
}

} // namespace lcd
