#include "widgets/panels/module_properties.h"

#include "engine/base/wording.h"
#include "engine/display/pinout.h"
#include "widgets/controls/messages.h"
#include "widgets/controls/module_box.h"

#include <QSpinBox>

namespace lcd {

ModuleProperties::ModuleProperties(Document &document, QWidget *parent)
    : PropertyForm(parent), m_document(document)
{
    addModuleRow(
        *this, {"module", tr("Module"), true}, [this] { return m_modules; },
        [this]() -> const ModuleSpec & { return config().spec(); },
        [this](const SpecPointer &spec) {
            change([&](ModuleConfig &config) { config = config.movedTo(spec); });
        });
    addSizeRows();
    addOptions(
        {"glass", tr("Glass"), true},
        [this] {
            QList<Option> options;
            for (const GlassVariant &variant : config().spec().variants)
                options.append({variant.id(), variant.title()});
            return options;
        },
        [this] { return config().variant().id(); }, &ModuleConfig::setVariant);

    onlyWhen([this] { return config().spec().romIds().size() > 1; });
    addOptions(
        {"rom", tr("ROM")},
        [this] {
            QList<Option> options;
            for (const QString &id : config().spec().romIds())
                options.append({id, config().spec().rom(id).title()});
            return options;
        },
        [this] { return config().rom().id(); }, &ModuleConfig::setRom);

    onlyWhen([this] { return config().spec().cellChoices().size() > 1; });
    addOptions(
        {"font", tr("Cell")},
        [this] {
            QList<Option> options;
            for (const QSize cell : config().spec().cellChoices())
                options.append({ModuleConfig::fontName(cell),
                                tr("%1 dots").arg(ModuleConfig::fontName(cell).replace('x', u'×'))});
            return options;
        },
        [this] { return config().font(); }, &ModuleConfig::setFont);

    onlyWhen([this] { return config().traits().hasOutsideRam; });
    addOptions(
        {"ram", tr("RAM")},
        [] {
            QList<Option> options;
            for (int size = 2; isRamSize(size); size *= 2)
                options.append({QString::number(size), tr("%1 KB").arg(size)});
            return options;
        },
        [this] { return QString::number(config().ramKilobytes()); },
        [](ModuleConfig &config, const QString &size) { config.setRamKilobytes(size.toInt()); });

    addDriveRows();

    onlyWhen([this] { return !m_document.project().cellFont.isEmpty(); });
    addNote([this] {
        return tr("The text layer takes characters from the font \"%1\".").arg(m_document.project().cellFont);
    });

    onlyWhen({});
    addNote([this] {
        const ModuleSpec &spec = config().spec();
        // A bitmapped module's warnings would fill the panel, so only the wiring picture has them.
        const QStringList warnings =
            spec.traits().hasTextLayer ? pinoutWarnings(spec, spec.transports.first()) : QStringList();
        return (QStringList(asSentence(spec.summary())) + warnings + notesOf(spec)).join(' ');
    });

    document.follow(Change::Module | Change::Refusal, this, &PropertyForm::refresh);
    connect(&document, &Document::replaced, this, &ModuleProperties::listModules);
    listModules();
}

void ModuleProperties::change(const std::function<void(ModuleConfig &)> &apply, const QString &mergeKey)
{
    m_document.edit(
        tr("Change Module"), [&](DocumentState &state) { apply(state.project.config); }, mergeKey);
}

void ModuleProperties::addSizeRows()
{
    const auto resize = [this](QSize size) {
        change([&](ModuleConfig &config) { config = config.movedTo(Catalogue::bitmapOfSize(size)); },
               "module size");
    };
    onlyWhen([this] { return !config().spec().hasBus() && config().spec().isBuiltIn; });
    addNumber(
        {"moduleWidth", tr("Width")}, between(8, largestBitmap.width()),
        [this] { return config().dots().width(); },
        [=, this](int width) {
            resize({width, config().dots().height()});
        });
    addNumber(
        {"moduleHeight", tr("Height")}, between(8, largestBitmap.height()),
        [this] { return config().dots().height(); },
        [=, this](int height) {
            resize({config().dots().width(), height});
        });
    onlyWhen({});
}

void ModuleProperties::addDriveRows()
{
    onlyWhen([this] { return config().traits().mostContrast > 0; });
    addNumber(
        {"moduleContrast", tr("Contrast")}, [this] { return std::pair(0, config().traits().mostContrast); },
        [this] { return config().contrast(); },
        [this](int level) { change([=](ModuleConfig &config) { config.setContrast(level); }, "contrast"); })
        ->setToolTip(
            tr("The controller is set to this. Turn on Live to find the best value for your glass."));
    onlyWhen([this] { return config().canBeUpsideDown(); });
    addCheck(
        {"upsideDown", tr("Mounted upside down")}, [this] { return config().isUpsideDown(); },
        [this](bool on) { change([=](ModuleConfig &config) { config.setUpsideDown(on); }); });
}

void ModuleProperties::listModules()
{
    m_modules = Catalogue().modules();
    refresh();
}

void ModuleProperties::addOptions(const Name &name, const Get<QList<Option>> &options,
                                  const Get<QString> &get,
                                  const std::function<void(ModuleConfig &, const QString &)> &set)
{
    const auto column = [options](QString Option::*part) {
        QStringList texts;
        for (const Option &option : options())
            texts.append(option.*part);
        return texts;
    };
    addChoice(
        name, [column] { return column(&Option::title); },
        [column, get] { return int(column(&Option::id).indexOf(get())); },
        [this, column, set](int index) {
            const QString id = column(&Option::id).at(index);
            change([&](ModuleConfig &config) { set(config, id); });
        });
}

} // namespace lcd
