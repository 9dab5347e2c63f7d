#pragma once

#include "widgets/tools/graphic_tool.h"

namespace lcd {

/// Drags out lines, rectangles or ellipses.
class FigureTool final : public GraphicTool
{
    Q_OBJECT

public:
    FigureTool(Document &document, Figure::Kind kind) : GraphicTool(document), m_figure{kind} {}

    ActionSpec description() const override;
    QWidget *makeOptions() override;

    void press(const Pointer &pointer) override;
    void drag(const Pointer &pointer) override;
    void release(const Pointer &pointer) override;

private:
    QString usage() const override;
    Figure figureTo(const Pointer &pointer) const;

    Figure m_figure; ///< its `from` is where the drag began
};

} // namespace lcd
