#include "engine/export/firmware/interface/interface_compiler.h"

#include "engine/compose/preview.h"
#include "engine/export/firmware/interface/interface_names.h"
#include "engine/export/firmware/interface/language_merging.h"
#include "engine/export/firmware/interface/screen_sharing.h"
#include "engine/export/picture_comment.h"

#include <QScopedValueRollback>

namespace lcd {
namespace {

constexpr int mostWritesOfChunk = 60000;

/// A tick keeps one write for the cursor's return.
int checkedChunkWrites(const ModuleConfig &config, const ControllerCode::Costs &costs, int tickWrites)
{
    const int columns = config.cells().width();
    const int least = 1 + std::max({costs.strips + costs.reveal - 1, costs.glyph * config.spec().chipCount(),
                                    costs.reveal, config.traits().hasPixels ? costs.band + columns : 0,
                                    config.traits().hasAttributes ? costs.cell + 2 * columns : 0});
    if (tickWrites > 0 && tickWrites < least)
        throw Error(formatted(Tr::tr("tick-writes cannot be %1; on %2 it is at least %3, or 0 for no limit"),
                              tickWrites, config.spec().id, least));
    return tickWrites > 0 ? tickWrites - 1 : mostWritesOfChunk;
}

QList<const Scene *> scenesOf(const Editions &editions)
{
    QList<const Scene *> scenes;
    for (const Composer &composer : editions.composers())
        scenes.append(&composer.scene());
    return scenes;
}

/// Each language is compiled by itself, into one set of numbered tables, and they are merged at the end.
std::deque<DraftedScreens> startLanguages(Firmware &firmware, const Editions &editions, int chunkWrites)
{
    std::deque<DraftedScreens> languages;
    if (editions.composers().size() > 1)
        firmware.uses("LANGUAGES");
    for (const Scene *scene : scenesOf(editions)) {
        const bool isFirst = languages.empty();
        languages.push_back(
            {isFirst ? InterfaceTables(firmware, *scene) : InterfaceTables(languages.front().shared, *scene),
             LayerPlan::of(*scene, chunkWrites),
             {},
             isFirst ? QString() : '_' + identifierPart(scene->language)});
        languages.front().plan.takeIn(languages.back().plan);
    }
    for (DraftedScreens &language : languages)
        language.plan.takeIn(languages.front().plan);
    return languages;
}

class InterfaceCompiler
{
public:
    InterfaceCompiler(Firmware &firmware, const Editions &editions, const ControllerCode &controller,
                      int tickWrites)
        : m_firmware(firmware), m_composers(editions.composers()), m_scene(editions.first().scene()),
          m_controller(controller),
          m_languages(startLanguages(firmware, editions,
                                     checkedChunkWrites(m_scene.config, controller.costs(), tickWrites))),
          m_plan(m_languages.front().plan), m_shared(m_languages.front().shared),
          m_drawnFields(scenesOf(editions))
    {
        // The ids are handed out as in a project with no interface, so that its setters keep their names.
        IdentifierPool screenIds({"count"});
        for (const Screen &screen : m_scene.screens) {
            const QString id = screenIds.take(screen.name);
            firmware.screens.append({id, commentSafe(screen.name)});
            QHash<QString, QString> &ids = m_elementIds.emplaceBack();
            for (const Element &element : screen.elements()) {
                if (element.isField() || element.isOnCells())
                    ids[element.name] = m_fieldIds.takeLegal(id + '_' + identifierPart(element.name));
            }
        }
    }

    /// A pop-up's memory and variables lie after those of any plain screen, so the plain ones come first.
    void addScreens(const Progress &progress)
    {
        int done = 0;
        for (const bool arePopups : {false, true}) {
            const int firstMemory = m_firmware.settings.value("MEMORY_BYTES").toInt();
            m_firmware.settings["POPUP_MEMORY"] = firstMemory;
            for (size_t language = 0; language < m_languages.size(); ++language) {
                const QScopedValueRollback named(m_firmware.tableSuffix, m_languages[language].suffix);
                ValueTables &values = m_languages[language].shared.values;
                values.startPopups();
                for (int index = 0; index < m_scene.screens.size(); ++index) {
                    if (m_scene.screens[index].navigation.isPopup != arePopups)
                        continue;
                    report(progress, done++, m_scene.screens.size() * m_composers.size());
                    if (!arePopups)
                        values.startPlainScreen();
                    addScreen(language, index, firstMemory);
                }
                if (arePopups && !m_plan.popups.isEmpty())
                    addBlankScreen(language);
            }
        }
        addRecords(finishScreens(m_languages, m_controller));
    }

