#include "engine/inspect/capture/csv_capture.h"

#include "engine/base/error.h"
#include "engine/base/wording.h"

#include <QDateTime>
#include <QRegularExpression>

#include <charconv>

namespace lcd {
namespace {

/// Titles, comments and empty rows.
constexpr int mostLinesBeforeTable = 200;

std::string_view unwrapped(std::string_view field)
{
    const size_t start = field.find_first_not_of(" \t\"");
    return start == std::string_view::npos ? std::string_view()
                                           : field.substr(start, field.find_last_not_of(" \t\"") + 1 - start);
}

/// With a decimal point or a decimal comma.
std::optional<double> numberIn(std::string_view field)
{
    std::array<char, 48> text{};
    if (field.size() > text.size())
        return std::nullopt;
    const char *last = std::replace_copy(field.begin(), field.end(), text.data(), ',', '.');
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), last, value);
    return error == std::errc() && end == last ? std::optional(value) : std::nullopt;
}

bool isEmptyRow(std::string_view line)
{
    return line.find_first_not_of(" \t,;\"") == std::string_view::npos;
}

} // namespace

void CsvCapture::split(std::string_view line)
{
    m_fields.clear();
    bool isQuoted = false;
    size_t start = 0;
    for (size_t index = 0; index <= line.size(); ++index) {
        if (index < line.size() && line[index] == '"')
            isQuoted = !isQuoted;
        if (index == line.size() || (line[index] == m_separator && !isQuoted)) {
            m_fields.push_back(unwrapped(line.substr(start, index - start)));
            start = index + 1;
        }
    }
    while (!m_fields.empty() && m_fields.back().empty())
        m_fields.pop_back();
}

void CsvCapture::readComment(const QString &comment)
{
    static const QRegularExpression afterNames(R"([,;\t"\s]+\z)");
    static const QRegularExpression betweenNames(R"([,;\t]"?\s*)");
    m_isFromSigrok |= comment.contains("libsigrok");
    m_truncatesPeriod |= comment.contains("libsigrok 0.5");
    if (comment.contains("Samplerate:"))
        m_sampleRate = rateIn(comment);
    if (comment.startsWith("META samplerate:"))
        m_sampleRate = comment.section(':', 1).toDouble();
    if (comment.contains("Channels ("))
        m_namesInComment = comment.section("): ", 1).remove(afterNames).remove('"').split(betweenNames);
}

void CsvCapture::readHeader()
{
    // The row of headings is the last with several fields before the first row of numbers.
    QStringList headings;
    for (std::optional<std::string_view> line = m_lines.next();; line = m_lines.next()) {
        if (!line && !headings.isEmpty())
            throw Error(Tr::tr("there are headings, but no rows of levels"));
        if (!line || m_lines.number() > mostLinesBeforeTable)
            throw Error(Tr::tr("this is neither a bus trace, a VCD file, nor a CSV table of levels"));
        if (isEmptyRow(*line))
            continue;
        if (unwrapped(*line).starts_with(';') || line->starts_with('#') || line->starts_with("META ")) {
            readComment(excerptOf(*line, 8000));
            continue;
        }
        const size_t separator =
            line->find_first_of(line->find_first_of(";\t") == std::string_view::npos ? "," : ";\t");
        m_separator = separator == std::string_view::npos ? ',' : (*line)[separator];
        split(*line);
        const auto isLevel = [](std::string_view field) { return field == "X" || numberIn(field); };
        if (m_fields.size() > 1 && std::all_of(m_fields.begin() + 1, m_fields.end(), isLevel) &&
            (std::isdigit(uint8_t(m_fields[0].empty() ? 0 : m_fields[0][0])) || numberIn(m_fields[0])))
            break;
        if (m_fields.size() > mostChannels + 1)
            throw Error(filled(Tr::tr("there are more than %1 channels"), mostChannels));
        if (m_fields.size() > 1) {
            if (m_fields.size() == size_t(headings.size()) && numberIn(m_fields[0]))
                break; // a row with a bad level, which reading it will say
            headings.clear();
            for (const std::string_view field : m_fields)
                headings.append(excerptOf(field, 200));
        }
    }
    m_lines.putBack();
    if (headings.isEmpty() && m_namesInComment.isEmpty())
        throw Error(Tr::tr("the table has no row of headings"));
    if (headings.isEmpty())
        headings = qsizetype(m_fields.size()) > m_namesInComment.size()
                       ? QStringList("time") + m_namesInComment
                       : m_namesInComment;
    takeTimeHeading(headings.first().toLower());
    if (m_hasTimeColumn)
        headings.removeFirst();
    // PulseView heads each column "logic", unless it is told to use the names.
    for (const QString &name : headings.contains("logic") && m_namesInComment.size() == headings.size()
                                   ? m_namesInComment
                                   : headings)
        addChannel(name);
}

