#include "widgets/workspaces/fonts/character_table.h"

#include "engine/base/unicode_names.h"
#include "engine/base/wording.h"
#include "engine/editing/font_editing.h"
#include "engine/raster/halftone.h"
#include "engine/render/glass_painter.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/shape_view.h"
#include "widgets/look/theme.h"

#include <QPainter>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

namespace lcd {
namespace {

constexpr int tileMargin = 3;

} // namespace

class CharacterTable::Model final : public QAbstractListModel
{
public:
    using QAbstractListModel::QAbstractListModel;

    int rowCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : int(characters.size());
    }

    QVariant data(const QModelIndex &index, int role) const override
    {
        if (!index.isValid() || (role != Qt::ToolTipRole && role != Qt::AccessibleTextRole))
            return {};
        const char32_t character = characters[index.row()];
        const QString title = describeCharacter(character) + ' ' + unicodeName(character);
        if (role == Qt::AccessibleTextRole)
            return title;
        return plainToolTip(font.glyphs.find(character)
                                ? title
                                : title + '\n' + CharacterTable::tr("Not in the font. Draw it to add it."));
    }

    void replaceCharacters(const std::u32string &all)
    {
        beginResetModel();
        characters = all;
        endResetModel();
    }

    std::u32string characters;
    Font font;
    GlassVariant glass;
    double zoom = 1;
};

class CharacterTable::Delegate final : public QStyledItemDelegate
{
public:
    explicit Delegate(CharacterTable &table) : QStyledItemDelegate(&table), m_table(table) {}

    QSize sizeHint(const QStyleOptionViewItem &, const QModelIndex &) const override
    {
        return m_table.gridSize();
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        const Theme &theme = Theme::current();
        const Model &model = *m_table.m_model;
        const char32_t character = model.characters[index.row()];
        const FontGlyph *glyph = model.font.glyphs.find(character);
        const QRect swatch =
            option.rect.adjusted(tileMargin, tileMargin, -tileMargin, -option.fontMetrics.height());
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        paintTileHighlight(*painter, option);
        painter->setPen(glyph ? Qt::NoPen : QPen(theme.handle, 1, Qt::DashLine));
        painter->setBrush(glyph ? QBrush(model.glass.background()) : Qt::NoBrush);
        painter->drawRoundedRect(QRectF(swatch).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);

        const bool isAscii = character > U' ' && character < 0x7F;
        QFont small = option.font;
        small.setPointSizeF(small.pointSizeF() * 0.8);
        painter->setPen(theme.muted);
        if (!glyph && !isAscii && QChar::isPrint(character))
            painter->drawText(swatch, Qt::AlignCenter, toText(character));
        painter->setFont(small);
        painter->drawText(QRect(swatch.bottomLeft() - QPoint(tileMargin, 0), option.rect.bottomRight()),
                          Qt::AlignCenter,
                          isAscii ? toText(character) : hex(character, character > 0xFF ? 4 : 2));
        if (glyph && !glyph->dots.size().isEmpty())
            paintGlyph(*painter, swatch, *glyph);
        painter->restore();
    }

private:
    void paintGlyph(QPainter &painter, QRect swatch, const FontGlyph &glyph) const
    {
        const Model &model = *m_table.m_model;
        QImage dots = toPlainImage(glyph.dots);
        dots.setColorTable({model.glass.background().rgb(), dotColour(model.glass, 255).rgb()});
        const QPoint corner(
            swatch.center().x() + 1 - qRound(dots.width() * model.zoom / 2),
            swatch.center().y() + 1 +
                qRound((glyph.corner.y() + model.font.ascent - model.font.lineHeight() / 2.0) * model.zoom));
        painter.setClipRect(swatch.adjusted(1, 1, -1, -1));
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.setRenderHint(QPainter::SmoothPixmapTransform, model.zoom < 1);
        painter.drawImage(QRectF(corner, QSizeF(dots.size()) * model.zoom), dots);
    }

    const CharacterTable &m_table;
};

CharacterTable::CharacterTable(QWidget *parent) : QListView(parent), m_model(new Model(this))
{
    setAccessibleName(tr("Characters of the font"));
    setModel(m_model);
    setItemDelegate(new Delegate(*this));
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setUniformItemSizes(true);
    setMouseTracking(true);
    setFrameShape(NoFrame);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

const std::u32string &CharacterTable::characters() const
{
    return m_model->characters;
}

void CharacterTable::showFont(const Font &font, const GlassVariant &glass)
{
    constexpr int usualSide = 36;
    constexpr double largestSide = 60;
    const int line = font.lineHeight();
    m_model->font = font;
    m_model->glass = glass;
    m_model->zoom = line > largestSide ? largestSide / line : std::clamp(usualSide / line, 1, 4);
    const int side =
        std::max(fontMetrics().horizontalAdvance("0000") * 4 / 5, qRound(line * m_model->zoom) + 4);
    if (const QSize tile(side + 2 * tileMargin, side + tileMargin + fontMetrics().height());
        tile != gridSize())
        setGridSize(tile);
    viewport()->update();
}

void CharacterTable::showCharacters(const std::u32string &characters)
{
    if (characters != m_model->characters)
        m_model->replaceCharacters(characters);
}

QModelIndex CharacterTable::indexOf(char32_t character) const
{
    const auto found = std::ranges::lower_bound(characters(), character);
    return found != characters().end() && *found == character
               ? m_model->index(int(found - characters().begin()))
               : QModelIndex();
}

void CharacterTable::select(char32_t character)
{
    const QScopedValueRollback following(m_isFollowing, true);
    if (indexOf(character) != currentIndex())
        setCurrentIndex(indexOf(character));
}

void CharacterTable::currentChanged(const QModelIndex &current, const QModelIndex &previous)
{
    QListView::currentChanged(current, previous);
    if (current.isValid() && !m_isFollowing)
        Q_EMIT chosen(characters()[current.row()]);
}

void CharacterTable::keyboardSearch(const QString &text)
{
    if (const QModelIndex index = indexOf(text.toUcs4().value(0)); index.isValid())
        setCurrentIndex(index);
}

void CharacterTable::paintEvent(QPaintEvent *event)
{
    QListView::paintEvent(event);
    if (characters().empty())
        paintEmptyState(viewport(), m_emptyText);
}

} // namespace lcd
