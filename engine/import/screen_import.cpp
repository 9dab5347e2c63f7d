#include "engine/import/screen_import.h"

#include "engine/base/error.h"
#include "engine/base/text_decoding.h"
#include "engine/base/wording.h"
#include "engine/editing/frame_editing.h"
#include "engine/import/picture_placing.h"

#include <QFileInfo>
#include <QImageReader>

namespace lcd {
namespace {

bool isNamedAsPicture(const QString &path)
{
    return QImageReader::supportedImageFormats().contains(QFileInfo(path).suffix().toLower().toUtf8());
}

QString decodeFile(const QByteArray &bytes, const QString &path, const QString &encoding)
{
    return isNamedAsSource(path) ? decodeCode(bytes, encoding) : decodeText(bytes, encoding);
}

std::optional<QString> asPlainText(const QByteArray &bytes, const QString &path, const QString &encoding)
{
    try {
        return decodeFile(bytes, path, encoding);
    } catch (const Error &) {
        return std::nullopt;
    }
}

FileContent decodePictureOrText(const QByteArray &bytes, const QString &path, const QString &encoding)
{
    const auto asText = [&] {
        constexpr qint64 largestText = 64 * megabyte;
        if (bytes.size() > largestText)
            throw Error(formatted(Tr::tr("it is larger than the limit of %1 MB"), largestText / megabyte));
        return FileContent{
            {}, decodeFile(bytes, path, encoding), encoding.isEmpty() && mayBeAnotherCodePage(bytes)};
    };
    // A line such as "P1 2 1 10" is a whole picture to a lenient reader, and so is a sketch with an XBM in
    // it.
    if ((path.endsWith(".txt", Qt::CaseInsensitive) || isNamedAsSource(path)) &&
        asPlainText(bytes, path, encoding))
        return asText();
    try {
        if (const auto picture = decodePicture(bytes))
            return {picture};
    } catch (const Error &) {
        // "BMW" and "P1 = 2 bar" begin as pictures do.
        if (isNamedAsPicture(path) || !asPlainText(bytes, path, encoding))
            throw;
    }
    if (isNamedAsPicture(path))
        throw Error(Tr::tr("it is not a picture in a known format; save it as PNG"));
    return asText();
}

ImageSequence pictureInSource(const QString &code, QSize glass, const ImportOptions &options,
                              QStringList &notes)
{
    const QList<ArrayPicture> found = findPicturesInSource(code, glass, options.arrayLayout);
    if (found.isEmpty())
        throw Error(Tr::tr("it has no array of bytes that could be a picture; for glyphs, use --as glyphs"));
    QStringList names;
    for (const ArrayPicture &one : found)
        names.append(one.name);
    if (!options.array.isEmpty() && !names.contains(options.array))
        throw Error(formatted(
            Tr::tr("it has no picture \"%1\"; it has %2. A very small array counts only with --size"),
            options.array, names.join(", ")));
    ArrayPicture chosen = found[options.array.isEmpty() ? 0 : names.indexOf(options.array)];
    const QString place = '"' + chosen.name + '"';
    if (chosen.isInDoubt())
        throw Error(chosen.refusal.isEmpty() ? chosen.guess.describe() : chosen.refusal).within(place);
    if (const qsizetype count = std::ranges::count(found, false, &ArrayPicture::isFrame);
        count > 1 && options.array.isEmpty())
        notes.append(formatted(Tr::tr("\"%1\" is the largest of %2 arrays; --array names another"),
                               chosen.name, count));
    if (chosen.guess.certainty != Certainty::Stated)
        notes.append(place + ": " + chosen.guess.describe());
    if (chosen.isByteOrderGuessed)
        notes.append(place + ": " +
                     Tr::tr("its RGB565 was read with the high byte first, which is a guess; if it looks "
                            "wrong, import the picture that it was made from"));
    if (chosen.colours.isNull() && chosen.byteCount() > chosen.bytes.size())
        notes.append(formatted(Tr::tr("\"%1\" has %2 bytes, and that size takes %3"), chosen.name,
                               chosen.bytes.size(), chosen.byteCount()));
    // For an array, --invert says that a dark dot is a 0, which the code may have said already.
    chosen.isNegative = chosen.isNegative && !options.dither.inverts;
    return chosen.images();
}

/// Names what a screen had, and its replacement has not. It is empty if there is nothing.
QString describeLosses(const Screen &before, const Screen &after)
{
    QStringList losses;
    if (const QStringList parts = before.elementNames(); !parts.isEmpty() && after.elementNames().isEmpty())
        losses.append(formatted(Tr::tr("its fields and items (%1)"),
                                parts.mid(0, 8).join(", ") + (parts.size() > 8 ? ", …" : "")));
    if (!before.cells.isBlank() && after.cells.isBlank())
        losses.append(Tr::tr("its text"));
    if (!std::ranges::all_of(before.frames, &Bitmap::isBlank, &Frame::dots) && !after.hasGraphics())
        losses.append(Tr::tr("its painted dots"));
    if (!before.attributes.isBlank() && after.attributes.isBlank())
        losses.append(Tr::tr("its attributes"));
    return losses.join("; ");
}

int screenToFill(Project &project, const QString &name, const ImportOptions &options,
                 const QList<int> &filledSoFar)
{
    const int index = project.indexOfScreen(name);
    if (index < 0)
        return project.insertScreen(int(project.screens.size()), {.name = name});
    if (!options.keepsOtherLayers && !filledSoFar.contains(index))
        project.screens[index] = {.name = name, .role = project.screens.at(index).role};
    return index;
}

void replaceGraphics(Project &project, int screen, const ImageSequence &picture, const ImportOptions &options,
                     QStringList &notes)
{
    const QSize glass = project.config.dots();
    const QSize room = options.arrayLayout.size.isValid() ? options.arrayLayout.size.boundedTo(glass) : glass;
    const QSize size = sizeWithin(picture.size(), room);
    if (size != picture.size())
        notes.append(formatted(Tr::tr("it is %1 pixels, and was scaled down to fit %2 dots"),
                               toText(picture.size()), toText(room)));
    if (picture.frames.size() > 1 && !project.config.traits().hasPixels)
        notes.append(Tr::tr("a character module takes only its first frame"));
    if (halftone(picture.frames.first(), size, options.dither).isBlank())
        notes.append(Tr::tr("none of it is dark enough to be a dot; --invert takes the light parts"));
    Screen &target = project.screens[screen];
    while (target.frames.size() > 1)
        removeFrame(target, int(target.frames.size()) - 1);
    target.frames = {Frame()};
    placeAsDots(project, screen, 0, picture,
                {picture.frames.first().rect(), {QPoint(), size}, options.dither});
}

} // namespace

bool isNamedAsSource(const QString &path)
{
    static const QStringList suffixes{"ino", "pde", "c",   "h",  "cc", "cpp", "hpp", "py",   "bas",
                                      "asm", "s",   "inc", "go", "js", "ts",  "cs",  "java", "rs"};
    return suffixes.contains(QFileInfo(path).suffix().toLower());
}

FileContent readPictureOrText(const QString &path, const QString &encoding)
{
    const QByteArray bytes = readFile(path, 256 * megabyte);
    try {
        return decodePictureOrText(bytes, path, encoding);
    } catch (const Error &error) {
        throw error.within(path);
    }
}

ImportResult importScreens(Project &project, const QStringList &paths, const ImportOptions &options,
                           const Progress &progress)
{
    Project changed = project;
    if (changed.screens == Project::blank(changed.config).screens && !paths.isEmpty())
        changed.screens = {};

    ImportResult result;
    QMap<std::pair<int, bool>, QString> layerSources;
    for (const QString &path : paths) {
        report(progress, &path - paths.constData(), paths.size());
        FileContent content = readPictureOrText(path, options.encoding);
        QStringList notes;
        try {
            if (!content.picture && isNamedAsSource(path))
                content = {pictureInSource(content.text, changed.config.dots(), options, notes)};
            const int screen =
                screenToFill(changed, tidyName(nameWithoutExtensions(path)), options, result.screens);
            QString &layerSource = layerSources[{screen, content.picture.has_value()}];
            if (const QString earlier = std::exchange(layerSource, path);
                !earlier.isEmpty() && earlier != path)
                throw Error(
                    formatted(Tr::tr("it gives the same screen name, \"%1\", as %2; rename one of the files"),
                              changed.screens[screen].name, earlier));
            if (content.picture)
                replaceGraphics(changed, screen, *content.picture, options, notes);
            else
                changed.screens[screen].cells = cellsOfText(content.text);
            if (!result.screens.contains(screen))
                result.screens.append(screen);
        } catch (const Error &error) {
            throw error.within(path);
        }
        if (content.mayBeAnotherCodePage)
            notes.append(Tr::tr("it was read as Windows-1252. If it looks wrong, save it as UTF-8, or name "
                                "its encoding with --encoding"));
        for (const QString &note : std::as_const(notes))
            result.notes.append(path + ": " + note);
    }
    for (const int index : options.keepsOtherLayers ? QList<int>() : result.screens) {
        const Screen &screen = std::as_const(changed.screens)[index];
        const int old = project.indexOfScreen(screen.name);
        if (const QString losses =
                old < 0 ? QString() : describeLosses(std::as_const(project.screens)[old], screen);
            !losses.isEmpty())
            result.notes.append(
                formatted(Tr::tr("screen \"%1\" was replaced, and has lost %2. With --keep-layers, only "
                                 "the imported layer changes"),
                          screen.name, losses));
    }
    changed.dropUnusedAutomaticGlyphs();
    project = changed;
    return result;
}

} // namespace lcd
