#pragma once

#include "widgets/controls/choice_box.h"

namespace lcd {

class Document;

/// This box chooses the language that the glass shows. It is there only while there is a choice to make.
class LanguageBox : public ChoiceBox
{
    Q_OBJECT

public:
    explicit LanguageBox(Document &document);

    /// Gives the project's languages, and then the pseudo-language.
    static QStringList tagsToChoose(const Document &document);
    static bool isWanted(const Document &document);
};

} // namespace lcd
