#include "widgets/panels/phrase_editor.h"

#include "engine/display/cell_shape.h"
#include "engine/model/bundled_glyphs.h"
#include "widgets/controls/key_claims.h"
#include "widgets/controls/layouts.h"
#include "widgets/controls/shape_view.h"
#include "widgets/controls/text_box.h"
#include "widgets/look/icons.h"

#include <QMenu>
#include <QPushButton>
#include <QTextBlock>
#include <QVBoxLayout>
#include <QWidgetAction>

namespace lcd {

PhraseEditor::PhraseEditor(const Document &document, const QString &id, QWidget *parent)
    : QWidget(parent), m_document(document), m_text(new TextBox)
{
    m_text->setObjectName(id);
    m_text->setAccessibleName(tr("Texts, one to a line"));
    m_text->setTabChangesFocus(true);
    m_text->setLineWrapMode(QPlainTextEdit::NoWrap);
    const auto fitHeight = [this] {
        m_text->setFixedHeight(fontMetrics().lineSpacing() * std::clamp(m_text->blockCount() + 1, 4, 12) +
                               14);
    };
    connect(m_text->document(), &QTextDocument::blockCountChanged, this, fitHeight);
    fitHeight();
    // The project's history is the only one, so Ctrl+Z must reach it.
    m_text->setUndoRedoEnabled(false);
    passUndoKeysOn(m_text);
    connect(m_text, &QPlainTextEdit::textChanged, this, [this] { Q_EMIT edited(phrases()); });

    auto *insert = new QPushButton(themedIcon("icons"), tr("Insert Glyph…"));
    insert->setObjectName(id + "Glyph");
    connect(insert, &QPushButton::clicked, this, [this, insert] { offerGlyphs(insert); });
    QVBoxLayout *column = makeTightColumn(this);
    column->setSpacing(4);
    column->addWidget(m_text);
    column->addWidget(insert);
    setFocusProxy(m_text);
}

QList<Phrase> PhraseEditor::phrases() const
{
    QStringList lines = m_text->toPlainText().split('\n');
    if (lines.last().isEmpty())
        lines.removeLast();
    QList<Phrase> all;
    for (const QString &line : std::as_const(lines))
        all.append(parsePhrase(line));
    return all;
}

void PhraseEditor::showPhrases(const QList<Phrase> &phrases)
{
    if (phrases == this->phrases())
        return;
    QStringList lines;
    for (const Phrase &phrase : phrases)
        lines.append(formatPhrase(phrase));
    if (!phrases.isEmpty() && phrases.last().isEmpty())
        lines.append(QString());
    const QSignalBlocker quiet(m_text);
    m_text->setPlainText(lines.join('\n'));
    m_text->moveCursor(QTextCursor::End);
}

void PhraseEditor::insertGlyph(const QString &name)
{
    const Element *field = m_document.field();
    QTextCursor cursor = m_text->textCursor();
    // A frame is one cell, so each glyph is a frame of its own.
    const bool needsLine =
        field && field->is<kind::Animation>() && !cursor.hasSelection() && !cursor.block().text().isEmpty();
    if (needsLine)
        cursor.movePosition(QTextCursor::EndOfBlock);
    cursor.insertText((needsLine ? "\n" : "") + formatPhrase({Cell::named(name)}));
    m_text->setTextCursor(cursor);
}

void PhraseEditor::offerGlyphs(QWidget *button)
{
    const Project &project = m_document.project();
    QList<ShapeView::Entry> entries;
    for (const Glyph &glyph : project.glyphs)
        entries.append({fittedTo(glyph.dots, project.config.cell()), glyph.name, glyph.name});
    for (const Icon &icon : bundledIcons()) {
        if (project.indexOfGlyph(icon.name) < 0)
            entries.append({fittedTo(icon.dots, project.config.cell()), icon.name, icon.name});
    }

    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    auto *view = new ShapeView(10);
    view->setObjectName("glyphPicker");
    view->setEntries(entries, project.config.variant(), project.config.cell());
    view->setFixedSize(view->gridSize().width() * 7 + 16, view->gridSize().height() * 6);
    auto *holder = new QWidgetAction(menu);
    holder->setDefaultWidget(view);
    menu->addAction(holder);
    const auto insert = [this, menu, view](const QModelIndex &index) {
        if (!menu->isVisible())
            return;
        menu->close();
        insertGlyph(view->entries()[index.row()].caption);
        m_text->setFocus();
    };
    connect(view, &ShapeView::clicked, this, insert);
    connect(view, &ShapeView::activated, this, insert);
    menu->popup(button->mapToGlobal(button->rect().bottomLeft()));
    view->setFocus();
}

} // namespace lcd
