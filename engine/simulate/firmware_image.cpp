#include "engine/simulate/firmware_image.h"

#include "engine/base/error.h"
#include "engine/base/text_decoding.h"
#include "engine/base/wording.h"
#include "engine/simulate/avr.h"

#include <QRegularExpression>
#include <QtEndian>

#include <numeric>

namespace lcd {
namespace {

constexpr qsizetype unoFlash = 32 * 1024;

/// Gives false for the record that ends the file.
bool readHexRecord(const QString &line, quint32 &base, FirmwareImage &image)
{
    static const QRegularExpression spelling(R"(\A:([0-9A-Fa-f]{2}){5,260}\z)");
    const QByteArray record = QByteArray::fromHex(line.toLatin1());
    if (!spelling.match(line).hasMatch() || record.size() != uint8_t(record[0]) + 5)
        throw Error(Tr::tr("this is not a record of Intel HEX"));
    if (std::accumulate(record.begin(), record.end(), 0) % 256 != 0)
        throw Error(Tr::tr("the checksum is wrong; build the firmware again"));
    const QByteArray data = record.sliced(4).chopped(1);
    const char type = record[3];
    if (type == 0)
        image.place(base + qFromBigEndian<quint16>(record.constData() + 1), data);
    else if ((type == 2 || type == 4) && data.size() == 2)
        base = quint32(qFromBigEndian<quint16>(data.constData())) << (type == 2 ? 4 : 16);
    return type != 1;
}

void readHex(const QByteArray &file, FirmwareImage &image)
{
    const QString text = file.contains(':') ? decodeText(file) : QString();
    if (!text.trimmed().startsWith(':'))
        throw Error(Tr::tr(
            "this is neither an ELF file nor Intel HEX; give the .elf or .hex that the build has made"));
    quint32 base = 0;
    int number = 0;
    for (const QStringView line : qTokenize(text, u'\n')) {
        ++number;
        try {
            if (!line.trimmed().isEmpty() && !readHexRecord(line.trimmed().toString(), base, image))
                return;
        } catch (const Error &error) {
            throw error.within(formatted(Tr::tr("line %1"), number));
        }
    }
    throw Error(Tr::tr("the file is cut short: it has no end record; build the firmware again"));
}

/// A Mega has 57 interrupt vectors to the Uno's 26. Each is a JMP, or an RJMP and a NOP.
bool looksLikeMega(const QByteArray &flash)
{
    if (flash.size() < 57 * 4 || flash.size() > unoFlash)
        return flash.size() > unoFlash;
    for (int vector = 0; vector < 57; ++vector) {
        const auto words = qFromLittleEndian<quint32>(flash.constData() + vector * 4);
        if ((words & 0xFE0E) != 0x940C && (words & 0xFFFFF000) != 0xC000)
            return false;
    }
    return true;
}

} // namespace

void FirmwareImage::place(quint32 address, const QByteArray &bytes)
{
    constexpr quint32 ramAddress = 0x800000;
    constexpr quint32 eepromAddress = 0x810000;
    constexpr quint32 largestEeprom = 4096;
    const bool isEeprom = address >= eepromAddress && address + bytes.size() <= eepromAddress + largestEeprom;
    if (bytes.isEmpty() || (address >= ramAddress && !isEeprom))
        return;
    if (!isEeprom && address + bytes.size() > largestFlash)
        throw Error(formatted(Tr::tr("address %1 is beyond the flash of any of the boards"), hex(address)));
    if (!isEeprom)
        start = flash.isEmpty() ? address : std::min<qsizetype>(start, address);
    QByteArray &memory = isEeprom ? eeprom : flash;
    const qsizetype offset = isEeprom ? address - eepromAddress : address;
    if (memory.size() < offset + bytes.size())
        memory.append(offset + bytes.size() - memory.size(), char(0xFF));
    memory.replace(offset, bytes.size(), bytes);
}

FirmwareImage FirmwareImage::parse(const QByteArray &file, const std::optional<Board> &board)
{
    FirmwareImage image;
    if (file.startsWith("\177ELF"))
        readElf(file, image);
    else
        readHex(file, image);
    if (image.flash.isEmpty())
        throw Error(Tr::tr("it holds no program; build the firmware again"));
    image.board = board.value_or(looksLikeMega(image.flash) ? Board::all().last() : Board::all().first());
    if (!image.board.isMega() && image.flash.size() > unoFlash)
        throw Error(formatted(Tr::tr("it takes %1 bytes, and the %2 has %3"), image.flash.size(),
                              image.board.title, unoFlash));
    return image;
}

FirmwareImage FirmwareImage::load(const QString &path, const std::optional<Board> &board)
{
    const QByteArray file = readFile(path);
    try {
        return parse(file, board);
    } catch (const Error &error) {
        throw error.within(path);
    }
}

} // namespace lcd
