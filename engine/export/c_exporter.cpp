#include "engine/export/c_exporter.h"

#include "engine/base/wording.h"
#include "engine/compose/preview.h"
#include "engine/export/c_runtime.h"
#include "engine/export/c_text.h"
#include "engine/export/text_template.h"

namespace lcd {
namespace {

/// What an AVR reads with pgm_read_byte, less room for its vectors and for other data.
constexpr qsizetype nearFlashBytes = 63 * 1024;

CRuntime runtimeFor(const Family &family, const QList<ComposedScreen> &screens, Wiring wiring)
{
    switch (family.setup().spec().controller) {
    case Controller::Hd44780: return hd44780Runtime(family, screens, wiring);
    case Controller::T6963c: return t6963cRuntime(family, screens);
    }
    Q_UNREACHABLE();
}

QStringList textRows(const Picture &picture)
{
    QStringList rows;
    for (int y = 0; y < picture.characters.height(); ++y)
        rows.append(commentSafe(QString::fromUcs4(picture.characters.row(y), picture.characters.width())));
    return rows;
}

/// A Braille pattern holds 2x4 dots, so a whole graphic screen fits in a comment.
QStringList brailleRows(const Bitmap &dots)
{
    constexpr std::array<QPoint, 8> dotOfBit{
        {{0, 0}, {0, 1}, {0, 2}, {1, 0}, {1, 1}, {1, 2}, {0, 3}, {1, 3}}};
    QStringList rows;
    for (int y = 0; y < dots.height(); y += 4) {
        QString row;
        for (int x = 0; x < dots.width(); x += 2) {
            int pattern = 0x2800;
            for (size_t bit = 0; bit < dotOfBit.size(); ++bit)
                pattern |= dots.at(QPoint(x, y) + dotOfBit[bit]) ? 1 << bit : 0;
            row += QChar(pattern);
        }
        rows.append(row);
    }
    return rows;
}

QString pictureComment(const Setup &setup, const Screen &screen, const Picture &picture)
{
    const bool showsDots = setup.traits().isGraphic && screen.hasGraphics();
    const QStringList rows = showsDots ? brailleRows(picture.dots) : textRows(picture);
    const QString edge = " * +" + QString(rows.first().toUcs4().size(), '-') + '+';
    return edge + "\n * |" + rows.join("|\n * |") + "|\n" + edge;
}

} // namespace

QList<ExportedFile> exportC(const Composer &composer, const ExportOptions &options)
{
    const Project &project = composer.project();
    const Setup &setup = project.setup;
    QList<ComposedScreen> composed;
    for (int index = 0; index < project.screens.size(); ++index)
        composed.append(composer.compose(index));
    const CRuntime runtime = runtimeFor(composer.family(), composed, options.wiring);

    IdentifierPool identifiers({"count"});
    QVariantList screens;
    for (int index = 0; index < project.screens.size(); ++index) {
        const Screen &screen = project.screens[index];
        const QString id = identifiers.take(screen.name);
        screens.append(QVariantMap{
            {"id", id},
            {"ID", id.toUpper()},
            {"title", commentSafe(screen.name)},
            {"picture", pictureComment(setup, screen, preview(composer.family(), composed[index]))},
            {"table", runtime.screenTables[index].join('\n')}});
    }

    const QString name = identifierPrefix(options.name);
    QVariantMap values = runtime.values;
    values.insert({{"name", name},
                   {"NAME", name.toUpper()},
                   {"module", filled("%1 (%2, ROM %3, %4 cells)", setup.spec().id, setup.traits().name,
                                     setup.rom().id(), setup.font())},
                   {"screens", screens},
                   {"outgrowsNearFlash", runtime.dataBytes > nearFlashBytes}});
    return {{name + ".h", fillTemplate("c/header.h", values).toUtf8()},
            {name + ".c", fillTemplate(runtime.sourceTemplate, values).toUtf8()}};
}

} // namespace lcd
