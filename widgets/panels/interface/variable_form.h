#pragma once

#include "engine/model/variable_uses.h"
#include "widgets/controls/property_form.h"
#include "widgets/document/document.h"

namespace lcd {

/// This form has the settings of the selected variable, and the places that use it.
class VariableForm : public PropertyForm
{
    Q_OBJECT

public:
    explicit VariableForm(Document &document);

private:
    void addIdentity();
    void addValues();
    void addLimits();
    void addWords();
    void addConversion();
    void addUses();

    const Variable &subject() const { return *m_document.variable(); }
    int member() const { return std::min(m_member, int(subject().values.size()) - 1); }
    void onlyFor(const QList<Variable::Kind> &kinds);
    /// This leaves out the variable that holds the language.
    void onlyForOwn(const QList<Variable::Kind> &kinds);
    /// The starting values are then brought within the limits.
    void change(const QString &mergeKey, const std::function<void(Variable &)> &apply);
    void addPhrase(const Name &name, const std::function<Phrase &(Variable &)> &setting);

    Document &m_document;
    VariableUses m_uses;
    int m_member = 0; ///< The rows of values are for this member of an array.
};

} // namespace lcd
