#include "widgets/controls/labels.h"

#include "widgets/look/theme.h"

#include <QFontDatabase>
#include <QPainter>
#include <QTextBoundaryFinder>

namespace lcd {

QLabel *makeLabel(const QString &text)
{
    auto *label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QLabel *makeNote(const QString &text)
{
    QLabel *label = makeLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    label->setWordWrap(true);
    return label;
}

QLabel *makeHeading(const QString &text, double scale)
{
    QLabel *label = makeLabel(text);
    QFont font = label->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * scale);
    label->setFont(font);
    return label;
}

QString plainToolTip(const QString &text)
{
    return "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

QFont codeFont()
{
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setStyleHint(QFont::Monospace);
    return font;
}

QString inTwoLines(const QString &name, const QFontMetrics &metrics, int width)
{
    const auto fits = [&](const QString &line) { return metrics.horizontalAdvance(line.trimmed()) <= width; };
    if (fits(name))
        return name;
    const auto lastBreak = [&](QTextBoundaryFinder::BoundaryType type) {
        QTextBoundaryFinder finder(type, name);
        qsizetype last = 0;
        while (finder.toNextBoundary() > 0 && fits(name.left(finder.position())))
            last = finder.position();
        return last;
    };
    qsizetype split = lastBreak(QTextBoundaryFinder::Line);
    if (!fits(name.mid(split)))
        split = lastBreak(QTextBoundaryFinder::Grapheme);
    return name.left(split).trimmed() + '\n' +
           metrics.elidedText(name.mid(split).trimmed(), Qt::ElideRight, width);
}

void paintEmptyState(QWidget *viewport, const QString &text)
{
    QPainter painter(viewport);
    painter.setPen(Theme::current().muted);
    painter.drawText(viewport->rect().adjusted(12, 4, -12, -4), Qt::AlignCenter | Qt::TextWordWrap, text);
}

} // namespace lcd
