#include "app/cli/picture_request.h"

#include "app/cli/console.h"
#include "engine/base/files.h"
#include "engine/base/wording.h"

namespace lcd::cli {

PictureRequest::PictureRequest(const Arguments &arguments, std::optional<PictureFormat> usual)
    : format(usual && !arguments.has("format")
                 ? *usual
                 : PictureFormat(arguments.choice("format", pictureFormatNames()))),
      zoom(arguments.numberOr("zoom", 0, 1, 24)), output(arguments.outputFile())
{}

QList<Option> PictureRequest::options()
{
    return {Option("format", pictureFormatNames().join(", ") + '.', "FORMAT").offering(pictureFormatNames()),
            {"zoom", Tr::tr("For pictures: pixels to a dot."), "N"},
            {{"o", "output"}, Tr::tr("Write here instead of to standard output."), "FILE"}};
}

void PictureRequest::print(const ModuleConfig &config, const Picture &picture) const
{
    printResult(formatPicture(config, picture, format, zoom), output);
}

bool meetsExpectation(const Expectation &expectation, const ModuleConfig &config, const Picture &shown,
                      const Arguments &arguments)
{
    const QString difference = expectation.differenceFrom(config, shown);
    if (difference.isEmpty())
        return true;
    printMessage(formatted(Tr::tr("The glass differs from %1."), arguments.optional("expect")) + '\n' +
                 difference);
    if (arguments.has("difference"))
        writeFile(arguments.required("difference"), toPng(expectation.pictureOfDifference(config, shown)));
    return false;
}

} // namespace lcd::cli
