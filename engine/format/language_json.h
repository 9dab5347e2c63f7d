#pragma once

#include "engine/base/json_reader.h"
#include "engine/format/json_members.h"
#include "engine/model/project.h"

namespace lcd::json {

/// Reads "languages" and "translations", into a project that has its screens and its variables.
void readLanguages(const JsonNode &root, Project &project);
void writeLanguages(QJsonObject &root, const Locales &languages);

/// These tell its texts apart, and give its own places in some languages.
Members languageMembers(Element &element);

} // namespace lcd::json
