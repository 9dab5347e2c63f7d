#include "widgets/controls/property_form.h"

#include "widgets/controls/choice_box.h"
#include "widgets/controls/key_claims.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/layouts.h"
#include "widgets/controls/number_box.h"

#include <QCheckBox>
#include <QDeadlineTimer>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>

namespace lcd {

// QFormLayout in Qt 6.4 loses rows that are hidden and shown again, so this is a grid.
PropertyForm::PropertyForm(QWidget *parent) : QWidget(parent), m_layout(new QGridLayout)
{
    m_layout->setVerticalSpacing(5);
    m_layout->setHorizontalSpacing(6);
    m_layout->setColumnStretch(1, 1);
    QVBoxLayout *column = makeTightColumn(this);
    column->setContentsMargins(10, 8, 10, 8);
    column->addLayout(m_layout);
    column->addStretch();
}

/// A control that goes loses the focus, and would commit what was typed to a form that is half gone.
PropertyForm::~PropertyForm()
{
    for (QWidget *part : findChildren<QWidget *>())
        part->blockSignals(true);
}

void PropertyForm::addRow(const QString &label, QWidget *control, const std::function<void()> &show)
{
    const int row = int(m_rows.size());
    QLabel *caption = label.isEmpty() ? nullptr : makeLabel(label);
    if (caption) {
        caption->setBuddy(control);
        m_layout->addWidget(caption, row, 0);
    }
    m_layout->addWidget(control, row, caption ? 1 : 0, 1, caption ? 1 : 2);
    passUndoKeysOn(control);
    m_rows.append({caption, control, m_condition, show});
}

QCheckBox *PropertyForm::addCheck(const Name &name, const Get<bool> &get, const Set<bool> &set)
{
    auto *box = new QCheckBox(name.label);
    box->setObjectName(name.id);
    connect(box, &QCheckBox::clicked, this, set);
    addRow({}, box, [=] { box->setChecked(get()); });
    return box;
}

QComboBox *PropertyForm::addChoice(const Name &name, const Get<QStringList> &options, const Get<int> &get,
                                   const Set<int> &set)
{
    ChoiceBox *box = new WheelWhenFocused<ChoiceBox>;
    box->setObjectName(name.id);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(5);
    box->setMaxVisibleItems(30);
    connect(box, &QComboBox::currentIndexChanged, this, set);
    box->setAccessibleName(name.label);
    addRow(name.takesWholeRow ? QString() : name.label, box,
           [=, shown = std::pair(QStringList(), -1)]() mutable {
               const std::pair wanted(options(), get());
               if (std::exchange(shown, wanted) == wanted && box->currentIndex() == wanted.second)
                   return;
               box->showOptions(wanted.first);
               box->setCurrentIndex(wanted.second);
               box->setToolTip(plainToolTip(box->currentText()));
           });
    return box;
}

QSpinBox *PropertyForm::addNumber(const Name &name, const Get<std::pair<int, int>> &range,
                                  const Get<int> &get, const Set<int> &set)
{
    QSpinBox *box = new WheelWhenFocused<NumberBox>;
    box->setObjectName(name.id);
    box->setKeyboardTracking(false);
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(box, &QSpinBox::valueChanged, this, set);
    addRow(name.label, box, [=] {
        const int value = get();
        const auto [least, most] = range();
        // Setting either discards what the user is typing.
        if (box->minimum() != std::min(least, value) || box->maximum() != std::max(most, value))
            box->setRange(std::min(least, value), std::max(most, value));
        if (box->value() != value)
            box->setValue(value);
    });
    return box;
}

QLineEdit *PropertyForm::addText(const Name &name, const Get<QString> &get, const Set<QString> &set)
{
    auto *box = new QLineEdit;
    box->setObjectName(name.id);
    box->setMinimumWidth(40);
    const auto typing = std::make_shared<bool>(false);
    connect(box, &QLineEdit::textEdited, this, [=](const QString &text) {
        // The value may be tidied on its way in, which must not disturb what is being typed.
        *typing = true;
        set(text);
        *typing = false;
    });
    connect(box, &QLineEdit::editingFinished, this, &PropertyForm::refresh);
    addRow(name.label, box, [=] {
        if (!*typing && box->text() != get())
            box->setText(get());
    });
    return box;
}

void PropertyForm::addButton(const Name &name, const std::function<void()> &press)
{
    auto *button = new QPushButton(name.label);
    button->setObjectName(name.id);
    button->setProperty("compact", true);
    button->setAutoDefault(false);
    connect(button, &QPushButton::clicked, this, press);
    addRow({}, button);
}

void PropertyForm::addHeading(const QString &text)
{
    QLabel *label = makeHeading(text);
    label->setContentsMargins(0, 4, 0, 0);
    addRow({}, label);
}

void PropertyForm::addNote(const Get<QString> &get)
{
    QLabel *label = makeNote();
    addRow({}, label, [=] { label->setText(get()); });
}

void PropertyForm::showAsMixedWhen(const Get<bool> &isMixed)
{
    Row &row = m_rows.last();
    auto *number = qobject_cast<QSpinBox *>(row.control);
    // Typing the value that the box had before it was cleared is a change too.
    if (number)
        connect(number->findChild<QLineEdit *>(), &QLineEdit::returnPressed, this, [number, isMixed] {
            if (isMixed())
                Q_EMIT number->valueChanged(number->value());
        });
    row.show = [show = row.show, control = row.control, number, isMixed] {
        show();
        const bool mixed = isMixed();
        if (auto *check = qobject_cast<QCheckBox *>(control)) {
            check->setCheckState(mixed                ? Qt::PartiallyChecked
                                 : check->isChecked() ? Qt::Checked
                                                      : Qt::Unchecked);
            check->setTristate(mixed);
        } else if (number && (mixed || number->cleanText().isEmpty())) {
            mixed ? number->clear() : number->setValue(number->value());
        } else if (auto *choice = qobject_cast<QComboBox *>(control); choice && mixed) {
            choice->setCurrentIndex(-1);
        }
    };
}

void PropertyForm::refresh()
{
    for (const Row &row : m_rows) {
        const bool applies = !row.condition || row.condition();
        // Hiding a control that is being edited would commit it, to something that it no longer shows.
        const QSignalBlocker quiet(row.control);
        // A button that goes would pass its focus to a far row, and the form would scroll there.
        if (!applies && row.control->hasFocus() && qobject_cast<QPushButton *>(row.control))
            row.control->clearFocus();
        row.control->setVisible(applies);
        if (row.caption)
            row.caption->setVisible(applies);
        if (applies && row.show)
            row.show();
    }
}

PropertyForm::Get<QStringList> PropertyForm::fixed(const QStringList &options)
{
    return [options] { return options; };
}

PropertyForm::Get<std::pair<int, int>> PropertyForm::between(int least, int most)
{
    return [=] { return std::pair(least, most); };
}

static QDeadlineTimer scrollingEnds;

bool isPanelScrolling()
{
    return !scrollingEnds.hasExpired();
}

QWidget *scrolling(QWidget *content)
{
    auto *area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setWidgetResizable(true);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidget(content);
    QObject::connect(area->verticalScrollBar(), &QScrollBar::actionTriggered, area,
                     [] { scrollingEnds.setRemainingTime(1000); });
    return area;
}

} // namespace lcd
