#include "engine/format/project_file.h"
#include "tests/support/field_projects.h"
#include "tests/support/programs.h"
#include "tests/support/studio.h"
#include "tests/support/suite.h"

#include <QtWidgets>

namespace lcd::test {

namespace {

const QString markup = "<b>&x";

struct Sightings
{
    int asText = 0;
    QSet<QString> asMarkup;

    void note(const QString &text, Qt::TextFormat format = Qt::AutoText)
    {
        const bool isRich = format == Qt::RichText || (format == Qt::AutoText && Qt::mightBeRichText(text));
        if (isRich && text.contains(markup))
            asMarkup.insert(text);
        else
            asText += text.contains(isRich ? markup.toHtmlEscaped() : markup);
    }

    void lookAt(const QWidget &window)
    {
        for (const QWidget *widget : window.findChildren<QWidget *>()) {
            note(widget->toolTip());
            if (const auto *label = qobject_cast<const QLabel *>(widget))
                note(label->text(), label->textFormat());
            // There a single & would be a mnemonic.
            if (const auto *button = qobject_cast<const QAbstractButton *>(widget))
                note(button->text(), Qt::RichText);
            const auto *view = qobject_cast<const QAbstractItemView *>(widget);
            for (int row = 0; view && view->model() && row < view->model()->rowCount(); ++row)
                note(view->model()->index(row, 0).data(Qt::ToolTipRole).toString());
        }
    }
};

} // namespace

class PlainTextTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void namesAreNeverTakenAsMarkup_data()
    {
        QTest::addColumn<QString>("config");
        QTest::newRow("characters") << "char-20x4";
        QTest::newRow("graphics") << "t6963c-128x64";
    }

    void namesAreNeverTakenAsMarkup()
    {
        QFETCH(QString, config);
        const Workshop shop;
        Project project = projectWithFields(configOf(config), 2);
        int count = 0;
        const auto nextName = [&] { return markup + QString::number(++count); };
        for (int glyph = 0; glyph < project.glyphs.size(); ++glyph)
            project.renameGlyph(glyph, nextName());
        project.screens.changeEach([&](Screen &screen) {
            screen.name = nextName();
            screen.cells.put({0, 0}, Cell::character(U'温'));
            for (Element &field : screen.fields)
                field.name = nextName();
            for (Element &item : screen.items)
                item.name = nextName();
        });
        project.fonts.prepend({.name = nextName(), .notice = markup});
        saveProject(project, shop.path(markup + ".lcdproj"));

        Studio studio;
        Sightings sightings;
        studio.window().openProject(shop.path(markup + ".lcdproj"));
        const Screen screen = studio.document().screen();
        for (int field = 0; field < screen.fields.size(); ++field) {
            studio.document().moveFocus([&](Focus &focus) { focus.field = field; });
            sightings.lookAt(studio.window());
        }
        for (int item = 0; item < screen.items.size(); ++item) {
            studio.document().moveFocus([&](Focus &focus) { focus.items = {item}; });
            sightings.lookAt(studio.window());
        }
        studio.onDialog([&](QWidget &dialog) {
            sightings.lookAt(dialog);
            dialog.close();
        });
        for (const char *action : {"exportAs", "showFonts", "startPage"}) {
            studio.trigger(action);
            sightings.lookAt(studio.window());
        }
        QVERIFY(sightings.asText > 10);
        QCOMPARE(QStringList(sightings.asMarkup.values()).join('\n'), "");
    }
};

LCD_SUITE(PlainTextTest);

} // namespace lcd::test

#include "plain_text_test.moc"
