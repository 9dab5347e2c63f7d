#pragma once

#include <QList>
#include <QStringList>

namespace lcd {

/// This is what the API of an interface needs to know, beside the tables.
struct InterfaceCode
{
    /// A constant's index is its value.
    struct Constant
    {
        QString id;
        QString title;
    };

    struct VariableCode
    {
        QString id;
        QString description;
        QString table;
        int place = 0; ///< Its first member is kept at this index of the values.
        int members = 1;
        bool isArray = false;
        bool isText = false;
        bool isSeries = false;
        bool isLanguage = false;
        QList<Constant> options;
    };

    QStringList tables; ///< The index of a name is its number. An empty one stands for none.
    QList<VariableCode> variables;
    QList<Constant> keys;
    QList<Constant> actions;
    QList<Constant> lists;
    QList<Constant> areas;
};

} // namespace lcd
