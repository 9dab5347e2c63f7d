#include "engine/import/glyph_import.h"

#include "engine/base/error.h"
#include "engine/base/files.h"
#include "engine/base/wording.h"
#include "engine/model/limits.h"

namespace lcd {
namespace {

GlyphSearch cutPicture(const QImage &picture, const ModuleConfig &config, const DitherSettings &dither,
                       const QString &name)
{
    if (picture.size().boundedTo(limits::dots) != picture.size())
        throw Error(formatted(Tr::tr("a sheet of glyphs is at most %1 dots"), toText(limits::dots)));
    const Bitmap dots = halftone(picture, picture.size(), dither);
    GlyphCandidate::Reading cells;
    for (const QPoint cell : pointsIn({QPoint(), config.cellOf(dots.rect().bottomRight())}))
        cells.glyphs.append(dots.copy(config.dotsOf(cell)));
    return {{{.name = name, .readings = {cells}, .isWanted = true}}, {}};
}

QStringList notesOn(const GlyphSearch &search)
{
    QStringList notes = search.warnings;
    for (const GlyphCandidate &candidate : search.candidates) {
        const QString pattern = candidate.isWanted ? Tr::tr("line %1: check \"%2\": %3")
                                                   : Tr::tr("line %1: \"%2\" was passed over: %3");
        if (!candidate.remark.isEmpty())
            notes.append(formatted(pattern, candidate.line, candidate.name, candidate.remark));
    }
    return notes;
}

} // namespace

QList<Glyph> GlyphSearch::wantedGlyphs() const
{
    QList<Glyph> glyphs;
    for (const GlyphCandidate &candidate : candidates) {
        if (candidate.isWanted)
            glyphs += candidate.glyphs();
    }
    return glyphs;
}

GlyphSearch findGlyphsInSource(const QString &text, QSize cell, const QString &fallbackName)
{
    const SourceScan scan = scanSource(text);
    return {judgeArrays(scan.arrays, cell, fallbackName), scan.warnings};
}

QStringList importGlyphs(Project &project, const QStringList &paths, const ImportOptions &options)
{
    Project changed = project;
    QStringList notes;
    QStringList namesSoFar;
    for (const QString &path : paths) {
        const FileContent content = readPictureOrText(path, options.encoding);
        const QString name = nameWithoutExtensions(path);
        try {
            const GlyphSearch search =
                content.picture
                    ? cutPicture(content.picture->frames.first(), project.config, options.dither, name)
                    : findGlyphsInSource(content.text, project.config.cell(), name);
            const QList<Glyph> glyphs = search.wantedGlyphs();
            if (glyphs.isEmpty())
                throw Error(
                    (QStringList(
                         Tr::tr("no glyphs were found; give source code with arrays of rows, or a picture")) +
                     notesOn(search))
                        .join("\n  "));
            for (const QString &note : notesOn(search))
                notes.append(path + ": " + note);
            for (const Glyph &glyph : glyphs) {
                namesSoFar.append(freeName(namesSoFar, glyph.name, "glyph"));
                const int old = changed.indexOfGlyph(namesSoFar.last());
                if (old < 0)
                    changed.addGlyph({namesSoFar.last(), glyph.dots});
                else if (std::exchange(changed.glyphs[old].dots, glyph.dots) != glyph.dots)
                    notes.append(
                        formatted(Tr::tr("%1: the glyph \"%2\" was replaced"), path, namesSoFar.last()));
            }
        } catch (const Error &error) {
            throw error.within(path);
        }
    }
    project = changed;
    return notes;
}

} // namespace lcd
