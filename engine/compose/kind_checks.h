#pragma once

#include "engine/compose/problem.h"
#include "engine/model/screen.h"

namespace lcd {

/// Adds problems that point at one element.
class ElementReporter
{
public:
    ElementReporter(const Screen &screen, const Element &element, Problems &found)
        : m_screen(screen), m_element(element), m_found(found)
    {}

    const Screen &screen() const { return m_screen; }
    const Element &element() const { return m_element; }
    void report(Problem::Severity severity, const QString &message, const QString &remedy,
                const MenuPath &entry = {}) const;
    void reportOffGlass(Problem::Severity severity, const QString &message, const QString &remedy) const;
    void reportTooLong(const QString &message, const QString &remedy, const MenuPath &entry = {}) const;
    void reportMissing(const QString &font, const std::u32string &characters) const;

private:
    const Screen &m_screen;
    const Element &m_element;
    Problems &m_found;
};

/// Reports what is wrong with the settings of an element's kind.
void checkKind(const ElementReporter &reporter);
/// Reports each entry of a menu that may be wider than `room`, with any of its values beside it.
void checkEntriesFit(const ElementReporter &reporter, int room,
                     const std::function<int(const Phrase &text, const Phrase &value)> &widthOf);
/// Reports the first field that comes before this one on its layer, overlaps it, and may show at the same
/// time.
void checkOverlap(const ElementReporter &reporter);

} // namespace lcd
