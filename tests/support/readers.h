#pragma once

#include <QStringList>

namespace lcd::test {

/// Each has a folder of its name in tests/inputs.
QStringList readerNames();

/// Gives the bytes to one of our readers, and puts what it makes to use. Returns why they were refused; empty
/// if they were not. Throws std::logic_error if something that must always hold does not.
QString readWith(const QString &reader, const QByteArray &bytes);

} // namespace lcd::test