    void finish(int tickWrites)
    {
        m_shared.addShapes();
        const ModuleConfig &config = m_scene.config;
        const ControllerCode::Costs costs = m_controller.costs();
        const bool isDirect = config.traits().hasTextLayer;
        const QSize live = m_plan.liveRows.size();
        m_firmware.settings.insert(
            {{"IS_INTERACTIVE", true},
             {"FIRST_SCREEN", firstScreen()},
             {"SCREEN_TOTAL", m_scene.screens.size()},
             {"WAY_ROOM", m_scene.screens.size()},
             {"LIVE_TOP", m_plan.liveRows.top()},
             {"LIVE_ROWS", live.height()},
             {"ROW_ROOM", live.height()},
             {"COLUMN_ROOM", config.cells().width()},
             {"CELL_ROOM", live.width() * live.height()},
             {"TICK_WRITES", tickWrites},
             {"CHIP_COUNT", config.spec().chipCount()},
             {"GROUND_HAS_DOTS", int(config.traits().hasPixels)},
             {"REVERSE_ATTRIBUTE", int(m_composers.first().family().codeOfAttribute({Attribute::Reverse}))},
             {"CELL_WRITES", costs.cell},
             {"GLYPH_WRITES", costs.glyph},
             {"BAND_WRITES", costs.band},
             {"REVEAL_WRITES", costs.reveal},
             {"TEXT_TOP", m_plan.labelRows.top()},
             {"TEXT_ROWS", m_plan.labelRows.height()},
             {"TEXT_ON_CELLS", int(m_plan.hasCells)},
             {"HAS_CELLS", m_plan.hasCells},
             {"HAS_BUDGET", tickWrites > 0 && isDirect},
             {"HAS_COVERED_DOTS", !m_plan.popups.isEmpty() && isDirect},
             {"HAS_POPUPS", !m_plan.popups.isEmpty()},
             {"HAS_LIVE_ROWS", !live.isEmpty()},
             {"HAS_MANY_SCREENS", m_scene.screens.size() > 0xFF}});
        // A cursor that the firmware draws needs the time to blink.
        if (m_plan.hasCells && !isDirect)
            m_firmware.uses("CLOCKS");
        deriveFlag("CLOCKS", {"CELL_LOOP", "CELL_SCROLLED_TEXT", "DRAWN_GLYPH", "BLINKING", "CYCLES",
                              "FRAMES", "DRAWN_LONG_TEXT"});
        deriveFlag("WAKING", {"CLOCKS", "LONG_EDITORS", "EDITABLE_PARTS"});
        deriveFlag("IDLE_TIME", {"TIMEOUTS", "LONG_EDITORS", "EDITABLE_PARTS"});
        // The calls for free areas are there even while none is on the glass.
        m_firmware.reserve("AREA_ROOM", int(m_shared.areaNames.size()));
        if (!m_shared.areaNames.isEmpty()) {
            m_firmware.uses("DRAWN_AREA");
            m_firmware.reserve("BAND_BYTES", 1);
        }
        InterfaceCode code = nameInterface(m_shared);
        if (m_firmware.has("LANGUAGES")) {
            code.tables = mergeLanguages(m_firmware, code.tables, m_records);
            m_firmware.settings["LANGUAGE_PLACE"] =
                code.variables[indexOfLanguageVariable(m_scene.variables)].place;
        }
        m_firmware.interface = code;
    }

private:
    int firstScreen() const { return int(m_scene.variables.size()) + 1; }

    void deriveFlag(const QString &feature, const QStringList &causes) const
    {
        if (std::ranges::any_of(causes, [this](const QString &cause) { return m_firmware.has(cause); }))
            m_firmware.uses(feature);
    }

