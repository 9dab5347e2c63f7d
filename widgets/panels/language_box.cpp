#include "widgets/panels/language_box.h"

#include "widgets/document/document.h"

namespace lcd {

LanguageBox::LanguageBox(Document &document)
{
    setObjectName("shownLanguage");
    setAccessibleName(tr("Language on the glass"));
    setToolTip(tr("The language that the glass shows, and that you type (Ctrl+T)"));
    setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(11);
    connect(this, &QComboBox::currentIndexChanged, this,
            [&document](int index) { document.showLanguage(tagsToChoose(document).value(index)); });
    const auto follow = [this, &document] {
        const QSignalBlocker blocker(this);
        QStringList titles = tagsToChoose(document);
        std::ranges::transform(titles, titles.begin(), titleOfLanguage);
        showOptions(titles);
        setCurrentIndex(int(tagsToChoose(document).indexOf(document.language())));
    };
    document.follow(Change::Languages | Change::CurrentLanguage, this, follow);
    follow();
}

QStringList LanguageBox::tagsToChoose(const Document &document)
{
    return tagsOf(document.project().languagesOrUsual()) + QStringList(pseudoTag);
}

bool LanguageBox::isWanted(const Document &document)
{
    return document.surface().traits().hasLayers &&
           (document.project().languages.size() > 1 || document.isTranslating());
}

} // namespace lcd
