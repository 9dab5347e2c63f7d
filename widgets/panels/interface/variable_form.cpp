#include "widgets/panels/interface/variable_form.h"

#include "engine/base/wording.h"
#include "engine/editing/element_editing.h"
#include "engine/editing/variable_editing.h"
#include "engine/model/bundled_glyphs.h"
#include "engine/model/limits.h"
#include "widgets/controls/value_editor.h"
#include "widgets/document/locations.h"
#include "widgets/panels/interface/interface_rows.h"
#include "widgets/panels/interface/variables_panel.h"
#include "widgets/panels/phrase_editor.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QListWidget>
#include <QSpinBox>

namespace lcd {
namespace {

const QList<Variable::Kind> anyKind{Variable::Number, Variable::Choice, Variable::Switch,
                                    Variable::Text,   Variable::Time,   Variable::Series};
const QList<Variable::Kind> singleKinds = anyKind.first(anyKind.size() - 1);

} // namespace

VariableForm::VariableForm(Document &document) : m_document(document)
{
    onlyWhen([this] { return m_document.project().variables.isEmpty(); });
    addNote([] {
        return tr("A variable is a value that belongs to the whole project. Any field or menu can show it, "
                  "and your "
                  "firmware sets it with one call.\n\nAdd one here, or select a field and choose Make It a "
                  "Variable.");
    });
    addIdentity();
    addValues();
    onlyFor(singleKinds);
    addCheck(
        {"variableSaved", tr("Kept over power-off")}, [this] { return subject().isSaved; },
        [this](bool on) { change({}, [on](Variable &variable) { variable.isSaved = on; }); });
    addLimits();
    addWords();
    addConversion();
    onlyForOwn(anyKind);
    addNumber(
        {"variableCount", tr("Count")}, between(1, limits::arrayLength),
        [this] { return int(subject().values.size()); },
        [this](int count) {
            change("count", [count](Variable &variable) { setMemberCount(variable, count); });
        })
        ->setToolTip(tr("More than one makes an array."));
    addUses();
    document.follow(Change::Scene | Change::Selection | Change::Refusal, this, &PropertyForm::refresh);
    refresh();
}

void VariableForm::onlyFor(const QList<Variable::Kind> &kinds)
{
    onlyWhen([this, kinds] { return m_document.variable() && kinds.contains(subject().kind); });
}

void VariableForm::onlyForOwn(const QList<Variable::Kind> &kinds)
{
    onlyWhen([this, kinds] {
        return m_document.variable() && kinds.contains(subject().kind) && !subject().isLanguage;
    });
}

void VariableForm::change(const QString &mergeKey, const std::function<void(Variable &)> &apply)
{
    if (!m_document.variable())
        return;
    const auto edit = [&](DocumentState &state) {
        Variable &variable = state.variable();
        apply(variable);
        for (Value &value : variable.values)
            value = variable.limited(value);
        checkPhrases(variable.strings());
        adoptIconsNamedIn(state.project, state.variable().strings());
    };
    m_document.edit(tr("Change Variable"), edit,
                    mergeKey.isEmpty() ? mergeKey
                                       : formatted("variable %1 %2", m_document.focus().variable, mergeKey));
}

void VariableForm::addIdentity()
{
    onlyFor(anyKind);
    addText(
        {"variableName", tr("Name")}, [this] { return subject().name; },
        [this](const QString &name) {
            m_document.edit(
                tr("Rename Variable"),
                [&](DocumentState &state) { renameVariable(state.project, state.focus.variable, name); },
                formatted("variable %1 name", m_document.focus().variable));
        });
    addChoice(
        {"variableKind", tr("Kind")},
        [this] {
            const Project &project = m_document.project();
            const bool canBeLanguage =
                subject().isLanguage ||
                (project.languages.size() > 1 && indexOfLanguageVariable(project.variables) < 0);
            return VariablesPanel::kindTitles() +
                   (canBeLanguage ? QStringList(tr("Language")) : QStringList());
        },
        [this] { return subject().isLanguage ? int(anyKind.size()) : int(subject().kind); },
        [this](int kind) {
            change({}, [kind](Variable &variable) {
                Variable other = usualVariable(anyKind.value(kind, Variable::Choice));
                other.isLanguage = kind == anyKind.size();
                other.name = variable.name;
                other.isSaved = variable.isSaved && other.kind != Variable::Series;
                setMemberCount(other, other.isLanguage ? 1 : int(variable.values.size()));
                variable = other;
            });
        });
}

void VariableForm::addValues()
{
    onlyWhen([this] { return m_document.variable() && subject().isArray; });
    addNumber(
        {"variableMember", tr("Member")}, [this] { return std::pair(0, int(subject().values.size()) - 1); },
        [this] { return member(); },
        [this](int index) {
            m_member = index;
            refresh();
        });
    onlyFor(singleKinds);
    auto *first = new ValueEditor("variableValue", tr("Starts as"), false);
    connect(first, &ValueEditor::edited, this, [this](const Value &value) {
        change("value", [&](Variable &variable) { variable.values[member()] = value; });
    });
    addRow(tr("Starts as"), first,
           [this, first] { first->showValue(subject(), subject().values[member()]); });
    onlyFor({Variable::Series});
    addNumber(
        {"variableSamples", tr("Samples")}, between(2, limits::samples), [this] { return subject().length; },
        [this](int count) { change("samples", [count](Variable &variable) { variable.length = count; }); })
        ->setToolTip(tr("The firmware starts with none. The studio shows examples."));
    onlyForOwn(anyKind);
    addTryRow(*this, "variableTry", m_document, [this] { return VariableRef{subject().name, member()}; });
}

void VariableForm::addLimits()
{
    const auto shape = [this] {
        return Variable{.kind = subject().isNumeric() ? Variable::Number : subject().kind,
                        .decimals = subject().decimals,
                        .timeFormat = subject().timeFormat};
    };
    onlyFor({Variable::Time});
    addChoice(
        {"variableFormat", tr("Format")}, Variable::timeFormatNames,
        [this] { return int(subject().timeFormat); },
        [this](int format) {
            change({}, [format](Variable &variable) { variable.timeFormat = Variable::TimeFormat(format); });
        });
    onlyFor({Variable::Number, Variable::Series});
    addNumber(
        {"variableDecimals", tr("Decimals")}, between(0, limits::decimals),
        [this] { return subject().decimals; },
        [this](int decimals) {
            m_document.edit(tr("Change Variable"), [decimals](DocumentState &state) {
                setDecimals(state.project, state.focus.variable, decimals);
            });
        })
        ->setToolTip(Tr::tr("The firmware has it as a whole number: with 1 decimal, 21.5 is 215."));
    onlyFor({Variable::Number, Variable::Time, Variable::Series});
    addValueRow(
        *this, {"variableMinimum", tr("Minimum")}, shape, [this] { return subject().range().first; },
        [this](int32_t value) {
            change("minimum", [value](Variable &variable) {
                variable.maximum = std::max(variable.minimum = value, variable.maximum);
            });
        });
    addValueRow(
        *this, {"variableMaximum", tr("Maximum")}, shape, [this] { return subject().range().second; },
        [this](int32_t value) {
            change("maximum", [value](Variable &variable) {
                variable.minimum = std::min(variable.maximum = value, variable.minimum);
            });
        });
    onlyFor({Variable::Number});
    addValueRow(
        *this, {"variableStep", tr("Step")},
        [this] { return Variable{.minimum = 1, .decimals = subject().decimals}; },
        [this] { return subject().step; },
        [this](int32_t step) { change("step", [step](Variable &variable) { variable.step = step; }); });
    onlyFor({Variable::Number, Variable::Series});
    addPhrase({"variableUnit", tr("Unit")}, [](Variable &variable) -> Phrase & { return variable.unit; });
    onlyFor({Variable::Number, Variable::Time});
    addCheck(
        {"variableWraps", tr("Goes on from one limit to the other")}, [this] { return subject().wraps; },
        [this](bool on) { change({}, [on](Variable &variable) { variable.wraps = on; }); });
}

void VariableForm::addPhrase(const Name &name, const std::function<Phrase &(Variable &)> &setting)
{
    addText(
        name,
        [this, setting] {
            Variable copy = subject();
            return formatPhrase(setting(copy));
        },
        [this, name, setting](const QString &markup) {
            change(name.id, [&](Variable &variable) { setting(variable) = parsePhrase(markup); });
        });
}

void VariableForm::addWords()
{
    onlyWhen([this] { return m_document.variable() && subject().isLanguage; });
    addNote([] { return tr("It has an option for each language. Their names are set under Texts."); });
    onlyForOwn({Variable::Choice});
    addNote([] { return Tr::tr("Options, one to a line:"); });
    auto *editor = new PhraseEditor(m_document, "variableOptions");
    connect(editor, &PhraseEditor::edited, this, [this](const QList<Phrase> &options) {
        change("options", [&](Variable &variable) { variable.options = options; });
    });
    addRow({}, editor, [this, editor] { editor->showPhrases(subject().options); });
    onlyFor({Variable::Switch});
    for (const int index : {0, 1}) {
        addPhrase({formatted("variableWord%1", index), index == 0 ? tr("Off reads") : tr("On reads")},
                  [index](Variable &variable) -> Phrase & {
                      return (variable.options = variable.shownOptions())[index];
                  });
    }
    onlyFor({Variable::Text});
    addNumber(
        {"variableLength", tr("Length")}, between(1, limits::textLength), [this] { return subject().length; },
        [this](int length) { change("length", [length](Variable &variable) { variable.length = length; }); });
    QLineEdit *alphabet = addText(
        {"variableAlphabet", tr("Letters")}, [this] { return subject().alphabet; },
        [this](const QString &text) {
            change("alphabet", [&](Variable &variable) {
                variable.alphabet = text.normalized(QString::NormalizationForm_C);
            });
        });
    alphabet->setMaxLength(limits::phraseLength);
    alphabet->setPlaceholderText("A-Z a-z 0-9 - .");
    alphabet->setToolTip(tr(
        "Its editor offers these characters, in this order. Slots are kept for those that the ROM lacks."));
}

void VariableForm::addConversion()
{
    const auto conversion = [this] { return subject().conversion.value_or(Conversion()); };
    const auto changeConversion = [this, conversion](const QString &what,
                                                     const std::function<void(Conversion &)> &apply) {
        change(what, [&](Variable &variable) { apply(variable.conversion.emplace(conversion())); });
    };
    onlyFor({Variable::Number});
    addConditionRows(
        *this, {"variableConverted", tr("Converted if")}, Tr::tr("Never"), m_document,
        [conversion] { return conversion().when; },
        [this](const Condition &when) {
            change("converted", [&](Variable &variable) {
                const Conversion toFahrenheit{.offset =
                                                  int32_t(32 * std::pow(10, std::min(variable.decimals, 7))),
                                              .unit = phraseOf(U"°F")};
                variable.conversion = variable.conversion.value_or(toFahrenheit);
                variable.conversion->when = when;
                if (!when.isSet())
                    variable.conversion.reset();
            });
        });
    onlyWhen([this] {
        return m_document.variable() && subject().kind == Variable::Number && subject().conversion;
    });
    addNumber(
        {"variableMultiplier", tr("Times")}, between(-limits::conversionFactor, limits::conversionFactor),
        [conversion] { return conversion().multiplier; },
        [=](int value) { changeConversion("times", [value](Conversion &one) { one.multiplier = value; }); });
    addNumber(
        {"variableDivisor", tr("Divided by")}, between(1, limits::conversionFactor),
        [conversion] { return conversion().divisor; },
        [=](int value) { changeConversion("over", [value](Conversion &one) { one.divisor = value; }); });
    addValueRow(
        *this, {"variableOffset", tr("Plus")}, [this] { return Variable{.decimals = subject().decimals}; },
        [conversion] { return conversion().offset; },
        [=](int32_t value) { changeConversion("plus", [value](Conversion &one) { one.offset = value; }); });
    addPhrase({"variableOtherUnit", tr("Its unit")}, [](Variable &variable) -> Phrase & {
        return variable.conversion.emplace(variable.conversion.value_or(Conversion())).unit;
    });
}

void VariableForm::addUses()
{
    const auto uses = [this] {
        m_uses.update(m_document.project());
        return usesOfVariable(m_uses, subject().name);
    };
    auto *list = new QListWidget;
    list->setObjectName("variableUses");
    list->setAccessibleName(tr("Used by"));
    list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    list->setFixedHeight(4 * (fontMetrics().height() + 6));
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    const auto goTo = [this, uses](const QModelIndex &index) {
        showLocation(m_document, uses().at(index.row()).location);
    };
    connect(list, &QListWidget::clicked, this, goTo);
    connect(list, &QListWidget::activated, this, goTo);
    onlyWhen([this, uses] { return m_document.variable() && !uses().isEmpty(); });
    addHeading(tr("Used by"));
    addRow({}, list, [this, uses, list, shown = QStringList()]() mutable {
        QStringList lines;
        for (const Match &use : uses())
            lines.append(use.location.describe(m_document.project()));
        if (std::exchange(shown, lines) != lines) {
            list->clear();
            list->addItems(lines);
        }
    });
}

} // namespace lcd
