#pragma once

#include "engine/model/locale.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;

namespace lcd {

class Document;
class LanguageForm;
class TextForm;
class TextTable;
class TextTableModel;

/// This page has every text against every language, beside the screen that shows the current one.
class TextsWorkspace : public QWidget
{
    Q_OBJECT

public:
    TextsWorkspace(Document &document, const QList<QAction *> &leading, const QList<QAction *> &trailing);

    /// Goes to that text in the language on show, whatever the filters were.
    void showText(const TextKey &key);

Q_SIGNALS:
    void editorWanted();

protected:
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    QWidget *makeFilterBar();
    QWidget *makeSide();
    void applyFilter();
    void follow();
    void selectCell(const TextKey &key);
    void showCurrentText();
    void showCounts();

    Document &m_document;
    TextTableModel *m_model;
    TextTable *m_table;
    TextForm *m_textForm;
    LanguageForm *m_languageForm;
    QLineEdit *m_search = nullptr;
    QComboBox *m_filter = nullptr;
    QLabel *m_room = nullptr;
    QLabel *m_languageTitle = nullptr;
    QLabel *m_advice = nullptr;
    TextKey m_key; ///< The table returns to this text when its rows change.
    bool m_isFollowing = false;
};

} // namespace lcd
