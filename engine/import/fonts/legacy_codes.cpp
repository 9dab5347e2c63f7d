#include "engine/import/fonts/legacy_codes.h"

#include <QMap>

#include <unicode/ucnv.h>

namespace lcd {

LegacyCodes::LegacyCodes(const QString &charset)
{
    // The two-byte sets of X are those of EUC, less the top bit of each byte.
    static const QMap<QString, QString> asEuc{
        {"jisx0208", "EUC-JP"}, {"gb2312", "GB2312"}, {"ksc5601", "EUC-KR"}};
    const QString family = charset.section('.', 0, 0).toLower();
    m_isEuc = asEuc.contains(family);
    const QString name = family == "jisx0201"
                             ? "Shift_JIS"
                             : asEuc.value(family, charset).remove("microsoft-", Qt::CaseInsensitive);
    UErrorCode status = U_ZERO_ERROR;
    if (UConverter *opened = name.isEmpty() ? nullptr : ucnv_open(name.toLatin1().constData(), &status)) {
        ucnv_setToUCallBack(opened, UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr, &status);
        m_converter.reset(opened, ucnv_close);
    }
}

std::optional<char32_t> LegacyCodes::toUnicode(unsigned long code) const
{
    if (!m_converter || (code < 0x80 && !m_isEuc))
        return char32_t(code);
    const unsigned long stored = m_isEuc ? code | 0x8080 : code;
    const std::array bytes{char(stored >> 8), char(stored)};
    const char *next = bytes.data() + (stored > 0xFF ? 0 : 1);
    UErrorCode status = U_ZERO_ERROR;
    ucnv_reset(m_converter.get());
    const UChar32 character =
        ucnv_getNextUChar(m_converter.get(), &next, bytes.data() + bytes.size(), &status);
    return U_SUCCESS(status) ? std::optional(char32_t(character)) : std::nullopt;
}

} // namespace lcd
