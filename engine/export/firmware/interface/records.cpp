#include "engine/export/firmware/interface/records.h"

#include <QtEndian>

namespace lcd {

Record &Record::add(const QByteArray &bytes, const QString &spelling)
{
    m_line.bytes += bytes;
    m_line.spelling += (m_line.spelling.isEmpty() ? "" : ", ") + spelling;
    return *this;
}

Record &Record::flags(const QList<Named> &set)
{
    int value = 0;
    QStringList names;
    for (const Named &flag : set) {
        value |= flag.value;
        names.append(flag.name);
    }
    return byte({value, names.isEmpty() ? "0" : names.join(" | ")});
}

Record &Record::word(int value)
{
    return add(wordBytes(value), formatted("TWO_BYTES(%1)", value));
}

Record &Record::reference(int number)
{
    m_line.references.append(int(size()));
    return add(wordBytes(number), formatted("TABLE(%1)", number));
}

Record &Record::wide(int32_t value)
{
    return add(wordBytes(value) + wordBytes(value >> 16), formatted("FOUR_BYTES(%1)", numberLiteral(value)));
}

Record &Record::string(const QList<int> &units)
{
    constexpr int mostUnits = 80;
    Record rest;
    for (const int unit : units.mid(0, mostUnits)) {
        if (unit < WIDE_UNIT)
            rest.byte({unit, byteLiteral(unit)});
        else
            rest.byte(LCD_NAMED(WIDE_UNIT)).word(unit);
    }
    byte(int(rest.size()));
    return units.isEmpty() ? *this : add(rest.m_line.bytes, rest.m_line.spelling);
}

DataTable renumbered(DataTable table, const std::function<int(int, int)> &change)
{
    const QString opening = "TABLE(";
    int start = 0;
    for (DataTable::Line &line : table.lines) {
        qsizetype spelt = 0;
        for (const int at : std::as_const(line.references)) {
            const int number = change(start + at, qFromLittleEndian<quint16>(line.bytes.constData() + at));
            line.bytes.replace(at, 2, wordBytes(number));
            spelt = line.spelling.indexOf(opening, spelt) + opening.size();
            line.spelling.replace(spelt, line.spelling.indexOf(')', spelt) - spelt, QString::number(number));
        }
        start += int(line.bytes.size());
    }
    return table;
}

NumberedTables::NumberedTables(Firmware &firmware, int keptNumbers)
    : m_firmware(firmware), m_names(1 + keptNumbers)
{}

int NumberedTables::add(const QString &kind, const QString &name, const DataTable &table)
{
    if (table.lines.isEmpty())
        return 0;
    return numberOf(m_firmware.addTable(kind, identifierPart(name), table));
}

int NumberedTables::numberOf(const QString &table)
{
    int &number = m_numbers[table];
    if (number == 0) {
        checkTableCount(m_names.size());
        number = int(m_names.size());
        m_names.append(table);
    }
    return number;
}

int NumberedTables::addOwn(const QString &kind, const QString &name, const DataTable &table)
{
    return numberOf(m_firmware.addOwnTable(kind, identifierPart(name), table));
}

void checkTableCount(qsizetype count)
{
    constexpr int mostTables = 0xFFFF;
    if (count > mostTables)
        throw Error(formatted(Tr::tr("The interface needs more than the limit of %1 tables"), mostTables));
}

QString NumberedTables::put(int number, const QString &kind, const QString &name, DataTable table)
{
    // Python makes one object of two equal constants.
    if (!m_ownBytes.insert(table.bytes()).second)
        table.addWords({number}, "this only tells it from a table like it");
    return m_names[number] = m_firmware.addOwnTable(kind, identifierPart(name), table);
}

} // namespace lcd