void CsvCapture::takeTimeHeading(const QString &heading)
{
    static const QRegularExpression spelling(
        R"(\A(?:time\w*|t)?\W*(?:(|m|u|µ|n|p)s|(|milli|micro|nano|pico|femto)seconds)?\W*\z)");
    const QRegularExpressionMatch match = spelling.match(heading);
    m_hasTimeColumn = match.hasMatch() || heading.startsWith("sample");
    if (!match.hasMatch())
        return;
    if (m_isFromSigrok && match.lastCapturedIndex() == 0 && m_sampleRate == 0)
        return;
    const QString prefix =
        QString(match.captured(1) + match.captured(2)).replace("micro", "u").replace("µ", "u").left(1);
    double perSecond = std::pow(1000, QStringList{"", "m", "u", "n", "p", "f"}.indexOf(prefix));
    // PulseView's "Time" is in the largest unit that is no longer than a sample.
    while (m_isFromSigrok && match.lastCapturedIndex() == 0 && perSecond < m_sampleRate)
        perSecond *= 1000;
    m_nanosecondsPerUnit = 1e9 / perSecond;
    // Its older versions count 41 ns for each sample at 24 MHz.
    if (m_truncatesPeriod && m_sampleRate > 0 && perSecond >= m_sampleRate)
        m_nanosecondsPerUnit = 1e9 / m_sampleRate / std::floor(perSecond / m_sampleRate);
}

/// From "2024-05-01T12:00:00.000125000+00:00", and since the first such.
double CsvCapture::secondsOfDate(std::string_view field)
{
    static const QRegularExpression spelling(R"(\A([-\d]{10}T[:\d]{8})(\.\d+)?(Z|[-+][:\d]+)?\z)");
    const QRegularExpressionMatch match = spelling.match(excerptOf(field, 60));
    const QDateTime whole = QDateTime::fromString(match.captured(1) + 'Z', Qt::ISODate);
    if (!whole.isValid())
        throw Error(filled(Tr::tr("\"%1\" is not a time"), excerptOf(field)));
    m_firstSecond = m_firstSecond.value_or(whole.toSecsSinceEpoch());
    return double(whole.toSecsSinceEpoch() - *m_firstSecond) + match.captured(2).toDouble();
}

Nanoseconds CsvCapture::timeOf(std::string_view field)
{
    const std::optional<double> number = m_hasTimeColumn ? numberIn(field) : double(m_rows++);
    if (!number)
        return nanosecondsOf(secondsOfDate(field) * 1e9);
    return nanosecondsOf(*number * (countsSamples() ? 1e9 / m_sampleRate : m_nanosecondsPerUnit));
}

std::optional<Nanoseconds> CsvCapture::readMoment()
{
    std::optional<std::string_view> line = m_lines.next();
    while (line && (isEmptyRow(*line) || line->starts_with(';') || line->starts_with('#')))
        line = m_lines.next();
    if (!line)
        return std::nullopt;
    split(*line);
    const int first = m_hasTimeColumn ? 1 : 0;
    if (qsizetype(m_fields.size()) != first + channels().size())
        throw Error(filled(Tr::tr("it has %1 values, and the headings have %2"), m_fields.size(),
                           first + channels().size()));
    for (int channel = 0; channel < channels().size(); ++channel) {
        const std::string_view field = m_fields[first + channel];
        if (!isWatched(channel))
            continue;
        const std::optional<double> level =
            field.size() == 1 && field[0] <= '1' ? std::optional<double>(field[0] - '0') : numberIn(field);
        if (level ? *level != 0 && *level != 1 : field != "X")
            throw Error(filled(Tr::tr("%1 is \"%2\", which is neither 0 nor 1"), channels()[channel],
                               excerptOf(field)));
        setLevel(channel, level ? std::optional(level == 1) : std::nullopt);
    }
    m_momentLine = m_lines.number();
    return timeOf(m_fields.front());
}

} // namespace lcd
