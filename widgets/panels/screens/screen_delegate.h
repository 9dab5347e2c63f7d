#pragma once

#include "widgets/panels/screens/screen_list_model.h"
#include "widgets/panels/screens/screen_thumbnails.h"

#include <QStyledItemDelegate>

class QListView;

namespace lcd {

/// Paints a screen's thumbnail with its name: beside it in a list, and under it in a view that wraps.
class ScreenDelegate final : public QStyledItemDelegate
{
public:
    ScreenDelegate(Document &document, const ScreenListModel &model, QListView &view);

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override;
    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;
    void updateEditorGeometry(QWidget *editor, const QStyleOptionViewItem &option,
                              const QModelIndex &index) const override;

private:
    void measure();
    QRect nameRect(QRect item, bool isHeading) const;
    void paintHeading(QPainter &painter, const QStyleOptionViewItem &option,
                      const ScreenListModel::Row &row) const;

    const Document &m_document;
    const ScreenListModel &m_model;
    const QListView &m_view;
    ScreenThumbnails m_thumbnails;
    QSize m_thumbnailSize;
};

} // namespace lcd
