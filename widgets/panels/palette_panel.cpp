#include "widgets/panels/palette_panel.h"

#include "widgets/controls/actions.h"
#include "widgets/controls/layouts.h"
#include "widgets/controls/search_box.h"

#include <QLineEdit>
#include <QTabBar>
#include <QVBoxLayout>

namespace lcd {

PalettePanel::PalettePanel(Document &document, ToolBox &tools, QWidget *parent)
    : QWidget(parent), m_document(document), m_tools(tools), m_pages(new QTabBar),
      m_search(makeSearchBox(tr("Search"))), m_view(new ShapeView(2))
{
    m_pages->setObjectName("palettePages");
    m_pages->setUsesScrollButtons(false);
    for (const QString &title : {tr("ROM"), tr("More"), tr("Icons")})
        m_pages->addTab(title);
    document.follow(Change::Module, this, &PalettePanel::describePages);
    describePages();
    m_search->setObjectName("paletteSearch");
    m_search->setToolTip(tr("A character, a code, or a name such as \"arrow\" or \"battery\""));
    m_view->setObjectName("palette");
    m_view->setAccessibleName(tr("Characters"));
    m_view->setEmptyText(tr("Nothing matches. Try a character, a code, or a name in English."));
    auto *top = new QHBoxLayout;
    top->setContentsMargins(2, 0, 8, 3);
    top->setSpacing(4);
    top->addWidget(m_pages);
    top->addWidget(m_search, 1);
    QVBoxLayout *column = makeTightColumn(this);
    column->addLayout(top);
    column->addWidget(m_view);

    connect(m_view, &ShapeView::clicked, this, [this](const QModelIndex &index) { use(index.row()); });
    makePanelAction(this, {"useCharacter", tr("Use Character"), {}, {"Return", "Enter"}},
                    [this] { use(m_search->hasFocus() ? 0 : m_view->currentRow()); });
    const auto turnPage = [this] {
        refill();
        m_view->setCurrentRow(-1);
        m_view->scrollToTop();
    };
    connect(m_search, &QLineEdit::textChanged, this, turnPage);
    connect(m_pages, &QTabBar::tabBarClicked, m_search, &QLineEdit::clear);
    connect(m_pages, &QTabBar::currentChanged, this, turnPage);
    const auto follow = [this] {
        if (m_filledFor != m_document.config())
            refill();
    };
    document.follow(Change::Module, this, follow);
    connect(&document, &Document::replaced, this, follow);
}

void PalettePanel::browseIcons()
{
    parentWidget()->show();
    parentWidget()->raise();
    m_search->clear();
    m_pages->setCurrentIndex(PaletteEntry::IconPage);
    m_search->setFocus();
}

QList<PaletteEntry> PalettePanel::entriesOf(PaletteEntry::Page page)
{
    if (!m_madePages.contains(page))
        m_madePages.insert(page, paletteEntries(m_document.config(), page));
    return m_madePages.value(page);
}

void PalettePanel::refill()
{
    const ModuleConfig &config = m_document.config();
    if (std::exchange(m_filledFor, config) != config)
        m_madePages.clear();

    const QString query = m_search->text().trimmed();
    m_shown = query.isEmpty()
                  ? entriesOf(PaletteEntry::Page(m_pages->currentIndex()))
                  : searchPalette(entriesOf(PaletteEntry::RomPage) + entriesOf(PaletteEntry::MorePage) +
                                      entriesOf(PaletteEntry::IconPage),
                                  query, config.rom());
    QList<ShapeView::Entry> looks;
    for (const PaletteEntry &entry : std::as_const(m_shown))
        looks.append(entry.look);
    m_view->setCaptionWidth(std::ranges::count(m_shown, PaletteEntry::IconPage, &PaletteEntry::page) > 0 ? 11
                                                                                                         : 2);
    m_view->setEntries(looks, config.variant(), config.cell());
}

void PalettePanel::use(int row)
{
    if (row < 0 || row >= m_shown.size())
        return;
    const PaletteEntry entry = m_shown[row];
    if (m_tools.isTypingLabel() && (entry.icon || entry.cell.kind != Cell::Character)) {
        m_document.notices().tell(
            tr("A label holds only characters. Take the Text tool to put this on the text layer."));
        return;
    }
    if (!entry.icon) {
        m_tools.use(entry.cell);
        return;
    }
    // Adding the icon and typing it are one step to the user.
    m_document.editTogether(tr("Place Icon"), [&] {
        m_document.edit(tr("Add Icon"), [&](DocumentState &state) {
            const QString name = adoptIcon(state.project, *entry.icon);
            state.focus.glyph = state.project.indexOfGlyph(name);
        });
        if (const Glyph *glyph = m_document.glyph())
            m_tools.use(Cell::named(glyph->name));
    });
}

void PalettePanel::describePages()
{
    const bool hasRom = m_document.config().traits().hasTextLayer;
    m_pages->setTabText(0, hasRom ? tr("ROM") : tr("Basic"));
    m_pages->setTabToolTip(0, hasRom ? tr("Built into the module, with their codes")
                                     : tr("The cell font's own characters"));
    m_pages->setTabToolTip(1, hasRom ? tr("Characters that this ROM lacks; most take a slot")
                                     : tr("Other scripts and signs"));
    m_pages->setTabToolTip(2, hasRom ? tr("These join the project's glyphs, and take a slot")
                                     : tr("These join the project's glyphs"));
}

} // namespace lcd
