#pragma once

#include "engine/base/error.h"
#include "engine/base/files.h"
#include "engine/base/wording.h"

#include <QtTest>

namespace lcd::test {

using SuiteMaker = std::unique_ptr<QObject> (*)();
bool registerSuite(const char *sourceFile, SuiteMaker make);

/// The message of the Error that `action` throws.
template <typename Action>
QString errorOf(Action action)
{
    try {
        action();
    } catch (const Error &error) {
        return error.message();
    }
    return "(nothing was thrown)";
}

/// A function, so that a temporary that `whole` refers to lives until the check is over.
template <typename Part>
bool verifyContains(const QString &whole, const Part &part, const char *wanted, const char *file, int line)
{
    return QTest::qVerify(whole.contains(part), wanted, qPrintable(whole), file, line);
}

} // namespace lcd::test

/// Makes a class the suite named after its file: `lcdstudio-tests hd44780_test`, run from the project's root.
#define LCD_SUITE(Class)                                                                                     \
    const bool registered##Class = lcd::test::registerSuite(                                                 \
        __FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); })

#define LCD_VERIFY_CONTAINS(text, part)                                                                      \
    do {                                                                                                     \
        if (!lcd::test::verifyContains((text), (part), #part, __FILE__, __LINE__))                           \
            return;                                                                                          \
    } while (false)
