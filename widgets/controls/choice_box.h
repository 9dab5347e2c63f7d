#pragma once

#include <QComboBox>

namespace lcd {

/// It may be narrower than its options; its list never is.
class ChoiceBox : public QComboBox
{
public:
    /// Leaves the box alone if it has these already.
    void showOptions(const QStringList &options);

    void showPopup() override;

private:
    QStringList m_options;
};

} // namespace lcd
