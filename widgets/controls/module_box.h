#pragma once

#include "engine/display/catalogue.h"
#include "widgets/controls/property_form.h"

namespace lcd {

/// Gives a module's title with its size or its controller, whichever the title does not give.
QString listTitleOf(const ModuleSpec &spec);

/// Adds a choice of module, whose list is grouped by kind and has a search.
void addModuleRow(PropertyForm &form, const PropertyForm::Name &name,
                  const PropertyForm::Get<QList<SpecPointer>> &modules,
                  const PropertyForm::Get<const ModuleSpec &> &get,
                  const PropertyForm::Set<SpecPointer> &set);

} // namespace lcd
