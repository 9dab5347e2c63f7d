#include "widgets/controls/module_box.h"

#include "engine/base/wording.h"
#include "engine/display/module_groups.h"
#include "widgets/controls/choice_box.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/search_box.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QListWidget>
#include <QScreen>
#include <QVBoxLayout>

namespace lcd {
namespace {

/// The keyboard stays in the search box, and the arrows and Enter work the list from there.
class ModulePopup final : public QFrame
{
public:
    ModulePopup(QComboBox &box, const QList<SpecPointer> &modules)
        : QFrame(&box, Qt::Popup), m_box(box), m_modules(modules), m_list(new QListWidget)
    {
        setAttribute(Qt::WA_DeleteOnClose);
        setFrameShape(StyledPanel);
        QLineEdit *search = makeSearchBox(Tr::tr("Size, controller or bus"));
        search->setObjectName("moduleSearch");
        search->installEventFilter(this);
        m_list->setObjectName("moduleList");
        m_list->setAccessibleName(box.accessibleName());
        m_list->setFrameShape(NoFrame);
        m_list->setFocusPolicy(Qt::NoFocus);
        auto *column = new QVBoxLayout(this);
        column->setContentsMargins(5, 5, 5, 5);
        column->addWidget(search);
        column->addWidget(m_list);
        connect(search, &QLineEdit::textChanged, this, &ModulePopup::list);
        connect(search, &QLineEdit::returnPressed, this, [this] { choose(m_list->currentItem()); });
        connect(m_list, &QListWidget::itemClicked, this, &ModulePopup::choose);
        list({});

        const QRect room = box.screen()->availableGeometry();
        resize(std::max(box.width(), m_list->sizeHintForColumn(0) + 40), std::min(520, room.height()));
        const QPoint corner = box.mapToGlobal(box.rect().bottomLeft());
        move(std::min(corner.x(), room.right() - width()), std::min(corner.y(), room.bottom() - height()));
        show();
        m_list->scrollToItem(m_list->currentItem(), QListView::PositionAtCenter);
        search->setFocus();
    }

protected:
    bool eventFilter(QObject * /*watched*/, QEvent *event) override
    {
        const QList<int> listKeys{Qt::Key_Up, Qt::Key_Down, Qt::Key_PageUp, Qt::Key_PageDown};
        return event->type() == QEvent::KeyPress &&
               listKeys.contains(static_cast<QKeyEvent *>(event)->key()) &&
               QCoreApplication::sendEvent(m_list, event);
    }

private:
    void list(const QString &search)
    {
        m_list->clear();
        QFont bold = font();
        bold.setBold(true);
        for (const ModuleGroup &group : groupsOf(m_modules, search)) {
            if (group.modules.isEmpty())
                continue;
            auto *heading = new QListWidgetItem(group.title, m_list);
            heading->setFlags(Qt::NoItemFlags);
            heading->setFont(bold);
            heading->setForeground(palette().text());
            for (const SpecPointer &spec : group.modules) {
                auto *item = new QListWidgetItem("   " + listTitleOf(*spec), m_list);
                item->setData(Qt::UserRole, m_modules.indexOf(spec));
                if (!m_list->currentItem() ||
                    (search.isEmpty() && m_modules.indexOf(spec) == m_box.currentIndex()))
                    m_list->setCurrentItem(item);
            }
        }
        if (m_list->count() == 0)
            (new QListWidgetItem(Tr::tr("No module matches."), m_list))->setFlags(Qt::NoItemFlags);
    }

    void choose(const QListWidgetItem *item)
    {
        if (!item || item->flags() == Qt::NoItemFlags)
            return;
        close();
        m_box.setCurrentIndex(item->data(Qt::UserRole).toInt());
    }

    QComboBox &m_box;
    QList<SpecPointer> m_modules;
    QListWidget *m_list;
};

class ModuleBox : public ChoiceBox
{
public:
    void showModules(const QList<SpecPointer> &offered, const ModuleSpec &current)
    {
        // A project may carry a module that this machine does not have.
        QList<SpecPointer> all = offered;
        if (std::ranges::count(all, current.id, &ModuleSpec::id) == 0)
            all.append(std::make_shared<const ModuleSpec>(current));
        m_modules.clear();
        for (const ModuleGroup &group : groupsOf(all))
            m_modules += group.modules;
        QStringList titles;
        for (const SpecPointer &spec : std::as_const(m_modules))
            titles.append(listTitleOf(*spec));
        showOptions(titles);
        setCurrentIndex(int(std::ranges::find(m_modules, current.id, &ModuleSpec::id) - m_modules.begin()));
        setToolTip(plainToolTip(currentText()));
    }

    SpecPointer moduleAt(int index) const { return m_modules.at(index); }
    void showPopup() override { new ModulePopup(*this, m_modules); }

private:
    QList<SpecPointer> m_modules;
};

} // namespace

QString listTitleOf(const ModuleSpec &spec)
{
    if (!spec.hasBus() || (spec.title().contains(spec.chip) && spec.isBuiltIn))
        return spec.title();
    return formatted(Tr::tr("%1 (%2)"), spec.title(),
                     spec.name.isEmpty() ? spec.chip : toText(spec.size).replace('x', u'×'));
}

void addModuleRow(PropertyForm &form, const PropertyForm::Name &name,
                  const PropertyForm::Get<QList<SpecPointer>> &modules,
                  const PropertyForm::Get<const ModuleSpec &> &get, const PropertyForm::Set<SpecPointer> &set)
{
    ModuleBox *box = new WheelWhenFocused<ModuleBox>;
    box->setObjectName(name.id);
    box->setAccessibleName(name.label);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(5);
    QObject::connect(box, &QComboBox::currentIndexChanged, &form,
                     [=](int index) { set(box->moduleAt(index)); });
    form.addRow(name.takesWholeRow ? QString() : name.label, box,
                [=] { box->showModules(modules(), get()); });
}

} // namespace lcd
