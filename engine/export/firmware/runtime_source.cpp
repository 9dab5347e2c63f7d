#include "engine/export/firmware/runtime_source.h"

#include "engine/base/text_decoding.h"
#include "engine/base/wording.h"

#include <QDir>
#include <QRegularExpression>

#include <set>

namespace lcd {
namespace {

std::optional<bool> flagNamed(const QString &name, const QVariantMap &settings)
{
    const QVariant value = settings.value(name);
    if (!value.isValid() && (name.startsWith("HAS_") || name.startsWith("IS_")))
        return false;
    return value.typeId() == QMetaType::Bool ? std::optional(value.toBool()) : std::nullopt;
}

/// Conditions that are not flags, such as those for each compiler, stay.
QString settleCFlags(const QString &source, const QVariantMap &settings)
{
    QStringList kept;
    QList<std::optional<bool>> conditions;
    for (const QString &line : source.split('\n')) {
        bool isSettled = false;
        if (line.startsWith("#if")) {
            isSettled = conditions.emplaceBack(flagNamed(line.section(' ', 1), settings)).has_value();
        } else if (line == "#else" && conditions.last()) {
            conditions.last() = conditions.last() == false;
            isSettled = true;
        } else if (line == "#endif") {
            isSettled = conditions.takeLast().has_value();
        }
        if (!isSettled && !conditions.contains(false))
            kept.append(line);
    }
    return kept.join('\n');
}

QString settlePythonFlags(QString source, const QVariantMap &settings)
{
    static const QRegularExpression condition(
        R"(^( +)if ([A-Z][A-Z0-9_]+):\n((?:\1 .*\n)+)(?:\1else:\n((?:\1 .*\n)+))?)",
        QRegularExpression::MultilineOption);
    static const QRegularExpression oneLevel("^    ", QRegularExpression::MultilineOption);
    for (auto match = condition.match(source); match.hasMatch(); match = condition.match(source)) {
        const int branch = flagNamed(match.captured(2), settings).value() ? 3 : 4;
        source.replace(match.capturedStart(), match.capturedLength(),
                       match.captured(branch).remove(oneLevel));
    }
    return source;
}

/// MicroPython ignores them, but needs heap to parse them.
QString withoutAnnotations(QString source)
{
    static const QRegularExpression signature(R"(^def \w+\([^{}]*?:$)", QRegularExpression::MultilineOption);
    static const QRegularExpression inSignature(R"((?:: | -> )[\w.]+(\[(?:[^][]|(?1))*\])?)");
    static const QRegularExpression ofVariable(R"(^( +\w+): \w+\[.*\] =)",
                                               QRegularExpression::MultilineOption);
    const QString original = source;
    for (const QRegularExpressionMatch &match : signature.globalMatch(original))
        source.replace(match.captured(), match.captured().remove(inSignature).replace(" = ", "="));
    return source.replace(ofVariable, "\\1 =");
}

/// Comments and quoted texts may hold anything, and users' words are among them.
QString codeAlone(QString text, CodeLanguage language)
{
    static const QRegularExpression inC(R"(/\*.*?\*/)", QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression inPython(R"re("""(?s:.*?)"""|"[^"\n]*"|#.*)re");
    return text.remove(language == CodeLanguage::C ? inC : inPython);
}

QStringList namesDefinedBy(const QString &paragraph, CodeLanguage language)
{
    // These find a macro, a struct, a function and a variable.
    static const QRegularExpression inC(
        R"(^(?|#define (\w+)|(struct \w+)\n\{|\w[^\n(]*\b(\w+)\([^;{]*\)\s\{|(?!extern)\w[^\n(=]*[ *](?!IN_FLASH)(\w+)(?:\[\w*\])?(?: IN_FLASH)?(?: = .*)?;))",
        QRegularExpression::MultilineOption);
    static const QRegularExpression inPython(R"(^def (\w+))", QRegularExpression::MultilineOption);
    QStringList names;
    for (const QRegularExpressionMatch &match :
         (language == CodeLanguage::C ? inC : inPython).globalMatch(codeAlone(paragraph, language)))
        names.append(match.captured(1));
    return names;
}

/// Two exports may be linked into one program.
QString withInternalLinkage(QString paragraph)
{
    static const QRegularExpression opening(R"(^(?=(?:void|const|char|u?int\d+_t)\b|struct \w+ ))",
                                            QRegularExpression::MultilineOption);
    return paragraph.replace(opening, "static ");
}

} // namespace

RuntimeSource::RuntimeSource(CodeLanguage language, const QString &driver, const QVariantMap &settings,
                             const QString &prefix)
    : m_language(language), m_settings(settings), m_prefix(prefix)
{
    const bool isC = language == CodeLanguage::C;
    const QDir folder(isC ? ":/runtime" : ":/runtime/python");
    // The driver comes first, so that its functions win over any that only stand for them.
    // Those of a composed display likewise win over the ones that draw directly.
    QStringList names("drivers/" + driver + (isC ? ".c" : ".py"));
    for (const QString part : {"composed/", "", "interface/"}) {
        if (part == "composed/" && !settings.value("IS_COMPOSED").toBool())
            continue;
        for (const QString &name : QDir(folder.filePath(part)).entryList(QDir::Files, QDir::Name))
            names.append(part + name);
    }
    names.removeAll("project.h");
    names.removeAll("composed/layout.py");
    for (const QString &name : std::as_const(names)) {
        const QString text = readTextFile(folder.filePath(name));
        if (name == "interface/layout.py")
            addPythonConstants(text);
        addFile(isC ? settleCFlags(text, settings) : withoutAnnotations(settlePythonFlags(text, settings)));
    }
}

void RuntimeSource::addPythonConstants(const QString &text)
{
    static const QRegularExpression constant(R"(^([A-Z_]+) = (\d\w*))", QRegularExpression::MultilineOption);
    for (const QRegularExpressionMatch &match : constant.globalMatch(text))
        m_settings.insert(match.captured(1), m_settings.value(match.captured(1), match.captured(2)));
}

void RuntimeSource::addFile(const QString &text)
{
    static const QRegularExpression gap(R"(\n{2,}(?=\S))");
    for (const QString &paragraph : text.split(gap)) {
        for (const QString &name : namesDefinedBy(paragraph, m_language))
            m_paragraphByName.insert(name, m_paragraphByName.value(name, m_paragraphs.size()));
        m_paragraphs.append(paragraph.trimmed());
    }
}

void RuntimeSource::take(const QString &code, QStringList &taken)
{
    static const QRegularExpression word(R"((?<![\w.])(?<!->)(?:struct )?[A-Za-z_]\w*)");
    std::set<qsizetype> needed;
    for (const QRegularExpressionMatch &match : word.globalMatch(codeAlone(code, m_language))) {
        const QString name = match.captured();
        if (m_settings.contains(name) && !m_constants.contains(name))
            m_constants.append(name);
        else if (!m_settings.contains(name) && m_paragraphByName.contains(name))
            needed.insert(m_paragraphByName[name]);
    }
    for (const qsizetype index : needed) {
        if (m_taken.contains(index))
            continue;
        m_taken.insert(index);
        take(m_paragraphs[index], taken);
        taken.append(m_language == CodeLanguage::C ? withInternalLinkage(m_paragraphs[index])
                                                   : m_paragraphs[index]);
    }
}

QString RuntimeSource::takeWhatIsUsedBy(const QString &code)
{
    static const QRegularExpression usualPrefix(R"(\bui_)");
    QStringList taken;
    take(code, taken);
    QString text = taken.join(m_language == CodeLanguage::C ? "\n\n" : "\n\n\n");
    // In MicroPython each name costs heap.
    for (const QString &name : m_language == CodeLanguage::Python ? m_constants : QStringList())
        text.replace(QRegularExpression("\\b" + name + "\\b"), m_settings[name].toString());
    return text.replace(usualPrefix, m_prefix + '_');
}

QString RuntimeSource::constants() const
{
    QStringList lines;
    for (const QString &name : m_constants)
        lines.append(formatted("#define %1 %2", name, m_settings[name].toString()));
    lines.sort();
    return lines.join('\n');
}

} // namespace lcd
