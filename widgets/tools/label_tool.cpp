#include "widgets/tools/label_tool.h"

#include "engine/design/bundled_fonts.h"
#include "engine/design/item_painting.h"
#include "engine/design/lettering.h"
#include "engine/design/limits.h"
#include "widgets/controls/choice_box.h"

#include <QKeyEvent>
#include <QSpinBox>

namespace lcd {
namespace {

int lineHeightOf(Project project, const QString &font)
{
    adoptFont(project, font);
    return fontNamed(project.fonts, font).lineHeight();
}

} // namespace

LabelTool::LabelTool(Document &document) : GraphicTool(document)
{
    connect(&document, &Document::focusChanged, this, [this, screen = 0]() mutable {
        const Focus &focus = this->document().focus();
        if (std::exchange(screen, focus.screen) != focus.screen || !focus.items.isEmpty())
            m_newLabelAt.reset();
    });
}

QString LabelTool::usage() const
{
    return takesText() ? tr("Type the label. Enter ends it, and Shift+Enter begins another line.")
                       : tr("Click where a label should begin, or click a label to change it.");
}

QWidget *LabelTool::makeOptions()
{
    auto *fonts = new ChoiceBox;
    fonts->setObjectName("labelFont");
    fonts->setAccessibleName(tr("Font"));
    fonts->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    fonts->setMinimumContentsLength(9);
    auto *scale = new QSpinBox;
    scale->setObjectName("labelScale");
    scale->setAccessibleName(tr("Scale"));
    scale->setSuffix("×");
    scale->setRange(1, limits::textScale);
    connect(fonts, &QComboBox::textActivated, this, [this](const QString &name) {
        m_font = name;
        m_fontPlace = indexOfName(document().project().fonts, name);
        restyle();
    });
    connect(scale, &QSpinBox::valueChanged, this, [this](int times) {
        if (std::exchange(m_scale, times) != times)
            restyle();
    });

    const auto follow = [this, fonts, scale] {
        const QStringList names = availableFontNames(document().project());
        // A renamed font keeps its place, while its old name may now mean a bundled one.
        const Fonts &own = document().project().fonts;
        if (m_fontPlace >= 0 && m_fontPlace < own.size() && indexOfName(own, m_font) < 0)
            m_font = own[m_fontPlace].name;
        if (const Item *label = selectedLabel())
            std::tie(m_font, m_scale) = std::pair(label->font, label->scale);
        if (!names.contains(m_font))
            m_font = names.first();
        m_fontPlace = indexOfName(own, m_font);
        fonts->showOptions(names);
        fonts->setCurrentText(m_font);
        scale->setValue(m_scale);
    };
    connect(&document(), &Document::changed, fonts, follow);
    connect(&document(), &Document::focusChanged, fonts, follow);
    connect(this, &Tool::appearanceChanged, fonts, follow);
    follow();
    return makeControlRow({fonts, scale});
}

void LabelTool::restyle()
{
    if (selectedLabel()) {
        document().edit(tr("Change Item"), [this](DocumentState &state) {
            adoptFont(state.project, m_font);
            state.item().font = m_font;
            state.item().scale = m_scale;
            fitToContent(state.item(), state.project.fonts);
        });
    }
    Q_EMIT appearanceChanged();
    Q_EMIT keyboardWanted();
}

const Item *LabelTool::selectedLabel() const
{
    const Item *item = document().item();
    return item && item->kind == Item::Label ? item : nullptr;
}

const Item *LabelTool::editedLabel() const
{
    return m_caret ? selectedLabel() : nullptr;
}

std::u32string LabelTool::editedText() const
{
    const Item *label = editedLabel();
    return label ? label->text.toStdU32String() : std::u32string();
}

void LabelTool::stopTyping()
{
    m_newLabelAt.reset();
    m_caret.reset();
    Q_EMIT appearanceChanged();
}

void LabelTool::editSelected()
{
    m_caret = limits::phraseLength;
    Q_EMIT appearanceChanged();
}

void LabelTool::press(const Pointer &pointer)
{
    stopTyping();
    if (pointer.button != Qt::LeftButton || !editableDots().contains(pointer.dot))
        return;
    const int index = itemAt(document().screen(), document().focus().frame, pointer.dot, 0);
    const bool isOnLabel = index >= 0 && document().screen().items[index].kind == Item::Label;
    document().moveFocus([&](Focus &focus) { focus.items = isOnLabel ? ItemIndexes{index} : ItemIndexes(); });
    m_caret = 0;
    if (const Item *label = editedLabel()) {
        m_caret = Lettering(*label, fontNamed(document().project().fonts, label->font)).indexAt(pointer.dot);
    } else {
        // The click is on the middle of the line, as the text cursor's is.
        const int height = lineHeightOf(document().project(), m_font) * m_scale;
        m_newLabelAt = {pointer.dot.x(), std::max(0, std::min(pointer.dot.y() - height / 2,
                                                              editableDots().height() - height))};
    }
    Q_EMIT appearanceChanged();
}

void LabelTool::replaceText(int from, int count, const QString &text)
{
    const std::u32string before = editedText();
    const QString after =
        QString::fromStdU32String(std::u32string(before).replace(from, count, text.toStdU32String()));
    const QRect caret = caretDots();
    const std::optional<QPoint> corner = m_newLabelAt;
    document().edit(
        tr("Typing"),
        [&](DocumentState &state) {
            if (corner)
                addAndSelectItem(state, {.kind = Item::Label,
                                         .from = *corner,
                                         .to = *corner,
                                         .ink = inkThatShowsAt(state, caret.center()),
                                         .font = m_font,
                                         .scale = m_scale});
            setItemText(state.project, state.focus.screen, state.focus.items.first(), after);
            if (after.isEmpty())
                selection().erase(state);
        },
        "label typing");
    if (document().focus().items.isEmpty())
        m_newLabelAt = QPoint(corner ? corner->x() : caret.left(), caret.top());
    // Counted from the end, since an accent may have joined the letter before it.
    m_caret = std::max(0, int(editedText().size()) - (int(before.size()) - from - count));
    Q_EMIT appearanceChanged();
}

void LabelTool::typeText(const QString &text)
{
    if (takesText() && !text.isEmpty())
        replaceText(std::min(m_caret.value_or(0), int(editedText().size())), 0, text);
}

bool LabelTool::claimsKey(const QKeyEvent &key) const
{
    constexpr std::array keys{Qt::Key_Home, Qt::Key_End, Qt::Key_Backspace, Qt::Key_Delete, Qt::Key_Escape};
    return takesText() && (isPrintable(key) || isEnter(key) || !stepOfKey(key.key()).isNull() ||
                           std::ranges::count(keys, key.key()) > 0);
}

void LabelTool::pressKey(const QKeyEvent &key)
{
    const int length = int(editedText().size());
    const int caret = std::min(m_caret.value_or(0), length);
    const int erased = key.key() == Qt::Key_Backspace ? caret - 1 : caret;
    if (isPrintable(key))
        typeText(key.text());
    else if (isEnter(key) && (key.modifiers() & Qt::ShiftModifier))
        typeText("\n");
    else if (isEnter(key) || key.key() == Qt::Key_Escape)
        stopTyping();
    else if (key.key() != Qt::Key_Backspace && key.key() != Qt::Key_Delete)
        moveCaret(key);
    else if (erased >= 0 && erased < length)
        replaceText(erased, 1, {});
}

void LabelTool::moveCaret(const QKeyEvent &key)
{
    const Item *label = editedLabel();
    if (!label)
        return;
    const int length = int(editedText().size());
    const QPoint step = stepOfKey(key.key());
    const QRect caret = caretDots();
    QPoint towards = caret.center() + QPoint(0, step.y() * caret.height());
    if (step.isNull())
        towards.setX(key.key() == Qt::Key_Home ? label->box().left() : label->box().right() + 1);
    m_caret = step.x() != 0
                  ? std::clamp(std::min(m_caret.value_or(0), length) + step.x(), 0, length)
                  : Lettering(*label, fontNamed(document().project().fonts, label->font)).indexAt(towards);
    Q_EMIT appearanceChanged();
}

QRect LabelTool::caretDots() const
{
    if (const Item *label = editedLabel())
        return Lettering(*label, fontNamed(document().project().fonts, label->font))
            .caretAt(m_caret.value_or(0));
    return {m_newLabelAt.value_or(QPoint()), QSize(1, lineHeightOf(document().project(), m_font) * m_scale)};
}

void LabelTool::paint(const Overlay &overlay, const std::optional<Pointer> & /*hover*/) const
{
    paintSelectedItems(overlay);
    if (takesText())
        overlay.markCaret(caretDots());
}

} // namespace lcd
