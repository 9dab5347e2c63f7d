#pragma once

#include "engine/base/progress.h"
#include "engine/compose/popup_slots.h"
#include "engine/painting/item_painting.h"

namespace lcd {

/// This is a screen as a controller must hold it.
struct ComposedScreen
{
    ControllerImage image;
    Grid<uint8_t> codes; ///< Every cell that has RAM has a code, on the glass or off it.
    Cells cells;         ///< These are what the codes stand for.
    QList<LoadedSlot> loaded;
    QList<int> slotsWanted; ///< There is a count for each chip.
    QList<QPoint> faultyCells;
    bool hasPlainHints = false; ///< Its menu has "^" and "v" for arrows, which would take too many slots.
    Problems problems;          ///< These are the screen's own and the whole scene's.
    Bitmap graphics;
    QList<QPoint> unshownCells; ///< These are blank for want of a slot or a shape.
};

/// This says which of a screen's changing looks is wanted.
struct Moment
{
    qint64 milliseconds = 0;  ///< They count from when the screen was shown.
    std::optional<int> frame; ///< It takes the place of the one that is due then.
    bool hidesText = false;   ///< The layer is shown as if it were switched off.
    bool hidesGraphicArea = false;
    bool isBare = false; ///< All that an interface draws as it runs is left out.
};

/// Turns a scene's meaning into controller states. It keeps caches, so each thread needs its own copy.
class Composer
{
public:
    explicit Composer(const Scene &scene, const Progress &progress = {});

    /// Follows an edit, encoding only the screens that it touched.
    void update(const Scene &scene);

    const Scene &scene() const { return m_scene; }
    const Family &family() const { return m_encoder.family(); }
    const CellEncoder &encoder() const { return m_encoder; }

    ComposedScreen compose(int screen, const Moment &moment = {}) const;
    Problems problems() const;
    /// Says whether some choice has slots only for the option on show, which only an interface can reload.
    bool pagesOptions() const { return std::ranges::any_of(m_encoded, &EncodedScreen::pagesOptions); }

    /// Until the next update, each shape has the slot that it has on the same screen of another language,
    /// where it can. The two then share the tables of their bars, digits and icons.
    void takeSlotsOf(const Composer &other);

private:
    void encode(qsizetype screen);
    Problems itemProblemsOf(const Screen &screen) const;
    void allocate();
    void allocate(const QList<QList<SlotDemand>> &demands);

    Scene m_scene;
    CellEncoder m_encoder;
    Problems m_configProblems;
    Problems m_interfaceProblems;
    PopupSlots m_popupSlots;
    QList<EncodedScreen> m_encoded;
    QList<Problems> m_itemProblems;
    QList<QList<SlotDemand>> m_demands;
    QList<QList<int>> m_slots;
    mutable Flattener m_flattener;
};

} // namespace lcd
