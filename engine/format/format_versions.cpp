#include "engine/format/format_versions.h"

#include "engine/base/wording.h"

namespace lcd {
namespace {

const QString formatMarker = "lcdstudio-project";

Error tooNew(const JsonNode &file, int version, int newest)
{
    // Later formats say which release was the first to read them.
    if (const QString release = file.value()["needsRelease"].toString().simplified().left(20);
        !release.isEmpty())
        return Error(
            formatted(Tr::tr("it needs LCD Studio %1 or later, and this is %2"), release, LCDSTUDIO_VERSION));
    return Error(
        formatted(Tr::tr("it needs an LCD Studio that reads format version %1; this one reads up to %2"),
                  version, newest));
}

} // namespace

const FormatVersions &FormatVersions::known()
{
    // A new version adds its migration here, and its frozen samples under tests/formats.
    // Version 2 only adds keys, and each of version 1 keeps its meaning.
    static const FormatVersions versions({[](QJsonObject & /*project*/) {}});
    return versions;
}

QJsonObject FormatVersions::heading() const
{
    return {{"format", formatMarker}, {"version", newest()}, {"needsRelease", "1.0.0"}};
}

JsonNode FormatVersions::upgrade(const JsonNode &file) const
{
    if (file.value()["format"] != formatMarker)
        throw Error(Tr::tr(
            "this is not an LCD Studio project; open a .lcdproj file, or import this one into a project"));
    const int version = file["version"].integer(1, INT_MAX);
    if (version > newest())
        throw tooNew(file, version, newest());
    if (version == newest())
        return file;
    QJsonObject project = file.value().toObject();
    for (const Migration &migrate : m_migrations.sliced(version - 1))
        migrate(project);
    project["version"] = newest();
    return file.withValue(project);
}

} // namespace lcd
