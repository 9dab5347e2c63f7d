#pragma once

#include "widgets/panels/value_form.h"

namespace lcd {

/// The settings of the selected item of the graphic layer.
class ItemProperties : public ValueForm<Item>
{
    Q_OBJECT

public:
    explicit ItemProperties(Document &document, QWidget *parent = nullptr);

private:
    const Item *selected() const override { return document().item(); }
    void change(const QString &what, const std::function<void(Item &)> &apply) override;
    void edit(const QString &what, const Document::Change &apply);

    void addIdentity();
    void addLettering();
    void addValue();
    void addPictures();
    void addPlace();
    void addShape();
    void addInk();

    void addFlag(const Name &name, bool Item::*member);
    QSpinBox *addOutline(const Name &name, int least, int most, int Outline::*member);
    /// Two numbers in a row.
    void addPair(const Name &name, const QStringList &prefixes, QRect range,
                 const std::function<QPoint(const Item &)> &get,
                 const std::function<void(Item &, QPoint)> &set);
};

} // namespace lcd
