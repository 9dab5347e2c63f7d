#pragma once

#include "engine/base/wording.h"

namespace lcd {

/// This is markup. A user's text becomes such only by being escaped, so that it stays text.
class Html
{
public:
    Html() = default;
    Html(const QString &text) : m_markup(text.toHtmlEscaped().replace('\n', "<br>").replace("  ", "&nbsp; "))
    {}

    static Html ofMarkup(const QString &markup)
    {
        Html html;
        html.m_markup = markup;
        return html;
    }

    Html within(const QString &tag, const QString &attributes = {}) const
    {
        return ofMarkup(formatted("<%1>%2</%3>", (tag + ' ' + attributes).trimmed(), m_markup, tag));
    }

    Html &operator+=(const Html &more)
    {
        m_markup += more.m_markup;
        return *this;
    }
    Html operator+(const Html &more) const { return Html(*this) += more; }

    const QString &markup() const { return m_markup; }

private:
    QString m_markup;
};

using HtmlRow = QList<Html>;

/// It is empty if there are no rows.
Html tableOf(const QStringList &headings, const QList<HtmlRow> &rows);

} // namespace lcd
