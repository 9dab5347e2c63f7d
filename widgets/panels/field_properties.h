#pragma once

#include "widgets/panels/value_form.h"

namespace lcd {

/// The settings of the selected field, with a slider and a box to try its values.
class FieldProperties : public ValueForm<Field>
{
    Q_OBJECT

public:
    explicit FieldProperties(Document &document, QWidget *parent = nullptr);

private:
    const Field *selected() const override { return document().field(); }
    void change(const QString &what, const std::function<void(Field &)> &apply) override;
    void changePhrases(const QString &what, const QList<Phrase> &phrases);

    void addIdentity();
    void addValue();
    void addPhrases();
    void addSize();
    void addLine(const Name &name, int phrase);
};

} // namespace lcd
