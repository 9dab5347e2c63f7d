#pragma once

#include "engine/export/glyph_code.h"
#include "widgets/controls/choice_box.h"
#include "widgets/document/document.h"

#include <QWidget>

class QPlainTextEdit;

namespace lcd {

/// This shows the current glyph as source code, ready to copy.
class GlyphCodeBox : public QWidget
{
    Q_OBJECT

public:
    explicit GlyphCodeBox(const Document &document, QWidget *parent = nullptr);

private:
    void follow();

    const Document &m_document;
    ChoiceBox *m_style;
    QPlainTextEdit *m_code;
    std::optional<CodeStyle> m_wanted; ///< The user last chose this, which may not suit the module.
};

} // namespace lcd
