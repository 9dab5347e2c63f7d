#include "widgets/panels/find_panel.h"

#include "engine/base/wording.h"
#include "widgets/controls/key_claims.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/layouts.h"
#include "widgets/controls/search_box.h"
#include "widgets/document/locations.h"
#include "widgets/look/theme.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QPushButton>
#include <QTreeWidget>

namespace lcd {
namespace {

constexpr int mostListedMatches = 2000;

} // namespace

FindPanel::FindPanel(Document &document)
    : m_document(document), m_text(makeSearchBox(tr("Find in all screens and languages"))),
      m_replacement(new QLineEdit), m_matchesCase(new QCheckBox(tr("Match case"))),
      m_wantsWholeWords(new QCheckBox(tr("Whole words"))), m_replaceOne(new QPushButton(tr("Replace"))),
      m_replaceAll(new QPushButton(tr("Replace All"))), m_summary(makeNote()), m_list(new QTreeWidget)
{
    m_list->setObjectName("matches");
    m_list->setAccessibleName(tr("What was found"));
    m_list->setColumnCount(2);
    m_list->setHeaderHidden(true);
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QVBoxLayout *column = makeTightColumn(this);
    column->addLayout(makeControls());
    column->addWidget(m_list, 1);

    connect(m_list, &QTreeWidget::clicked, this, &FindPanel::goToCurrent);
    connect(m_list, &QTreeWidget::activated, this, &FindPanel::goToCurrent);
    connect(m_list, &QTreeWidget::currentItemChanged, this,
            [this] { m_replaceOne->setEnabled(replaceableMatch()); });
    m_pause.setSingleShot(true);
    m_pause.setInterval(150);
    m_pause.callOnTimeout(this, &FindPanel::refresh);
    document.follow(Change::Project, this, [this] {
        if (isVisible())
            m_pause.start();
    });
    connect(&document, &Document::replaced, this, [this] { m_asset.reset(); });
}

QLayout *FindPanel::makeControls()
{
    m_text->setObjectName("findText");
    m_text->setToolTip(tr("Write a glyph or a picture in braces, as in {flame}."));
    m_replacement->setObjectName("replacement");
    m_replacement->setPlaceholderText(tr("Replace with"));
    m_replacement->setAccessibleName(m_replacement->placeholderText());
    m_matchesCase->setObjectName("findMatchesCase");
    m_wantsWholeWords->setObjectName("findWholeWords");
    m_replaceOne->setObjectName("replaceOne");
    m_replaceAll->setObjectName("replaceAll");
    m_summary->setObjectName("findSummary");
    m_summary->setWordWrap(false);
    m_summary->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    passUndoKeysOn(m_replacement);

    const auto search = [this] {
        m_asset.reset();
        refresh();
    };
    connect(m_text, &QLineEdit::textChanged, this, search);
    connect(m_matchesCase, &QCheckBox::clicked, this, search);
    connect(m_wantsWholeWords, &QCheckBox::clicked, this, search);
    connect(m_text, &QLineEdit::returnPressed, this, [this] {
        const int next = (m_list->currentIndex().row() + 1) % std::max(1, m_list->topLevelItemCount());
        m_list->setCurrentItem(m_list->topLevelItem(next));
        goToCurrent();
    });
    connect(m_replaceOne, &QPushButton::clicked, this, [this] { replace(false); });
    connect(m_replaceAll, &QPushButton::clicked, this, [this] { replace(true); });

    auto *options = new QHBoxLayout;
    options->addWidget(m_matchesCase);
    options->addWidget(m_wantsWholeWords);
    options->addSpacing(8);
    options->addWidget(m_summary, 1);
    auto *grid = new QGridLayout;
    grid->setContentsMargins(10, 0, 8, 4);
    grid->setSpacing(4);
    for (QWidget *control : std::array<QWidget *, 4>{m_text, m_replacement, m_replaceOne, m_replaceAll}) {
        control->setProperty("compact", true);
        grid->addWidget(control, 0, grid->count());
    }
    grid->addLayout(options, 1, 0, 1, 4);
    return grid;
}

void FindPanel::beginSearch()
{
    m_asset.reset();
    refresh();
    m_text->setFocus();
    m_text->selectAll();
}

void FindPanel::showUsesOf(const Asset &asset)
{
    m_text->clear();
    m_asset = asset;
    refresh();
    m_list->setFocus();
}

void FindPanel::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    refresh();
}

