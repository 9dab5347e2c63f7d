#pragma once

#include "engine/export/firmware/character_tables.h"
#include "engine/export/firmware/interface/value_tables.h"

namespace lcd {

/// This is what all the screens of an interface share while their tables are written, in one language.
class InterfaceTables
{
public:
    InterfaceTables(Firmware &target, const Scene &source);
    /// This is for another language. It has the same numbers, shapes and variables as the first.
    InterfaceTables(const InterfaceTables &first, const Scene &source);

    /// Gives the index of a shape, in the one table of all of them.
    int indexOfShape(const CellShape &shape, const QString &label);
    /// Adds that table.
    void addShapes();
    /// Each of these ends its list, and gives 0 for an empty one. Labels may go on in another table.
    int addChunks(const QString &kind, const QString &id, DataTable chunks);
    int addLabels(const QString &kind, const QString &id, QList<DataTable::Line> labels, int next = 0);

    /// Gives 0 for one that does nothing. Going back from a timeout leaves the screen, whatever is open on
    /// it.
    int addResponse(const Response &response, const Screen &screen, bool isTimeout = false);

    /// Gives the screen's editable elements, in the order of its parts.
    static QStringList editableNamesOf(const Screen &screen);

private:
    struct Common
    {
        NumberedTables tables;
        std::map<CellShape, int> shapeIndexes;
        DataTable shapes{.comment = {"Every shape that is loaded into a slot."}};
    };

    std::shared_ptr<Common> m_common;

public:
    Firmware &firmware;
    const Scene &scene;
    const QStringList keyNames;
    const QStringList actionNames;
    const QStringList listNames;
    const QStringList areaNames;
    NumberedTables &tables;
    ValueTables values;
    std::optional<CharacterTables> characters;
    int menuCount = 0;
};

} // namespace lcd
