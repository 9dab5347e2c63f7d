#include "engine/handover/specification_files.h"

#include "engine/base/wording.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextDocument>

namespace lcd {
namespace {

const QString sharedStyle = R"(h2 { margin-top: 22px; margin-bottom: 6px; }
h3 { margin-top: 16px; margin-bottom: 4px; }
p { margin-top: 4px; margin-bottom: 6px; }
a { color: #1a5fb4; text-decoration: none; }
small { color: #565c66; }
table.facts { border-collapse: collapse; margin-top: 8px; }
table.facts th { background-color: #eef0f3; }
table.facts td { border-bottom: 1px solid #d5d8dd; vertical-align: top; }
)";

QByteArray asHtmlFile(const Specification &specification)
{
    // Users' quotes are escaped, so this finds only the pictures.
    static const QRegularExpression figure(R"re(src="figure:([0-9]+)")re");
    QByteArray file = formatted(R"(<!DOCTYPE html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="LCD Studio">
<title>%1</title>
<style>
body { font: 15px/1.4 sans-serif; color: #1b1e23; background: white; max-width: %2px; margin: 2em auto; padding: 0 1em; }
img { max-width: 100%; height: auto; }
section { break-inside: avoid; }
%3</style>
</head>
<body>
)",
                                specification.title.toHtmlEscaped(), Specification::pageWidth, sharedStyle)
                          .toUtf8();
    for (const QString &section : specification.sections) {
        qsizetype done = 0;
        file += "<section>";
        for (const QRegularExpressionMatch &match : figure.globalMatch(section)) {
            file += section.sliced(done, match.capturedStart() - done).toUtf8() +
                    "src=\"data:image/png;base64," +
                    specification.figures[match.captured(1).toInt()].toBase64() + '"';
            done = match.capturedEnd();
        }
        file += section.sliced(done).toUtf8() + "</section>\n";
    }
    return file + "</body>\n</html>\n";
}

class SectionDocument final : public QTextDocument
{
public:
    explicit SectionDocument(const QByteArrayList &figures) : m_figures(figures) {}

protected:
    QVariant loadResource(int /*type*/, const QUrl &name) override
    {
        const QImage figure =
            QImage::fromData(m_figures.value(name.path().toInt())).convertToFormat(QImage::Format_RGB32);
        addResource(ImageResource, name, figure);
        return figure;
    }

private:
    const QByteArrayList &m_figures;
};

/// Qt's own paging would part a heading from its picture, so each section is laid out by itself.
class PdfPages
{
public:
    PdfPages(QIODevice &file, const Specification &specification)
        : m_specification(specification), m_writer(&file)
    {
        m_writer.setTitle(specification.title);
        m_writer.setCreator("LCD Studio");
        m_writer.setResolution(cssPixelsPerInch);
        m_writer.setPageSize(QPageSize(QPageSize::A4));
        m_writer.setPageMargins({15, 15, 15, 12}, QPageLayout::Millimeter);
        m_page = {Specification::pageWidth, m_writer.height() - footHeight};
        m_font.setPixelSize(13);
        m_painter.begin(&m_writer);
        m_painter.setRenderHint(QPainter::LosslessImageRendering);
        writeFoot();
    }

    void add(const QString &section)
    {
        SectionDocument document(m_specification.figures);
        document.documentLayout()->setPaintDevice(&m_writer);
        document.setDefaultFont(m_font);
        document.setDefaultStyleSheet(sharedStyle);
        document.setDocumentMargin(0);
        document.setUseDesignMetrics(true);
        document.setHtml(section);
        document.setTextWidth(m_page.width());
        if (m_top > 0 && m_top + document.size().height() > m_page.height())
            turnPage();
        document.setPageSize(m_page);
        const double bottom = document.documentLayout()->blockBoundingRect(document.lastBlock()).bottom();
        const int pages = document.pageCount();
        for (int page = 0; page < pages; ++page) {
            if (page > 0)
                turnPage();
            paint(document, page * m_page.height());
        }
        m_top += bottom - (pages - 1) * m_page.height() + sectionGap;
    }

private:
    static constexpr int cssPixelsPerInch = 96;
    static constexpr int footHeight = 30;
    static constexpr int sectionGap = 18;

    void paint(const QTextDocument &document, int from)
    {
        QAbstractTextDocumentLayout::PaintContext context;
        context.clip = QRect(QPoint(0, from), m_page);
        context.palette.setColor(QPalette::Text, Qt::black);
        m_painter.save();
        m_painter.translate(0, m_top - from);
        m_painter.setClipRect(context.clip);
        document.documentLayout()->draw(&m_painter, context);
        m_painter.restore();
    }

    void turnPage()
    {
        m_writer.newPage();
        m_top = 0;
        writeFoot();
    }

    void writeFoot()
    {
        QFont small = m_font;
        small.setPixelSize(10);
        m_painter.setFont(small);
        m_painter.setPen(Qt::darkGray);
        const QRect foot(0, m_page.height(), m_page.width(), footHeight);
        m_painter.drawText(
            foot, Qt::AlignBottom,
            m_painter.fontMetrics().elidedText(m_specification.title, Qt::ElideRight, foot.width() * 4 / 5));
        m_painter.drawText(foot, Qt::AlignBottom | Qt::AlignRight, QString::number(++m_pageNumber));
    }

    const Specification &m_specification;
    QPdfWriter m_writer;
    QPainter m_painter;
    QFont m_font;
    QSize m_page;
    double m_top = 0;
    int m_pageNumber = 0;
};

} // namespace

std::optional<DocumentFormat> documentFormatOf(const QString &path)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == "html" || suffix == "htm")
        return DocumentFormat::Html;
    return suffix == "pdf" ? std::optional(DocumentFormat::Pdf) : std::nullopt;
}

QByteArray formatSpecification(const Specification &specification, DocumentFormat format,
                               const Progress &progress)
{
    if (format == DocumentFormat::Html)
        return asHtmlFile(specification);
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    {
        PdfPages pages(file, specification);
        for (qsizetype index = 0; index < specification.sections.size(); ++index) {
            report(progress, index, specification.sections.size());
            pages.add(specification.sections[index]);
        }
    }
    return file.data();
}

} // namespace lcd
