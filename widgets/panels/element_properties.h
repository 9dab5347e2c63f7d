#pragma once

#include "widgets/panels/element_form.h"

namespace lcd {

/// This panel has the settings of the selected field or item.
class ElementProperties : public ElementForm
{
    Q_OBJECT

public:
    explicit ElementProperties(Document &document, QWidget *parent = nullptr);

private:
    QString emptyNote() const;
    void addIdentity();
    void addOwnPlace();
    void addLength();
    void addMotion();
    void addCorners();
    void addShape();
    void addInk();
};

} // namespace lcd
