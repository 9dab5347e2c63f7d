#pragma once

#include "engine/editing/starters.h"

#include <QDialog>

namespace lcd {

class ModuleView;

/// This dialog asks for the display, the keys and a starter, and shows what that makes.
class NewProjectDialog : public QDialog
{
    Q_OBJECT

public:
    /// It begins with the module that was chosen last, if that suits the starter.
    NewProjectDialog(Starter starter, QWidget *parent);

    Project project() const;

    void accept() override;

private:
    QWidget *makeForm();
    QString describeChoice() const;
    void showProject();

    QList<SpecPointer> m_modules;
    ModuleConfig m_config;
    Starter m_starter;
    ArduinoSettings::Input m_keys = ArduinoSettings::Buttons;
    ModuleView *m_view;
};

/// Gives the module on which a starter is best seen.
QString showcaseModuleOf(Starter starter);

} // namespace lcd
