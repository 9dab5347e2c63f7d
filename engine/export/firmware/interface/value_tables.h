#pragma once

#include "engine/export/firmware/interface/records.h"
#include "engine/scene/scene.h"

namespace lcd {

/// Turns a phrase into the units of a string, for one place on one screen.
using Speller = std::function<QList<int>(const Phrase &)>;

/// Writes the tables of variables, and of the views, conditions and assignments that refer to them.
class ValueTables
{
public:
    /// A view shows the bare value, as a bar does, or its digits, or all of it in words.
    enum Look { Bare, Digits, Words };

    /// This is where the runtime keeps a variable.
    struct Kept
    {
        Variable variable;
        int number = 0;
        int place = 0;
        QString table;
    };

    /// The first numbers of `tables` go to the variables.
    ValueTables(Firmware &firmware, NumberedTables &tables, const Scene &scene);

    /// Gives a copy whose variables have the units and the options of another language.
    ValueTables inLanguageOf(const Variables &variables) const;

    const Kept &kept(const QString &name) const { return *m_kept.find(name); }

    /// Gives a field with a setter of its own a variable that nothing else sees. Those of the plain screens
    /// share their room, so each of these begins with startPlainScreen(). Pop-ups come last, after
    /// startPopups().
    Kept addOwnVariable(const Element &field, const QString &id);
    void startPlainScreen() { m_next = m_afterVariables; }
    void startPopups() { m_next = m_most; }

    /// `unknownText` is what a text shows while it is not known.
    int addView(const Kept &kept, int member, Look look, bool isEdited, const Speller &spell = {},
                const Phrase &unknownText = phraseOf(U"--"));
    /// These give 0 for one that is not set.
    int addCondition(const Condition &condition);
    int addAssignment(const Assignment &assignment);

    /// Gives the most units that its phrase can have.
    static int longestPhraseOf(const Variable &variable);

private:
    struct Room
    {
        int values = 0;
        int textBytes = 0;
    };

    DataTable recordOf(const Variable &variable);
    Record &takeSamples(Record &record, const Variable &series);
    void addSavedLayout(const Scene &scene);
    int addConversion(const Variable &variable);
    int addAlphabet(const Variable &variable);
    void noteEditor(const Variable &variable, Look look);

    Firmware &m_firmware;
    NumberedTables &m_tables;
    QHash<QString, Kept> m_kept;
    Room m_next;
    Room m_afterVariables;
    Room m_most;
    int32_t m_largestSample = 0;
};

} // namespace lcd
