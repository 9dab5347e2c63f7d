#include "engine/controllers/ssd1306/ssd1306_module.h"

#include <algorithm>

namespace lcd {

Ssd1306Module::Ssd1306Module(const ModuleConfig &config, bool isSh1106)
    : PageColumnModule(config, isSh1106 ? 132 : 128, 8), m_isSh1106(isSh1106)
{
    reset();
}

void Ssd1306Module::reset()
{
    PageColumnModule::reset();
    m_set.contrast = m_isSh1106 ? 0x80 : 0x7F;
    m_own = {.isPumpOn = m_isSh1106};
}

BusViolation Ssd1306Module::write(Register target, uint8_t pins, Nanoseconds now)
{
    scrollUntil(m_now = now);
    const BusViolation violation = PageColumnModule::write(target, pins, now);
    return target == Register::Data && m_own.lastScrollStep ? BusViolation{BusViolation::WriteWhileScrolling}
                                                            : violation;
}

int Ssd1306Module::argumentsOf(uint8_t command) const
{
    switch (command) {
    case SetContrast:
    case SetRows:
    case SetConverter:
    case SetOffset:
    case SetClock:
    case SetPrecharge:
    case SetRowPads:
    case SetDeselectLevel: return 1;
    case SetAddressing:
    case SetFade:
    case SetPump:
    case SetZoom: return m_isSh1106 ? 0 : 1;
    case SetColumnWindow:
    case SetPageWindow:
    case SetScrollRows: return m_isSh1106 ? 0 : 2;
    case ScrollUpRight:
    case ScrollUpLeft: return m_isSh1106 ? 0 : 5;
    case ScrollRight:
    case ScrollLeft:
    case StepRight:
    case StepLeft: return m_isSh1106 ? 0 : 6;
    default: return 0;
    }
}

BusViolation Ssd1306Module::execute(std::span<const uint8_t> instruction)
{
    constexpr int fewestRows = 16;
    const uint8_t command = instruction[0];
    const uint8_t argument = instruction.back();
    switch (command) {
    case SetRows:
        if (!m_isSh1106 && (argument & 0x3F) < fewestRows - 1)
            return {BusViolation::UndefinedCommand, uint16_t(command << 8 | argument)};
        m_own.rows = (argument & 0x3F) + 1;
        return {};
    case SetOffset: m_own.offset = argument & 0x3F; return {};
    case SetRowPads:
        m_own.pads = argument & (m_isSh1106 ? alternatePads : alternatePads | swappedPads);
        return {};
    case SetConverter: m_own.isPumpOn = m_isSh1106 ? argument & 1 : m_own.isPumpOn; return {};
    case SetClock:
    case SetPrecharge:
    case SetDeselectLevel: return {};
    default: break;
    }
    if ((command & 0xFC) == SetPumpVoltage)
        return {};
    if (!m_isSh1106)
        return executeOnSsd1306(instruction);
    // Drivers of the SH1106 send these too. What follows each is then a harmless column.
    if (command == SetPump || command == SetAddressing || command == StopScroll)
        return {};
    return PageColumnModule::execute(instruction);
}

BusViolation Ssd1306Module::executeOnSsd1306(std::span<const uint8_t> instruction)
{
    const uint8_t command = instruction[0];
    const uint8_t argument = instruction.back();
    switch (command) {
    case SetAddressing:
        if ((argument & 3) > ByPages)
            return {BusViolation::UndefinedCommand, uint16_t(command << 8 | argument)};
        m_own.mode = Mode(argument & 3);
        return {};
    case SetColumnWindow:
        m_own.columns = {m_set.column = instruction[1] & 0x7F, argument & 0x7F};
        m_isPlacedByPage = false;
        return {};
    case SetPageWindow:
        m_own.pages = {m_set.page = instruction[1] & 7, argument & 7};
        m_isPlacedByPage = false;
        return {};
    case SetPump: m_own.isPumpOn = argument & 4; return {};
    case SetZoom: m_own.zooms = argument & 1; return {};
    case SetFade: return {};
    case SetScrollRows: m_own.scrollRows = {instruction[1] & 0x3F, argument & 0x7F}; return {};
    case ScrollRight:
    case ScrollLeft:
    case ScrollUpRight:
    case ScrollUpLeft: setUpScroll(instruction); return {};
    case StepRight:
    case StepLeft:
        rollColumns({command == StepRight ? 1 : -1, instruction[2] & 7, instruction[4] & 7}, 1);
        return {};
    case StartScroll: m_own.lastScrollStep = m_now; return {};
    case StopScroll:
        m_own.lastScrollStep.reset();
        m_own.scrolledRows = 0;
        return {};
    case BeginModify:
    case EndModify: return {BusViolation::UndefinedCommand, command};
    default: break;
    }
    // The datasheet keeps these for page addressing, but u8g2 uses them in every mode.
    m_isPlacedByPage = m_isPlacedByPage || command < 2 * SetColumnHigh;
    const BusViolation violation = PageColumnModule::execute(instruction);
    m_set.column &= 0x7F;
    return violation;
}

void Ssd1306Module::setUpScroll(std::span<const uint8_t> instruction)
{
    constexpr std::array frames{5, 64, 128, 256, 3, 4, 25, 2};
    const uint8_t command = instruction[0];
    m_own.scroll = {command == ScrollRight || command == ScrollUpRight ? 1 : -1, instruction[2] & 7,
                    instruction[4] & 7, frames[instruction[3] & 7],
                    command >= ScrollUpRight ? instruction[5] & 0x3F : 0};
}

/// A sideways scroll moves the RAM itself. The module learns of the time only when it is written to.
void Ssd1306Module::scrollUntil(Nanoseconds now)
{
    constexpr Nanoseconds frameTime = 10 * millisecond;
    if (!m_own.lastScrollStep || now <= *m_own.lastScrollStep)
        return;
    const Nanoseconds steps = (now - *m_own.lastScrollStep) / (m_own.scroll.frames * frameTime);
    *m_own.lastScrollStep += steps * m_own.scroll.frames * frameTime;
    rollColumns(m_own.scroll, int(steps % ramColumns()));
    m_own.scrolledRows =
        int((m_own.scrolledRows + steps * m_own.scroll.rowsUp) % std::max(1, m_own.scrollRows[1]));
}

void Ssd1306Module::rollColumns(const Scroll &scroll, int steps)
{
    const bool isUpright = m_set.mirrorsColumns == config().spec().mounting.mirrorsColumns;
    const int right = (scroll.direction > 0) == isUpright ? steps : ramColumns() - steps;
    for (int page = scroll.firstPage; page <= scroll.lastPage && steps != 0; ++page) {
        int16_t *const row = &byteAt({0, page * ramColumns()});
        std::rotate(row, row + ramColumns() - right, row + ramColumns());
    }
}

void Ssd1306Module::stepPointer()
{
    const auto wraps = [](int &place, std::array<int, 2> window, int count) {
        const bool isLast = place == window[1];
        place = isLast ? window[0] : (place + 1) % count;
        return isLast;
    };
    if (m_isSh1106)
        ++m_set.column;
    else if (m_own.mode == ByPages)
        m_set.column = (m_set.column + 1) % ramColumns();
    else if (m_own.mode == Horizontal && wraps(m_set.column, m_own.columns, ramColumns()))
        wraps(m_set.page, m_own.pages, 8);
    else if (m_own.mode == Vertical && wraps(m_set.page, m_own.pages, 8))
        wraps(m_set.column, m_own.columns, ramColumns());
}

/// The glass's row is on a pad, the pad is one of the chip's commons, and that is a row of the scan.
std::optional<int> Ssd1306Module::scanRowOf(int y) const
{
    const ModuleSpec &spec = config().spec();
    const int height = spec.size.height();
    const int along =
        ((spec.mounting.mirrorsRows ? height - 1 - y + spec.mounting.firstRow : y - spec.mounting.firstRow) +
         64) %
        64;
    const int pad = (spec.mounting.alternatesRows ? along / 2 + 32 * (along % 2) : along) ^
                    (m_own.pads & swappedPads ? 32 : 0);
    const int common = m_own.pads & alternatePads ? 2 * (pad % 32) + pad / 32 : pad;
    const int row = ((m_set.mirrorsRows ? m_own.rows - 1 - common : common) + m_own.offset + 64) % 64;
    if (row >= m_own.rows)
        return std::nullopt;
    const auto [top, count] = m_own.scrollRows;
    const int scrolled =
        row >= top && row < top + count ? top + (row - top + m_own.scrolledRows) % count : row;
    return m_own.zooms ? scrolled / 2 : scrolled;
}

} // namespace lcd
