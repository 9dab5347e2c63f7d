#pragma once

#include <QTabWidget>

namespace lcd {

class Document;

/// The settings of the module, its memory, the screen, and the field or item that is selected.
class PropertiesTabs : public QTabWidget
{
    Q_OBJECT

public:
    explicit PropertiesTabs(Document &document, QWidget *parent = nullptr);

    void showMemory() { setCurrentIndex(MemoryTab); }

private:
    enum Tab { ModuleTab, MemoryTab, ScreenTab, SelectionTab };
};

} // namespace lcd
