#pragma once

#include "widgets/tools/tool_box.h"

#include <QWidget>

namespace lcd {

class ShapeView;

/// The characters of the module's ROM, with their codes.
class PalettePanel : public QWidget
{
    Q_OBJECT

public:
    PalettePanel(Document &document, ToolBox &tools, QWidget *parent = nullptr);

private:
    void refill();

    Document &m_document;
    QLineEdit *m_search;
    ShapeView *m_view;
    Setup m_filledFor;
    QList<Cell> m_cells;
};

} // namespace lcd
