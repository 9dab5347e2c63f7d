#include "engine/display/catalogue.h"

#include "engine/base/json_reader.h"
#include "engine/base/text_decoding.h"
#include "engine/base/wording.h"
#include "engine/display/rom.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>
#include <QStandardPaths>

namespace lcd {
namespace {

JsonNode withRomDots(const JsonNode &root, const QString &path)
{
    QJsonObject descriptor = root.value().toObject();
    for (const Controller *controller : Controller::all()) {
        if (descriptor.contains("rom") && descriptor.value("controller") == controller->traits().id) {
            descriptor["rom"] = withImportedDots(root["rom"], *controller, QFileInfo(path).path());
            return root.withValue(descriptor);
        }
    }
    return root;
}

SpecPointer readDescriptor(const QString &path)
{
    const QByteArray text = readFile(path, megabyte);
    try {
        ModuleSpec spec = ModuleSpec::read(withRomDots(JsonNode::parse(text), path));
        spec.isBuiltIn = path.startsWith(":/modules/");
        return std::make_shared<const ModuleSpec>(std::move(spec));
    } catch (const Error &error) {
        throw error.within(path);
    }
}

QFileInfoList descriptorsIn(const QString &folder)
{
    return QDir(folder).entryInfoList({"*.json"}, QDir::Files, QDir::Name);
}

const QList<SpecPointer> &builtInModules()
{
    static const QList<SpecPointer> modules = [] {
        QList<SpecPointer> all;
        for (const QFileInfo &file : descriptorsIn(":/modules"))
            all.append(readDescriptor(file.filePath()));
        std::ranges::sort(all, {}, [](const SpecPointer &spec) {
            return std::tuple(spec->name.isEmpty() || !spec->traits().hasTextLayer,
                              Controller::all().indexOf(spec->controller), spec->size.width(),
                              spec->size.height(), spec->id);
        });
        return all;
    }();
    return modules;
}

SpecPointer withId(const QList<SpecPointer> &modules, const QString &id)
{
    const auto found = std::ranges::find(modules, id, &ModuleSpec::id);
    return found == modules.end() ? nullptr : *found;
}

void checkIdIsFree(const QList<SpecPointer> &modules, const ModuleSpec &spec, const QString &path)
{
    if (withId(modules, spec.id))
        throw Error(
            formatted(Tr::tr("another module already has the id \"%1\"; change \"id\" in the descriptor"),
                      spec.id))
            .within(path);
}

} // namespace

Catalogue::Catalogue() : m_modules(builtInModules())
{
    for (const QFileInfo &file : descriptorsIn(userFolder())) {
        try {
            const SpecPointer spec = readDescriptor(file.filePath());
            checkIdIsFree(m_modules, *spec, file.filePath());
            m_modules.append(spec);
        } catch (const Error &error) {
            m_faults.append(error.message());
        }
    }
}

SpecPointer Catalogue::find(const QString &idOrPath) const
{
    if (SpecPointer spec = withId(m_modules, idOrPath))
        return spec;
    static const QRegularExpression sized(R"(\Abitmap-([1-9]\d{0,4})x([1-9]\d{0,4})\z)");
    if (const QRegularExpressionMatch size = sized.match(idOrPath); size.hasMatch())
        return bitmapOfSize({size.captured(1).toInt(), size.captured(2).toInt()});
    if (idOrPath.endsWith(".json", Qt::CaseInsensitive))
        return readDescriptor(idOrPath);
    const QString unknown =
        formatted(Tr::tr("There is no module \"%1\"; \"lcdstudio-cli modules\" lists them"), idOrPath);
    throw Error((QStringList(unknown) + m_faults).join('\n'));
}

SpecPointer Catalogue::bitmapOfSize(QSize size)
{
    const SpecPointer usual = withId(builtInModules(), "bitmap");
    if (size == usual->size)
        return usual;
    QJsonObject descriptor = usual->descriptor;
    descriptor["id"] = "bitmap-" + toText(size);
    descriptor["size"] = QJsonArray{size.width(), size.height()};
    try {
        ModuleSpec spec = ModuleSpec::read(JsonNode::parse(QJsonDocument(descriptor).toJson()));
        spec.isBuiltIn = true;
        return std::make_shared<const ModuleSpec>(std::move(spec));
    } catch (const Error &error) {
        throw error.within(descriptor["id"].toString());
    }
}

QString Catalogue::userFolder()
{
    return qEnvironmentVariable("LCDSTUDIO_MODULES",
                                QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
                                    "/lcdstudio/modules");
}

SpecPointer Catalogue::install(const QString &path)
{
    SpecPointer spec = readDescriptor(path);
    checkIdIsFree(Catalogue().modules(), *spec, path);
    makeFolder(userFolder());
    QString target = userFolder() + '/' + spec->id;
    while (QFile::exists(target + ".json"))
        target += '_';
    // The files that a ROM's dots come from stay behind.
    writeFile(target + ".json", spec->ownRom ? QJsonDocument(spec->descriptor).toJson() : readFile(path));
    return spec;
}

} // namespace lcd
