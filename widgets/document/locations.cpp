#include "widgets/document/locations.h"

#include "engine/base/wording.h"
#include "widgets/controls/actions.h"

namespace lcd {

void showLocation(Document &document, const Location &location)
{
    const Project &project = document.project();
    Notices &notices = document.notices();
    if (!location.language.isEmpty()) {
        document.showLanguage(location.language);
        Q_EMIT notices.textWanted(location.text);
    } else if (const int variable = indexOfName(project.variables, location.variable); variable >= 0) {
        document.moveFocus([variable](Focus &focus) { focus.variable = variable; });
        Q_EMIT notices.variablesWanted();
    } else if (const int font = indexOfName(project.fonts, location.font); font >= 0) {
        document.moveFocus([font](Focus &focus) {
            focus.workspace = Workspace::Fonts;
            focus.fonts.font = font;
        });
    } else if (location.spot) {
        document.showSpot(location.screen, *location.spot);
    } else if (location.screen >= 0) {
        document.moveFocus([&](Focus &focus) { focus.screen = location.screen; });
        if (location.cells.isEmpty())
            return;
        document.moveFocus([&](Focus &focus) {
            focus.language.clear();
            focus.field = -1;
            focus.select(location.cells);
        });
        Q_EMIT notices.textToolWanted();
    }
}

QAction *makeUsesAction(Document &document, QObject *owner, Asset::Kind kind,
                        const std::function<QString()> &name)
{
    const QString id = QStringList{"glyphUses", "pictureUses", "fontUses", "listVariableUses"}[kind];
    return makeAction(owner, {id, Tr::tr("&Where Is It Used?"), "uses"}, [&document, kind, name] {
        Q_EMIT document.notices().usesWanted({kind, name()});
    });
}

} // namespace lcd
