#include "engine/bitmapped/page_column_module.h"

namespace lcd {

PageColumnModule::PageColumnModule(const ModuleConfig &config, int columns, int pages)
    : BitmappedModule(config)
{
    addMemory("RAM", {MemoryPlace::Ram}, columns, pages);
}

void PageColumnModule::reset()
{
    m_set = {};
    m_length = 0;
}

BusViolation PageColumnModule::write(Register target, uint8_t pins, Nanoseconds /*now*/)
{
    if (target == Register::Command) {
        m_instruction[m_length++] = pins;
        return int(m_length) > argumentsOf(m_instruction[0])
                   ? execute({m_instruction.data(), std::exchange(m_length, 0)})
                   : BusViolation{};
    }
    const std::optional<Spot> spot = pointer();
    store(spot, pins);
    if (!spot)
        return {BusViolation::AddressOutOfRange, uint16_t(m_set.column)};
    m_wroteMirrored = m_set.mirrorsColumns;
    stepPointer();
    return m_length > 0 ? BusViolation{BusViolation::ArgumentAsData, m_instruction[0]} : BusViolation{};
}

/// A read gives what the one before fetched, so the first after an address is a dummy.
Reading PageColumnModule::read(Register source, Nanoseconds /*now*/)
{
    if (source == Register::Command)
        return {status()};
    const uint8_t byte = std::exchange(m_fetched, fetch(pointer()));
    if (!m_set.columnToRestore && pointer())
        stepPointer();
    return {byte};
}

BusViolation PageColumnModule::execute(std::span<const uint8_t> instruction)
{
    const uint8_t command = instruction[0];
    const bool isOdd = command & 1;
    if (command < SetColumnHigh)
        m_set.column = (m_set.column & 0xF0) | command;
    else if (command < 2 * SetColumnHigh)
        m_set.column = (m_set.column & 0x0F) | (command & 0x0F) << 4;
    else if ((command & 0xC0) == SetStartLine)
        m_set.startLine = command & 0x3F;
    else if (command == SetContrast)
        m_set.contrast = instruction[1] & config().traits().mostContrast;
    else if ((command & 0xFE) == MirrorColumns)
        m_set.mirrorsColumns = isOdd;
    else if ((command & 0xFE) == SetAllDots)
        m_set.setsAllDots = isOdd;
    else if ((command & 0xFE) == Invert)
        m_set.inverts = isOdd;
    else if ((command & 0xFE) == SwitchOff)
        m_set.isOn = isOdd;
    else if (command >= SetPage && command - SetPage < int(memories().front().bytes.size()) / ramColumns())
        m_set.page = command - SetPage;
    else if ((command & 0xF0) == MirrorRows)
        m_set.mirrorsRows = command & 8;
    else if (command == BeginModify)
        m_set.columnToRestore = m_set.column;
    else if (command == EndModify)
        m_set.column = std::exchange(m_set.columnToRestore, std::nullopt).value_or(m_set.column);
    else if (command != NoOperation)
        return {BusViolation::UndefinedCommand, command};
    return {};
}

/// RAM is kept by segments, since mirroring the columns changes only later writes. They are in the order that
/// an upright driver numbers them in.
std::optional<BitmappedModule::Spot> PageColumnModule::pointer() const
{
    if (m_set.column >= ramColumns())
        return std::nullopt;
    const bool isUpright = m_set.mirrorsColumns == config().spec().mounting.mirrorsColumns;
    return Spot{0, m_set.page * ramColumns() + (isUpright ? m_set.column : ramColumns() - 1 - m_set.column)};
}

int PageColumnModule::firstVisibleColumn() const
{
    const ModuleSpec &spec = config().spec();
    return m_set.mirrorsColumns == spec.mounting.mirrorsColumns
               ? spec.mounting.firstColumn
               : ramColumns() - spec.size.width() - spec.mounting.firstColumn;
}

std::optional<BitmappedModule::Spot> PageColumnModule::spotOf(QPoint dot) const
{
    const std::optional<int> scanned = scanRowOf(dot.y());
    if (!scanned)
        return std::nullopt;
    const int row = (*scanned + m_set.startLine) % 64;
    return Spot{0, row / 8 * ramColumns() + config().spec().mounting.firstColumn + dot.x(), row % 8};
}

BitmappedModule::Look PageColumnModule::lookAt(QPoint /*dot*/) const
{
    if (!m_set.isOn || !hasVoltage())
        return Look::Blank;
    if (m_set.setsAllDots)
        return Look::AllSet;
    return m_set.inverts ? Look::Inverse : Look::Plain;
}

} // namespace lcd
