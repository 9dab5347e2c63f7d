#include "app/cli/language_option.h"

#include "engine/base/wording.h"

namespace lcd::cli {

Option languageOption()
{
    return {"language", Tr::tr("The language to show, such as de, or pseudo (default: the first)."), "TAG"};
}

QString languageFrom(const Arguments &arguments, const Project &project)
{
    return arguments.has("language") ? project.requireLanguage(arguments.required("language")) : QString();
}

QStringList languagesFrom(const Arguments &arguments)
{
    const QStringList tags = arguments.all("language").join(',').remove(' ').split(',', Qt::SkipEmptyParts);
    if (arguments.has("language") && tags.isEmpty())
        arguments.required("language");
    return tags;
}

} // namespace lcd::cli
