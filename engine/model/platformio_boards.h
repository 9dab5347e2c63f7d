#pragma once

#include <QStringList>

#include <array>

namespace lcd {

struct PlatformIoBoard
{
    const char *id;
    const char *platform;
    const char *title;
};

/// An exported sketch has pins for each of these.
constexpr std::array platformIoBoards{PlatformIoBoard{"uno", "atmelavr", "Arduino Uno"},
                                      PlatformIoBoard{"nanoatmega328new", "atmelavr", "Arduino Nano"},
                                      PlatformIoBoard{"megaatmega2560", "atmelavr", "Arduino Mega"},
                                      PlatformIoBoard{"esp32dev", "espressif32", "ESP32 Dev Module"},
                                      PlatformIoBoard{"d1_mini", "espressif8266", "WEMOS D1 mini"},
                                      PlatformIoBoard{"nodemcuv2", "espressif8266", "NodeMCU 1.0"}};

inline QStringList platformIoBoardIds()
{
    QStringList ids;
    for (const PlatformIoBoard &board : platformIoBoards)
        ids.append(board.id);
    return ids;
}

} // namespace lcd
