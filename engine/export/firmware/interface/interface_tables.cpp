#include "engine/export/firmware/interface/interface_tables.h"

#include "engine/export/firmware/controller_code.h"
#include "engine/model/names.h"
#include "engine/model/references.h"

namespace lcd {
namespace {

/// Pop-ups may need a blank screen to lie over.
int countScreenRecords(const Screens &screens)
{
    return int(screens.size()) +
           std::ranges::any_of(screens, [](const Screen &one) { return one.navigation.isPopup; });
}

} // namespace

InterfaceTables::InterfaceTables(Firmware &target, const Scene &source)
    : m_common(std::make_shared<Common>(
          Common{{target, int(source.variables.size()) + countScreenRecords(source.screens)}})),
      firmware(target), scene(source), keyNames(keyNamesOf(scene.screens)),
      actionNames(actionNamesOf(scene.screens)), listNames(listNamesOf(scene.screens)),
      areaNames(areaNamesOf(scene.screens)), tables(m_common->tables), values(firmware, tables, scene)
{}

InterfaceTables::InterfaceTables(const InterfaceTables &first, const Scene &source)
    : m_common(first.m_common), firmware(first.firmware), scene(source), keyNames(first.keyNames),
      actionNames(first.actionNames), listNames(first.listNames), areaNames(first.areaNames),
      tables(first.tables), values(first.values.inLanguageOf(scene.variables))
{}

int InterfaceTables::indexOfShape(const CellShape &shape, const QString &label)
{
    const auto [entry, isNew] = m_common->shapeIndexes.try_emplace(shape, int(m_common->shapeIndexes.size()));
    if (isNew)
        addShapeRows(m_common->shapes, shape, scene.config.cell(),
                     formatted("%1: \"%2\"", entry->second, label));
    return entry->second;
}

void InterfaceTables::addShapes()
{
    firmware.settings["SHAPES_TABLE"] = tables.add("all", "shapes", m_common->shapes);
}

int InterfaceTables::addChunks(const QString &kind, const QString &id, DataTable chunks)
{
    if (chunks.lines.isEmpty())
        return 0;
    firmware.uses("GROUNDS");
    chunks.addWords({0}, "the end");
    return tables.add(kind, id, chunks);
}

int InterfaceTables::addLabels(const QString &kind, const QString &id, QList<DataTable::Line> labels,
                               int next)
{
    if (labels.isEmpty())
        return next;
    labels.append(next == 0 ? Record().byte(LCD_NAMED(END_OF_LIST)).line({})
                            : Record().byte(LCD_NAMED(GOES_ON)).reference(next).line("those of its master"));
    return tables.add(
        kind, id, {.comment = {"Each label has a row, a column, a length and its codes."}, .lines = labels});
}

QStringList InterfaceTables::editableNamesOf(const Screen &screen)
{
    QStringList names;
    Elements elements = screen.elements();
    std::stable_partition(elements.begin(), elements.end(),
                          [](const Element &element) { return !element.origin.master.isEmpty(); });
    for (const Element &element : std::as_const(elements)) {
        if (element.binding.isEditable)
            names.append(element.name);
    }
    return names;
}

int InterfaceTables::addResponse(const Response &response, const Screen &screen, bool isTimeout)
{
    if (response.isEmpty())
        return 0;
    int destination = 0;
    if (response.goesBack)
        destination = isTimeout ? LEAVES_SCREEN : STEPS_BACK;
    else if (!response.screen.isEmpty())
        destination = GOES_TO_SCREEN + indexOfName(scene.screens, response.screen);
    if (!response.action.isEmpty())
        firmware.uses("ACTIONS");
    QStringList words{response.assignment.variable.name, response.goesBack ? "back" : response.screen,
                      response.editedField, response.action};
    words.removeAll(QString());
    return tables.add("response", words.join(' '),
                      Record()
                          .reference(values.addAssignment(response.assignment))
                          .word(destination)
                          .word(int(actionNames.indexOf(response.action)) + 1)
                          .byte(int(editableNamesOf(screen).indexOf(response.editedField)) + 1)
                          .table("An assignment, where to go, an action, and a field to edit."));
}

} // namespace lcd
