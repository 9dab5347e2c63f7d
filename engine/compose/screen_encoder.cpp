#include "engine/compose/screen_encoder.h"

#include "engine/base/wording.h"
#include "engine/compose/field_checks.h"
#include "engine/compose/field_renderer.h"
#include "engine/compose/layer_checks.h"
#include "engine/compose/menu_slots.h"
#include "engine/compose/slot_shortage.h"

namespace lcd {
namespace {

class ScreenEncoder
{
public:
    ScreenEncoder(const Screen &screen, const CellEncoder &encoder, bool pagesOptions)
        : m_screen(screen), m_encoder(encoder), m_family(encoder.family()), m_config(m_family.config()),
          m_ledger(m_config.spec().chipCount(), m_family.slotCount()), m_shortage(encoder),
          m_pagesOptions(pagesOptions)
    {}

    EncodedScreen encode(qint64 milliseconds, const QList<SlotLedger::Entry> &reserved)
    {
        for (const SlotLedger::Entry &entry :
             m_screen.navigation.isPopup ? QList<SlotLedger::Entry>() : reserved)
            m_ledger.ask(entry);
        m_reservedCount = m_ledger.entries().size();
        // Without the ROM even a blank takes a slot.
        m_blank = sourceOf(m_encoder.encodeShape({}, {}), {}, {{}, 0});
        m_result.sources = Grid(m_family.memoryCells(), m_blank);
        m_result.cells = m_screen.cells;
        // Fields, text, drawings, hidden cells: what goes without a slot is what is easiest to do without.
        for (int index = 0; index < m_screen.fields.size(); ++index)
            encodeField(index, milliseconds);
        const int columns = m_config.cells().width();
        encodeCells({QPoint(), m_config.cells()});
        encodeCells(m_result.sources.rect().adjusted(columns, 0, 0, 0));
        for (int index = 0; index < m_screen.fields.size(); ++index) {
            if (isPaged(m_screen.fields[index]))
                reserveForOptions(index);
        }
        for (const Element &field : m_screen.fields) {
            if (field.is<kind::Menu>())
                reserveForMenu(field);
        }
        for (const Element &field : m_screen.fields) {
            if (field.is<kind::Text>())
                loadRedrawnCharacters(field);
        }

        m_result.shapes = m_ledger.entries();
        for (const Element &field : m_screen.fields) {
            if (showsWhatIsLoaded(field) && !field.showing.isHidden)
                showLoaded(field, milliseconds);
        }
        m_result.slotsWanted = m_ledger.wanted();
        if (!m_shortage.isEmpty())
            m_result.problems.append(
                m_shortage.problemOf(m_screen, std::ranges::max(m_ledger.wanted()), m_reservedCount));
        if (hasErrors(m_result.problems))
            findUnshownCells();
        m_result.problems += checkFields(m_screen, m_config.cells()) + checkLayers(m_screen, m_family);
        return m_result;
    }

private:
    /// This is a cell that has RAM.
    struct Place
    {
        QPoint cell;
        int chip;
    };

    QList<Place> placesIn(QRect area) const
    {
        QList<Place> places;
        places.reserve(std::max(0, area.width() * area.height()));
        for (const QPoint cell : pointsIn(area)) {
            if (const auto address = m_family.addressOf(cell))
                places.append({cell, address->chip});
        }
        return places;
    }

    void encodeCells(QRect area)
    {
        const Encoding &space = m_encoder.encode({});
        QList<Place> drawnOn;
        Bitmap isInField(m_result.sources.size());
        for (const Element &field : m_screen.fields) {
            if (!field.binding.mayHide())
                isInField.fill(field.box(), true);
        }
        for (const Place &place : placesIn(area)) {
            if (isInField.at(place.cell))
                continue;
            const Cell cell = m_screen.cells.at(place.cell);
            const Encoding &encoding = cell.isBlank() ? space : m_encoder.encode(cell);
            if (encoding.isAutomatic)
                drawnOn.append(place);
            else
                setUnderFields(place, sourceOf(encoding, cell, place));
        }
        for (const Place &place : std::as_const(drawnOn))
            encodeCell(place);
    }

    void encodeCell(const Place &place)
    {
        const Cell cell = m_screen.cells.at(place.cell);
        setUnderFields(place, sourceOf(m_encoder.encode(cell), cell, place));
    }

    void setUnderFields(const Place &place, EncodedScreen::Source source)
    {
        if (!m_isCovered.at(place.cell))
            m_result.sources.set(place.cell, source);
    }

