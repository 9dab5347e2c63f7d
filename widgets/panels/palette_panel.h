#pragma once

#include "widgets/panels/palette_entries.h"
#include "widgets/tools/tool_box.h"

class QTabBar;

namespace lcd {

/// This panel offers characters and icons to click onto the screen. A search looks through all its pages.
class PalettePanel : public QWidget
{
    Q_OBJECT

public:
    PalettePanel(Document &document, ToolBox &tools, QWidget *parent = nullptr);

    void browseIcons();

private:
    void describePages();
    QList<PaletteEntry> entriesOf(PaletteEntry::Page page);
    void refill();
    void use(int row);

    Document &m_document;
    ToolBox &m_tools;
    QTabBar *m_pages;
    QLineEdit *m_search;
    ShapeView *m_view;
    std::optional<ModuleConfig> m_filledFor;
    QHash<PaletteEntry::Page, QList<PaletteEntry>> m_madePages;
    QList<PaletteEntry> m_shown;
};

} // namespace lcd
