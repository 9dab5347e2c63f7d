#pragma once

#include <QWheelEvent>
#include <QWidget>

#include <functional>

class QCheckBox;
class QComboBox;
class QGridLayout;
class QLabel;
class QLineEdit;
class QSpinBox;

namespace lcd {

/// Says whether a panel has moved within the last moment.
bool isPanelScrolling();

/// Scrolling a panel must not change the values that pass under the pointer.
template <typename Control>
class WheelWhenFocused final : public Control
{
public:
    WheelWhenFocused() { this->setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent *event) override
    {
        if (this->hasFocus() && !isPanelScrolling())
            Control::wheelEvent(event);
        else
            event->ignore();
    }
};

/// A form has rows of controls that show values kept elsewhere. Setters are called for the user's changes
/// only.
class PropertyForm : public QWidget
{
    Q_OBJECT

public:
    template <typename T>
    using Get = std::function<T()>;
    template <typename T>
    using Set = std::function<void(T)>;

    struct Name
    {
        QString id; ///< This is the control's object name.
        QString label;
        bool takesWholeRow = false; ///< This is for a choice whose options are long and explain themselves.
    };

    explicit PropertyForm(QWidget *parent = nullptr);
    ~PropertyForm() override;

    /// The rows added from now on show only while `condition` holds. A hidden row's getter is not called.
    void onlyWhen(const Get<bool> &condition) { m_condition = condition; }
    /// Gives that condition, for rows that narrow it. It is empty if the rows always show.
    const Get<bool> &condition() const { return m_condition; }

    QCheckBox *addCheck(const Name &name, const Get<bool> &get, const Set<bool> &set);
    QComboBox *addChoice(const Name &name, const Get<QStringList> &options, const Get<int> &get,
                         const Set<int> &set);
    QSpinBox *addNumber(const Name &name, const Get<std::pair<int, int>> &range, const Get<int> &get,
                        const Set<int> &set);
    /// The value is set as the user types.
    QLineEdit *addText(const Name &name, const Get<QString> &get, const Set<QString> &set);
    void addButton(const Name &name, const std::function<void()> &press);
    void addHeading(const QString &text);
    void addNote(const Get<QString> &get);
    /// With an empty label it takes the whole row.
    void addRow(const QString &label, QWidget *control, const std::function<void()> &show = {});

    /// While this holds, the box or the check of the last row shows no value, since it stands for several.
    void showAsMixedWhen(const Get<bool> &isMixed);

    void refresh();

    static Get<QStringList> fixed(const QStringList &options);
    static Get<std::pair<int, int>> between(int least, int most);

private:
    struct Row
    {
        QLabel *caption; ///< It may be null.
        QWidget *control;
        Get<bool> condition;
        std::function<void()> show;
    };

    QGridLayout *m_layout;
    QList<Row> m_rows;
    Get<bool> m_condition;
};

/// Gives `content` in a frameless area that scrolls downwards only.
QWidget *scrolling(QWidget *content);

} // namespace lcd
