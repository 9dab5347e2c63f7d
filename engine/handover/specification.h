#pragma once

#include "engine/base/progress.h"
#include "engine/model/project.h"

namespace lcd {

/// A specification describes a project to those who build, test or approve it: each screen in each language
/// as the glass looks, with its notes, keys and menu, and then the variables, the actions and the flow.
///
/// It is made of the HTML that both browsers and Qt's rich text understand, and needs an application with
/// fonts.
struct Specification
{
    /// The page is this many CSS pixels wide, in a browser and on paper.
    static constexpr int pageWidth = 680;

    QString title;
    /// A page breaks between these where it can. Each names its pictures as "figure:" and an index.
    QStringList sections;
    QByteArrayList figures; ///< Each is a PNG.

    /// It has the languages with these tags, or all. Throws Error for a tag that the project does not have.
    static Specification of(const Project &project, const QString &title, const QStringList &tags = {},
                            const Progress &progress = {});
};

} // namespace lcd
