#include "widgets/panels/value_rows.h"

#include "engine/base/wording.h"
#include "engine/model/limits.h"
#include "widgets/controls/value_box.h"
#include "widgets/controls/value_slider.h"
#include "widgets/document/tried_values.h"
#include "widgets/panels/interface/interface_rows.h"

#include <QLineEdit>
#include <QSpinBox>

namespace lcd {
namespace {

const std::u32string separators = U".,:";

void setValue(ElementForm &form, int32_t value)
{
    form.change("elementValue", [value](Element &field) { *field.value() = value; });
}

template <typename T>
Setting<T> settingInFormat(T NumberFormat::*member)
{
    return [member](Element &field) { return field.format() ? &(field.format()->*member) : nullptr; };
}

void addValueBox(ElementForm &form)
{
    ValueBox *box = new WheelWhenFocused<ValueBox>;
    box->setObjectName("elementValue");
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    box->setToolTip(Tr::tr("The firmware has it as a whole number: with 1 decimal, 21.5 is 215."));
    QObject::connect(box, &ValueBox::valueChanged, &form,
                     [&form](double value) { setValue(form, int32_t(value)); });
    QObject::connect(box, &ValueBox::refused, &form.document().notices(), &Notices::remark);
    form.addRow(Tr::tr("Value"), box, [&form, box] {
        const Element &field = form.subject();
        box->setFormat(
            field.format()
                ? *field.format()
                : NumberFormat{.decimals = field.is<kind::Gauge>() ? field.as<kind::Gauge>().decimals : 0});
        if (box->value() != *field.value())
            box->setValue(*field.value());
    });
}

void addValueSlider(ElementForm &form)
{
    ValueSlider *slider = new WheelWhenFocused<ValueSlider>;
    slider->setObjectName("elementSlider");
    slider->setAccessibleName(Tr::tr("Try a value"));
    slider->setToolTip(Tr::tr("Shows another value on the glass. The project stays as it is."));
    QObject::connect(slider, &ValueSlider::moved, &form,
                     [&form](int32_t value) { tryValue(form.document(), form.subject(), Value{value}); });
    form.addRow(Tr::tr("Try"), slider, [&form, slider] {
        slider->showValue(form.subject().range(), valueOnShow(form.document(), form.subject()).number);
    });
}

/// It has the decimals that the scale's labels have.
void addScaleEnd(ElementForm &form, const PropertyForm::Name &name, int32_t *(Element::*end)())
{
    const auto shape = [&form] {
        const Element &item = form.subject();
        const Variable *variable = findVariable(form.document().project().variables, item.binding.variable);
        return Variable{.minimum = -limits::sample,
                        .maximum = limits::sample,
                        .decimals = variable                 ? variable->decimals
                                    : item.is<kind::Gauge>() ? item.as<kind::Gauge>().decimals
                                                             : 0};
    };
    addValueRow(
        form, name, shape, [&form, end] { return *(Element(form.subject()).*end)(); },
        [&form, end, id = name.id](int32_t value) {
            form.change(id, [&](Element &item) {
                if (int32_t *setting = (item.*end)())
                    *setting = std::clamp(value, -limits::sample, limits::sample);
            });
        });
}

void addSeparator(ElementForm &form)
{
    form.addChoice(
        {"elementSeparator", Tr::tr("Separator")},
        PropertyForm::fixed({Tr::tr("Point"), Tr::tr("Comma"), Tr::tr("Colon")}),
        [&form] { return int(separators.find(form.subject().format()->separator)); },
        [&form](int index) {
            form.change({}, [index](Element &field) {
                NumberFormat &format = *field.format();
                format.separator = separators.at(index);
                // Choosing one means that it should show: for a colon, before the minutes.
                if (format.decimals == 0)
                    format.decimals = format.separator == U':' ? 2 : 1;
            });
        });
}

void addOverflowMark(ElementForm &form)
{
    QLineEdit *box = form.addText(
        {"elementOverflow", Tr::tr("Overflow")},
        [&form] { return toText(form.subject().format()->overflowMark); },
        [&form](const QString &text) {
            // It must be seen, so a blank is not taken.
            if (const Phrase typed = cellsOfLine(text.trimmed()); !typed.isEmpty())
                form.change("elementOverflow",
                            [&](Element &field) { field.format()->overflowMark = typed.last().value; });
        });
    box->setToolTip(Tr::tr("Fills the field when a number does not fit."));
}

} // namespace

void addValueRows(ElementForm &form)
{
    const auto value = [&form] { return *form.subject().value(); };
    const auto set = [&form](int index) { setValue(form, index); };
    form.onlyFor([](const Element &field) {
        return field.value() && hasOwnValue(field) && !field.is<kind::Choice>() &&
               !field.is<kind::PictureChoice>();
    });
    addValueBox(form);
    addValueSlider(form);

    form.onlyFor([](const Element &field) { return field.is<kind::Choice>() && hasOwnValue(field); });
    const auto options = [&form] {
        QStringList titles;
        for (const Phrase &phrase : form.subject().as<kind::Choice>().options)
            titles.append(formatted("%1: %2", titles.size(), formatPhrase(phrase)));
        return titles;
    };
    form.addChoice({"fieldOption", Tr::tr("Value")}, options, value, set);

    form.onlyFor([](const Element &field) {
        return field.is<kind::PictureChoice>() && hasPictures(field) && hasOwnValue(field);
    });
    form.addNumber(
        {"itemOption", Tr::tr("Value")}, [&form] { return form.subject().range(); }, value, set);
}

void addFormatRows(ElementForm &form)
{
    form.onlyFor(hasOwnFormat);
    form.addSetting({"elementDecimals", Tr::tr("Decimals")}, 0, limits::decimals,
                    settingInFormat(&NumberFormat::decimals));
    form.onlyFor(hasOwnValue);
    form.addSetting({"gaugeDecimals", Tr::tr("Decimals")}, 0, limits::decimals,
                    settingIn(&kind::Gauge::decimals));
    form.onlyFor([](const Element &field) { return field.format() != nullptr; });
    form.addSetting({"elementPadding", Tr::tr("Padding")},
                    {Tr::tr("Spaces before"), Tr::tr("Zeros before"), Tr::tr("Spaces after")},
                    settingInFormat(&NumberFormat::padding));
    form.addSetting({"elementSign", Tr::tr("Sign")}, {Tr::tr("Minus only"), Tr::tr("Plus or minus")},
                    settingInFormat(&NumberFormat::sign));
    addSeparator(form);
    form.onlyForKinds<kind::Number>();
    addOverflowMark(form);

    form.onlyFor(hasOwnFormat);
    form.addSetting({"elementMinimum", Tr::tr("Empty at")}, INT32_MIN, INT32_MAX,
                    settingIn(&kind::Bar::minimum));
    form.addSetting({"elementMaximum", Tr::tr("Full at")}, INT32_MIN, INT32_MAX,
                    settingIn(&kind::Bar::maximum));
    form.onlyFor(
        [](const Element &item) { return hasOwnFormat(item) && item.minimum() && !item.is<kind::Bar>(); });
    addScaleEnd(form, {"scaleMinimum", Tr::tr("Minimum")}, &Element::minimum);
    addScaleEnd(form, {"scaleMaximum", Tr::tr("Maximum")}, &Element::maximum);
}

} // namespace lcd
