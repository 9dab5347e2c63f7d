#include "widgets/workspaces/texts/texts_workspace.h"

#include "engine/base/wording.h"
#include "widgets/canvas/module_view.h"
#include "widgets/canvas/unshown_cells.h"
#include "widgets/controls/banner.h"
#include "widgets/controls/choice_box.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/layouts.h"
#include "widgets/controls/search_box.h"
#include "widgets/controls/splitter.h"
#include "widgets/controls/workspace_bar.h"
#include "widgets/document/document.h"
#include "widgets/look/theme.h"
#include "widgets/workspaces/texts/language_form.h"
#include "widgets/workspaces/texts/text_form.h"
#include "widgets/workspaces/texts/text_table.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QScopedValueRollback>

namespace lcd {
namespace {

/// It shows the current screen, and cannot edit it.
class TextGlass final : public ModuleView
{
public:
    explicit TextGlass(Document &document) : ModuleView(Glass::of(document.config())), m_document(document)
    {
        setBoardShown(false);
        setObjectName("textGlass");
        setAccessibleName(TextsWorkspace::tr("The screen of this text"));
        setFocusPolicy(Qt::NoFocus);
        connect(&document.preview(), &ScreenPreview::changed, this, [this] {
            if (isVisible())
                follow();
        });
    }

    QSize sizeHint() const override { return {400, 220}; }

protected:
    void showEvent(QShowEvent *event) override
    {
        ModuleView::showEvent(event);
        follow();
    }

    void paintOver(QPainter &painter) override
    {
        paintUnshownCells(Overlay(painter, glassLayout(), devicePixelRatioF(), false), m_document.preview());
    }

private:
    void follow()
    {
        const ScreenPreview &preview = m_document.preview();
        showPicture(Glass::of(m_document.config().widenedBy(preview.extraColumns())), preview.picture());
        viewport()->update();
    }

    Document &m_document;
};

void showNote(QLabel &note, const QString &text, bool isError)
{
    QPalette palette;
    if (isError)
        palette.setColor(QPalette::PlaceholderText, Theme::current().error);
    note.setPalette(palette);
    note.setText(text);
}

} // namespace

TextsWorkspace::TextsWorkspace(Document &document, const QList<QAction *> &leading,
                               const QList<QAction *> &trailing)
    : m_document(document), m_model(new TextTableModel(document, this)), m_table(new TextTable(*m_model)),
      m_textForm(new TextForm(document, *m_model, *m_table)), m_languageForm(new LanguageForm(document))
{
    auto *stage = new QWidget;
    QVBoxLayout *parts = makeTightColumn(stage);
    parts->addWidget(makeFilterBar());
    parts->addWidget(m_table, 1);
    auto *banner = new Banner;
    connect(&document.notices(), &Notices::posted, banner, &Banner::showMessage);
    QVBoxLayout *column = makeTightColumn(this);
    column->addWidget(makeWorkspaceBar(leading, trailing));
    column->addWidget(banner);
    column->addWidget(makeSplitter("textColumns", Qt::Horizontal, {{stage, 950}, {makeSide(), 410}}, 0), 1);
    setFocusProxy(m_table);

    connect(m_table, &TextTable::currentMoved, this, [this] {
        if (m_isFollowing)
            return;
        m_textForm->takeTightest();
        showCurrentText();
    });
    connect(m_table, &TextTable::typedIntoSource, this, [&document] {
        document.notices().remark(tr("The first language is typed on its screens. Press Go to Its Screen."));
    });
    connect(m_textForm, &TextForm::useChosen, this, &TextsWorkspace::showCurrentText);
    connect(m_textForm, &TextForm::keyChanged, this, &TextsWorkspace::showText);
    connect(m_textForm, &TextForm::screenWanted, this, [this] {
        const TextUse use = *m_textForm->use();
        Q_EMIT editorWanted();
        m_document.showText(use.screen, use.place);
    });
    document.follow(Change::Project | Change::CurrentLanguage | Change::Refusal, this, [this] {
        if (isVisible())
            follow();
    });
}

QWidget *TextsWorkspace::makeFilterBar()
{
    m_search = makeSearchBox(tr("Search in every language"));
    m_search->setObjectName("textSearch");
    m_search->setMaximumWidth(44 * fontMetrics().averageCharWidth());
    m_filter = new ChoiceBox;
    m_filter->setObjectName("textFilter");
    m_filter->setAccessibleName(tr("Which texts"));
    m_filter->setToolTip(
        tr("It looks at the language of the current column, or from the first column at all of them."));
    m_filter->addItems(QStringList(4));
    m_filter->setMinimumContentsLength(16);
    m_filter->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(m_search, &QLineEdit::textEdited, this, &TextsWorkspace::applyFilter);
    connect(m_filter, &QComboBox::currentIndexChanged, this, &TextsWorkspace::applyFilter);
    m_advice = makeNote();
    m_advice->setObjectName("textAdvice");
    auto *bar = new QWidget;
    auto *row = new QHBoxLayout(bar);
    row->setContentsMargins(8, 6, 8, 6);
    row->addWidget(m_search, 1);
    row->addWidget(m_filter);
    row->addWidget(m_advice, 1);
    return bar;
}

QWidget *TextsWorkspace::makeSide()
{
    m_room = makeNote();
    m_room->setObjectName("textRoom");
    m_languageTitle = makeHeading();
    for (QLabel *label : {m_room, m_languageTitle})
        label->setContentsMargins(10, 7, 10, 0);
    auto *forms = new QWidget;
    QVBoxLayout *column = makeTightColumn(forms);
    for (QWidget *part : std::array<QWidget *, 4>{m_room, m_textForm, m_languageTitle, m_languageForm})
        column->addWidget(part);
    column->addStretch(1);
    return makeSplitter("textSide", Qt::Vertical, {{new TextGlass(m_document), 240}, {scrolling(forms), 440}},
                        1);
}

void TextsWorkspace::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    if (event->spontaneous())
        return;
    follow();
    applyFilter();
}

