#pragma once

#include "engine/display/module_spec.h"

#include <memory>

namespace lcd {

using SpecPointer = std::shared_ptr<const ModuleSpec>;

/// A catalogue holds the built-in modules and the user's own.
class Catalogue
{
public:
    /// Reads the user's folders anew.
    Catalogue();

    /// Gives the modules with datasheets, then the generic ones by size, and then the user's.
    const QList<SpecPointer> &modules() const { return m_modules; }

    /// Says why any of the user's descriptors were passed over.
    const QStringList &faults() const { return m_faults; }

    /// Takes an id or the path of a descriptor. Throws Error.
    SpecPointer find(const QString &idOrPath) const;

    /// Gives the module "bitmap-WxH", which is only a size. Throws Error for one that is out of range.
    static SpecPointer bitmapOfSize(QSize size);

    /// Gives $LCDSTUDIO_MODULES if it is set, and otherwise a folder in the user's data location.
    static QString userFolder();

    /// Checks the descriptor and copies it into the user's folder. Throws Error.
    static SpecPointer install(const QString &path);

private:
    QList<SpecPointer> m_modules;
    QStringList m_faults;
};

} // namespace lcd
