#pragma once

#include "engine/base/progress.h"

#include <QWidget>

namespace lcd {

/// Runs `work` on another thread and waits for it, with a progress bar and Cancel if it takes a noticeable
/// time. Throws what it throws: Error, or Cancelled. This thread first does `meanwhile`.
void runLongWork(QWidget *parent, const QString &title, const std::function<void(const Progress &)> &work,
                 const std::function<void()> &meanwhile = {});

} // namespace lcd
