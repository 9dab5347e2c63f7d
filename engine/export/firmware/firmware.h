#pragma once

#include "engine/compose/composer.h"
#include "engine/export/c_text.h"
#include "engine/export/firmware/interface_code.h"
#include "engine/export/output_allowance.h"
#include "engine/languages/editions.h"

#include <QVariantMap>

namespace lcd {

class ControllerCode;

/// A table has bytes in flash, with what a reader of the code should see beside them.
struct DataTable
{
    struct Line
    {
        QByteArray bytes;
        QString spelling; ///< This macro of the C runtime gives the bytes. It is empty for plain numbers.
        QString comment;
        QList<int> references; ///< The words at these bytes are numbers of an interface's tables.
    };

    QString name;
    QStringList comment;
    QList<Line> lines;
    QString kind;

    /// Adds the bytes on as many lines as they need. The comment goes on the first.
    void add(const QByteArray &bytes, const QString &comment = {}, int perLine = 16);
    void addRecord(const QString &spelling, std::initializer_list<int> bytes, const QString &comment = {});
    void addRange(std::pair<int32_t, int32_t> range);
    /// The words are little-endian.
    void addWords(std::initializer_list<int> words, const QString &comment = {});
    QByteArray bytes() const;
};

/// This is a call of a function of the runtime. Its arguments are tables or numbers, which read the same in C
/// and Python.
struct Call
{
    QString function;
    QStringList arguments;
};

struct Setter
{
    QString id; ///< It joins the screen's id and the field's.
    QString description;
    bool takesText = false;
    bool isDrawn = false;
    std::optional<Call>
        call; ///< The value comes before its arguments. There is none if the field does not show.
    QList<Call> afterwards;
    QVariant firstValue; ///< It is invalid for a text that no call of the setter could give.
};

struct ScreenCode
{
    QString id;
    QString title;
    QString table;
    QList<Setter> setters;
    QByteArray memory;  ///< This is what its fields remember when it has just been shown.
    QList<Call> onShow; ///< These come after its table is played.
    QList<Call> onTick;
};

/// This is a project as data and calls, in no language yet.
struct Firmware
{
    QString prefix;
    QString driver;       ///< It names a file in engine/runtime/drivers.
    QVariantMap settings; ///< These are the runtime's flags and constants.
    QList<DataTable> tables;
    QList<ScreenCode> screens;
    std::optional<InterfaceCode> interface; ///< A project that only shows screens has none.
    QString tableSuffix; ///< The names of the tables that are added end in this, which tells their language.

    /// One tick of an interface sends at most `tickWrites`, unless that is 0. Throws Error for what the
    /// runtimes have no room for, and for languages that need different modules.
    static Firmware of(const Editions &editions, const QString &prefix, Transport transport,
                       int tickWrites = 0, const Progress &progress = {});

    /// Returns its name, which is that of an earlier table if one has the same kind and bytes. Throws Error
    /// past the limit of output.
    QString addTable(const QString &kind, const QString &id, const DataTable &table);
    /// Does the same, but shares the table with no other.
    QString addOwnTable(const QString &kind, const QString &id, DataTable table);
    qsizetype dataBytes() const;
    /// Makes one of the runtime's buffers at least this large.
    void reserve(const QString &constant, int size)
    {
        settings[constant] = std::max(settings[constant].toInt(), size);
    }

    /// Sets one of the runtime's flags, whose name is given without its "HAS_".
    void uses(const QString &feature) { settings["HAS_" + feature] = true; }
    bool has(const QString &feature) const { return settings.value("HAS_" + feature).toBool(); }

private:
    void addPlainScreens(const Composer &composer, ControllerCode &controller, const Progress &progress);

    QHash<std::pair<QString, QByteArray>, QString> m_names;
    IdentifierPool m_tableNames;
    OutputAllowance m_allowance;
};

/// This is what turning one screen's fields into calls needs.
struct ScreenContext
{
    Firmware &firmware;
    const Composer &composer;
    const Screen &screen;
    const ComposedScreen &composed;
    ScreenCode &code;
    IdentifierPool &fieldIds;

    const ModuleConfig &config() const { return composer.scene().config; }
    /// Gives a field a place in the runtime's memory, with what it holds at first.
    int remember(const QByteArray &bytes) const
    {
        code.memory += bytes;
        return int(code.memory.size() - bytes.size());
    }
    QString takeId(const QString &name) const
    {
        return fieldIds.takeLegal(code.id + '_' + identifierPart(name));
    }
};

/// Gives a number that is the same in C, where an int may have 16 bits, and in Python.
QString numberLiteral(qint64 value);

QByteArray wordBytes(int word);
/// Gives a format's style in the runtime's macros.
QString styleLiteral(const NumberFormat &format);

inline QString alignmentLiteral(Alignment alignment)
{
    return QStringList{"ALIGN_LEFT", "ALIGN_CENTRE", "ALIGN_RIGHT"}[int(alignment)];
}

} // namespace lcd
