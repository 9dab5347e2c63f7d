#include "engine/import/source/list_reader.h"

#include <QRegularExpression>

namespace lcd {
namespace {

/// More than any glyph has; a larger declared size is a buffer, and is not filled.
constexpr int longestFilledList = 16;

bool isTypeName(const SourceNode &node)
{
    static const QRegularExpression type(R"(\A(byte|char|unsigned|u?int(8_t|8)?|u8)\z)");
    return node.token.kind == Token::Word && type.match(node.token.text).hasMatch();
}

bool isCast(const SourceNode &node)
{
    return isTypeName(node) ||
           (node.token.is('(') && !node.inside.empty() && std::ranges::all_of(node.inside, isTypeName));
}

/// "01110", ".###." or " XXX ".
std::optional<Token> rowOfDots(const QString &text)
{
    static const QRegularExpression row(R"(\A(?:[01]{5,8}|[.#]{5,8}|[ .#X*]{5,8})\z)");
    if (!row.match(text).hasMatch())
        return std::nullopt;
    Token bits{.kind = Token::Number, .notation = SourceArray::Binary};
    for (const QChar dot : text)
        bits.value = bits.value << 1 | (QStringView(u"1#X*").contains(dot) ? 1 : 0);
    return bits;
}

size_t findMark(SourceNodes nodes, QChar mark)
{
    return std::ranges::find_if(nodes, [mark](const SourceNode &node) { return node.token.is(mark); }) -
           nodes.begin();
}

} // namespace

std::optional<Token> ListReader::constantOf(SourceNodes nodes) const
{
    constexpr size_t longestExpression = 64;
    if (nodes.empty() || nodes.size() > longestExpression)
        return std::nullopt;
    for (const QChar mark : {QChar('|'), QChar('<')}) {
        const size_t at = findMark(nodes, mark);
        const size_t length = mark == '<' ? 2 : 1;
        if (at + length >= nodes.size() || !nodes[at + length - 1].token.is(mark))
            continue;
        std::optional<Token> left = constantOf(nodes.first(at));
        const std::optional<Token> right = constantOf(nodes.subspan(at + length));
        if (!left || !right || (mark == '<' && (right->value > 16 || left->value > 0xFFFF)))
            return std::nullopt;
        left->value = mark == '|' ? left->value | right->value : left->value << right->value;
        return left;
    }
    if (nodes.size() > 1)
        return isCast(nodes[0]) ? constantOf(nodes.subspan(1)) : std::nullopt;

    const Token &token = nodes[0].token;
    if (token.is('('))
        return constantOf(nodes[0].inside);
    if (token.kind == Token::Word && m_constants.contains(token.text))
        return m_constants.value(token.text);
    if (token.kind == Token::String)
        return rowOfDots(token.text);
    return token.kind == Token::Number ? std::optional(token) : std::nullopt;
}

std::optional<SourceArray> ListReader::bytesOf(SourceNodes strings)
{
    SourceArray array{.notation = SourceArray::Characters};
    for (const SourceNode &node : strings) {
        if (node.token.kind != Token::String)
            return std::nullopt;
        array.notation = std::max(array.notation, node.token.notation);
        for (const QChar byte : node.token.text)
            array.values.append(byte.unicode());
    }
    return array.notation == SourceArray::Hex ? std::optional(array) : std::nullopt;
}

std::optional<SourceArray> ListReader::repeatedListsOf(SourceNodes nodes, size_t &length) const
{
    SourceArray sum;
    for (length = 0; length < nodes.size() && nodes[length].token.is('['); ++length) {
        const std::optional<SourceArray> part = arrayOf(nodes[length].inside, {});
        const bool repeats = length + 2 < nodes.size() && nodes[length + 1].token.is('*');
        const std::optional<Token> times =
            repeats ? constantOf(nodes.subspan(length + 2, 1)) : Token{.value = 1};
        if (!part || !times || times->value > longestFilledList)
            return std::nullopt;
        for (int time = 0; time < times->value; ++time)
            sum.values += part->values;
        sum.notation = std::max(sum.notation, part->notation);
        length += repeats ? 3 : 1;
        if (length == nodes.size() || !nodes[length].token.is('+'))
            return length > 1 ? std::optional(sum) : std::nullopt;
    }
    return std::nullopt;
}

std::optional<SourceArray> ListReader::innerListOf(SourceNodes entry, const QList<int> &dimensions) const
{
    // As in bytearray([...]).
    if (entry.size() == 2 && entry[0].token.kind == Token::Word && entry[0].token.text.startsWith("byte") &&
        entry[1].token.is('('))
        return innerListOf(entry[1].inside, dimensions);
    if (entry.size() == 1 && entry[0].isGroup())
        return arrayOf(entry[0].inside, dimensions);
    std::optional<SourceArray> bytes = bytesOf(entry);
    if (bytes && bytes->values.size() < dimensions.value(0) && dimensions.value(0) <= longestFilledList)
        bytes->values.resize(dimensions.value(0));
    return bytes;
}

std::optional<SourceArray> ListReader::arrayOf(SourceNodes entries, QList<int> dimensions) const
{
    SourceArray array{.notation = SourceArray::Characters};
    bool hasNumbers = false;
    for (const SourceNodes entry : splitAtCommas(entries)) {
        if (const std::optional<Token> number = constantOf(entry); number && array.rowLength == 0) {
            hasNumbers = true;
            array.values.append(number->value);
            array.notation = std::max(array.notation, number->notation);
            continue;
        }
        const std::optional<SourceArray> inner =
            hasNumbers ? std::nullopt : innerListOf(entry, dimensions.mid(1));
        if (!inner)
            return std::nullopt;
        const int length = inner->rowLength > 0 ? inner->rowLength : int(inner->values.size());
        if (array.rowLength > 0 && length != array.rowLength)
            return std::nullopt;
        array.rowLength = length;
        array.values += inner->values;
        array.notation = std::max(array.notation, inner->notation);
    }
    if (array.values.isEmpty())
        return std::nullopt;
    if (hasNumbers && dimensions.size() == 1 && array.values.size() < dimensions[0] &&
        dimensions[0] <= longestFilledList)
        array.values.resize(dimensions[0]);
    return array;
}

} // namespace lcd