    void setOfField(const Element &field, const Place &place, const Piece &piece,
                    EncodedScreen::Source source)
    {
        if (field.showing.isHidden)
            return;
        m_isCovered.put(place.cell, true);
        m_result.cells.put(place.cell, piece.shape ? Cell::named({}) : piece.cell);
        m_result.sources.set(place.cell, source);
    }

    /// A value that is only tried asks for no slot, since the firmware would have none for it.
    bool showsWhatIsLoaded(const Element &field) const
    {
        return field.showsPhrase() || field.is<kind::Menu>() || isPaged(field);
    }

    bool isPaged(const Element &field) const { return m_pagesOptions && optionsOf(field).size() > 1; }

    /// The field has as many slots as its fullest option needs, and the firmware reloads them.
    void reserveForOptions(int index)
    {
        const Element &field = m_screen.fields[index];
        const std::optional<CellAddress> address = m_family.addressOf(field.onCells().cell);
        if (!address)
            return;
        const auto needsSlot = [&](const CellShape &shape) {
            return m_ledger.find(address->chip, shape) < 0;
        };
        QList<QList<CellShape>> shapes;
        for (const Phrase &option : optionsOf(field))
            shapes.append(customShapesOf(option, m_encoder, needsSlot));
        const qsizetype count = std::ranges::max(shapes, {}, &QList<CellShape>::size).size();
        const QList<CellShape> now =
            shapes.value(field.showsPhrase() ? field.showing.option : *field.value());
        const qsizetype refusedBefore = m_shortage.count();
        for (int number = 0; number < count; ++number)
            takeSlot({{.chip = address->chip, .animation = index, .number = number},
                      now.value(number),
                      field.name,
                      {}},
                     {field.onCells().cell, address->chip});
        if (m_shortage.count() > refusedBefore)
            m_shortage.addField(field.name, count);
        m_result.pagesOptions = m_result.pagesOptions || count > 0;
    }

    void findUnshownCells()
    {
        for (const Place &place : placesIn(m_result.sources.rect())) {
            const Cell cell = m_result.cells.at(place.cell);
            const bool hasMeaning = cell.kind == Cell::Character ? !cell.isBlank() : !cell.glyph.isEmpty();
            if (hasMeaning && m_result.sources.at(place.cell) == m_blank &&
                m_encoder.encode(cell).kind != Encoding::RomCode)
                m_result.unshownCells.append(place.cell);
        }
    }

    void encodeField(int index, qint64 milliseconds)
    {
        const Element &field = m_screen.fields[index];
        const Grid<Piece> shown = renderField(field, m_config.cell(), milliseconds);
        if (field.isInstrument()) {
            encodeInstrument(index, shown);
            return;
        }
        QList<Piece> possible = piecesOf(field, m_config.cell());
        // Firmware may put any ASCII into a text, which needs slots where the ROM is switched off.
        for (char32_t plain = U' ', last = field.takesAnyText() ? U'~' : 0; plain <= last; ++plain) {
            if (const auto code = m_config.rom().codeOf(plain); code && m_family.slotOfCode(*code))
                possible.append({Cell::character(plain)});
        }
        if (isPaged(field))
            possible.removeIf([this](const Piece &piece) {
                const Encoding &encoding = m_encoder.encode(piece.cell);
                return !encoding.problem && !encoding.pinnedSlot && piece.cell != Cell::character(U'-');
            });
        // The other shapes of a menu may have to take turns, so they wait until the rest have their slots.
        for (const Phrase &string : field.is<kind::Menu>() ? field.phrasesToShow() : QList<Phrase>()) {
            for (const Cell &cell : string) {
                if (m_encoder.encode(cell).problem || m_encoder.encode(cell).pinnedSlot)
                    possible.append({cell});
            }
        }
        int reservedChip = -1;
        for (const Place &place : placesIn(field.box())) {
            const Piece piece = shown.at(place.cell - field.onCells().cell);
            if (field.is<kind::Animation>()) {
                setOfField(field, place, piece, animate(index, possible, piece, place));
                continue;
            }
            if (std::exchange(reservedChip, place.chip) != place.chip)
                reserve(field, possible, shown, place);
            if (!showsWhatIsLoaded(field))
                setOfField(field, place, piece, sourceOf(encodingOf(piece, field), piece.cell, place));
        }
    }

