#pragma once

#include "engine/export/firmware/interface/screen_tables.h"

#include <deque>

namespace lcd {

/// These are the screens of one language.
struct DraftedScreens
{
    InterfaceTables shared;
    LayerPlan plan;
    QList<ScreenDraft> drafts;
    QString suffix; ///< The names of its own tables end in this.
};

/// Gives the record of each draft of each language, in the order of the screens, having added its ground,
/// glyphs, labels and parts.
///
/// What all the screens of a master have in common is stored once, and stays on the glass from one of them to
/// the next. That is found by comparing the screens, so an override or a field that lies over the master only
/// makes it smaller.
QList<QList<DataTable>> finishScreens(std::deque<DraftedScreens> &languages,
                                      const ControllerCode &controller);

} // namespace lcd
