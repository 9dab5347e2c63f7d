#include "engine/export/array_exporter.h"

#include "engine/base/wording.h"
#include "engine/display/cell_shape.h"
#include "engine/export/c_text.h"
#include "engine/export/font_notices.h"
#include "engine/export/output_allowance.h"
#include "engine/export/picture_comment.h"
#include "engine/export/text_template.h"
#include "engine/painting/item_painting.h"

namespace lcd {
namespace {

struct DataArray
{
    QString id;
    QString kind;
    QString title;
    QSize size; ///< It is in in dots, or for codes in cells.
    QByteArray bytes;
    QStringList picture;
};

class ArrayGatherer
{
public:
    ArrayGatherer(const Composer &composer, const ArraySettings &settings)
        : m_composer(composer), m_scene(composer.scene()), m_config(m_scene.config), m_settings(settings)
    {}

    QList<DataArray> gather(const Progress &progress)
    {
        for (int index = 0; index < m_scene.screens.size(); ++index) {
            report(progress, index, m_scene.screens.size());
            addScreen(index);
        }
        for (const Glyph &glyph : m_scene.glyphs) {
            const Bitmap dots = fittedTo(glyph.dots, m_config.cell());
            if (!glyph.isAutomatic)
                add({"glyph_" + identifierPart(glyph.name), "glyph",
                     formatted("The glyph \"%1\"", glyph.name), dots.size(), glyphBytes(dots), toRows(dots)});
        }
        return m_arrays;
    }

private:
    void add(DataArray array)
    {
        constexpr std::array charactersOfNumber{6, 12, 5};
        constexpr int bytesOfBraille = 3;
        const qint64 picture = array.picture.size() * array.picture.value(0).size() * bytesOfBraille;
        m_allowance.spend(m_settings.isBinary
                              ? array.bytes.size()
                              : array.bytes.size() * charactersOfNumber[m_settings.radix] + picture);
        if (m_settings.isBinary)
            array.picture.clear();
        array.id = m_ids.takeLegal(array.id);
        m_arrays.append(array);
    }

    QByteArray packed(const Bitmap &dots) const
    {
        const ControllerTraits &traits = m_config.traits();
        const Packing own = traits.hasVerticalBytes                               ? Packing::Pages
                            : traits.hasTextLayer && m_config.cell().width() == 6 ? Packing::SixDotRows
                                                                                  : Packing::Rows;
        return pack(m_settings.inverts ? inverted(dots) : dots, m_settings.packing.value_or(own));
    }

    /// A controller has a glyph's dots in the low bits of its rows.
    QByteArray glyphBytes(const Bitmap &dots) const
    {
        if (m_settings.packing)
            return packed(dots);
        const CellShape rows = toShape(m_settings.inverts ? inverted(dots) : dots, m_config.cell());
        return {reinterpret_cast<const char *>(rows.data()), m_config.cell().height()};
    }

    void addScreen(int index)
    {
        const Screen &screen = m_scene.screens[index];
        const QString id = identifierPart(screen.name);
        const QString title = '"' + screen.name + '"';
        const ComposedScreen composed = m_composer.compose(index);
        const bool hasPixels = m_config.traits().hasPixels;
        const bool hasText = !hasPixels || (screen.textOn && !composed.cells.isBlank());
        const bool mergesLayers = m_settings.mergesLayers || !m_config.traits().hasTextLayer;
        const bool hasDots =
            mergesLayers || (hasPixels && screen.showsGraphics() && (screen.hasGraphics() || !hasText));
        const int frames = hasPixels && screen.showsGraphics() ? int(screen.frames.size()) : 1;
        for (int frame = 0; frame < frames && hasDots; ++frame) {
            const Bitmap dots =
                mergesLayers ? preview(m_composer.family(), m_composer.compose(index, {.frame = frame})).dots
                             : flattenGraphics(screen, frame, m_scene.fonts, m_config.dots());
            add({frames > 1 ? formatted("%1_%2", id, frame + 1) : id, "picture",
                 frames > 1 ? formatted("%1, frame %2, which shows for %3 ms", title, frame + 1,
                                        screen.frames[frame].milliseconds)
                            : title,
                 dots.size(), packed(dots), pictureComment(dots)});
        }
        if (mergesLayers)
            return;
        if (hasText)
            addText(id, title, composed);
        if (m_config.traits().hasAttributes && screen.showsAttributes()) {
            DataArray attributes{id + "_attributes", "attributes", "The attributes of " + title,
                                 m_config.cells()};
            for (const QPoint cell : pointsIn({QPoint(), m_config.cells()}))
                attributes.bytes += char(m_composer.family().codeOfAttribute(screen.attributes.at(cell)));
            add(attributes);
        }
    }

