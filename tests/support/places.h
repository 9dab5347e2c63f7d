#pragma once

#include <QWidget>

namespace lcd::test {

/// Goes through the workspaces, tools, tabs and dialogs in a window of 1366x740, and says how many there
/// were.
int visitEveryPlace(const std::function<void(const QString &place, QWidget &window)> &visit);

} // namespace lcd::test
