#pragma once

#include "app/cli/arguments.h"
#include "engine/inspect/expectation.h"
#include "engine/render/picture_formats.h"

namespace lcd::cli {

/// This says how a command is to give its picture.
struct PictureRequest
{
    PictureFormat format;
    int zoom;
    QString output;

    /// Without a `usual` format, --format is needed.
    explicit PictureRequest(const Arguments &arguments, std::optional<PictureFormat> usual = {});
    static QList<Option> options();

    void print(const ModuleConfig &config, const Picture &picture) const;
};

/// Says whether the picture is the one of --expect. If not, it prints where they differ, and writes
/// --difference.
bool meetsExpectation(const Expectation &expectation, const ModuleConfig &config, const Picture &shown,
                      const Arguments &arguments);

} // namespace lcd::cli
