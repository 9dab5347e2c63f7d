#include "widgets/window/status_line.h"

#include "engine/base/unicode_names.h"
#include "engine/base/wording.h"
#include "widgets/canvas/canvas.h"
#include "widgets/controls/labels.h"

#include <QLabel>
#include <QToolButton>

namespace lcd {

StatusLine::StatusLine(const Document &document, const Canvas &canvas, QAction *problems, QWidget *parent)
    : QStatusBar(parent), m_document(document), m_canvas(canvas), m_place(makeLabel()), m_link(makeLabel())
{
    setSizeGripEnabled(false);
    m_place->setObjectName("placeStatus");
    // Outside the layouts, since each new text would otherwise have the whole window laid out again.
    auto *opening = new QWidget;
    opening->setFixedHeight(fontMetrics().height() + 2);
    m_place->setParent(opening);
    m_place->setFixedSize(180 * fontMetrics().averageCharWidth(), opening->height());
    m_link->setObjectName("linkStatus");
    QLabel *zoom = makeLabel();
    zoom->setToolTip(tr("Screen pixels to a dot"));
    for (QLabel *label : {m_place, m_link, zoom})
        label->setContentsMargins(7, 0, 7, 0);
    addWidget(opening, 1);
    auto *button = new QToolButton;
    button->setDefaultAction(problems);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setIconSize({14, 14});
    button->setFixedHeight(opening->height() + 2);
    addPermanentWidget(m_link);
    addPermanentWidget(button);
    addPermanentWidget(zoom);

    connect(&canvas, &Canvas::zoomChanged, this,
            [&canvas, zoom] { zoom->setText(tr("Zoom %1×").arg(canvas.zoom())); });
    connect(&canvas, &Canvas::mouseMoved, this, &StatusLine::describePlace);
    document.follow(Change::Project | Change::Focus, this, &StatusLine::describePlace);
    describePlace();
}

void StatusLine::showLinkStatus(const QString &status)
{
    m_link->setText(status);
}

void StatusLine::describeGlyph()
{
    const FontFocus &focus = m_document.focus().fonts;
    QStringList parts{describeCharacter(focus.character) + ' ' + unicodeName(focus.character)};
    const FontGlyph *glyph = m_document.font()->glyphs.find(focus.character);
    parts.append(glyph ? formatted(tr("%1×%2 dots"), glyph->dots.width(), glyph->dots.height())
                       : tr("not in the font until it is drawn"));
    if (const std::optional<QPoint> dot = m_canvas.dotUnderMouse())
        parts.append(formatted(tr("dot %1, %2 from the pen"), dot->x() + focus.area.left(),
                               dot->y() + focus.area.top()));
    m_place->setText(parts.join("   ·   "));
}

void StatusLine::describePlace()
{
    if (m_document.font())
        describeGlyph();
    else if (const std::optional<QPoint> dot = m_canvas.dotUnderMouse();
             m_document.focus().workspace != Workspace::Screens)
        m_place->setText(dot ? formatted(tr("dot %1, %2"), dot->x(), dot->y()) : QString());
    else
        describeCell();
}

void StatusLine::describeCell()
{
    const ModuleConfig &config = m_document.config();
    const Focus &focus = m_document.focus();
    const std::optional<QPoint> dot = m_canvas.dotUnderMouse();
    const QPoint cell = dot ? config.cellOf(*dot) : focus.caret;

    QStringList parts{formatted(tr("Row %1, column %2"), cell.y() + 1, cell.x() + 1)};
    if (dot)
        parts.append(formatted(tr("dot %1, %2"), dot->x(), dot->y()));
    if (const auto place = m_document.preview().composer().family().addressOf(cell);
        place && config.traits().hasTextLayer) {
        const QString address = hex(place->address, config.traits().hasOutsideRam ? 4 : 2);
        parts.append(config.spec().chipCount() > 1
                         ? formatted(tr("address %1 of controller %2"), address, place->chip + 1)
                         : formatted(tr("address %1"), address));
        parts.append(formatted(tr("code %1"), hex(m_document.preview().composed().codes.at(cell))));
    }
    const Cell content = m_document.preview().composed().cells.at(cell);
    if (const int field = m_document.fieldAt(cell); field >= 0)
        parts.append(formatted(tr("field \"%1\""), m_document.screen().fields[field].name));
    else if (content.kind == Cell::NamedGlyph)
        parts.append(formatted(tr("glyph \"%1\""), content.glyph));
    else if (content.kind == Cell::Character && !content.isBlank())
        parts.append(describeCharacter(content.value));
    if (focus.hasSelection())
        parts.append(formatted(tr("%1×%2 selected"), focus.selection().width(), focus.selection().height()));
    if (const QRect dots = focus.dots.bounds(); !dots.isEmpty())
        parts.append(
            formatted(tr("%1×%2 dots selected at %3, %4"), dots.width(), dots.height(), dots.x(), dots.y()));
    if (const QRect items = boundsOf(m_document.screen(), focus.items); !items.isEmpty())
        parts.append(formatted(tr("%1×%2 at %3, %4"), items.width(), items.height(), items.x(), items.y()));
    m_place->setText(parts.join("   ·   "));
}

} // namespace lcd
