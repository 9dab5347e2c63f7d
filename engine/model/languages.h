#pragma once

#include "engine/model/project.h"

namespace lcd {

/// Gives the id of the ROM that a language is shown with.
QString romOf(const Project &project, const Locale &language);

/// Gives them with their tags alone, which is all that a copied element needs for its own places.
Locales bareLanguagesOf(const Project &project);
/// Gives the tag of the one that firmware starts in.
QString startingLanguageOf(const Project &project);

/// Gives what a menu of languages shows for each. That is its own name for itself, where the module can show
/// that.
QList<Phrase> ownNamesOfLanguages(const Project &project);
/// Gives the variable that holds the language, if there is one, an option for each. A copy of it becomes a
/// plain choice.
void followLanguages(Project &project);

/// These do what Element::enterOwnPlace() and leaveOwnPlace() do, for every element.
bool hasOwnPlaces(const Screen &screen, const QString &tag);
void enterOwnPlaces(Screen &screen, const QString &tag);
void leaveOwnPlaces(Screens &screens, const QString &tag);

/// Drops every language but those with these tags, of which at least one is the project's. Conditions and
/// assignments go on meaning the same languages, and an entry that chose one of the others goes with it.
void keepLanguages(Project &project, const QStringList &tags);

} // namespace lcd