    /// The firmware reloads a slot for each cell of a sparkline, and one for the last cell of a bar.
    void encodeInstrument(int index, const Grid<Piece> &shown)
    {
        const Element &field = m_screen.fields[index];
        const bool isBar = field.is<kind::Bar>();
        const Piece full = isBar ? piecesOf(field, m_config.cell()).last() : Piece();
        const auto isReloaded = [&](const Piece &piece) { return piece.shape && piece != full; };
        const auto last = std::find_if(shown.row(0), shown.row(shown.height()), isReloaded);
        for (const Place &place : placesIn(field.box())) {
            const QPoint within = place.cell - field.onCells().cell;
            const Piece piece = shown.at(within);
            const Piece loaded = !isBar ? piece : last == shown.row(shown.height()) ? Piece() : *last;
            const int number = isBar ? 0 : within.y() * shown.width() + within.x();
            EncodedScreen::Source source =
                takeSlot({{.chip = place.chip, .animation = index, .number = number},
                          loaded.shape.value_or(CellShape()),
                          field.name,
                          {}},
                         place);
            if (isBar)
                sourceOf(encodingOf(full, field), {}, place);
            if (!isReloaded(piece))
                source = sourceOf(encodingOf(piece, field), {}, place);
            setOfField(field, place, piece, source);
        }
    }

    /// Gives the field's first cell on each chip.
    QList<Place> firstPlacesOf(const Element &field) const
    {
        QList<Place> firsts;
        for (const Place &place : placesIn(field.box())) {
            if (firsts.isEmpty() || firsts.last().chip != place.chip)
                firsts.append(place);
        }
        return firsts;
    }

    /// A menu's lines scroll from one chip to the other, so each of its shapes has the same slot in both.
    SlotLedger::Entry pinnedIfOnTwoChips(SlotLedger::Entry wish, const Element &field) const
    {
        if (field.is<kind::Menu>() && !wish.demand.pinnedSlot && m_config.spec().chipCount() == 2)
            wish.demand.pinnedSlot = m_ledger.commonSlotFor(wish.demand);
        return wish;
    }

    /// A pool is loaded into every chip, so a menu asks all of them for its slots.
    void reserveForMenu(const Element &field)
    {
        const QList<Place> firsts = firstPlacesOf(field);
        if (firsts.isEmpty())
            return;
        const auto &menu = field.as<kind::Menu>();
        std::set<CellShape> loaded;
        for (const SlotLedger::Entry &entry : m_ledger.entries()) {
            const auto isOnChip = [&](const Place &first) {
                return m_ledger.find(first.chip, entry.shape) >= 0;
            };
            if (std::ranges::all_of(firsts, isOnChip) &&
                (m_ledger.wanted().size() == 1 || entry.demand.pinnedSlot))
                loaded.insert(entry.shape);
        }
        const MenuSlots plan = MenuSlots::of(menu.view, m_encoder, loaded,
                                             m_family.slotCount() - std::ranges::max(m_ledger.wanted()),
                                             !m_screen.navigation.isPopup);
        m_result.hasPlainHints = plan.hasPlainHints;
        QList<Piece> pieces;
        for (const Cell &cell : plan.loaded)
            pieces.append({cell});
        for (const Place &first : firsts)
            reserve(field, pieces, {}, first);
        for (int number = 0; number < plan.poolSize; ++number) {
            SlotLedger::Entry wish =
                pinnedIfOnTwoChips({{.use = SlotDemand::ForMenu, .number = number}, {}, field.name}, field);
            for (wish.demand.chip = 0; wish.demand.chip < m_ledger.wanted().size(); ++wish.demand.chip)
                takeSlot(wish, firsts.first());
        }
        if (plan.overflow) {
            m_shortage.addMenu(field, plan.overflow->first, plan.overflow->second, plan.poolSize);
            markFaulty(firsts.first().cell);
        }
    }

    void showLoaded(const Element &field, qint64 milliseconds)
    {
        const Grid<Piece> shown = field.is<kind::Menu>() ? renderMenu(field, hintsOf(m_result.hasPlainHints))
                                                         : renderField(field, m_config.cell(), milliseconds);
        const QList<Phrase> strings = field.phrasesToShow();
        for (const Place &place : placesIn(field.box())) {
            Piece piece = shown.at(place.cell - field.onCells().cell);
            const auto hasCell = [&](const Phrase &string) { return string.contains(piece.cell); };
            std::optional<EncodedScreen::Source> source = loadedSourceOf(piece.cell, place.chip);
            if (!source && std::ranges::any_of(strings, hasCell))
                source = pageIn(piece.cell, place.chip, field).value_or(m_blank);
            if (!source)
                source = loadedSourceOf((piece = {Cell::character(U'?')}).cell, place.chip);
            setOfField(field, place, piece, source.value_or(m_blank));
        }
    }

