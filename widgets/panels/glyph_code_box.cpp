#include "widgets/panels/glyph_code_box.h"

#include "widgets/controls/actions.h"
#include "widgets/controls/labels.h"

#include <QClipboard>
#include <QGridLayout>
#include <QGuiApplication>
#include <QPlainTextEdit>
#include <QSettings>
#include <QToolButton>
#include <QToolTip>

namespace lcd {

GlyphCodeBox::GlyphCodeBox(const Document &document, QWidget *parent)
    : QWidget(parent), m_document(document), m_style(new ChoiceBox), m_code(new QPlainTextEdit)
{
    m_style->setObjectName("codeStyle");
    m_style->setAccessibleName(tr("Library or language"));
    m_style->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(m_style, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_wanted = codeStylesFor(m_document.config().cell()).value(index);
        QSettings().setValue("glyphCodeStyle", int(*m_wanted));
        follow();
    });
    if (const QVariant stored = QSettings().value("glyphCodeStyle"); stored.isValid())
        m_wanted = CodeStyle(stored.toInt());

    QFont small = codeFont();
    small.setPointSizeF(font().pointSizeF() * 0.85);
    m_code->setObjectName("glyphCode");
    m_code->setAccessibleName(tr("Glyph code"));
    m_code->setFont(small);
    m_code->setReadOnly(true);
    m_code->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_code->document()->setDocumentMargin(3);
    m_code->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto *copy = new QToolButton;
    copy->setDefaultAction(
        makeAction(this, {"copyGlyphCode", tr("Copy the Code"), "duplicate"}, [this, copy] {
            QGuiApplication::clipboard()->setText(m_code->toPlainText());
            QToolTip::showText(copy->mapToGlobal(QPoint(0, copy->height() / 2)), tr("Copied."), this, {},
                               1500);
        }));
    copy->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    copy->setFocusPolicy(Qt::TabFocus);

    auto *grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setSpacing(3);
    grid->setColumnStretch(0, 1);
    grid->addWidget(m_style, 0, 0);
    grid->addWidget(copy, 0, 1);
    grid->addWidget(m_code, 1, 0, 1, 2);
    document.follow(Change::Module | Change::Glyphs | Change::Selection, this, &GlyphCodeBox::follow);
}

void GlyphCodeBox::follow()
{
    constexpr int slotsOfLibraries = 8;
    const QSize cell = m_document.config().cell();
    const QList<CodeStyle> styles = codeStylesFor(cell);
    const CodeStyle style = m_wanted && styles.contains(*m_wanted) ? *m_wanted : styles.first();
    QStringList titles;
    for (const CodeStyle one : styles)
        titles.append(titleOf(one));
    const QSignalBlocker quiet(m_style);
    m_style->showOptions(titles);
    m_style->setCurrentIndex(int(styles.indexOf(style)));

    // Each glyph takes another slot, so that the code of several can be pasted together.
    const Glyph *glyph = m_document.glyph();
    const QString code =
        glyph ? glyphCode(*glyph, cell, style, m_document.focus().glyph % slotsOfLibraries).trimmed()
              : QString();
    if (code != m_code->toPlainText())
        m_code->setPlainText(code);
}

} // namespace lcd
