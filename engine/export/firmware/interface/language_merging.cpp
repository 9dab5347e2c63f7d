#include "engine/export/firmware/interface/language_merging.h"

#include <map>

namespace lcd {
namespace {

/// This has a table's number for each language. Where a language never gets to it, that is -1.
using NumbersByLanguage = std::vector<int>;

class LanguageMerger
{
public:
    LanguageMerger(Firmware &firmware, const QStringList &names, qsizetype languages)
        : m_firmware(firmware), m_names(names), m_languages(size_t(languages)),
          m_firstScreen(firmware.settings.value("FIRST_SCREEN").toInt())
    {
        for (const DataTable &table : std::as_const(firmware.tables))
            m_tablesByName.insert(table.name, table);
    }

    QStringList merge(const QList<QList<int>> &records)
    {
        QList<int> screens;
        for (int screen = 0; screen < records.first().size(); ++screen) {
            NumbersByLanguage numbers;
            for (const QList<int> &ofLanguage : records)
                numbers.push_back(ofLanguage[screen]);
            screens.append(addNode(numbers, screen));
        }
        QMap<QString, int> roots;
        for (const QString setting : {"SHAPES_TABLE", "RUNS_TABLE"})
            roots[setting] =
                nodeOf(NumbersByLanguage(m_languages, m_firmware.settings.value(setting).toInt()));
        numberNodes(screens);
        for (auto root = roots.cbegin(); root != roots.cend(); ++root)
            m_firmware.settings[root.key()] = finalNumberOf(root.value());
        m_firmware.settings["TRANSLATED_TABLES"] = m_translatedCount;
        return finish();
    }

private:
    /// A version is one language's table, whose references are nodes.
    struct Version
    {
        DataTable table;
        int screen = -1;
    };

    /// A node is what one number will stand for. It has a version for each language, or -1 for no table.
    using Node = std::vector<int>;

    static bool isShared(const Node &node)
    {
        return std::ranges::count(node, node.front()) == std::ssize(node);
    }

    const DataTable &tableOf(int number) const { return *m_tablesByName.find(m_names[number]); }

    /// Nodes count on from the variables, which refer to nothing and are the same in every language.
    int nodeOf(const NumbersByLanguage &numbers)
    {
        const int highest = std::ranges::max(numbers);
        const auto isOther = [highest](int number) { return number >= 0 && number != highest; };
        if (highest < m_firstScreen && std::ranges::none_of(numbers, isOther))
            return highest;
        if (!m_known.contains(numbers))
            m_known[numbers] = addNode(numbers, -1);
        return m_known[numbers];
    }

    /// References are followed together where they lie at the same place of tables of one kind.
    int addNode(const NumbersByLanguage &numbers, int screen)
    {
        std::map<std::pair<QString, int>, NumbersByLanguage> targets;
        for (size_t language = 0; language < m_languages; ++language) {
            const DataTable table = numbers[language] > 0 ? tableOf(numbers[language]) : DataTable();
            renumbered(table, [&](int offset, int number) {
                return targets.try_emplace({table.kind, offset}, m_languages, -1).first->second[language] =
                           number;
            });
        }
        Node node(m_languages, -1);
        for (size_t language = 0; language < m_languages; ++language) {
            if (numbers[language] <= 0)
                continue;
            const DataTable &table = tableOf(numbers[language]);
            node[language] = addVersion({renumbered(table,
                                                    [&](int offset, int) {
                                                        return nodeOf(targets[{table.kind, offset}]);
                                                    }),
                                         screen});
        }
        for (size_t language = 0; language < m_languages; ++language)
            node[language] = numbers[language] < 0 ? std::ranges::max(node) : node[language];
        const auto [entry, isNew] = m_nodeIndexes.try_emplace(node, int(m_nodes.size()));
        if (isNew)
            m_nodes.append(node);
        checkTableCount(m_firstScreen + m_nodes.size());
        return m_firstScreen + entry->second;
    }

    int addVersion(const Version &version)
    {
        const auto [entry, isNew] = m_versionIndexes.try_emplace(
            {version.table.kind, version.table.bytes(), version.screen}, int(m_versions.size()));
        if (isNew)
            m_versions.append(version);
        return entry->second;
    }

    /// The screens come first, and then all else that is translated, once for each language. The rest
    /// follows.
    void numberNodes(const QList<int> &screens)
    {
        m_numbers.fill(0, m_nodes.size());
        int next = m_firstScreen;
        for (const int screen : screens)
            m_numbers[screen - m_firstScreen] = next++;
        for (const bool areShared : {false, true}) {
            for (qsizetype index = 0; index < m_nodes.size(); ++index) {
                if (m_numbers[index] == 0 && isShared(m_nodes[index]) == areShared)
                    m_numbers[index] = next++;
            }
            if (!areShared) {
                m_translatedCount = next - m_firstScreen;
                next += m_translatedCount * int(m_languages - 1);
            }
        }
        checkTableCount(m_count = next);
    }

    int finalNumberOf(int node) const
    {
        return node < m_firstScreen ? node : m_numbers[node - m_firstScreen];
    }

    QStringList finish()
    {
        QStringList names = m_names.first(m_firstScreen);
        IdentifierPool ids({names.begin(), names.end()});
        QList<DataTable> tables;
        for (int number = 1; number < m_firstScreen; ++number)
            tables.append(tableOf(number));
        QHash<QByteArray, int> screensByBytes;
        for (Version &version : m_versions) {
            DataTable &table = version.table;
            table = renumbered(table, [this](int, int node) { return finalNumberOf(node); });
            table.name = ids.takeLegal(table.name);
            // The runtime tells screens apart by their addresses, and Python makes one object of two equal
            // constants.
            if (version.screen >= 0 && screensByBytes.value(table.bytes(), version.screen) != version.screen)
                table.addWords({version.screen}, "this only tells it from a table like it");
            else if (version.screen >= 0)
                screensByBytes[table.bytes()] = version.screen;
            tables.append(table);
        }
        names.resize(m_count);
        for (qsizetype index = 0; index < m_nodes.size(); ++index) {
            const bool isTranslated = m_numbers[index] < m_firstScreen + m_translatedCount;
            for (size_t language = 0; language < (isTranslated ? m_languages : 1); ++language) {
                if (const int version = m_nodes[index][language]; version >= 0)
                    names[m_numbers[index] + int(language) * m_translatedCount] =
                        m_versions[version].table.name;
            }
        }
        m_firmware.tables = tables;
        return names;
    }

    Firmware &m_firmware;
    const QStringList &m_names;
    size_t m_languages;
    int m_firstScreen;
    QHash<QString, DataTable> m_tablesByName;
    std::map<NumbersByLanguage, int> m_known;
    QList<Version> m_versions;
    std::map<std::tuple<QString, QByteArray, int>, int> m_versionIndexes;
    QList<Node> m_nodes;
    std::map<Node, int> m_nodeIndexes;
    QList<int> m_numbers;
    int m_translatedCount = 0;
    int m_count = 0;
};

} // namespace

QStringList mergeLanguages(Firmware &firmware, const QStringList &names, const QList<QList<int>> &records)
{
    return LanguageMerger(firmware, names, records.size()).merge(records);
}

} // namespace lcd
