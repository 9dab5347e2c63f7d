#pragma once

#include <QVariantMap>

namespace lcd {

/// Fills a bundled Mustache template, with no escaping. Values are texts, numbers, flags, maps and lists.
/// A line that holds only a section tag leaves no trace, and `{{>name}}` is another bundled template.
QString fillTemplate(const QString &name, const QVariantMap &values);

/// The same for a template's text, which cannot include others. Throws Error if it is malformed, or
/// names a value that is not there.
QString fillPattern(const QString &source, const QVariantMap &values);

/// With the templates that it includes.
QString readTemplate(const QString &name);

} // namespace lcd
