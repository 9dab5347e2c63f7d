#include "widgets/tools/graphic_tool.h"

#include <QCheckBox>
#include <QComboBox>

namespace lcd {
namespace {

QIcon patternIcon(std::optional<Pattern> pattern)
{
    QImage sample(8, 8, QImage::Format_RGB32);
    for (const QPoint dot : pointsIn(sample.rect())) {
        const bool dark =
            pattern ? isDarkIn(*pattern, dot) : !sample.rect().adjusted(1, 1, -1, -1).contains(dot);
        sample.setPixel(dot, dark ? 0x1D2129 : 0xFFFFFF);
    }
    QIcon icon;
    for (const int side : {16, 32})
        icon.addPixmap(QPixmap::fromImage(sample.scaled(side, side)));
    return icon;
}

} // namespace

QString whyDotsAreUnseen(const Screen &screen)
{
    if (screen.mode == Screen::Attributes && !screen.attributes.isBlank())
        return GraphicTool::tr("This screen shows attributes in place of graphics, so dots will not show.");
    if (!screen.graphicsOn)
        return GraphicTool::tr("This screen's graphic layer is switched off, so dots will not show.");
    return {};
}

Bitmap &graphicLayerOf(DocumentState &state)
{
    Screen &screen = state.screen();
    if (screen.mode == Screen::Attributes && screen.attributes.isBlank())
        screen.mode = Screen::Or;
    screen.dots.growTo(state.project.setup.dots());
    return screen.dots;
}

void GraphicTool::drawOn(DocumentState &state, const std::function<void(Bitmap &)> &draw)
{
    const Screen untouched = state.screen();
    Bitmap &layer = graphicLayerOf(state);
    const Bitmap before = layer;
    draw(layer);
    if (layer == before)
        state.screen() = untouched;
}

QString GraphicTool::hint() const
{
    const QString obstacle = whyDotsAreUnseen(document().screen());
    return obstacle.isEmpty() ? usage() : obstacle;
}

void GraphicTool::paint(const Overlay &overlay, const std::optional<Pointer> &hover) const
{
    if (hover && editableDots().contains(hover->dot)) {
        const auto [first, last] = snapped(hover->dot, hover->dot);
        overlay.markDots({first, last}, Overlay::Hover);
    }
}

QComboBox *GraphicTool::makePatternBox(const QString &none,
                                       const std::function<void(std::optional<Pattern>)> &choose)
{
    auto *box = new QComboBox;
    box->setObjectName(description().id + "Pattern");
    box->setAccessibleName(tr("Pattern"));
    box->setMaxVisibleItems(20);
    if (!none.isEmpty())
        box->addItem(patternIcon(std::nullopt), none);
    const int first = box->count();
    for (const QString &title : patternTitles())
        box->addItem(patternIcon(Pattern(box->count() - first)), title);
    connect(box, &QComboBox::currentIndexChanged, this, [choose, first](int index) {
        choose(index < first ? std::nullopt : std::optional(Pattern(index - first)));
    });
    return box;
}

QCheckBox *GraphicTool::makeSnapBox()
{
    auto *box = new QCheckBox(tr("Snap"));
    box->setObjectName(description().id + "Snap");
    box->setToolTip(tr("Keep to the edges of text cells"));
    connect(box, &QCheckBox::toggled, this, [this](bool on) { m_snaps = on; });
    return box;
}

std::pair<QPoint, QPoint> GraphicTool::snapped(QPoint from, QPoint to) const
{
    if (!m_snaps)
        return {from, to};
    const Setup &setup = document().setup();
    const QRect cells = setup.dotsOf(setup.cellOf(from)) | setup.dotsOf(setup.cellOf(to));
    return {cells.topLeft(), cells.bottomRight()};
}

} // namespace lcd
