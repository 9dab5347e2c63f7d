#include "engine/link/port_faults.h"

#include "engine/base/wording.h"

#include <QFileInfo>
#include <QSerialPort>

namespace lcd {
namespace {

QString causeOfOpenFailure(const QSerialPort &port, const QFileInfo &file)
{
    if (port.error() == QSerialPort::DeviceNotFoundError)
        return Tr::tr("there is no such device; check the cable and the name");
    if (file.isFile() || file.isDir())
        return Tr::tr("it is not a serial port");
    if (port.error() != QSerialPort::PermissionError)
        return port.errorString();
    if (file.exists() && !(file.isReadable() && file.isWritable()))
        return filled(Tr::tr("permission denied; join the group \"%1\" and log in again"), file.group());
    return Tr::tr("another program is using it");
}

} // namespace

QString explainOpenFailure(const QSerialPort &port, const QString &device)
{
    const QFileInfo file(device.contains('/') ? device : "/dev/" + device);
    return filled(Tr::tr("Cannot open %1: %2"), device, causeOfOpenFailure(port, file));
}

} // namespace lcd
