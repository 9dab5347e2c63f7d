#include "widgets/workspaces/texts/text_form.h"

#include "engine/base/wording.h"
#include "engine/languages/language_editing.h"
#include "engine/model/limits.h"
#include "engine/model/names.h"
#include "widgets/document/document.h"
#include "widgets/workspaces/texts/text_table.h"

#include <QLineEdit>
#include <QSpinBox>

namespace lcd {

TextForm::TextForm(Document &document, const TextTableModel &model, const TextTable &table)
    : m_document(document), m_model(model), m_table(table)
{
    const auto translation = [this] { return m_model.translationAt(m_table.currentIndex()); };
    onlyWhen([=, this] { return use() && translation().isOutOfDate(); });
    addNote([=] {
        return translation().madeFor == unknownSource
                   ? tr("The translator has marked this one as doubtful.")
                   : tr("This translation was made for \"%1\".").arg(translation().madeFor.simplified());
    });
    addButton({"confirmTranslation", tr("It Is Still Right")}, [=, this] {
        const QString tag = m_model.tagAt(m_table.currentIndex());
        m_document.edit(tr("Confirm Translation"), [&](DocumentState &state) {
            translateText(state.project, tag, use()->key, translation().text);
        });
    });
    onlyWhen([this] { return use() != nullptr; });
    addChoice(
        {"textUse", tr("Place")},
        [this] {
            QStringList places;
            for (const TextUse &one : text()->uses)
                places.append(m_model.listAt(m_table.currentIndex()).describe(one));
            return places;
        },
        [this] { return int(use() - text()->uses.constData()); },
        [this](int index) {
            m_use = index;
            Q_EMIT useChosen();
        });
    addRoomRows();
    onlyWhen([this] { return use() != nullptr; });
    addContextRow();
    addButton({"showTextOnScreen", tr("Go to Its Screen")}, [this] { Q_EMIT screenWanted(); });
}

const ListedText *TextForm::text() const
{
    return m_model.textAt(m_table.currentIndex());
}

const TextUse *TextForm::use() const
{
    return text() ? &text()->uses[std::min<qsizetype>(m_use, text()->uses.size() - 1)] : nullptr;
}

void TextForm::takeTightest()
{
    m_use = text() ? int(&text()->tightest() - text()->uses.constData()) : 0;
}

bool TextForm::hasOwnWidth() const
{
    return use() && use()->unit == TextUse::Cells &&
           (use()->place.kind == TextPlace::Run || use()->place.kind == TextPlace::Label);
}

void TextForm::changeOwner(const QString &what, const std::function<void(Element &)> &change)
{
    const TextUse changed = *use();
    m_document.edit(
        tr("Change Text"), [&](DocumentState &state) { changeOwnerOf(state.project, changed, change); },
        what);
    Q_EMIT useChosen();
}

void TextForm::addRoomRows()
{
    onlyWhen([this] { return hasOwnWidth(); });
    addNumber(
        {"textWidth", tr("Width")}, between(1, limits::fieldLength), [this] { return use()->room; },
        [this](int width) {
            changeOwner("text width", [width](Element &label) {
                const int length = std::exchange(label.onCells().length, width);
                const auto leftOf = [&](int cells) { return indentOf(0, cells, *label.alignment()); };
                label.onCells().cell.rx() = std::max(0, label.box().left() + leftOf(length) - leftOf(width));
            });
        })
        ->setToolTip(tr("Typed text takes the room beside it by itself. Setting this makes it a label, which "
                        "is a field."));
    onlyWhen([this] { return hasOwnWidth() || (use() && use()->place.kind == TextPlace::Label); });
    addChoice(
        {"textAlignment", tr("Align")}, fixed({tr("Left"), tr("Centre"), tr("Right")}),
        [this] { return int(use()->alignment); },
        [this](int alignment) {
            changeOwner({}, [=](Element &label) { *label.alignment() = Alignment(alignment); });
        });
}

/// The context is taken when it is whole, since each one makes another text of the table.
void TextForm::addContextRow()
{
    auto *context = new QLineEdit;
    context->setObjectName("textContext");
    context->setAccessibleName(tr("Context"));
    context->setPlaceholderText(tr("To tell it from equal texts"));
    context->setToolTip(
        tr("Equal texts share a translation. With a context, such as \"verb\", this place has its own."));
    connect(context, &QLineEdit::editingFinished, this, [this, context] {
        if (!use() || !context->isModified())
            return;
        context->setModified(false);
        const TextUse changed = *use();
        const QString wanted = tidyName(context->text());
        m_document.edit(tr("Change Text"),
                        [&](DocumentState &state) { setContext(state.project, changed, wanted); });
        Q_EMIT keyChanged({changed.key.source, wanted});
    });
    addRow(tr("Context"), context, [this, context] {
        if (!context->isModified())
            context->setText(use()->key.context);
    });
}

} // namespace lcd
