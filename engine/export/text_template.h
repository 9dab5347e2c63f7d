#pragma once

#include <QVariantMap>

namespace lcd {

/// Fills a bundled Mustache template, with no escaping. Values are texts, numbers, flags, maps and lists.
/// A line that holds only a section tag leaves no trace, and `{{>name}}` is another bundled template.
QString fillTemplate(const QString &name, const QVariantMap &values);

} // namespace lcd
