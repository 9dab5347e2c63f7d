#include "engine/base/gzip.h"

#include "engine/base/error.h"
#include "engine/base/files.h"
#include "engine/base/wording.h"

#include <QScopeGuard>

#define ZLIB_CONST
#include <zlib.h>

namespace lcd {

QByteArray gunzipped(const QByteArray &bytes, qint64 limit)
{
    if (!bytes.startsWith("\x1F\x8B\x08"))
        return bytes;
    z_stream stream{.next_in = reinterpret_cast<const Bytef *>(bytes.constData()),
                    .avail_in = uInt(bytes.size())};
    constexpr int gzipWrapper = 16;
    int status = inflateInit2(&stream, MAX_WBITS + gzipWrapper);
    const auto tidy = qScopeGuard([&] { inflateEnd(&stream); });
    QByteArray unpacked;
    QByteArray chunk(megabyte, Qt::Uninitialized);
    while (status == Z_OK) {
        stream.next_out = reinterpret_cast<Bytef *>(chunk.data());
        stream.avail_out = uInt(chunk.size());
        status = inflate(&stream, Z_NO_FLUSH);
        unpacked.append(chunk.constData(), chunk.size() - stream.avail_out);
        if (unpacked.size() > limit)
            throw Error(formatted(Tr::tr("it unpacks to more than the limit of %1 MB"), limit / megabyte));
    }
    if (status != Z_STREAM_END)
        throw Error(Tr::tr("the gzip file is damaged or cut short; get a whole copy of it"));
    return unpacked;
}

} // namespace lcd
