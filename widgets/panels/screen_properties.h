#pragma once

#include "widgets/controls/property_form.h"
#include "widgets/document/document.h"

namespace lcd {

/// This form sets the current screen's notes, how its layers combine, and the controller's cursor.
class ScreenProperties : public PropertyForm
{
    Q_OBJECT

public:
    explicit ScreenProperties(Document &document, QWidget *parent = nullptr);

private:
    void addNotes();
    void addLayers();
    void addCursor();
    void change(const QString &undoText, const std::function<void(Screen &)> &apply,
                const QString &mergeKey = {});
    void switchCursor(bool Cursor::*part, bool on);
    const Screen &shown() const { return m_document.screen(); }
    bool isShown() const { return shown().role == Screen::Shown; }
    const ControllerTraits &traits() const { return m_document.config().traits(); }

    Document &m_document;
};

} // namespace lcd
