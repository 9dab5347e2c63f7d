#include "widgets/panels/field_properties.h"

#include "engine/base/wording.h"
#include "engine/design/bundled_glyphs.h"
#include "engine/design/field_editing.h"
#include "engine/design/limits.h"
#include "widgets/controls/phrase_editor.h"
#include "widgets/tools/field_tool.h"

#include <QLineEdit>
#include <QSlider>
#include <QSpinBox>

#include <cmath>

namespace lcd {
namespace {

constexpr int sliderSteps = 100000;
const std::u32string separators = U".,:";

/// A slider has at most `sliderSteps`, whatever the field's range.
struct SliderScale
{
    qint64 least;
    qint64 span;

    explicit SliderScale(const Field &field)
        : least(field.range().first), span(std::max<qint64>(1, field.range().second - least))
    {}

    int steps() const { return int(std::min<qint64>(span, sliderSteps)); }
    int stepOf(int32_t value) const
    {
        return int((std::clamp<qint64>(value - least, 0, span) * steps() + span / 2) / span);
    }
    int32_t valueOf(int step) const
    {
        return int32_t(std::min<qint64>(least + step * span / steps(), INT32_MAX));
    }
};

} // namespace

FieldProperties::FieldProperties(Document &document, QWidget *parent)
    : PropertyForm(parent), m_document(document)
{
    addIdentity();
    addValue();
    addPhrases();
    addSize();
    addNumberFormat();
    connect(&document, &Document::changed, this, &PropertyForm::refresh);
    connect(&document, &Document::focusChanged, this, &PropertyForm::refresh);
    refresh();
}

void FieldProperties::onlyFor(const QList<Field::Kind> &kinds)
{
    onlyWhen([this, kinds] { return m_document.field() && kinds.contains(field().kind); });
}

void FieldProperties::change(const QString &what, const std::function<void(Field &)> &apply)
{
    if (m_document.field())
        m_document.edit(
            tr("Change Field"), [&](DocumentState &state) { apply(state.field()); }, what);
}

void FieldProperties::changePhrases(const QString &what, const QList<Phrase> &phrases)
{
    m_document.edit(
        tr("Change Field"),
        [&](DocumentState &state) {
            adoptIconsNamedIn(state.project, phrases);
            setPhrases(state.field(), phrases);
        },
        what);
}

QSpinBox *FieldProperties::addMember(const Name &name, int least, int most, int Field::*member)
{
    return addNumber(
        name, between(least, most), [this, member] { return field().*member; },
        [this, name, member](int value) { change(name.id, [&](Field &field) { field.*member = value; }); });
}

void FieldProperties::addLine(const Name &name, int phrase)
{
    addText(
        name, [this, phrase] { return formatPhrase(field().phrases.value(phrase)); },
        [this, name, phrase](const QString &text) {
            QList<Phrase> phrases = field().phrases;
            phrases.resize(std::max<qsizetype>(phrases.size(), phrase + 1));
            phrases[phrase] = parsePhrase(text);
            changePhrases(name.id, phrases);
        })
        ->setToolTip(tr("Write a glyph or an icon by its name in braces, such as {bell}."));
}

void FieldProperties::addIdentity()
{
    onlyWhen([this] { return !m_document.field(); });
    addNote([] {
        return tr("A field is a part of the screen that changes: a number, a text, a bar or an animation.\n\n"
                  "Choose the Field tool, and drag over cells to place one. Click a field to set it here.");
    });
    onlyWhen([this] { return m_document.field() != nullptr; });
    addNote([this] {
        return filled(tr("%1 at row %2, column %3"), fieldKindTitles()[field().kind], field().cell.y() + 1,
                      field().cell.x() + 1);
    });
    addText(
        {"fieldName", tr("Name")}, [this] { return field().name; },
        [this](const QString &name) {
            m_document.edit(
                tr("Rename Field"),
                [&](DocumentState &state) { renameField(state.screen(), state.focus.field, name); },
                "field name");
        });
}

void FieldProperties::addValue()
{
    onlyFor({Field::Number, Field::BigDigits, Field::HorizontalBar, Field::VerticalBar});
    addValueBox();
    onlyFor({Field::Choice});
    addChoice(
        {"fieldOption", tr("Value")},
        [this] {
            QStringList options;
            for (const Phrase &phrase : field().phrases)
                options.append(filled("%1: %2", options.size(), formatPhrase(phrase)));
            return options;
        },
        [this] { return field().value; },
        [this](int index) { change("fieldValue", [&](Field &field) { field.value = index; }); });
    onlyFor({Field::Number, Field::BigDigits, Field::HorizontalBar, Field::VerticalBar});
    addSlider();
}

void FieldProperties::addValueBox()
{
    QDoubleSpinBox *box = new WheelWhenFocused<QDoubleSpinBox>;
    box->setObjectName("fieldValue");
    box->setKeyboardTracking(false);
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    box->setToolTip(tr("The firmware has it as a whole number: with 1 decimal, 21.5 is 215."));
    const auto scale = [this] { return std::pow(10.0, field().format.decimals); };
    connect(box, &QDoubleSpinBox::valueChanged, this, [this, scale](double value) {
        change("fieldValue", [&](Field &field) {
            field.value = int32_t(std::clamp<qint64>(qRound64(value * scale()), INT32_MIN, INT32_MAX));
        });
    });
    addRow(tr("Value"), box, [this, box, scale] {
        if (box->decimals() != field().format.decimals || box->minimum() == 0) {
            box->setDecimals(field().format.decimals);
            box->setRange(INT32_MIN / scale(), INT32_MAX / scale());
            box->setSingleStep(1 / scale());
        }
        if (qRound64(box->value() * scale()) != field().value)
            box->setValue(field().value / scale());
    });
}

void FieldProperties::addSlider()
{
    QSlider *slider = new WheelWhenFocused<QSlider>;
    slider->setObjectName("fieldSlider");
    slider->setAccessibleName(tr("Try a value"));
    slider->setOrientation(Qt::Horizontal);
    connect(slider, &QSlider::valueChanged, this, [this](int step) {
        change("fieldValue", [&](Field &field) { field.value = SliderScale(field).valueOf(step); });
    });
    addRow({}, slider, [this, slider] {
        const SliderScale scale(field());
        slider->setRange(0, scale.steps());
        slider->setPageStep(std::max(1, scale.steps() / 10));
        slider->setValue(scale.stepOf(field().value));
    });
}

void FieldProperties::addPhrases()
{
    onlyFor({Field::Text, Field::Marquee});
    addLine({"fieldText", tr("Text")}, 0);
    onlyFor({Field::Text});
    addLine({"fieldAlphabet", tr("Also")}, 1);
    addNote([] {
        return tr("Under Also, list what else the text may hold that the ROM lacks, so that slots are kept "
                  "for it.");
    });

    onlyFor({Field::Choice, Field::Animation});
    addNote([this] {
        return field().kind == Field::Choice ? tr("Options, one to a line:")
                                             : tr("Frames, one character or glyph to a line:");
    });
    auto *editor = new PhraseEditor(m_document, "fieldPhrases");
    connect(editor, &PhraseEditor::edited, this,
            [this](const QList<Phrase> &phrases) { changePhrases("fieldPhrases", phrases); });
    addRow({}, editor, [this, editor] { editor->showPhrases(field().phrases); });
}

void FieldProperties::addSize()
{
    onlyFor({Field::Number, Field::Text, Field::Choice, Field::HorizontalBar, Field::Marquee});
    addMember({"fieldWidth", tr("Width")}, 1, limits::fieldLength, &Field::length);
    onlyFor({Field::VerticalBar});
    addMember({"fieldHeight", tr("Height")}, 1, limits::cells.height(), &Field::length);
    onlyFor({Field::BigDigits});
    addMember({"fieldDigits", tr("Digits")}, 1, 11, &Field::length);
    addChoice(
        {"fieldRows", tr("Height")}, fixed({tr("2 rows"), tr("4 rows")}),
        [this] { return field().digitRows / 2 - 1; },
        [this](int index) { change({}, [&](Field &field) { field.digitRows = 2 + 2 * index; }); });
    onlyFor({Field::Text, Field::Choice});
    addChoice(
        {"fieldAlignment", tr("Align")}, fixed({tr("Left"), tr("Centre"), tr("Right")}),
        [this] { return int(field().alignment); },
        [this](int index) { change({}, [&](Field &field) { field.alignment = Field::Alignment(index); }); });
    onlyFor({Field::HorizontalBar, Field::VerticalBar});
    addMember({"fieldMinimum", tr("Empty at")}, INT32_MIN, INT32_MAX, &Field::minimum);
    addMember({"fieldMaximum", tr("Full at")}, INT32_MIN, INT32_MAX, &Field::maximum);
    onlyFor({Field::Marquee});
    addMember({"fieldGap", tr("Gap")}, 0, limits::fieldLength, &Field::gap);
    onlyFor({Field::Marquee, Field::Animation});
    QSpinBox *step = addMember({"fieldStep", tr("Step")}, limits::shortestStep, limits::longestStep,
                               &Field::stepMilliseconds);
    step->setSuffix(tr(" ms"));
    step->setSingleStep(50);
    addNote([this] {
        const ModuleSpec &spec = m_document.setup().spec();
        return filled(
            tr("This glass takes %1 ms to darken and %2 ms to clear. Play (F5) shows how that smears."),
            spec.turnOnMilliseconds, spec.turnOffMilliseconds);
    });
}

void FieldProperties::addNumberFormat()
{
    onlyFor({Field::Number, Field::BigDigits});
    addNumber(
        {"fieldDecimals", tr("Decimals")}, between(0, limits::decimals),
        [this] { return field().format.decimals; },
        [this](int count) { change("fieldDecimals", [&](Field &field) { field.format.decimals = count; }); });
    addChoice(
        {"fieldPadding", tr("Padding")}, fixed({tr("Spaces before"), tr("Zeros before"), tr("Spaces after")}),
        [this] { return int(field().format.padding); },
        [this](int index) {
            change({}, [&](Field &field) { field.format.padding = NumberFormat::Padding(index); });
        });
    addChoice(
        {"fieldSign", tr("Sign")}, fixed({tr("Minus only"), tr("Plus or minus")}),
        [this] { return int(field().format.sign); },
        [this](int index) {
            change({}, [&](Field &field) { field.format.sign = NumberFormat::Sign(index); });
        });
    addChoice(
        {"fieldSeparator", tr("Separator")}, fixed({tr("Point"), tr("Comma"), tr("Colon")}),
        [this] { return int(separators.find(field().format.separator)); },
        [this](int index) {
            change({}, [&](Field &field) {
                field.format.separator = separators.at(index);
                // Choosing one means that it should show: for a colon, before the minutes.
                if (field.format.decimals == 0)
                    field.format.decimals = field.format.separator == U':' ? 2 : 1;
            });
        });
    onlyFor({Field::Number});
    addText(
        {"fieldOverflow", tr("Overflow")}, [this] { return toText(field().format.overflowMark); },
        [this](const QString &text) {
            // It must be seen, so a blank is not taken.
            if (const Phrase typed = cellsOfLine(text.trimmed()); !typed.isEmpty())
                change("fieldOverflow",
                       [&](Field &field) { field.format.overflowMark = typed.last().value; });
        })
        ->setToolTip(tr("Fills the field when a number does not fit."));
}

} // namespace lcd
