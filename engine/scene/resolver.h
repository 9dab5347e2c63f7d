#pragma once

#include "engine/model/project.h"
#include "engine/scene/scene.h"

namespace lcd {

class Translator;

/// A resolver makes the scenes of a project that is being edited. Each is the same as one that is made
/// afresh, but it shares the screens that an edit cannot have changed with the scene before it.
class Resolver
{
public:
    /// The scene has the screens that are shown. Their texts are added to `texts`, unless that is null.
    Scene resolve(const Project &project, const Trial &trial, QList<PlacedText> *texts = nullptr);
    /// The scene has the masters and the components, each by itself.
    Scene resolveShared(const Project &project, const Trial &trial);

private:
    /// This is a scene with all that its screens were made from.
    struct Resolution
    {
        Project project;
        Locale language;
        Trial trial;
        int first = 0;
        QHash<QString, Screen> masters;
        Scene scene;
    };

    static Resolution prepare(const Translator &translator, const Trial &trial, int first, int end);
    /// Says for each screen whether the last scene has it as the next one needs it.
    QList<bool> screensToKeep(const Resolution &next) const;
    Scene resolveRange(const Project &project, const Trial &trial, int first, int end,
                       QList<PlacedText> *texts);

    std::optional<Resolution> m_last;
};

} // namespace lcd