    std::optional<EncodedScreen::Source> loadedSourceOf(const Cell &cell, int chip) const
    {
        const Encoding &encoding = m_encoder.encode(cell);
        if (encoding.kind == Encoding::RomCode)
            return EncodedScreen::Source{encoding.code};
        const int entry = encoding.kind == Encoding::CustomShape ? m_ledger.find(chip, encoding.shape) : -1;
        return entry < 0 ? std::nullopt : std::optional(EncodedScreen::Source{0, int16_t(entry)});
    }

    /// Puts the cell's shape into the menu's pool, or finds it among the slots of a choice.
    std::optional<EncodedScreen::Source> pageIn(const Cell &cell, int chip, const Element &field)
    {
        const Encoding &encoding = m_encoder.encode(cell);
        for (int index = 0; index < m_result.shapes.size() && encoding.kind == Encoding::CustomShape;
             ++index) {
            SlotLedger::Entry &entry = m_result.shapes[index];
            if (entry.demand.animation == &field - m_screen.fields.constData() &&
                entry.shape == encoding.shape)
                return EncodedScreen::Source{0, int16_t(index)};
            if (!field.is<kind::Menu>() || entry.demand.use != SlotDemand::ForMenu ||
                entry.demand.chip != chip || (!entry.meaning.isBlank() && entry.shape != encoding.shape))
                continue;
            entry = {entry.demand, encoding.shape, encoding.label, cell};
            return EncodedScreen::Source{0, int16_t(index)};
        }
        return std::nullopt;
    }

    void reserve(const Element &field, const QList<Piece> &possible, const Grid<Piece> &shown,
                 const Place &first)
    {
        const QList<QPoint> cells = pointsIn(shown.rect());
        std::set<CellShape> shapes;
        const qsizetype problemsBefore = m_result.problems.size();
        const qsizetype refusedBefore = m_shortage.count();
        for (const Piece &piece : possible) {
            // A fault is marked where its piece shows, if it does now.
            const auto at = std::ranges::find_if(cells, [&](QPoint cell) { return shown.at(cell) == piece; });
            Encoding encoding = encodingOf(piece, field);
            encoding.pinnedSlot =
                pinnedIfOnTwoChips(wishFor(encoding, piece.cell, first.chip), field).demand.pinnedSlot;
            sourceOf(encoding, piece.cell,
                     {at == cells.end() ? first.cell : field.onCells().cell + *at, first.chip});
            if (encoding.kind == Encoding::CustomShape)
                shapes.insert(encoding.shape);
        }
        for (qsizetype index = problemsBefore; index < m_result.problems.size(); ++index)
            m_result.problems[index].remedy += ' ' + formatted(Tr::tr("It is in field \"%1\"."), field.name);
        if (m_shortage.count() > refusedBefore)
            m_shortage.addField(field.name, qsizetype(shapes.size()));
    }

    /// Firmware may put any character of the ROM into a text, so those that are redrawn get the spare slots.
    void loadRedrawnCharacters(const Element &text)
    {
        const std::optional<CellAddress> address = m_family.addressOf(text.onCells().cell);
        for (const char32_t character : address ? m_encoder.redrawnRomCharacters() : std::u32string()) {
            const Cell cell = Cell::character(character);
            const Encoding &encoding = m_encoder.encode(cell);
            if (encoding.kind != Encoding::CustomShape)
                continue;
            SlotLedger trial = m_ledger;
            if (trial.ask(wishFor(encoding, cell, address->chip)).kind == SlotLedger::Answer::Granted) {
                m_ledger = trial;
                continue;
            }
            report({.message =
                        formatted(Tr::tr("No slot is left for the redrawn %1, so a text that the firmware "
                                         "sets shows the ROM's own."),
                                  describeCharacter(character)),
                    .remedy = Tr::tr("Use fewer different shapes on this screen.")},
                   text.onCells().cell);
        }
    }

    static SlotLedger::Entry wishFor(const Encoding &encoding, const Cell &cell, int chip)
    {
        return {{chip, encoding.shape, encoding.pinnedSlot, -1, encoding.usualSlot},
                encoding.shape,
                encoding.label,
                cell};
    }

