#include "engine/display/diagnostic.h"

#include "engine/base/wording.h"

namespace lcd {
namespace {

QString describeViolation(BusViolation violation)
{
    const QString detail = hex(violation.detail, violation.detail > 0xFF ? 4 : 2);
    const auto withTimes = [&](const QString &text) {
        return formatted(Tr::tr("%1; the datasheet asks for %2 ns"), text.arg(violation.detail),
                         violation.limit);
    };
    switch (violation.kind) {
    case BusViolation::None: break;
    case BusViolation::WriteWhileBusy:
        return Tr::tr("%1 was written while the controller was busy, and is lost").arg(detail);
    case BusViolation::ReadWhileBusy: return Tr::tr("data was read while the controller was busy");
    case BusViolation::AddressOutOfRange:
        return Tr::tr("address %1 is out of range for the display RAM").arg(detail);
    case BusViolation::UndefinedCommand: return Tr::tr("command %1 is undefined, and is ignored").arg(detail);
    case BusViolation::TooFewArguments:
        return Tr::tr("command %1 has too few arguments, so older bytes are used").arg(detail);
    case BusViolation::StaleRead:
        return Tr::tr("a read gave the stale byte %1; set the address before reading").arg(detail);
    case BusViolation::MixedNibbles:
        return Tr::tr("RS or R/W changed between the two nibbles of %1").arg(detail);
    case BusViolation::CommandInAutoMode:
        return Tr::tr("command %1 came in auto mode, and is ignored; send B2 first").arg(detail);
    case BusViolation::WrongWayInAutoMode:
        return Tr::tr("data was read in auto write mode, or written in auto read mode");
    case BusViolation::ReadWithoutCommand: return Tr::tr("data was read with no read command before it");
    case BusViolation::PeekOutsideGraphics:
        return Tr::tr("screen peek or copy at %1 is outside the graphic area").arg(detail);
    case BusViolation::PeekNeedsFullStride:
        return Tr::tr("screen peek and copy need text and graphic areas of %1 columns").arg(violation.detail);
    case BusViolation::CopyWithAttributes: return Tr::tr("screen copy does not work in attribute mode");
    case BusViolation::UnwrittenGlyphShown:
        return Tr::tr("custom glyph %1 is on show but was never written").arg(detail);
    case BusViolation::UnwrittenRamShown:
        return Tr::tr("RAM at %1 is on show but was never written; a real module shows noise")
            .arg(hex(violation.detail, 4));
    case BusViolation::UndefinedAttributeShown:
        return Tr::tr("attribute %1 is on show but is undefined").arg(detail);
    case BusViolation::UnexpectedRead:
        return formatted(Tr::tr("a read gave %1 where %2 was expected"), hex(violation.detail & 0xFF),
                         hex(violation.detail >> 8));
    case BusViolation::NoSuchController:
        return Tr::tr("a controller was selected that the module does not have");
    case BusViolation::ReadFromBothControllers: return Tr::tr("two controllers were read at once");
    case BusViolation::NoNibbleInterface:
        return Tr::tr("a nibble was written, but this controller has no 4-bit interface");
    case BusViolation::NoSuchInterface:
        return Tr::tr("%1 came over a bus that this module does not have").arg(detail);
    case BusViolation::BadControlByte:
        return Tr::tr("an I2C write has %1 where a control byte belongs").arg(detail);
    case BusViolation::ArgumentAsData:
        return Tr::tr("the argument of command %1 was sent as data, so the next command takes its place")
            .arg(detail);
    case BusViolation::WriteWhileScrolling:
        return Tr::tr("RAM is written while a scroll runs, so the picture creeps or tears");
    case BusViolation::WriteBeforeAddress:
        return Tr::tr("data is written before the page and the column are set");
    case BusViolation::WriteAfterRead:
        return Tr::tr("data is written straight after a read, which has moved the column on");
    case BusViolation::WriteTooSoon:
        return formatted(Tr::tr("a byte came %1 µs after the one before; the datasheet asks for %2 µs"),
                         violation.detail, violation.limit);
    case BusViolation::ClockTooFast: return withTimes(Tr::tr("the serial clock has a period of %1 ns"));
    case BusViolation::StrobeTooShort: return withTimes(Tr::tr("a strobe lasted %1 ns"));
    case BusViolation::CycleTooShort: return withTimes(Tr::tr("a strobe began %1 ns after the one before"));
    case BusViolation::AddressSetupTooShort:
        return withTimes(Tr::tr("the register was chosen %1 ns before the strobe"));
    case BusViolation::AddressHoldTooShort:
        return withTimes(Tr::tr("the choice of register was held for %1 ns after the strobe"));
    case BusViolation::DataSetupTooShort:
        return withTimes(Tr::tr("the data was steady for %1 ns before the strobe ended"));
    case BusViolation::DataHoldTooShort:
        return withTimes(Tr::tr("the data was held for %1 ns after the strobe"));
    case BusViolation::ReadTooEarly:
        return withTimes(Tr::tr("the data lines were read %1 ns into the strobe"));
    case BusViolation::BusContention:
        return Tr::tr("the data lines were driven during a read, against the controller");
    }
    return {};
}

} // namespace

QString Diagnostic::message() const
{
    const QString first = describeViolation(violation);
    return count == 1 || !step ? first : formatted(Tr::tr("%1 (and %2 more of this kind)"), first, count - 1);
}

} // namespace lcd
