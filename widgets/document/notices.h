#pragma once

#include "engine/search/search.h"

#include <QObject>

namespace lcd {

/// Through this, tools and panels speak to the user and ask for another part of the window, without knowing
/// the widgets that answer.
class Notices : public QObject
{
    Q_OBJECT

public:
    /// The message stays until it is dismissed.
    void tell(const QString &message)
    {
        m_hasRemark = false;
        Q_EMIT posted(message);
    }

    /// A remark is about one edit. It goes with the next, or when the user turns to another screen or layer.
    void remark(const QString &message)
    {
        tell(message);
        m_hasRemark = true;
    }

    void withdrawRemark()
    {
        if (m_hasRemark)
            tell({});
    }

Q_SIGNALS:
    /// An empty message takes the last one away.
    void posted(const QString &message);
    void glyphEditorWanted();
    void itemToolWanted();
    void textToolWanted();
    void variablesWanted();
    /// The table of texts is wanted, at that text in the language on show.
    void textWanted(const lcd::TextKey &key);
    /// The list of the places that use it is wanted.
    void usesWanted(const lcd::Asset &asset);
    /// The settings of what is selected are wanted, even if it was selected before.
    void propertiesWanted();
    /// The response to that key of the current screen is wanted. An empty name stands for its timeout.
    void keyWanted(const QString &key);

private:
    bool m_hasRemark = false;
};

} // namespace lcd
