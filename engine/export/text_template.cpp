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

/// Mustache would leave a gap for a misspelt name.
class StrictContext final : public mustache::context<std::string>
{
public:
    using context::context;

    const mustache::data *get(const std::string &name) const override
    {
        if (const mustache::data *value = context::get(name))
            return value;
        throw unknown(name);
    }

    const mustache::data *get_partial(const std::string &name) const override { throw unknown('>' + name); }

private:
    static Error unknown(const std::string &tag)
    {
        const QString name = QString::fromStdString(tag).replace(lineEndStandIn, ' ');
        return Error(filled(Tr::tr("\"%1\" has no value at that place"), name))
            .within(Tr::tr("The template"));
    }
};

QString renderMustache(QString source, mustache::basic_context<std::string> &context)
{
    static const QRegularExpression tagAlone(R"(^ *(\{\{[#^/][^}]*\}\})\n)",
                                             QRegularExpression::MultilineOption);
    mustache::mustache pattern(source.replace(tagAlone, "\\1").replace('\n', lineEndStandIn).toStdString());
    pattern.set_custom_escape([](const std::string &text) { return text; });
    const std::string text = pattern.render(context);
    if (!pattern.is_valid())
        throw Error(QString::fromStdString(pattern.error_message())).within(Tr::tr("The template"));
    return QString::fromStdString(text).replace(lineEndStandIn, '\n');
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
    const mustache::data data = toMustache(values);
    mustache::context<std::string> context(&data);
    return renderMustache(readTemplate(name), context);
}

QString fillPattern(const QString &source, const QVariantMap &values)
{
    const mustache::data data = toMustache(values);
    StrictContext context(&data);
    return renderMustache(source, context);
}

} // namespace lcd
