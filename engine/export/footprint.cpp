#include "engine/export/footprint.h"

#include "engine/base/error.h"
#include "engine/base/files.h"
#include "engine/base/wording.h"

#include <QFileInfo>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace lcd {
namespace {

enum FootprintPart { CodePart, ScreensPart, MenusPart, VariablesPart, FontsPart, PicturesPart };

FootprintPart partOfTable(const QString &kind)
{
    static const QMap<FootprintPart, QStringList> kinds{
        {MenusPart,
         {"menu", "entries", "texts", "pool", "picker", "keys", "timeout", "response", "assignment", "row",
          "marks"}},
        {VariablesPart, {"variable", "own", "view", "conversion", "alphabet", "condition"}},
        {FontsPart, {"font", "characters"}},
        {PicturesPart, {"pictures", "glyphs", "shapes", "frames"}}};
    for (auto part = kinds.begin(); part != kinds.end(); ++part) {
        if (part->contains(kind))
            return part.key();
    }
    return ScreensPart;
}

/// These are the names of the runtime's arrays.
FootprintPart partOfSymbol(const QString &name)
{
    if (name.startsWith("kept_") || name.contains("sample"))
        return VariablesPart;
    if (name.startsWith("menu_") || name.startsWith("way"))
        return MenusPart;
    return name.startsWith("shown_") || name == "field_memory" ? ScreensPart : CodePart;
}

QList<Footprint::Part> dataPartsOf(const Export &exported)
{
    QList<Footprint::Part> parts{
        {Tr::tr("Code")},      {Tr::tr("Screens")}, {Tr::tr("Menus, keys and words")},
        {Tr::tr("Variables")}, {Tr::tr("Fonts")},   {Tr::tr("Glyphs and pictures")}};
    for (auto kind = exported.bytesByKind.begin(); kind != exported.bytesByKind.end(); ++kind)
        parts[partOfTable(kind.key())].flash += kind.value();
    return parts;
}

QList<Footprint::Part> withoutEmptyParts(QList<Footprint::Part> parts)
{
    parts.removeIf([](const Footprint::Part &part) { return part.flash == 0 && part.ram == 0; });
    return parts;
}

/// Gives the words of each line that the program prints.
QList<QStringList> runAvrTool(const QString &program, const QStringList &arguments, const QString &folder,
                              const Progress &progress)
{
    QProcess process;
    process.setWorkingDirectory(folder);
    process.start(program, arguments);
    try {
        while (process.state() != QProcess::NotRunning && !process.waitForFinished(20))
            report(progress, 0, 1);
    } catch (const Cancelled &) {
        process.kill();
        process.waitForFinished();
        throw;
    }
    if (process.error() == QProcess::FailedToStart)
        throw Error(formatted(Tr::tr("%1 was not found; install gcc-avr and avr-libc"), program));
    if (process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0) {
        const QStringList lines = QString::fromLocal8Bit(process.readAllStandardError()).split('\n');
        throw Error(
            formatted(Tr::tr("%1 failed: %2"), program, lines.filter("error").value(0, lines.first())));
    }
    QList<QStringList> lines;
    for (const QString &line : QString::fromLocal8Bit(process.readAllStandardOutput()).split('\n'))
        lines.append(line.simplified().split(' '));
    return lines;
}

} // namespace

Footprint::Part Footprint::total() const
{
    Part all{Tr::tr("In all")};
    for (const Part &part : parts) {
        all.flash += part.flash;
        all.ram += part.ram;
    }
    return all;
}

Footprint footprintOfData(const Export &exported)
{
    return {withoutEmptyParts(dataPartsOf(exported))};
}

bool hasAvrCompiler()
{
    return !QStandardPaths::findExecutable("avr-gcc").isEmpty();
}

Footprint footprintOnAvr(const Export &exported, const Progress &progress)
{
    const QTemporaryDir folder;
    if (!folder.isValid())
        throw Error(folder.errorString());
    QString source;
    for (const ExportedFile &file : exported.files) {
        const QString name = QFileInfo(file.name).fileName();
        writeFile(folder.filePath(name), file.contents);
        source = name.endsWith(".c") ? name : source;
    }
    // A partial link brings in the compiler's own routines, and asks for no main() and no port functions.
    runAvrTool("avr-gcc",
               {"-std=c99", "-mmcu=atmega328p", "-Os", "-fno-common", "-nostartfiles", "-r", "-o", "sized.o",
                source, "-lgcc", "-lc"},
               folder.path(), progress);

    QList<Footprint::Part> parts = dataPartsOf(exported);
    parts[CodePart].flash = -exported.dataBytes;
    for (const QStringList &section : runAvrTool("avr-size", {"-A", "sized.o"}, folder.path(), progress)) {
        const QString kind = section.first().section('.', 1, 1);
        const bool isCopiedToRam = kind == "data" || kind == "rodata";
        if (isCopiedToRam || kind == "text" || kind == "progmem" || kind.startsWith("init"))
            parts[CodePart].flash += section.value(1).toInt();
        if (isCopiedToRam || kind == "bss")
            parts[CodePart].ram += section.value(1).toInt();
    }
    for (const QStringList &symbol :
         runAvrTool("avr-nm", {"-S", "-t", "d", "sized.o"}, folder.path(), progress)) {
        if (symbol.size() == 4 && QStringLiteral("bBdD").contains(symbol[2])) {
            parts[CodePart].ram -= symbol[1].toInt();
            parts[partOfSymbol(symbol[3])].ram += symbol[1].toInt();
        }
    }
    return {withoutEmptyParts(parts), true};
}

} // namespace lcd
