#pragma once

#include "widgets/document/document.h"

#include <QImage>
#include <QTimer>

namespace lcd {

/// This keeps a small picture of each screen.
class ScreenThumbnails final : public QObject
{
    Q_OBJECT

public:
    struct Thumbnail
    {
        QImage image;
        bool hasErrors = false;
    };

    explicit ScreenThumbnails(Document &document, QObject *parent = nullptr);

    /// It is drawn only when asked for, and again only when the screen looks different.
    const Thumbnail &thumbnail(int row, QSize box) const;

Q_SIGNALS:
    void changed();

private:
    struct CachedThumbnail
    {
        Screen screen;
        QSize box;
        Thumbnail thumbnail;
    };

    void follow();

    Document &m_document;
    QTimer m_rest;
    Project m_drawnFrom;
    mutable QHash<int, CachedThumbnail> m_thumbnails;
};

} // namespace lcd
