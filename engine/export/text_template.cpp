#include "engine/export/text_template.h"

#include "engine/base/error.h"
#include "engine/base/text_decoding.h"
#include "engine/base/wording.h"

#include <QRegularExpression>

#include <kainjow/mustache.hpp>

namespace lcd {
namespace {

namespace mustache = kainjow::mustache;

/// The library's own handling of tags on lines of their own is uneven. So it sees no line ends at all.
constexpr char lineEndStandIn = '\x1E';

mustache::data toMustache(const QVariant &value)
{
    if (value.typeId() == QMetaType::Bool)
        return {value.toBool()};
    if (value.typeId() == QMetaType::QVariantMap) {
        mustache::data object;
        const QVariantMap map = value.toMap();
        for (auto entry = map.begin(); entry != map.end(); ++entry)
            object.set(entry.key().toStdString(), toMustache(entry.value()));
        return object;
    }
    if (value.typeId() == QMetaType::QVariantList) {
        mustache::data list(mustache::data::type::list);
        for (const QVariant &entry : value.toList())
            list.push_back(toMustache(entry));
        return list;
    }
    return {value.toString().toStdString()};
}

} // namespace

QString readTemplate(const QString &name)
{
    QString text = readTextFile(":/templates/" + name + ".mustache");
    static const QRegularExpression inclusion(R"(\{\{>([\w/.]+)\}\}\n)");
    for (auto match = inclusion.match(text); match.hasMatch(); match = inclusion.match(text))
        text.replace(match.capturedStart(), match.capturedLength(), readTemplate(match.captured(1)));
    return text;
}

QString fillTemplate(const QString &name, const QVariantMap &values)
{
    return fillPattern(readTemplate(name), values);
}

QString fillPattern(QString source, const QVariantMap &values)
{
    static const QRegularExpression tagAlone(R"(^ *(\{\{[#^/][^}]*\}\})\n)",
                                             QRegularExpression::MultilineOption);
    mustache::mustache pattern(source.replace(tagAlone, "\\1").replace('\n', lineEndStandIn).toStdString());
    pattern.set_custom_escape([](const std::string &text) { return text; });
    const std::string text = pattern.render(toMustache(values));
    if (!pattern.is_valid())
        throw Error(QString::fromStdString(pattern.error_message())).within(Tr::tr("The template"));
    return QString::fromStdString(text).replace(lineEndStandIn, '\n');
}

} // namespace lcd