void TextsWorkspace::hideEvent(QHideEvent *event)
{
    QWidget::hideEvent(event);
    if (!event->spontaneous() && window()->isVisible())
        m_document.moveFocus([](Focus &focus) { focus.text.reset(); });
}

void TextsWorkspace::showText(const TextKey &key)
{
    m_key = key;
    if (!m_model->indexOf(key, {}).isValid()) {
        m_search->clear();
        m_filter->setCurrentIndex(TextTableModel::All);
    }
    applyFilter();
}

void TextsWorkspace::applyFilter()
{
    {
        const QScopedValueRollback following(m_isFollowing, true);
        m_model->setFilter(TextTableModel::Filter(m_filter->currentIndex()), m_search->text(),
                           m_document.language());
        selectCell(m_key);
    }
    m_textForm->takeTightest();
    showCurrentText();
}

/// The column of places belongs to the first language, so the table may stay there.
void TextsWorkspace::selectCell(const TextKey &key)
{
    QModelIndex cell = m_model->indexOf(key, m_document.language());
    if (!cell.isValid())
        cell = m_model->index(
            0, TextTableModel::firstLanguageColumn +
                   std::max(0, indexOfTag(m_document.project().languages, m_document.language())));
    const QModelIndex now = m_table->currentIndex();
    if (now.row() != cell.row() || m_model->tagAt(now) != m_model->tagAt(cell))
        m_table->setCurrentIndex(cell);
}

/// This runs while the document tells of a change, so it must not move the focus.
void TextsWorkspace::follow()
{
    const QScopedValueRollback following(m_isFollowing, true);
    m_model->refresh();
    selectCell(m_key);
    showCounts();
}

void TextsWorkspace::showCurrentText()
{
    if (const TextUse *current = m_textForm->use()) {
        const TextUse use = *current;
        m_key = use.key;
        m_document.showLanguage(m_model->tagAt(m_table->currentIndex()));
        m_document.showText(use.screen, use.place);
    }
    showCounts();
}

void TextsWorkspace::showCounts()
{
    const QStringList titles{tr("All texts (%1)"), tr("Missing (%1)"), tr("Too long (%1)"),
                             tr("Out of date (%1)")};
    for (int filter = 0; filter < titles.size(); ++filter)
        m_filter->setItemText(filter, titles[filter].arg(m_model->countOf(TextTableModel::Filter(filter),
                                                                          m_document.language())));
    const auto errors =
        std::ranges::count(m_document.preview().composer().problems(), Problem::Error, &Problem::severity);
    showNote(*m_advice,
             errors > 0 ? formatted(tr("Errors in %1: %2. Problems, under Screens, lists them."),
                                    titleOfLanguage(m_document.language()), errors)
             : m_document.project().languages.size() > 1
                 ? tr("The number beside a text is the room that is left.")
                 : tr("Add a language to translate these texts."),
             errors > 0);
    QStringList notes;
    if (const TextUse *use = m_textForm->use())
        notes.append(use->describeRoom() + '.');
    for (const Problem &problem : m_document.preview().composed().problems) {
        if (problem.severity == Problem::Error && notes.size() < 2)
            notes.append(problem.message + ' ' + problem.remedy);
    }
    showNote(*m_room, notes.join(' '), hasErrors(m_document.preview().composed().problems));
    m_languageTitle->setText(titleOfLanguage(m_document.language()));
    m_textForm->refresh();
    m_languageForm->follow();
}

} // namespace lcd
