#pragma once

#include "engine/model/locale.h"
#include "widgets/controls/property_form.h"

namespace lcd {

class Document;

/// This form has the settings of the language on show.
class LanguageForm : public PropertyForm
{
    Q_OBJECT

public:
    explicit LanguageForm(Document &document);

    /// Its owner calls this after each change, while it is on show.
    void follow();

private:
    Locale subject() const;
    bool isFirst() const;
    void change(const std::function<void(Locale &)> &apply, const QString &mergeKey = {});
    void addSeparatorRow();
    void addRomRow();
    void addFontRows();
    /// The first option keeps the project's own, and stands for an empty name.
    void addFontChoice(const Name &name, const Get<QString> &get,
                       const std::function<void(Locale &, QString)> &set);
    QStringList fontsOfItems() const;

    Document &m_document;
    QLineEdit *m_name = nullptr;
    QString m_replacedFont;
};

} // namespace lcd
