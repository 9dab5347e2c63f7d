#include "engine/controllers/t6963c/t6963c_records.h"

#include "engine/base/wording.h"
#include "engine/controllers/t6963c/t6963c.h"
#include "engine/export/firmware/run_packing.h"

namespace lcd {
namespace {

/// A block sets the pointer, and begins and ends an auto write.
constexpr int writesRoundBlock = 5;

} // namespace

QList<QByteArrayList *> T6963cRecords::packets()
{
    QList<QByteArrayList *> all;
    for (Block &block : m_blocks)
        all.append(&block.packets);
    return all;
}

DataTable T6963cRecords::table() const
{
    DataTable table;
    for (const auto &[address, byteCount, writes, packets, commands] : m_blocks) {
        if (m_mostWrites > 0)
            table.addWords({writes}, "writes");
        table.addRecord(formatted("BLOCK(%1)", wordLiteral(address)),
                        {T6963c::SetPointer, address, address >> 8},
                        byteCount > 1 ? formatted("%1 bytes", byteCount) : QString());
        table.add(packets.join() + '\0');
        table.add(commands, "single dots, beside a field");
        if (m_mostWrites > 0)
            table.addRecord("END", {0});
    }
    return table;
}

/// A skip takes as many writes as a block does, but less flash.
T6963cRecords &T6963cRecords::addBlocks(const std::vector<KnownByte> &ram)
{
    const auto isWanted = [](const KnownByte &byte) { return byte.has_value(); };
    const int mostWrites = m_mostWrites > 0 ? m_mostWrites : INT_MAX;
    for (auto next = std::ranges::find_if(ram, isWanted); next != ram.end();
         next = std::find_if(next, ram.end(), isWanted)) {
        Block block{int(next - ram.begin()), 0, writesRoundBlock};
        QList<int> bytes;
        for (; next != ram.end() && block.writes < mostWrites; ++next, ++block.writes, ++block.byteCount) {
            const ptrdiff_t gap = std::find_if(next, ram.end(), isWanted) - next;
            if (gap > 0 && (!m_maySkip || gap > UINT8_MAX || next + gap == ram.end() ||
                            block.writes + writesRoundBlock >= mostWrites))
                break;
            block.writes += gap > 0 ? writesRoundBlock : 0;
            bytes.insert(bytes.size(), gap, skippedByte);
            next += gap;
            bytes.append(next->value_or(0));
        }
        block.packets = packRuns(bytes, m_ringBytes);
        m_blocks.append(block);
    }
    return *this;
}

T6963cRecords &T6963cRecords::addChanges(const T6963cImage &from, const T6963cImage &to,
                                         const std::vector<uint8_t> &keptBits)
{
    // Rewriting a short gap costs less than beginning another block.
    constexpr size_t longestBridgedGap = 4;
    std::vector<KnownByte> whole(to.ram.size());
    size_t gapStart = 0;
    bool followsChange = false;
    for (size_t address = 0; address < to.ram.size(); ++address) {
        const int changed = to.ram[address].value_or(0) ^ from.ram[address].value_or(0);
        if (keptBits[address] != 0 || !to.ram[address]) {
            followsChange = false;
            addBitChanges(int(address), changed, to.ram[address].value_or(0));
        } else if (changed != 0) {
            const size_t first =
                followsChange && address - gapStart <= longestBridgedGap ? gapStart : address;
            std::copy(to.ram.begin() + ptrdiff_t(first), to.ram.begin() + ptrdiff_t(address) + 1,
                      whole.begin() + ptrdiff_t(first));
            gapStart = address + 1;
            followsChange = true;
        }
    }
    return addBlocks(whole);
}

void T6963cRecords::addBitChanges(int address, int changed, int wanted)
{
    QByteArray commands;
    for (int bit = 0; bit < 8; ++bit) {
        if (changed >> bit & 1)
            commands += char(T6963c::BitSetReset | (wanted >> bit & 1) << 3 | bit);
    }
    if (!commands.isEmpty())
        m_blocks.append({address, 0, writesRoundBlock + int(commands.size()), {}, commands});
}

} // namespace lcd
