#pragma once

#include "widgets/workspaces/inspect/inspection.h"

#include <QWidget>

class QComboBox;
class QHBoxLayout;

namespace lcd {

/// This panel presses the buttons of simulated firmware, turns its encoder and sets its analogue pins. Each
/// input comes at the end of the run, and makes that longer. Below is what the firmware has printed.
class BoardPanel : public QWidget
{
    Q_OBJECT

public:
    BoardPanel(Inspection &inspection, const Document &document);

private:
    QWidget *makeButton(const QString &id, const QString &title, const Inspection::Input &input);
    QWidget *makeEncoderRow();
    QWidget *makeAnalogRow();
    QWidget *makePressButton(const QString &title, const QString &pinOrKey);
    QList<std::pair<QString, QString>> keysOfProject(const QStringList &freePins) const;
    void offerPins();

    Inspection &m_inspection;
    const Document &m_document;
    QWidget *m_buttons;
    QList<QComboBox *> m_encoderPins;
    QComboBox *m_analogPin = nullptr;
    std::pair<QStringList, QList<std::pair<QString, QString>>> m_offered;
};

} // namespace lcd