    void addText(const QString &id, const QString &title, const ComposedScreen &composed)
    {
        const Picture picture = preview(m_composer.family(), composed);
        const Grid<uint8_t> codes = composed.codes.copy({QPoint(), m_config.cells()});
        add({id + "_text",
             "text",
             "The codes of " + title + ", row by row",
             codes.size(),
             {reinterpret_cast<const char *>(codes.row(0)), codes.width() * codes.height()},
             pictureComment(m_config, {}, picture)});
        for (int chip = 0; chip < m_config.spec().chipCount(); ++chip) {
            const QString stem = id + (chip > 0 ? "_lower" : "");
            DataArray shapes{stem + "_glyphs", "glyphs", "The glyphs to load for " + title, m_config.cell()};
            DataArray places{stem + "_glyph_codes", "codes", "The code that each of those is loaded for"};
            for (const LoadedSlot &glyph : composed.loaded) {
                if (glyph.chip != chip)
                    continue;
                shapes.bytes += glyphBytes(toBitmap(glyph.shape, m_config.cell()));
                places.bytes += char(glyph.code);
            }
            places.size = {int(places.bytes.size()), 1};
            for (const DataArray &array : places.bytes.isEmpty() ? QList<DataArray>() : QList{shapes, places})
                add(array);
        }
    }

    const Composer &m_composer;
    const Scene &m_scene;
    const ModuleConfig &m_config;
    const ArraySettings &m_settings;
    IdentifierPool m_ids{{"h_included"}};
    OutputAllowance m_allowance;
    QList<DataArray> m_arrays;
};

QString dataLines(const QByteArray &bytes, const ArraySettings &settings)
{
    QStringList lines;
    for (qsizetype at = 0; at < bytes.size(); at += settings.lineBytes) {
        QStringList numbers;
        for (const char raw : bytes.mid(at, settings.lineBytes)) {
            const int byte = uint8_t(raw);
            numbers.append(std::array{byteLiteral(byte),
                                      "0b" + QString::number(byte, 2).rightJustified(8, '0'),
                                      QString::number(byte).rightJustified(3)}[settings.radix]);
        }
        lines.append("    " + numbers.join(", "));
    }
    return lines.join(",\n");
}

QVariantMap arrayValuesOf(const DataArray &array, const QString &prefix, const ArraySettings &settings)
{
    QVariantList picture;
    for (const QString &line : array.picture)
        picture.append(QVariantMap{{"line", commentSafe(line)}});
    const QString id = prefix + '_' + array.id;
    // XBM's own spelling, which picture programs read back.
    const bool isXbm = settings.packing == Packing::XbmRows;
    return {{"id", isXbm ? id + "_bits" : id},
            {"widthId", isXbm ? id + "_width" : id.toUpper() + "_WIDTH"},
            {"heightId", isXbm ? id + "_height" : id.toUpper() + "_HEIGHT"},
            {"kind", array.kind},
            {"title", commentSafe(array.title)},
            {"width", array.size.width()},
            {"height", array.size.height()},
            {"size", int(array.bytes.size())},
            {"picture", picture},
            {"data", dataLines(array.bytes, settings).toLatin1()}};
}

} // namespace

QString usualArrayTemplate()
{
    return readTemplate("arrays/usual.h");
}

Export exportArrays(const Composer &composer, const QString &prefix, const ArraySettings &settings,
                    const Progress &progress)
{
    Export result;
    QVariantList arrays;
    for (const DataArray &array : ArrayGatherer(composer, settings).gather(progress)) {
        result.dataBytes += array.bytes.size();
        if (settings.isBinary)
            result.files.append({prefix + '_' + array.id + ".bin", array.bytes});
        else
            arrays.append(arrayValuesOf(array, prefix, settings));
    }
    if (settings.isBinary)
        return result;
    const ModuleConfig &config = composer.scene().config;
    QVariantMap values{
        {"name", prefix},
        {"NAME", prefix.toUpper()},
        {"module", commentSafe(config.spec().id)},
        {"packing", settings.packing ? packingNames()[int(*settings.packing)] : "the module's own"},
        {"darkBit", settings.inverts ? 0 : 1},
        {"qualifiers", settings.qualifiers.simplified()},
        {"attribute", settings.attribute.trimmed().isEmpty() ? "" : ' ' + settings.attribute.simplified()},
        {"arrays", arrays}};
    values.insert(fontNoticesOf(composer.scene()));
    const QByteArray text =
        fillPattern(settings.pattern.isEmpty() ? usualArrayTemplate() : settings.pattern, values);
    result.files = {{prefix + ".h", markedAsGenerated(text)}};
    return result;
}

} // namespace lcd
