#pragma once

#include "widgets/controls/property_form.h"
#include "widgets/document/document.h"

namespace lcd {

/// This form sets which module the project is for, and the choices that come with it.
class ModuleProperties : public PropertyForm
{
    Q_OBJECT

public:
    explicit ModuleProperties(Document &document, QWidget *parent = nullptr);

private:
    /// This is one of a list of options that depend on the module.
    struct Option
    {
        QString id;
        QString title;
    };

    void addOptions(const Name &name, const Get<QList<Option>> &options, const Get<QString> &get,
                    const std::function<void(ModuleConfig &, const QString &)> &set);
    void addSizeRows();
    void addDriveRows();
    void change(const std::function<void(ModuleConfig &)> &apply, const QString &mergeKey = {});
    void listModules();
    const ModuleConfig &config() const { return m_document.config(); }

    Document &m_document;
    QList<SpecPointer> m_modules;
};

} // namespace lcd
