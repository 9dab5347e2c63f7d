#pragma once

#include <QLabel>

namespace lcd {

/// These never take a user's text for markup.
QLabel *makeLabel(const QString &text = {});
QLabel *makeNote(const QString &text = {});
QLabel *makeHeading(const QString &text = {}, double scale = 1);
QString plainToolTip(const QString &text);
QFont codeFont();

/// Breaks a name that is too wide into two lines, between words if it can. Only what is left over then is
/// cut.
QString inTwoLines(const QString &name, const QFontMetrics &metrics, int width);

/// Paints what a view says when it has nothing to show.
void paintEmptyState(QWidget *viewport, const QString &text);

} // namespace lcd
