#include "widgets/controls/choice_box.h"

#include <QAbstractItemView>

namespace lcd {

void ChoiceBox::showOptions(const QStringList &options)
{
    if (std::exchange(m_options, options) == options)
        return;
    clear();
    addItems(options);
}

void ChoiceBox::showPopup()
{
    view()->setMinimumWidth(view()->sizeHintForColumn(0) + 32);
    QComboBox::showPopup();
}

} // namespace lcd
