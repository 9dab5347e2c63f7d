#include "widgets/panels/interface/binding_rows.h"

#include "engine/base/wording.h"
#include "engine/editing/variable_editing.h"
#include "engine/model/limits.h"
#include "widgets/panels/interface/interface_rows.h"

#include <QCheckBox>
#include <QSpinBox>

namespace lcd {
namespace {

void addConditionOf(ElementForm &form, const PropertyForm::Name &name, const QString &noneTitle,
                    Condition Binding::*condition, const ElementForm::Test &applies)
{
    form.onlyForAll([&form, condition, applies](const Element &element) {
        return applies(element) && element.binding.*condition == form.subject().binding.*condition &&
               (!form.document().project().variables.isEmpty() || (element.binding.*condition).isSet());
    });
    addConditionRows(
        form, name, noneTitle, form.document(),
        [&form, condition] { return form.subject().binding.*condition; },
        [&form, name, condition](const Condition &chosen) {
            form.change(name.id, [&](Element &element) { element.binding.*condition = chosen; });
        });
}

} // namespace

void addVariableRows(ElementForm &form)
{
    const auto isBound = [](const Element &element) { return element.binding.variable.isSet(); };
    const auto variable = [&form] { return form.subject().binding.variable; };
    form.onlyFor([&form, isBound](const Element &element) {
        return element.canShowVariable() &&
               (isBound(element) || !form.document().project().variables.isEmpty());
    });
    addVariableRow(
        form, {"elementVariable", Tr::tr("Shows")}, Tr::tr("Its own value"), form.document(), variable,
        [&form](const VariableRef &chosen) {
            form.edit({}, [&](DocumentState &state) {
                Element &element = state.element();
                if (isNamedAutomatically(element) || element.name == element.binding.variable.toString())
                    renameElement(state.screen(), element, chosen.isSet() ? chosen.toString() : QString());
                bindToVariable(element, state.project.variables, chosen);
            });
        });
    form.onlyFor(
        [isBound](const Element &element) { return element.canShowVariable() && !isBound(element); });
    form.addButton({"makeVariable", Tr::tr("Make It a Variable")}, [&form] {
        form.edit({}, [](DocumentState &state) {
            state.focus.variable = makeVariableOf(state.project, state.element());
        });
        Q_EMIT form.document().notices().variablesWanted();
    });

    form.onlyFor(isBound);
    addTryRow(form, "elementTry", form.document(), variable);
    form.onlyFor([isBound](const Element &element) {
        return element.traits().hasSetter && (isBound(element) || element.binding.isEditable);
    });
    form.addSetting({"elementEditable", Tr::tr("Users can edit it")},
                    [](Element &element) { return &element.binding.isEditable; });
    form.onlyFor([isBound](const Element &element) {
        return isBound(element) && (element.format() || element.minimum() || element.is<kind::Choice>());
    });
    form.addCheck(
        {"elementOwnFormat", Tr::tr("Has a format of its own")},
        [&form] { return form.subject().binding.hasOwnFormat; },
        [&form](bool on) {
            form.edit({}, [on](DocumentState &state) {
                Element &element = state.element();
                bindToVariable(element, state.project.variables, VariableRef(element.binding.variable));
                element.binding.hasOwnFormat = on;
            });
        });
}

void addShowingRows(ElementForm &form)
{
    const auto canHide = [](const Element &element) { return !element.is<kind::Menu>(); };
    addConditionOf(form, {"shownIf", Tr::tr("Shown if")}, Tr::tr("Always"), &Binding::shownIf, canHide);
    addConditionOf(form, {"blinksIf", Tr::tr("Blinks if")}, Tr::tr("Never"), &Binding::blinksIf, canHide);
    addConditionOf(form, {"reversedIf", Tr::tr("Reversed if")}, Tr::tr("Never"), &Binding::reversedIf,
                   [&form, canHide](const Element &element) {
                       return canHide(element) && form.document().config().traits().hasPixels;
                   });
    addConditionOf(form, {"movesIf", Tr::tr("Moves if")}, Tr::tr("Always"), &Binding::movesIf,
                   [](const Element &element) { return element.stepMilliseconds() || element.scrolls(); });
    addConditionOf(form, {"cyclesIf", Tr::tr("Cycles if")}, Tr::tr("Never"), &Binding::movesIf,
                   &Element::is<kind::PictureChoice>);
    form.onlyFor([](const Element &element) { return element.binding.movesIf.isSet(); });
    form.addSetting({"itemCycle", Tr::tr("Step")}, limits::shortestStep, limits::longestStep,
                    settingIn(&kind::PictureChoice::cycleMilliseconds))
        ->setSuffix(Tr::tr(" ms"));
}

} // namespace lcd
