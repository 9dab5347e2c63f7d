#pragma once

#include "engine/languages/text_list.h"
#include "engine/model/project.h"

namespace lcd {

/// These change a project's languages and its translations. Each throws Error rather than pass a limit.

/// Returns its index. A project that names no language gets English as its first.
int addLanguage(Project &project, const QString &tag);
/// Its translations and its own places go with it. It is not the first.
void removeLanguage(Project &project, const QString &tag);
/// Drops the own places of languages that the project does not have, as pasted elements may bring them.
void dropStrayPlaces(Project &project);
/// Says that the screens are written in another language than the project had it. No text changes.
void renameFirstLanguage(Project &project, const QString &tag);

/// Gives the index of the variable that holds the language, after adding one that is saved if there is none.
int requireLanguageVariable(Project &project);

/// Adds an entry that edits that variable to the menu of this screen, or else of the first that has one.
/// Gives that screen, and the entry. Throws Error if there is no menu.
std::pair<int, MenuPath> addLanguageEntry(Project &project, int screen);

/// An empty text takes the translation away. The bundled icons and pictures that it names are adopted.
void translateText(Project &project, const QString &tag, const TextKey &key, const QString &text,
                   const QString &madeFor = {});
/// Gives the texts that have a translation, and that no screen shows.
QList<TextKey> unusedTextsOf(const Project &project);
void removeUnusedTranslations(Project &project);

/// After an edit, each text that has changed keeps its translations, which are then out of date.
void followSourceEdits(Project &project, const Project &before);

/// Changes the element or the entry that has this use, on its screen or on the master or the component that
/// it comes from. A run first becomes a label with the same room.
void changeOwnerOf(Project &project, const TextUse &use, const std::function<void(Element &)> &change);
/// Tells this use apart from equal texts, or with an empty context no longer. It keeps its translations.
void setContext(Project &project, const TextUse &use, const QString &context);

} // namespace lcd
