#include "widgets/window/properties_tabs.h"

#include "widgets/panels/field_properties.h"
#include "widgets/panels/item_properties.h"
#include "widgets/panels/memory_properties.h"
#include "widgets/panels/module_properties.h"
#include "widgets/panels/screen_properties.h"

#include <QStackedWidget>

namespace lcd {

PropertiesTabs::PropertiesTabs(Document &document, QWidget *parent) : QTabWidget(parent)
{
    setObjectName("properties");
    auto *selection = new QStackedWidget;
    selection->addWidget(scrolling(new FieldProperties(document)));
    selection->addWidget(scrolling(new ItemProperties(document)));
    addTab(scrolling(new ModuleProperties(document)), tr("Module"));
    addTab(scrolling(new MemoryProperties(document)), tr("Memory"));
    addTab(scrolling(new ScreenProperties(document)), tr("Screen"));
    addTab(selection, QString());

    const auto follow = [this, &document, selection] {
        const bool isGraphic = document.setup().traits().isGraphic;
        const bool showsItem = isGraphic && !document.field();
        if (isTabVisible(MemoryTab) != isGraphic)
            setTabVisible(MemoryTab, isGraphic);
        selection->setCurrentIndex(showsItem ? 1 : 0);
        if (const QString title = showsItem ? tr("Item") : tr("Field"); tabText(SelectionTab) != title)
            setTabText(SelectionTab, title);
    };
    connect(&document, &Document::changed, this, follow);
    connect(&document, &Document::focusChanged, this, [this, &document, follow, shown = Focus()]() mutable {
        const Focus before = std::exchange(shown, document.focus());
        follow();
        if ((document.field() && shown.field != before.field) ||
            (document.item() && shown.items != before.items))
            setCurrentIndex(SelectionTab);
    });
    follow();
}

} // namespace lcd
