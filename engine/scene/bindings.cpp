#include "engine/scene/bindings.h"

#include "engine/runtime/interface/tables.h"

namespace lcd {
namespace {

class ValueBinder
{
public:
    ValueBinder(Element &element, const Variable &variable, const Readings &readings)
        : m_element(element), m_variable(variable), m_readings(readings),
          m_value(readings.valueOf(element.binding.variable)), m_hasOwnFormat(element.binding.hasOwnFormat)
    {}

    void operator()(kind::Number &number) const { bindDigits(number.value, number.format); }
    void operator()(kind::BigDigits &digits) const { bindDigits(digits.value, digits.format); }
    void operator()(kind::Text &text) const { bindPhrase(text.text); }
    void operator()(kind::Marquee &marquee) const { bindPhrase(marquee.text); }
    void operator()(kind::PictureChoice &choice) const { choice.value = m_value.number; }

    void operator()(kind::Choice &choice) const
    {
        choice.value = m_value.number;
        if (!m_hasOwnFormat)
            choice.options = m_variable.shownOptions();
        m_element.showing.possible = phraseOf(U"-");
    }

    void operator()(kind::Bar & /*bar*/) const { bindRange(); }
    void operator()(kind::ScrollBar & /*bar*/) const { bindRange(); }

    void operator()(kind::Gauge &gauge) const
    {
        bindRange();
        gauge.decimals = m_variable.decimals;
    }

    /// Two series share a range that takes in both.
    void operator()(kind::Chart &chart) const
    {
        ValueRange both = m_variable.range();
        chart.traces.clear();
        for (const VariableRef &named : {m_element.binding.variable, m_element.binding.secondSeries}) {
            const Variable *series = m_readings.find(named);
            if (!series || series->kind != Variable::Series)
                break;
            chart.traces.append({m_readings.valueOf(named), series->range(), series->length});
            chart.fitsRange = chart.fitsRange || (!m_hasOwnFormat && !series->hasLimits());
            both = {std::min(both.first, series->range().first),
                    std::max(both.second, series->range().second)};
        }
        if (!m_hasOwnFormat)
            std::tie(chart.minimum, chart.maximum) = both;
        chart.decimals = m_variable.decimals;
    }

    void operator()(kind::Area & /*area*/) const {}
    void operator()(kind::Animation & /*animation*/) const {}
    void operator()(kind::Menu & /*menu*/) const {}
    void operator()(StillKind auto & /*kind*/) const {}

private:
    void bindRange() const
    {
        *m_element.value() = m_value.number;
        if (!m_hasOwnFormat)
            std::tie(*m_element.minimum(), *m_element.maximum()) = m_variable.range();
    }

    /// Digits show the first two parts of a time.
    void bindDigits(int32_t &value, NumberFormat &format) const
    {
        const bool isTime = m_variable.kind == Variable::Time;
        if (isTime && !m_hasOwnFormat) {
            format.separator = U':';
            format.padding = NumberFormat::Zeros;
        }
        format.decimals = isTime ? 2 : m_hasOwnFormat ? format.decimals : m_variable.decimals;
        format.showsDashes = !m_value.isKnown();
        value = m_value.number;
        if (isTime && m_value.isKnown())
            value = m_variable.timeAsNumber(value);
        else if (m_value.isKnown() && m_readings.isConverted(m_variable))
            value = m_variable.conversion.value_or(Conversion()).of(value);
    }

    void bindPhrase(Phrase &phrase) const
    {
        phrase = m_readings.phraseOf(m_element.binding.variable);
        Showing &showing = m_element.showing;
        showing.possible = m_variable.characters(m_element.binding.isEditable);
        for (const Phrase &string : m_variable.strings())
            showing.possible += string;
        if (m_variable.kind == Variable::Choice || m_variable.kind == Variable::Switch) {
            showing.options = m_variable.strings();
            showing.option = m_value.number;
        }
        showing.takesText = m_variable.kind == Variable::Text;
        showing.widest = m_variable.widestPhrases();
    }

    Element &m_element;
    const Variable &m_variable;
    const Readings &m_readings;
    Value m_value;
    bool m_hasOwnFormat;
};

} // namespace

Readings::Readings(const Variables &variables, const Trial &trial) : m_trial(trial)
{
    for (const Variable &variable : variables)
        m_variables.insert(variable.name, &variable);
}

const Variable *Readings::find(const VariableRef &wanted) const
{
    const Variable *variable = m_variables.value(wanted.name);
    return variable && wanted.index >= 0 && wanted.index < variable->values.size() ? variable : nullptr;
}

Value Readings::valueOf(const VariableRef &wanted) const
{
    const Variable *variable = find(wanted);
    return variable ? variable->limited(
                          m_trial.values.value({wanted.name, wanted.index}, variable->values[wanted.index]))
                    : Value{Value::unknown};
}

bool Readings::isConverted(const Variable &variable) const
{
    return variable.kind == Variable::Number && variable.conversion &&
           holds(variable.conversion->when, false);
}

Phrase Readings::phraseOf(const VariableRef &wanted) const
{
    const Variable *variable = find(wanted);
    return variable ? variable->phraseOf(valueOf(wanted), isConverted(*variable)) : lcd::phraseOf(U"--");
}

bool Readings::holds(const Condition &condition, bool withoutIt) const
{
    return find(condition.variable) ? condition.holdsFor(valueOf(condition.variable).number) : withoutIt;
}

void bindElement(Element &element, const Readings &readings)
{
    const Binding &binding = element.binding;
    element.showing = {.isHidden = !readings.holds(binding.shownIf, true),
                       .isBlinking = readings.holds(binding.blinksIf, false),
                       .isReversed = readings.holds(binding.reversedIf, false),
                       .isMoving = readings.holds(binding.movesIf, true)};
    if (const Variable *variable = readings.find(binding.variable))
        std::visit(ValueBinder(element, *variable, readings), element.kind);
}

Screen screenAt(Screen screen, qint64 milliseconds)
{
    if (!screen.isInteractive())
        return screen;
    for (Elements *layer : {&screen.fields, &screen.items}) {
        for (Element &element : *layer) {
            Showing &showing = element.showing;
            showing.isHidden = showing.isHidden || (showing.isBlinking && milliseconds / BLINK_MS % 2 != 0);
            showing.scrollStep =
                element.scrolls() && showing.isMoving ? int(milliseconds / SCROLL_MS % INT32_MAX) : 0;
            auto *choice = std::get_if<kind::PictureChoice>(&element.kind);
            if (choice && element.binding.movesIf.isSet() && showing.isMoving && !choice->pictures.isEmpty())
                choice->value = int32_t(milliseconds / choice->cycleMilliseconds % choice->pictures.size());
        }
    }
    return screen;
}

bool allowReversedCells(Screen &screen, const ModuleConfig &config)
{
    if (!config.traits().hasPixels || !screen.graphicsOn || !screen.textOn)
        return false;
    if (screen.mode == Screen::Or)
        screen.mode = Screen::Xor;
    return screen.mode != Screen::And;
}

} // namespace lcd
