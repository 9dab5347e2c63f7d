#pragma once

#include <QStatusBar>

class QLabel;

namespace lcd {

class Canvas;
class Document;

/// This shows the cell under the mouse or the caret with its address and code, the problems, the link, and
/// the zoom.
class StatusLine : public QStatusBar
{
    Q_OBJECT

public:
    StatusLine(const Document &document, const Canvas &canvas, QAction *problems, QWidget *parent = nullptr);

    void showLinkStatus(const QString &status);

private:
    void describePlace();
    void describeCell();
    void describeGlyph();

    const Document &m_document;
    const Canvas &m_canvas;
    QLabel *m_place;
    QLabel *m_link;
};

} // namespace lcd
