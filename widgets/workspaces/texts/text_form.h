#pragma once

#include "engine/languages/text_list.h"
#include "widgets/controls/property_form.h"

namespace lcd {

class Document;
class TextTable;
class TextTableModel;

/// This form has the settings of the current text of the table, in one of the places where it shows.
class TextForm : public PropertyForm
{
    Q_OBJECT

public:
    TextForm(Document &document, const TextTableModel &model, const TextTable &table);

    /// Gives null if the table has no current text.
    const TextUse *use() const;
    /// Goes to the place where the text has least room.
    void takeTightest();

Q_SIGNALS:
    void useChosen();
    /// The text has another key now.
    void keyChanged(const lcd::TextKey &key);
    void screenWanted();

private:
    const ListedText *text() const;
    bool hasOwnWidth() const;
    void addContextRow();
    void addRoomRows();
    void changeOwner(const QString &what, const std::function<void(Element &)> &change);

    Document &m_document;
    const TextTableModel &m_model;
    const TextTable &m_table;
    int m_use = 0;
};

} // namespace lcd
