#include "engine/format/json_members.h"

#include "engine/base/wording.h"
#include "engine/format/layer_json.h"
#include "engine/format/picture_json.h"
#include "engine/model/limits.h"
#include "engine/model/names.h"

namespace lcd::json {
namespace {

void checkPhraseLength(const JsonNode &node, qsizetype length)
{
    if (length > limits::phraseLength)
        throw node.error(formatted(Tr::tr("longer than the limit of %1 characters"), limits::phraseLength));
}

QString readPlainText(const JsonNode &node)
{
    const QString text = node.textOr({}).normalized(QString::NormalizationForm_C);
    checkPhraseLength(node, text.size());
    return text;
}

// A phrase's markup may be many times longer than its cells.
constexpr int longestMarkup = limits::phraseLength * (2 * limits::nameLength + 2);

Phrase readPhrase(const JsonNode &node, const QString &markup)
{
    const Phrase phrase = parsePhrase(markup.left(longestMarkup));
    checkPhraseLength(node, phrase.size());
    checkCellCount(node.tally("cells", phrase.size()));
    return phrase;
}

} // namespace

QJsonObject unusualMembers(const QJsonObject &all, const QJsonObject &usual)
{
    QJsonObject unusual;
    for (auto member = all.begin(); member != all.end(); ++member) {
        if (member.value() != usual[member.key()])
            unusual[member.key()] = member.value();
    }
    return unusual;
}

Member integerMember(const QString &key, int &setting, int least, int most)
{
    return {key,
            [&setting, least, most](const JsonNode &node) { setting = node.integerOr(setting, least, most); },
            [&setting] { return setting; }};
}

Member flagMember(const QString &key, bool &setting)
{
    return {key, [&setting](const JsonNode &node) { setting = node.flagOr(setting); },
            [&setting] { return setting; }};
}

Member characterMember(const QString &key, char32_t &setting)
{
    return {key, [&setting](const JsonNode &node) { setting = readCharacterOr(node, setting); },
            [&setting] { return toText(setting); }};
}

Member textMember(const QString &key, QString &setting)
{
    return {key, [&setting](const JsonNode &node) { setting = readPlainText(node); },
            [&setting] { return setting; }};
}

Member textMember(const QString &key, Phrase &setting)
{
    return {key,
            [&setting](const JsonNode &node) { setting = phraseOf(readPlainText(node).toStdU32String()); },
            [&setting] { return plainTextOf(setting); }};
}

Member picturesMember(const QString &key, QList<Artwork> &setting)
{
    const auto read = [&setting](const JsonNode &node) {
        for (const JsonNode &picture : node.list(limits::frames))
            setting.append(picture.value().isString() ? Artwork{.name = readName(picture)}
                                                      : readArtwork(picture));
    };
    const auto write = [&setting] {
        QJsonArray pictures;
        for (const Artwork &picture : std::as_const(setting))
            pictures.append(picture.name.isEmpty() ? QJsonValue(writeArtwork(picture)) : picture.name);
        return pictures;
    };
    return {key, read, write, true};
}

Member phrasesMember(const QString &key, const std::function<void(const QList<Phrase> &)> &take,
                     const std::function<QList<Phrase>()> &give)
{
    const auto read = [take](const JsonNode &node) {
        QList<Phrase> phrases;
        for (const QString &markup : node.texts(limits::phrases, longestMarkup))
            phrases.append(readPhrase(node, markup));
        take(phrases);
    };
    const auto write = [give] {
        QJsonArray texts;
        for (const Phrase &phrase : give())
            texts.append(formatPhrase(phrase));
        return texts;
    };
    return {key, read, write};
}

Member phraseMember(const QString &key, Phrase &setting)
{
    return {key,
            [&setting](const JsonNode &node) {
                setting = node.exists() ? readPhrase(node, node.text()) : setting;
            },
            [&setting] { return formatPhrase(setting); }};
}

Member nameMember(const QString &key, QString &setting)
{
    return {key, [&setting](const JsonNode &node) { setting = node.exists() ? readName(node) : QString(); },
            [&setting] { return setting; }};
}

Member textsByNameMember(const QString &key, QMap<QString, QString> &setting)
{
    const auto read = [&setting](const JsonNode &node) {
        for (const QString &name : node.keys())
            setting.insert(tidyName(name), readPlainText(node[name]));
    };
    const auto write = [&setting] {
        QJsonObject object;
        for (auto entry = setting.cbegin(); entry != setting.cend(); ++entry)
            object[entry.key()] = entry.value();
        return object;
    };
    return {key, read, write};
}

void readMembers(const JsonNode &node, const Members &members, QStringList otherKeys)
{
    for (const Member &member : members)
        otherKeys.append(member.key);
    node.allowOnly(otherKeys);
    for (const Member &member : members)
        member.read(node[member.key]);
}

QJsonObject writeMembers(const Members &members, const Members &usual)
{
    QJsonObject object;
    for (qsizetype index = 0; index < members.size(); ++index) {
        const Member &member = members[index];
        if (const QJsonValue value = member.write(); member.isAlwaysWritten || value != usual[index].write())
            object[member.key] = value;
    }
    return object;
}

} // namespace lcd::json
