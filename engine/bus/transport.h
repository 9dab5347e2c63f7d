#pragma once

namespace lcd {

/// This says how bytes reach a controller. The planner, the link, the exporter and the inspector all speak of
/// these.
enum class Transport {
    FourWires,    ///< A 6800 bus (RS, R/W and E), which carries each byte as two nibbles.
    EightWires,   ///< The same bus with whole bytes.
    Pcf8574,      ///< The four-wire bus, behind an I2C expander.
    Parallel8080, ///< An 8080 bus (/WR, /RD, /CE and C/D).
    Relayed,      ///< Whole bytes go to a device or a library, which has reset the controller and drives its
                  ///< wires.
    Spi,          ///< Four-wire SPI: a clock, data, /CS and D/C.
    I2c,          ///< Each transfer has an address, a control byte, and then commands or data.
    SyncSerial,   ///< The ST7920's line, on which a sync byte comes before the two halves of a byte.
    Callback,     ///< There is no bus, and the firmware is handed finished bands of dots.
};

constexpr bool carriesNibbles(Transport transport)
{
    return transport == Transport::FourWires || transport == Transport::Pcf8574;
}

} // namespace lcd
