#pragma once

#include "widgets/document/document.h"

namespace lcd {

/// A remedy is one edit that mends several problems of one cause.
struct Remedy
{
    QString id;
    QString title;
    QString toolTip;
    /// It gives a note on what it could not do, or nothing.
    std::function<QString(DocumentState &)> apply;
};

/// Each has been tried on a copy of the project. It left less of these problems, and brought no other error.
QList<Remedy> remediesFor(const Problems &problems, const Document &document);

} // namespace lcd
