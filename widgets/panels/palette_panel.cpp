#include "widgets/panels/palette_panel.h"

#include "engine/base/wording.h"
#include "engine/modules/cell_shape.h"
#include "widgets/controls/shape_view.h"

#include <QLineEdit>
#include <QVBoxLayout>

namespace lcd {

PalettePanel::PalettePanel(Document &document, ToolBox &tools, QWidget *parent)
    : QWidget(parent), m_document(document), m_search(makeSearchBox(tr("Character or code"))),
      m_view(new ShapeView(2)), m_filledFor(document.setup())
{
    m_search->setObjectName("paletteSearch");
    m_view->setObjectName("palette");
    m_view->setAccessibleName(tr("Characters"));
    m_view->setEmptyText(tr("No character matches."));
    auto *searchRow = new QHBoxLayout;
    searchRow->setContentsMargins(8, 0, 8, 6);
    searchRow->addWidget(m_search);
    QVBoxLayout *column = makeTightColumn(this);
    column->addLayout(searchRow);
    column->addWidget(m_view);

    const auto use = [this, &tools](int row) {
        if (row >= 0 && row < m_cells.size())
            tools.use(Cell(m_cells[row]));
    };
    connect(m_view, &ShapeView::clicked, this, [use](const QModelIndex &index) { use(index.row()); });
    makePanelAction(this, {"useCharacter", tr("Use Character"), {}, {"Return", "Enter"}},
                    [this, use] { use(m_search->hasFocus() ? 0 : m_view->currentRow()); });
    connect(m_search, &QLineEdit::textChanged, this, &PalettePanel::refill);
    connect(&document, &Document::changed, this, [this] {
        if (m_document.setup() != m_filledFor)
            refill();
    });
    refill();
}

void PalettePanel::refill()
{
    const Setup &setup = m_filledFor = m_document.setup();
    const Rom &rom = setup.rom();
    const QString query = m_search->text().trimmed();
    QList<ShapeView::Entry> entries;
    m_cells.clear();
    for (int code = 0; code < 256; ++code) {
        const char32_t character = rom.characterOf(uint8_t(code));
        const bool isPlain = character != 0 && rom.codeOf(character) == code;
        if (m_document.composer().family().slotOfCode(uint8_t(code)) ||
            (!isPlain && rom.shapes()[code] == CellShape{}))
            continue;
        if (!query.isEmpty() && query != toText(character) && query.toUpper() != hex(code))
            continue;
        m_cells.append(isPlain ? Cell::character(character) : Cell::code(uint8_t(code)));
        entries.append(
            {toBitmap(rom.shapes()[code], setup.cell()), hex(code), filled(tr("Code %1"), hex(code))});
    }
    m_view->setEntries(entries, setup.variant(), setup.cell());
}

} // namespace lcd
