#include "engine/model/locale.h"

#include "engine/base/wording.h"

#include <QLocale>
#include <QRegularExpression>

#include <unicode/uloc.h>

#include <array>

namespace lcd {

void Locale::translate(const TextKey &key, const QString &text, const QString &madeFor)
{
    const QString tidy = text.normalized(QString::NormalizationForm_C).trimmed();
    if (tidy.isEmpty())
        texts.remove(key);
    else
        texts[key] = {tidy, madeFor == key.source ? QString() : madeFor};
}

QString tidyTag(const QString &tag)
{
    static const QRegularExpression form(R"(\A[a-z]{2,3}(-[a-z0-9]{1,8}){0,4}\z)");
    const QString lower = tag.trimmed().toLower().replace('_', '-');
    if (!form.match(lower).hasMatch())
        return {};
    QStringList parts = lower.split('-');
    for (qsizetype index = 1; index < parts.size() && parts[index].size() > 1; ++index) {
        if (parts[index].size() == 2)
            parts[index] = parts[index].toUpper();
        else if (parts[index].size() == 4)
            parts[index][0] = parts[index].at(0).toUpper();
    }
    return parts.join('-');
}

bool isKnownTag(const QString &tag)
{
    return QLocale::codeToLanguage(tag.section('-', 0, 0)) > QLocale::C;
}

int indexOfTag(const Locales &languages, const QString &tag)
{
    return int(tagsOf(languages).indexOf(tag));
}

QStringList tagsOf(const Locales &languages)
{
    QStringList tags;
    for (const Locale &language : languages)
        tags.append(language.tag);
    return tags;
}

QString nameOfLanguage(const QString &tag, const QString &inTag)
{
    std::array<char16_t, 256> name{};
    UErrorCode status = U_ZERO_ERROR;
    const int length = uloc_getDisplayName(tag.toLatin1().constData(), inTag.toLatin1().constData(),
                                           name.data(), int(name.size()), &status);
    const QString text = U_SUCCESS(status) != 0 ? QString::fromUtf16(name.data(), length) : tag;
    return text.left(1).toUpper() + text.mid(1);
}

QString titleOfLanguage(const QString &tag)
{
    if (tag == pseudoTag)
        return Tr::tr("Pseudo-language");
    return nameOfLanguage(tag, Tr::tr("en", "the tag of the language that these translations are in"));
}

} // namespace lcd
