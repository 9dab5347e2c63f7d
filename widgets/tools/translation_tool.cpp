#include "widgets/tools/translation_tool.h"

#include "engine/base/wording.h"
#include "engine/languages/language_editing.h"

#include <QKeyEvent>
#include <QMimeData>

namespace lcd {

TranslationTool::TranslationTool(Document &document) : Tool(document), m_scene{document.config()}
{
    document.follow(Change::Scene | Change::CurrentScreen, this, &TranslationTool::relist);
}

void TranslationTool::relist()
{
    m_uses.clear();
    if (!document().isTranslating())
        return;
    const TextList list(document().project().withOnly(document().focus().screen), document().shownTrial());
    m_scene = list.scene();
    for (const ListedText &text : list.texts())
        m_uses += text.uses;
    const TextUse *use = current();
    if (use && onGlass(*use).markupOf(m_letters).trimmed() != translationOf(*use)) {
        m_letters = onGlass(*use).lettersOf(use->markup.trimmed());
        const int end = int(m_letters.size());
        select(translationOf(*use).isEmpty() ? 0 : end, end);
    }
}

const TextUse *TranslationTool::current() const
{
    const auto isCurrent = [this](const TextUse &use) { return document().focus().text == use.place; };
    const auto use = std::ranges::find_if(m_uses, isCurrent);
    return use == m_uses.end() || document().language() == pseudoTag ? nullptr : &*use;
}

QString TranslationTool::translationOf(const TextUse &use) const
{
    const Locales &languages = document().project().languages;
    return languages.value(indexOfTag(languages, document().language())).texts.value(use.key).text;
}

/// A value lies within the line of its entry, so the smaller one counts.
const TextUse *TranslationTool::useAt(QPoint dot) const
{
    const TextUse *found = nullptr;
    int narrowest = INT_MAX;
    for (const TextUse &use : m_uses) {
        if (const QRect dots = onGlass(use).dots(); dots.contains(dot) && dots.width() < narrowest) {
            found = &use;
            narrowest = dots.width();
        }
    }
    return found;
}

QString TranslationTool::hint() const
{
    if (document().language() == pseudoTag)
        return tr(
            "Every text is as long as translations often make it. Problems lists those that do not fit.");
    const TextUse *use = current();
    if (!use)
        return tr("Click a text, or press Enter, to translate it. New texts are typed in %1.")
            .arg(titleOfLanguage(document().project().languagesOrUsual().first().tag));
    return formatted(tr("Type the translation of \"%1\". %2. Enter goes to the next text."),
                     use->key.source.simplified().left(40), use->describeRoom());
}

Qt::CursorShape TranslationTool::cursorAt(const Pointer &pointer) const
{
    return useAt(pointer.dot) && document().language() != pseudoTag ? Qt::IBeamCursor : Qt::ArrowCursor;
}

void TranslationTool::select(int anchor, int caret)
{
    m_anchor = std::clamp(anchor, 0, int(m_letters.size()));
    m_caret = std::clamp(caret, 0, int(m_letters.size()));
    Q_EMIT appearanceChanged();
}

/// It is all selected, so that typing replaces it.
void TranslationTool::begin(const TextUse &use)
{
    const TextPlace place = use.place;
    m_letters = onGlass(use).lettersOf(use.markup.trimmed());
    document().showText(document().focus().screen, place);
    select(0, int(m_letters.size()));
}

void TranslationTool::step(int by)
{
    const qsizetype count = m_uses.size();
    const qsizetype index = current() ? current() - m_uses.constData() + by : 0;
    if (count > 0)
        begin(m_uses.at((index + count) % count));
}

int TranslationTool::indexAt(QPoint dot) const
{
    const TextOnGlass text = onGlass(*current());
    const auto distanceOf = [&](int index) {
        const QRect caret = text.caretAfter(m_letters.first(index));
        return std::pair(dot.y() < caret.top() || dot.y() > caret.bottom(), std::abs(caret.x() - dot.x()));
    };
    int nearest = 0;
    for (int index = 1; index <= m_letters.size(); ++index)
        nearest = distanceOf(index) < distanceOf(nearest) ? index : nearest;
    return nearest;
}

void TranslationTool::press(const Pointer &pointer)
{
    const TextUse *use = pointer.button == Qt::LeftButton ? useAt(pointer.dot) : nullptr;
    if (!use)
        document().moveFocus([](Focus &focus) { focus.text.reset(); });
    else if (use != current())
        begin(*use);
    else
        select(pointer.modifiers & Qt::ShiftModifier ? m_anchor : indexAt(pointer.dot), indexAt(pointer.dot));
    Q_EMIT appearanceChanged();
}

/// The click that begins a text has selected all of it, and a slip of the mouse leaves that so.
void TranslationTool::drag(const Pointer &pointer)
{
    if (current() && (m_anchor != 0 || m_caret != m_letters.size()))
        select(m_anchor, indexAt(pointer.dot));
}

void TranslationTool::doubleClick(const Pointer &pointer)
{
    press(pointer);
    select(0, int(m_letters.size()));
}

bool TranslationTool::claimsKey(const QKeyEvent &key) const
{
    constexpr std::array keys{Qt::Key_Home, Qt::Key_End, Qt::Key_Backspace, Qt::Key_Delete, Qt::Key_Escape};
    return isEnter(key) || (current() && (isPrintable(key) || !stepOfKey(key.key()).isNull() ||
                                          std::ranges::count(keys, key.key()) > 0));
}

void TranslationTool::pressKey(const QKeyEvent &key)
{
    const bool extends = key.modifiers() & Qt::ShiftModifier;
    const QPoint arrow = stepOfKey(key.key());
    if (isEnter(key) && extends && current() && current()->place.kind == TextPlace::Label &&
        current()->unit != TextUse::Cells) {
        typeText("\n");
    } else if (isEnter(key) || arrow.y() != 0) {
        step(arrow.y() < 0 ? -1 : 1);
    } else if (isPrintable(key)) {
        typeText(key.text());
    } else if (key.key() == Qt::Key_Escape) {
        document().moveFocus([](Focus &focus) { focus.text.reset(); });
        Q_EMIT appearanceChanged();
    } else if (key.key() == Qt::Key_Backspace || key.key() == Qt::Key_Delete) {
        if (m_anchor == m_caret)
            select(m_caret + (key.key() == Qt::Key_Delete ? 1 : -1), m_caret);
        type({});
    } else {
        const int edge = arrow.x() < 0 ? std::min(m_anchor, m_caret) : std::max(m_anchor, m_caret);
        const int next = m_anchor != m_caret && !extends ? edge : m_caret + arrow.x();
        const int caret = key.key() == Qt::Key_Home  ? 0
                          : key.key() == Qt::Key_End ? int(m_letters.size())
                                                     : next;
        select(extends ? m_anchor : caret, caret);
    }
}

void TranslationTool::replaceSelected(DocumentState &state, const Phrase &letters)
{
    const TextUse *use = current();
    const auto [from, to] = std::minmax({m_anchor, m_caret});
    if (!use || (from == to && letters.isEmpty()))
        return;
    const TextOnGlass text = onGlass(*use);
    const Phrase rest = m_letters.sliced(to);
    const QString markup =
        text.markupOf(m_letters.first(from) + letters + rest).normalized(QString::NormalizationForm_C);
    translateText(state.project, state.focus.language, use->key, markup);
    m_letters = text.lettersOf(markup);
    while (!m_letters.isEmpty() && m_letters.first().isBlank())
        m_letters.removeFirst();
    // It counts from the end, since an accent may have joined the letter before it.
    m_anchor = m_caret = std::max(0, int(m_letters.size() - rest.size()));
}

void TranslationTool::type(const Phrase &letters)
{
    document().edit(
        tr("Translate"), [&](DocumentState &state) { replaceSelected(state, letters); },
        "translation typing");
    Q_EMIT appearanceChanged();
}

void TranslationTool::typeText(const QString &text)
{
    if (!text.isEmpty())
        type(phraseOf(text.toStdU32String()));
}

void TranslationTool::typeCell(const Cell &cell)
{
    if (current() && cell.kind != Cell::RawCode)
        type(onGlass(*current()).lettersOf(formatPhrase({cell})));
}

std::unique_ptr<QMimeData> TranslationTool::SelectedLetters::copy(const Document & /*document*/) const
{
    const auto [from, to] = std::minmax({m_tool.m_anchor, m_tool.m_caret});
    if (!m_tool.current() || from == to)
        return nullptr;
    auto data = std::make_unique<QMimeData>();
    data->setText(plainTextOf(m_tool.m_letters.sliced(from, to - from)));
    return data;
}

QRect TranslationTool::caretDots() const
{
    return current() ? onGlass(*current()).caretAfter(m_letters.first(m_caret)) : QRect();
}

void TranslationTool::paint(const Overlay &overlay, const std::optional<Pointer> &hover) const
{
    for (const TextUse &use : m_uses) {
        const QRect dots = onGlass(use).dots();
        if (use.isTooLong() && !dots.isEmpty())
            overlay.markDots(dots, Overlay::Fault);
    }
    if (const TextUse *use = hover && document().language() != pseudoTag ? useAt(hover->dot) : nullptr)
        overlay.markDots(onGlass(*use).dots(), Overlay::Hover);
    if (!current() || onGlass(*current()).dots().isEmpty())
        return;
    const TextOnGlass text = onGlass(*current());
    overlay.markDots(text.dots(), Overlay::Hover);
    const auto [from, to] = std::minmax({m_anchor, m_caret});
    if (from != to)
        overlay.highlight(text.caretAfter(m_letters.first(from)) |
                          text.caretAfter(m_letters.first(to)).translated(-1, 0));
    else if (overlay.hasKeyboard())
        overlay.markCaret(caretDots());
}

} // namespace lcd
