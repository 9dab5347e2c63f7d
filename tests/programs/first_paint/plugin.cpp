#include <QAbstractItemModel>
#include <QCoreApplication>
#include <QGenericPlugin>
#include <QTimer>

#include <cstdio>

/// With QT_QPA_GENERIC_PLUGINS=firstpaint:NAME, any Qt program prints a line once it has painted the widget
/// of that class or object name, or a child of it; of a list, with its first picture. So the program that is
/// timed is the one that is shipped.
class FirstPaintPlugin : public QGenericPlugin
{
    Q_OBJECT
    Q_PLUGIN_METADATA(IID QGenericPluginFactoryInterface_iid FILE "keys.json")

public:
    QObject *create(const QString & /*key*/, const QString &name) override
    {
        m_name = name.toLatin1();
        qApp->installEventFilter(this);
        return new QObject;
    }

    bool eventFilter(QObject *watched, QEvent *event) override
    {
        if (event->type() != QEvent::Paint || !(isWanted(watched) || isWanted(watched->parent())))
            return false;
        const auto *list =
            watched->parent()
                ? watched->parent()->findChild<QAbstractItemModel *>({}, Qt::FindDirectChildrenOnly)
                : nullptr;
        if (list && list->index(0, 0).data(Qt::DecorationRole).isNull())
            return false;
        qApp->removeEventFilter(this);
        QTimer::singleShot(0, [] {
            std::puts("painted");
            std::fflush(stdout);
        });
        return false;
    }

private:
    bool isWanted(const QObject *object) const
    {
        return object && (object->inherits(m_name) || object->objectName() == m_name);
    }

    QByteArray m_name;
};

#include "plugin.moc"
