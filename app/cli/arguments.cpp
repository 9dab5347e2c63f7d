#include "app/cli/arguments.h"

#include "engine/base/wording.h"

#include <QFileInfo>

namespace lcd::cli {

QString Arguments::required(const QString &option) const
{
    if (optional(option).isEmpty())
        throw UsageError(formatted(Tr::tr("--%1 is needed"), option));
    return optional(option);
}

int Arguments::choice(const QString &option, const QStringList &choices) const
{
    const QString value = optional(option);
    if (value.isEmpty())
        throw UsageError(formatted(Tr::tr("--%1 is needed: one of %2"), option, choices.join(", ")));
    if (!choices.contains(value))
        throw UsageError(
            formatted(Tr::tr("--%1 cannot be \"%2\"; it is one of %3"), option, value, choices.join(", ")));
    return int(choices.indexOf(value));
}

QString Arguments::outputFile() const
{
    const QFileInfo output(optional("output"));
    if (output.isFile() && output.canonicalFilePath() == QFileInfo(operands().value(0)).canonicalFilePath())
        throw UsageError(formatted(
            Tr::tr("--output would replace %1, which is the input; choose another name"), output.filePath()));
    return optional("output");
}

int Arguments::numberOr(const QString &option, int fallback, int least, int most) const
{
    if (!has(option))
        return fallback;
    bool valid = false;
    const int value = optional(option).toInt(&valid);
    if (!valid || value < least || value > most) {
        throw UsageError(formatted(Tr::tr("--%1 cannot be \"%2\"; it is a whole number from %3 to %4"),
                                   option, optional(option), least, most));
    }
    return value;
}

std::optional<double> Arguments::seconds(const QString &option) const
{
    constexpr int day = 86400;
    if (!has(option))
        return std::nullopt;
    const double value = optional(option).toDouble();
    if (!(value > 0 && value <= day))
        throw UsageError(formatted(Tr::tr("--%1 cannot be \"%2\"; it is a number above 0, up to %3"), option,
                                   optional(option), day));
    return value;
}

QSize Arguments::size(const QString &option, QSize largest) const
{
    if (!has(option))
        return {};
    const QStringList parts = optional(option).toLower().split('x');
    const QSize given(parts.size() == 1 ? 0 : parts.first().toInt(), parts.last().toInt());
    if (parts.size() > 2 || given.height() < 1 || given.width() < parts.size() - 1 ||
        given.boundedTo(largest) != given)
        throw UsageError(formatted(Tr::tr("--%1 takes a size from 1x1 to %2, not \"%3\""), option,
                                   toText(largest), optional(option)));
    return given;
}

} // namespace lcd::cli
