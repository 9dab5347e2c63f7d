#pragma once

#include "engine/display/module.h"
#include "engine/inspect/step.h"
#include "engine/model/project.h"

namespace lcd {

struct MemoryBlock
{
    QString title;
    MemoryPlace start;
    int columns = 16;
    QList<int> bytes; ///< A byte is negative where there is no such address, or nothing has been written.
    int pointer = -1; ///< The next access goes here, if it goes to this memory.
};

/// Puts the insides of one family's modules into words. Each function takes a module of that family.
class StateDescriber
{
public:
    static const StateDescriber &of(const ModuleConfig &config);
    virtual ~StateDescriber() = default;

    /// Describes a Command, Data, Status or Read step.
    virtual QString describe(const Step &step, const Module &before) const = 0;
    virtual QList<std::pair<QString, QString>> registers(const Module &module) const = 0;
    virtual QList<MemoryBlock> memories(const Module &module) const = 0;
    /// Gives the byte that a dot of the glass shows.
    virtual MemoryPlace placeShownAt(const Module &module, QPoint dot) const = 0;
    /// It is empty if the glass does not show that byte at one place.
    virtual QRect dotsShowing(const Module &module, MemoryPlace place) const = 0;
    /// Gives a project whose one screen shows what the module does, or would if it were switched on.
    virtual Project capture(const Module &module) const = 0;

protected:
    /// Gives a text such as "row 2, column 1".
    static QString describeCell(QPoint cell);
    /// Gives a text such as `41 "A"`.
    static QString describeCode(const ModuleConfig &config, uint8_t code);
    static Cell cellOfRomCode(const ModuleConfig &config, uint8_t code);
    static Cell cellOfGlyph(Project &project, uint8_t code, const CellShape &shape);
};

QString onOrOff(bool isOn);

} // namespace lcd