    /// However many frames it has, an animation takes one slot, which is reloaded for each.
    EncodedScreen::Source animate(int index, const QList<Piece> &frames, const Piece &now, const Place &place)
    {
        const Element &field = m_screen.fields[index];
        bool needsSlot = false;
        for (const Piece &frame : frames) {
            const Encoding encoding = encodingOf(frame, field);
            if (encoding.problem)
                report(*encoding.problem, place.cell);
            needsSlot = needsSlot || encoding.kind == Encoding::CustomShape;
        }
        const Encoding current = encodingOf(now, field);
        if (!needsSlot)
            return sourceOf(current, now.cell, place);
        return takeSlot({{.chip = place.chip, .animation = index}, current.shape, field.name, {}}, place);
    }

    Encoding encodingOf(const Piece &piece, const Element &field) const
    {
        return piece.shape ? m_encoder.encodeShape(*piece.shape, field.name) : m_encoder.encode(piece.cell);
    }

    EncodedScreen::Source sourceOf(const Encoding &encoding, const Cell &cell, const Place &place)
    {
        if (encoding.problem)
            report(*encoding.problem, place.cell);
        switch (encoding.kind) {
        case Encoding::RomCode: return {encoding.code};
        case Encoding::CustomShape: return takeSlot(wishFor(encoding, cell, place.chip), place);
        case Encoding::Impossible: break;
        }
        return m_blank;
    }

    EncodedScreen::Source takeSlot(const SlotLedger::Entry &wish, const Place &place)
    {
        const SlotLedger::Answer answer = m_ledger.ask(wish);
        if (answer.kind == SlotLedger::Answer::Granted)
            return {0, int16_t(answer.entry)};
        if (answer.kind == SlotLedger::Answer::PinIsTaken)
            report(pinClash(wish, m_ledger.entries()[answer.entry]), place.cell);
        else
            m_shortage.addRefused(wish, place.cell);
        markFaulty(place.cell);
        return m_blank;
    }

    static Problem pinClash(const SlotLedger::Entry &wish, const SlotLedger::Entry &holder)
    {
        return {.severity = Problem::Error,
                .message = formatted(Tr::tr("\"%1\" and \"%2\" are both pinned to slot %3."), holder.label,
                                     wish.label, wish.demand.pinnedSlot.value_or(0)),
                .remedy = Tr::tr("Unpin one of them.")};
    }

    void markFaulty(QPoint cell)
    {
        if (!m_result.faultyCells.contains(cell))
            m_result.faultyCells.append(cell);
    }

    /// Each problem is listed once, at its first cell; every faulty cell is marked.
    void report(Problem problem, QPoint cell)
    {
        if (problem.severity == Problem::Error)
            markFaulty(cell);
        if (!m_reported.insert(problem.message).second)
            return;
        problem.screen = m_screen.name;
        problem.cell = cell;
        m_result.problems.append(problem);
    }

    const Screen &m_screen;
    const CellEncoder &m_encoder;
    const Family &m_family;
    const ModuleConfig &m_config;
    SlotLedger m_ledger;
    SlotShortage m_shortage;
    bool m_pagesOptions;
    EncodedScreen::Source m_blank;
    EncodedScreen m_result;
    Bitmap m_isCovered; ///< A field shows on these cells.
    qsizetype m_reservedCount = 0;
    std::set<QString> m_reported;
};

} // namespace

EncodedScreen encodeScreen(const Screen &screen, const CellEncoder &encoder, qint64 milliseconds,
                           const QList<SlotLedger::Entry> &reserved)
{
    const auto shortfallOf = [](const EncodedScreen &encoded) {
        const bool isShort = std::ranges::count(encoded.problems, Problem::Slots, &Problem::topic) > 0;
        return isShort ? std::ranges::max(encoded.slotsWanted) : 0;
    };
    const auto hasOptions = [](const Element &field) { return optionsOf(field).size() > 1; };
    EncodedScreen whole = ScreenEncoder(screen, encoder, false).encode(milliseconds, reserved);
    if (shortfallOf(whole) == 0 || std::ranges::none_of(screen.fields, hasOptions))
        return whole;
    EncodedScreen paged = ScreenEncoder(screen, encoder, true).encode(milliseconds, reserved);
    return shortfallOf(paged) < shortfallOf(whole) ? paged : whole;
}

} // namespace lcd
