#include "engine/compose/field_checks.h"

#include "engine/base/wording.h"
#include "engine/compose/kind_checks.h"

namespace lcd {

Problems checkFields(const Screen &screen, QSize glass)
{
    Problems found;
    for (const Element &field : screen.fields) {
        const ElementReporter reporter(screen, field, found);
        if (!QRect(QPoint(), glass).contains(field.box()))
            reporter.reportOffGlass(field.is<kind::Menu>() ? Problem::Error : Problem::Warning,
                                    Tr::tr("Field \"%1\" does not fit on the glass.").arg(field.name),
                                    Tr::tr("Move it, or make it smaller."));
        checkOverlap(reporter);
        if (!field.binding.mayHide() && !screen.cells.copy(field.box()).isBlank())
            reporter.report(Problem::Warning, Tr::tr("Field \"%1\" hides text under it.").arg(field.name),
                            Tr::tr("Move the field, or delete that text."));
        if (!field.showing.canReverse)
            reporter.report(
                Problem::Warning, Tr::tr("Field \"%1\" cannot be reversed here.").arg(field.name),
                Tr::tr("That takes a graphic module, with both layers on and a mode other than AND."));
        checkKind(reporter);
    }
    return found;
}

} // namespace lcd
