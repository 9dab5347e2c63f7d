#include "engine/inspect/capture/sigrok_capture.h"

#include "engine/base/error.h"
#include "engine/base/files.h"
#include "engine/base/wording.h"

#include <zip.h>

namespace lcd {
namespace {

constexpr int largestSample = 64;

QByteArray readFromZip(zip_file *entry, qint64 most)
{
    QByteArray bytes(most, Qt::Uninitialized);
    const zip_int64_t count = zip_fread(entry, bytes.data(), most);
    if (count < 0)
        throw Error(Tr::tr("the zip file is damaged or cut short; get a whole copy of it"));
    bytes.truncate(count);
    return bytes;
}

} // namespace

bool SigrokCapture::isOne(LineReader &lines)
{
    return lines.number() == 0 && lines.file().peek(4) == "PK\3\4";
}

std::shared_ptr<zip_file> SigrokCapture::openEntry(const QString &name) const
{
    zip_file *entry = zip_fopen(m_zip.get(), name.toUtf8().constData(), 0);
    return entry ? std::shared_ptr<zip_file>(entry, zip_fclose) : nullptr;
}

void SigrokCapture::readHeader()
{
    if (m_lines.file().fileName() == "-")
        throw Error(Tr::tr("a sigrok session cannot come from standard input; give its path"));
    zip *opened = zip_open(QFile::encodeName(m_lines.file().fileName()).constData(), ZIP_RDONLY, nullptr);
    if (!opened)
        throw Error(Tr::tr("the zip file is damaged or cut short; get a whole copy of it"));
    m_zip.reset(opened, zip_discard);
    const std::shared_ptr<zip_file> description = openEntry("metadata");
    if (!description)
        throw Error(Tr::tr("this is an analyser's own file, and not sigrok's; export it as VCD or CSV"));

    QString stem;
    QMap<int, QString> probes;
    for (const QString &line : QString::fromUtf8(readFromZip(description.get(), megabyte)).split('\n')) {
        const QString key = line.section('=', 0, 0).trimmed();
        const QString value = line.section('=', 1).trimmed();
        if (key.startsWith("[device") && !stem.isEmpty())
            break;
        if (key == "capturefile")
            stem = value;
        else if (key == "samplerate")
            m_sampleRate = value.contains("Hz") ? rateIn(value) : value.toUInt();
        else if (key == "unitsize")
            m_sampleBytes = value.toInt();
        else if (key.startsWith("probe"))
            probes[std::max(0, key.sliced(5).toInt()) - 1] = value.left(200);
    }
    if (probes.isEmpty() || m_sampleBytes < 1 || m_sampleBytes > largestSample || probes.firstKey() < 0 ||
        probes.lastKey() >= 8 * m_sampleBytes)
        throw Error(Tr::tr("the sigrok session has no logic channels, or its description is damaged"));
    m_bits = probes.keys();
    for (const QString &name : std::as_const(probes))
        addChannel(name);

    // Old sessions have one entry of samples, and newer ones a numbered series.
    for (int number = 0;; ++number) {
        const QString name = number == 0 ? stem : formatted("%1-%2", stem, number);
        zip_stat_t facts{};
        if (zip_stat(m_zip.get(), name.toUtf8().constData(), 0, &facts) == 0) {
            m_chunksLeft.append(name);
            m_totalBytes += qint64(std::min<zip_uint64_t>(facts.size, mostSampleBytes + 1));
        } else if (number > 0) {
            break;
        }
    }
}

bool SigrokCapture::readMore()
{
    m_buffer.remove(0, std::exchange(m_next, 0));
    while (m_buffer.size() < m_sampleBytes) {
        if (!m_chunk && m_chunksLeft.isEmpty())
            return false;
        if (!m_chunk)
            m_chunk = openEntry(m_chunksLeft.takeFirst());
        if (!m_chunk)
            throw Error(Tr::tr("the zip file is damaged or cut short; get a whole copy of it"));
        const QByteArray more = readFromZip(m_chunk.get(), megabyte);
        if (more.isEmpty())
            m_chunk.reset();
        m_buffer += more;
        m_bytesRead += more.size();
        if (std::max(m_bytesRead, m_totalBytes) > mostSampleBytes)
            throw Error(
                formatted(Tr::tr("it unpacks to more than the limit of %1 MB"), mostSampleBytes / megabyte));
        report(m_lines.progress(), m_bytesRead, std::max<qint64>({m_totalBytes, m_bytesRead, 1}));
    }
    return true;
}

std::optional<Nanoseconds> SigrokCapture::readMoment()
{
    while (m_next + m_sampleBytes <= m_buffer.size() || readMore()) {
        const char *const sample = m_buffer.constData() + m_next;
        m_next += m_sampleBytes;
        if (m_samples++ > 0 && std::equal(m_lastSample.cbegin(), m_lastSample.cend(), sample))
            continue;
        m_lastSample = QByteArray(sample, m_sampleBytes);
        for (int channel = 0; channel < m_bits.size(); ++channel)
            setLevel(channel, sample[m_bits[channel] / 8] >> m_bits[channel] % 8 & 1);
        return nanosecondsOf(double(m_samples - 1) * 1e9 / m_sampleRate);
    }
    return std::nullopt;
}

} // namespace lcd