TextQuery FindPanel::query() const
{
    return {m_text->text(), m_matchesCase->isChecked(), m_wantsWholeWords->isChecked()};
}

void FindPanel::refresh()
{
    m_pause.stop();
    const Project &project = m_document.project();
    const QList<Match> matches = m_asset ? findUses(project, *m_asset) : findText(project, query());
    const int row = std::min(m_list->currentIndex().row(), int(matches.size()) - 1);
    if (std::exchange(m_matches, matches) != matches) {
        m_list->clear();
        for (const Match &match : matches.mid(0, mostListedMatches)) {
            auto *item = new QTreeWidgetItem(m_list, {match.location.describe(project), match.text});
            item->setForeground(1, match.isName ? QBrush(Theme::current().muted) : QBrush());
        }
        m_list->setCurrentItem(m_list->topLevelItem(row));
        m_list->resizeColumnToContents(0);
        m_list->setColumnWidth(0, m_list->columnWidth(0) + 24);
    }
    m_summary->setText(summary());
    m_replaceOne->setEnabled(replaceableMatch());
    m_replaceAll->setEnabled(!m_asset && std::ranges::count(matches, false, &Match::isName) > 0);
}

QString FindPanel::summary() const
{
    const qsizetype names = std::ranges::count(m_matches, true, &Match::isName);
    if (m_asset)
        return m_matches.isEmpty()
                   ? tr("Nothing uses \"%1\".").arg(m_asset->name)
                   : formatted(tr("Places that use \"%1\": %2"), m_asset->name, m_matches.size());
    if (m_matches.isEmpty())
        return m_text->text().isEmpty() ? QString() : tr("Nothing matches.");
    if (m_matches.size() > mostListedMatches)
        return formatted(tr("The first %1 of %2 are listed."), mostListedMatches, m_matches.size());
    const QString texts = tr("Texts: %1.").arg(m_matches.size() - names);
    return names == 0 ? texts : texts + ' ' + tr("Names and notes, which are not replaced: %1.").arg(names);
}

const Match *FindPanel::replaceableMatch() const
{
    const int row = m_list->currentIndex().row();
    return !m_asset && row >= 0 && row < m_matches.size() && !m_matches[row].isName ? &m_matches[row]
                                                                                    : nullptr;
}

void FindPanel::goToCurrent()
{
    if (m_pause.isActive())
        refresh();
    QWidget *focused = window()->focusWidget();
    showLocation(m_document, m_matches.value(m_list->currentIndex().row()).location);
    // Choosing a tool gives the focus to the canvas, where the next Enter would type.
    if (isVisible() && isAncestorOf(focused))
        focused->setFocus();
}

void FindPanel::replace(bool takesAll)
{
    refresh();
    const Match *one = replaceableMatch();
    if (!takesAll && !one)
        return;
    const std::optional<Location> only = takesAll ? std::nullopt : std::optional(one->location);
    m_document.edit(takesAll ? tr("Replace All") : tr("Replace"), [&](DocumentState &state) {
        const Replaced result = replaceText(state.project, query(), m_replacement->text(), only);
        QStringList notes;
        if (takesAll)
            notes.append(tr("Texts that have changed: %1.").arg(result.count));
        if (!result.tooLong.isEmpty())
            notes.append(formatted(
                tr("The new words do not fit everywhere. Texts that were left alone: %1, the first at %2."),
                result.tooLong.size(), result.tooLong.first().describe(state.project)));
        m_document.notices().remark(notes.join(' '));
    });
    refresh();
}

} // namespace lcd
