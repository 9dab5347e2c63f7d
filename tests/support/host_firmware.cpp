#include "tests/support/host_firmware.h"

#include "engine/base/wording.h"

#include <QFileInfo>
#include <QStandardPaths>

namespace lcd::test {

void exportInto(const Workshop &shop, const Project &project, const ExportSettings &settings)
{
    writeExport(generateExport(Editions::toExport(project, settings), settings).files, shop.path());
}

Outcome runOnHost(const Workshop &shop, const QByteArray &calls, const QString &flags)
{
    shop.write("tour.inc", calls);
    const Outcome built =
        shop.run("gcc -std=c99 -trigraphs -fsanitize=address,undefined -I. -o firmware ui.c" + strictly +
                 flags + " \"" + QFileInfo("tests/export/tracing_firmware.c").absoluteFilePath() + '"');
    return built.status == 0 ? shop.run("./firmware") : built;
}

QString pythonCommand()
{
    return QStandardPaths::findExecutable("micropython").isEmpty() ? "python3 -B -W error" : "micropython";
}

QString differencesInC(const Project &project, bool fourWires, const QStringList &texts)
{
    const Workshop shop;
    exportInto(shop, project, {.hasFourWires = fourWires});
    const Tour tour(project, texts);
    return tour.differences(runOnHost(shop, tour.inC(), fourWires ? "-DFOUR_WIRES" : ""));
}

Outcome runInPython(const Project &project, ExportSettings settings, const QByteArray &calls)
{
    const Workshop shop;
    settings.target = ExportSettings::MicroPython;
    settings.name = "screens";
    exportInto(shop, project, settings);
    // As in the C, only a poll that finds the display ready lets time pass.
    const QString opening = R"(import screens
polls = []
def status():
    polls.append(0) if not polls else polls.clear()
    return 0x20 if polls else print("wait 20") or 0x2B
def select(chips): print("select", ["1", "2", "both", "3"][chips - 1])
def write(is_data, byte): print(("data" if is_data else "cmd") + "%1", "{:X}".format(byte))
def arrived(): print("# arrived")
def show(word, data): print(word, " ".join("{:X}".format(byte) for byte in data))
class Bus:
    word = "serial"
    def dc(self, level): self.word = "data" if level else "cmd"
    def write(self, data): show(self.word, data)
    def writeto(self, address, data): show("i2c {:X}".format(address), data)
bus = Bus()
def ignore(*levels): pass
def band(x, y, width, height, dots):
    stride = (width + 7) // 8
    for row in range(height):
        show("cmd", ((y + row) >> 8, (y + row) & 255, x // 8))
        show("data", dots[row * stride:][:stride])
ui = screens.Display(%2, delay_us=lambda us: print("wait", us))
ui.init()
)";
    const ModuleSpec &spec = project.config.spec();
    const QString plain = spec.traits().isAlwaysRead                             ? "write, status"
                          : spec.chipCount() > 1 || spec.selects.chipCount() > 1 ? "write, select"
                                                                                 : "write";
    const QString ports = QMap<Transport, QString>{
        {Transport::I2c, "bus"},
        {Transport::Spi, "bus, bus.dc, ignore"},
        {Transport::SyncSerial, "bus, ignore"},
        {Transport::Callback,
         "band, ignore"}}.value(settings.transport(spec), plain);
    shop.write("main.py", formatted(opening, settings.hasFourWires ? "4" : "", ports).toUtf8() + calls);
    return shop.run(pythonCommand() + " main.py");
}

QString differencesInPython(const Project &project, bool fourWires, const QStringList &texts)
{
    const Tour tour(project, texts);
    return tour.differences(runInPython(project, {.hasFourWires = fourWires}, tour.inPython()));
}

} // namespace lcd::test
