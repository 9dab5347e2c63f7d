#include "engine/base/error.h"
#include "engine/base/wording.h"
#include "engine/simulate/avr.h"

#include <QRegularExpression>
#include <gelf.h>

namespace lcd {
namespace {

/// Gives the device as avr-libc's start-up code notes it. It is empty if there is no note.
QString deviceOf(Elf *elf)
{
    static const QRegularExpression name(R"(\x00(at\w+)\x00)");
    for (Elf_Scn *section = elf_nextscn(elf, nullptr); section; section = elf_nextscn(elf, section)) {
        GElf_Shdr header{};
        const bool isNote = gelf_getshdr(section, &header) && header.sh_type == SHT_NOTE;
        if (const Elf_Data *data = isNote ? elf_rawdata(section, nullptr) : nullptr; data && data->d_buf) {
            const auto match = name.match(
                QString::fromLatin1(static_cast<const char *>(data->d_buf), qsizetype(data->d_size)));
            if (match.hasMatch())
                return match.captured(1);
        }
    }
    return {};
}

} // namespace

// simavr's own loader prints to stdout, and trusts the file.
void readElf(const QByteArray &file, FirmwareImage &image)
{
    constexpr unsigned architectureMask = 0x7F;
    QByteArray copy = file;
    elf_version(EV_CURRENT);
    const std::unique_ptr<Elf, decltype(&elf_end)> elf(elf_memory(copy.data(), copy.size()), elf_end);
    const auto damage = [] { return Error(Tr::tr("the ELF file is damaged or cut short")); };
    GElf_Ehdr header{};
    if (!elf || !gelf_getehdr(elf.get(), &header))
        throw damage();
    const unsigned architecture = header.e_flags & architectureMask;
    const QString device = deviceOf(elf.get());
    const bool isKin = device.isEmpty() || device.contains(QRegularExpression("mega(168|328|1280|2560)"));
    if (header.e_machine != EM_AVR || (architecture != 5 && architecture != 6) || !isKin)
        throw Error(
            Tr::tr("it is not built for the ATmega328P or the ATmega2560; build it for an Uno or a Mega"));
    for (int index = 0; index < header.e_phnum; ++index) {
        GElf_Phdr segment{};
        if (!gelf_getphdr(elf.get(), index, &segment) || segment.p_offset > size_t(file.size()) ||
            segment.p_filesz > file.size() - segment.p_offset)
            throw damage();
        if (segment.p_type == PT_LOAD)
            image.place(quint32(segment.p_paddr),
                        file.sliced(qsizetype(segment.p_offset), qsizetype(segment.p_filesz)));
    }
}

} // namespace lcd
