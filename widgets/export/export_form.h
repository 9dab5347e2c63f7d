#pragma once

#include "engine/export/arduino_pins.h"
#include "engine/scene/scene.h"
#include "widgets/controls/property_form.h"

namespace lcd {

/// These are the controls for an export's settings, each shown only for the targets that it matters to.
class ExportForm : public PropertyForm
{
    Q_OBJECT

public:
    /// It changes `settings` in place, first of all by dropping what this module cannot have.
    ExportForm(ExportSettings &settings, const Scene &scene, const QStringList &languages);

Q_SIGNALS:
    void changed();

private:
    template <typename T>
    Set<T> changing(const Set<T> &set);
    void takeBridgesWiring();
    QLineEdit *addTextOf(const Name &name, QString &text);
    void addOptionalTextOf(const Name &name, QString &text, const Get<QString> &usual);
    void addCheckOf(const Name &name, bool &flag);
    void addLanguageRows(const QStringList &tags);
    void addArduinoRows();
    void addArrayRows();
    void addBuildRow();
    void addUnoNote();
    void setPin(const Get<QList<ArduinoPin>> &pins, const QString &signal, const QString &pin);
    void addBusRows();
    void addOwnBusRows();
    void addInterfaceRows();
    void addPinRows(const Get<QList<ArduinoPin>> &pins);
    void fillWithPins(QWidget &holder, const Get<QList<ArduinoPin>> &pins);
    QList<ArduinoPin> displayPins() const;
    void dropWhatDoesNotSuit();
    Transport transport() const { return m_settings.transport(m_config.spec()); }
    bool isForArduino(std::initializer_list<ArduinoSettings::Driver> drivers) const;

    ExportSettings &m_settings;
    Scene m_scene;
    const ModuleConfig &m_config = m_scene.config;
};

} // namespace lcd