    void addRecords(const QList<QList<DataTable>> &records)
    {
        for (const QList<DataTable> &ofLanguage : records) {
            const QScopedValueRollback named(m_firmware.tableSuffix,
                                             m_languages[size_t(m_records.size())].suffix);
            QList<int> &numbers = m_records.emplaceBack();
            for (int index = 0; index < ofLanguage.size(); ++index) {
                const QString id = m_firmware.screens.value(index, {"blank"}).id;
                if (m_firmware.has("LANGUAGES"))
                    numbers.append(m_shared.tables.addOwn("table", id, ofLanguage[index]));
                else
                    m_shared.tables.put(firstScreen() + index, "table", id, ofLanguage[index]);
            }
        }
    }

    /// The setters are the same in every language, so only those of the first are kept.
    void addScreen(size_t language, int index, int firstMemory)
    {
        const Composer &composer = m_composers[qsizetype(language)];
        DraftedScreens &drafted = m_languages[language];
        const Screen &screen = composer.scene().screens[index];
        ScreenCode code{m_firmware.screens[index].id, m_firmware.screens[index].title};
        code.memory.resize(firstMemory);
        const ComposedScreen bare = composer.compose(index, {.isBare = true});
        const ScreenContext context{m_firmware, composer, screen, bare, code, m_fieldIds};
        PartTables parts(drafted.shared, context, m_drawnFields, m_elementIds[index]);
        drafted.drafts.append(draftScreen(drafted.shared, context, index, drafted.plan, m_controller, parts));
        drafted.drafts.last().comment = QStringList('"' + code.title + '"') +
                                        pictureComment(m_scene.config, screen, preview(composer, index));
        m_firmware.reserve("MEMORY_BYTES", int(code.memory.size()));
        if (language == 0)
            m_firmware.screens[index] = code;
        // A menu that has more rows in another language must then scroll back.
        if (const Element *menu = screen.menu();
            menu &&
            menu->as<kind::Menu>().view.rows != m_scene.screens[index].menu()->as<kind::Menu>().view.rows)
            m_firmware.uses("CHANGING_LEVELS");
    }

    /// It is composed beside the pop-ups, whose slots it must leave alone, and it takes the mode of the
    /// first.
    void addBlankScreen(size_t language)
    {
        DraftedScreens &drafted = m_languages[language];
        Composer composer = m_composers[qsizetype(language)];
        Scene scene = composer.scene();
        const Screen first = scene.screens.at(m_plan.popups.firstKey());
        scene.screens.append({.mode = first.mode, .textOn = first.textOn, .graphicsOn = first.graphicsOn});
        composer.update(scene);
        const int index = int(m_scene.screens.size());
        const ComposedScreen bare = composer.compose(index, {.isBare = true});
        ScreenCode code{"blank"};
        const ScreenContext context{m_firmware, composer, scene.screens.at(index), bare, code, m_fieldIds};
        const QHash<QString, QString> noIds;
        PartTables parts(drafted.shared, context, m_drawnFields, noIds);
        drafted.drafts.append(draftScreen(drafted.shared, context, index, drafted.plan, m_controller, parts));
        drafted.drafts.last().comment = {"A pop-up lies over this when no plain screen came before it."};
    }

    Firmware &m_firmware;
    const QList<Composer> &m_composers;
    const Scene &m_scene;
    const ControllerCode &m_controller;
    std::deque<DraftedScreens> m_languages;
    const LayerPlan &m_plan; ///< These two are those of the first language.
    InterfaceTables &m_shared;
    DrawnFields m_drawnFields;
    IdentifierPool m_fieldIds;
    QList<QHash<QString, QString>> m_elementIds;
    QList<QList<int>> m_records; ///< Each language has the numbers of its screens' records here.
};

} // namespace

void compileInterface(Firmware &firmware, const Editions &editions, const ControllerCode &controller,
                      int tickWrites, const Progress &progress)
{
    firmware.interface.emplace();
    InterfaceCompiler compiler(firmware, editions, controller, tickWrites);
    compiler.addScreens(progress);
    compiler.finish(tickWrites);
    // The screens come first, since their pictures tell a reader what the rest is for.
    std::stable_partition(firmware.tables.begin(), firmware.tables.end(), [&](const DataTable &table) {
        return table.name.startsWith(firmware.prefix + "_table_");
    });
}

} // namespace lcd
