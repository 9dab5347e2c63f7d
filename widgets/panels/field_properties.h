#pragma once

#include "widgets/commands/document.h"
#include "widgets/controls/property_form.h"

namespace lcd {

/// The settings of the selected field, with a slider and a box to try its values.
class FieldProperties : public PropertyForm
{
    Q_OBJECT

public:
    explicit FieldProperties(Document &document, QWidget *parent = nullptr);

private:
    void addIdentity();
    void addValue();
    void addValueBox();
    void addSlider();
    void addPhrases();
    void addSize();
    void addNumberFormat();

    /// Rows added from now on are for these kinds.
    void onlyFor(const QList<Field::Kind> &kinds);
    void change(const QString &what, const std::function<void(Field &)> &apply);
    void changePhrases(const QString &what, const QList<Phrase> &phrases);
    QSpinBox *addMember(const Name &name, int least, int most, int Field::*member);
    void addLine(const Name &name, int phrase);
    const Field &field() const { return *m_document.field(); }

    Document &m_document;
};

} // namespace lcd
