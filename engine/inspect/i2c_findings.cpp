#include "engine/inspect/i2c_findings.h"

#include "engine/base/wording.h"

namespace lcd {

void concludeOnI2c(const BusRunner &lcd, Findings &findings)
{
    constexpr int fewestWrites = 4;
    const I2cPort::Tally tally = lcd.i2c().tally();
    if (tally.ownWrites == 0 && !tally.otherAddresses.empty() && !lcd.i2c().addresses().isEmpty())
        findings.add(findingOfWrongAddress(tally.otherAddresses, lcd.i2c().addresses()));
    if (tally.dataWrites < fewestWrites)
        return;
    if (tally.repeatingWrites == tally.dataWrites)
        findings.add(Finding::cause(
            Finding::BadFraming, Finding::Fault,
            Tr::tr("the control byte 40 comes again within each write, and shows as a stray column"),
            Tr::tr("Send it once, straight after the address.")));
    else if (tally.fullWrites == tally.dataWrites && !lcd.module().pictureFaults().isEmpty())
        findings.add(Finding::cause(
            Finding::BadFraming, Finding::Fault,
            Tr::tr("every write of data ends after 32 bytes, and the rest of the picture never arrives"),
            Tr::tr("The Wire library of an AVR holds no more. Cut the data into writes of that size.")));
}

Finding findingOfWrongAddress(const std::set<int> &called, const QList<int> &own)
{
    const auto doubled = std::ranges::find_if(own, [&](int address) { return called.contains(address * 2); });
    return Finding::cause(
        Finding::NoTraffic, Finding::Fault,
        formatted(Tr::tr("the driver calls the wrong I2C address, %1, where nothing answers"),
                  spelledAddresses(called)),
        doubled != own.end()
            ? formatted(Tr::tr("Boards print the address doubled. Give the driver %1."), hex(*doubled))
            : formatted(Tr::tr("This module answers at %1, as its jumper is set."),
                        spelledAddresses({own.begin(), own.end()})));
}

QString spelledAddresses(const std::set<int> &addresses)
{
    QStringList spelled;
    for (const int address : addresses)
        spelled.append(hex(address));
    return spelled.mid(0, 8).join(", ");
}

} // namespace lcd
