#include "engine/handover/html.h"

namespace lcd {

Html tableOf(const QStringList &headings, const QList<HtmlRow> &rows)
{
    if (rows.isEmpty())
        return {};
    Html head;
    for (const QString &heading : headings)
        head += Html(heading).within("th", head.markup().isEmpty() ? R"(align="left" width="22%")"
                                                                   : R"(align="left")");
    Html table = head.within("tr").within("thead");
    for (const HtmlRow &row : rows) {
        Html cells;
        for (const Html &cell : row)
            cells += cell.within("td");
        table += cells.within("tr") + Html::ofMarkup("\n");
    }
    return table.within("table", R"(class="facts" width="100%" cellspacing="0" cellpadding="4")");
}

} // namespace lcd
