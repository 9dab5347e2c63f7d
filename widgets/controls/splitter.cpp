#include "widgets/controls/splitter.h"

#include <QSettings>

namespace lcd {

QSplitter *makeSplitter(const QString &id, Qt::Orientation direction,
                        const QList<std::pair<QWidget *, int>> &parts, int stretchingPart)
{
    auto *splitter = new QSplitter(direction);
    splitter->setObjectName(id);
    splitter->setHandleWidth(1);
    splitter->setChildrenCollapsible(false);
    QList<int> sizes;
    for (const auto &[part, size] : parts) {
        splitter->addWidget(part);
        sizes.append(size);
    }
    splitter->setStretchFactor(stretchingPart, 1);
    const QString key = "window/" + id;
    if (!splitter->restoreState(QSettings().value(key).toByteArray()))
        splitter->setSizes(sizes);
    QObject::connect(splitter, &QSplitter::splitterMoved, splitter,
                     [splitter, key] { QSettings().setValue(key, splitter->saveState()); });
    return splitter;
}

} // namespace lcd
