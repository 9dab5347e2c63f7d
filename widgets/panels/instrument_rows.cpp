#include "widgets/panels/instrument_rows.h"

#include "engine/base/wording.h"
#include "engine/model/limits.h"
#include "widgets/panels/interface/interface_rows.h"

#include <QSpinBox>

namespace lcd {
namespace {

bool isOnDots(const Element &element)
{
    return !element.isOnCells();
}

void addGaugeRows(ElementForm &form)
{
    form.forAny();
    form.addSetting({"gaugeStyle", Tr::tr("Style")}, {Tr::tr("Needle"), Tr::tr("Arc")},
                    settingIn(&kind::Gauge::style));
    QSpinBox *start =
        form.addSetting({"gaugeStart", Tr::tr("Starts at")}, 0, 359, settingIn(&kind::Gauge::startAngle));
    start->setWrapping(true);
    start->setToolTip(Tr::tr("Clockwise from the top"));
    for (QSpinBox *angle :
         {start, form.addSetting({"gaugeSweep", Tr::tr("Sweep")}, 10, 360, settingIn(&kind::Gauge::sweep))}) {
        angle->setSuffix("°");
        angle->setSingleStep(15);
    }
}

void addChartRows(ElementForm &form)
{
    form.onlyForKinds<kind::Chart>();
    addVariableRow(
        form, {"chartSecond", Tr::tr("And")}, Tr::tr("No second trace"), form.document(),
        [&form] { return form.subject().binding.secondSeries; },
        [&form](const VariableRef &chosen) {
            form.change({}, [&](Element &chart) { chart.binding.secondSeries = chosen; });
        });
    form.addSetting({"chartStyle", Tr::tr("Style")}, {Tr::tr("Line"), Tr::tr("Filled"), Tr::tr("Bars")},
                    settingIn(&kind::Chart::style));
    form.addSetting({"chartSweeps", Tr::tr("Sweeps, and does not scroll")}, settingIn(&kind::Chart::sweeps));
    form.addSetting({"chartFits", Tr::tr("Its range follows the samples")},
                    settingIn(&kind::Chart::fitsRange));
    form.onlyFor([](const Element &field) { return field.isOnCells() && field.is<kind::Chart>(); });
    form.addSetting({"chartWidth", Tr::tr("Width")}, 1, limits::sparklineLength,
                    [](Element &field) { return &field.onCells().length; });
    form.addSetting({"chartRows", Tr::tr("Rows")}, 1, limits::sparklineRows, settingIn(&kind::Chart::rows));
}

void addScaleRows(ElementForm &form)
{
    form.onlyFor([&form](const Element &bar) {
        return bar.isOnCells() && form.document().config().traits().hasTextLayer;
    });
    form.addSetting({"barOneSlot", Tr::tr("Takes one slot, which is reloaded")},
                    settingIn(&kind::Bar::takesOneSlot));
    form.onlyFor(isOnDots);
    form.addSetting({"barSegments", Tr::tr("Segments")}, 0, limits::divisions,
                    settingIn(&kind::Bar::segments))
        ->setSpecialValueText(Tr::tr("None"));
    form.addSetting({"barDivisions", Tr::tr("Divisions")}, 0, limits::divisions,
                    settingIn(&kind::Bar::divisions))
        ->setSpecialValueText(Tr::tr("None"));
    form.addSetting({"barCentreZero", Tr::tr("Fills from zero, both ways")},
                    settingIn(&kind::Bar::hasCentreZero));
    form.addSetting({"gaugeDivisions", Tr::tr("Divisions")}, 0, limits::divisions,
                    settingIn(&kind::Gauge::divisions))
        ->setSpecialValueText(Tr::tr("Automatic"));
    form.addSetting({"gaugeTicks", Tr::tr("Ticks")}, settingIn(&kind::Gauge::hasTicks));
    form.addSetting({"chartGrid", Tr::tr("Grid")}, settingIn(&kind::Chart::hasGrid));
    form.addSetting({"scaleLabels", Tr::tr("Labels")},
                    settingIn(&kind::Gauge::hasLabels, &kind::Chart::hasLabels));
}

/// Gives the gauge with the range and the decimals that its variable gives it.
kind::Gauge shownGauge(const ElementForm &form)
{
    const Elements &shown = form.document().shownScreen().items;
    return shown.value(indexOfName(shown, form.subject().name), form.subject()).as<kind::Gauge>();
}

void addRowsOfZone(ElementForm &form, int index)
{
    using Zone = kind::Gauge::Zone;
    const auto zone = [&form, index] { return form.subject().as<kind::Gauge>().zones[index]; };
    const auto change = [&form, index](const QString &what, const std::function<void(Zone &)> &apply) {
        form.change(what, [&](Element &gauge) { apply(gauge.as<kind::Gauge>().zones[index]); });
    };
    const auto shape = [&form] { return Variable{.decimals = shownGauge(form).decimals}; };
    const QString id = formatted("zone%1", index);
    form.onlyFor([index](const Element &item) {
        return item.is<kind::Gauge>() && index < item.as<kind::Gauge>().zones.size();
    });
    form.addChoice(
        {id + "Pattern", Tr::tr("Zone %1").arg(index + 1)},
        PropertyForm::fixed(patternTitles() + QStringList(Tr::tr("Remove It"))),
        [zone] { return int(zone().pattern); },
        [&form, change, index](int pattern) {
            if (pattern < patternTitles().size())
                change({}, [pattern](Zone &one) { one.pattern = Pattern(pattern); });
            else
                form.change({}, [index](Element &gauge) { gauge.as<kind::Gauge>().zones.removeAt(index); });
        });
    addValueRow(
        form, {id + "From", Tr::tr("from")}, shape, [zone] { return zone().from; },
        [change, id](int32_t value) {
            change(id + "From", [value](Zone &one) { one.to = std::max(one.from = value, one.to); });
        });
    addValueRow(
        form, {id + "To", Tr::tr("to")}, shape, [zone] { return zone().to; },
        [change, id](int32_t value) {
            change(id + "To", [value](Zone &one) { one.from = std::min(one.to = value, one.from); });
        });
}

void addZoneRows(ElementForm &form)
{
    for (int index = 0; index < limits::zones; ++index)
        addRowsOfZone(form, index);
    form.onlyFor([](const Element &item) {
        return item.is<kind::Gauge>() && item.as<kind::Gauge>().zones.size() < limits::zones;
    });
    form.addButton({"addZone", Tr::tr("Mark a Zone")}, [&form] {
        // Each takes the fifth of the scale below the one before.
        const kind::Gauge gauge = shownGauge(form);
        const int32_t to = gauge.zones.isEmpty() ? gauge.maximum : gauge.zones.last().from;
        const qint64 from = std::max<qint64>(gauge.minimum, to - (qint64(gauge.maximum) - gauge.minimum) / 5);
        form.change({}, [&](Element &item) {
            item.as<kind::Gauge>().zones.append(
                {std::min(to, int32_t(from)), to,
                 gauge.zones.size() % 2 == 0 ? Pattern::Solid : Pattern::Half});
        });
    });
}

} // namespace

void addInstrumentRows(ElementForm &form)
{
    addGaugeRows(form);
    addChartRows(form);
    addScaleRows(form);
    addZoneRows(form);
    form.forAny();
    form.addSetting({"scrollPage", Tr::tr("In view")}, 1, UINT16_MAX, settingIn(&kind::ScrollBar::page))
        ->setToolTip(Tr::tr("How many are in view at once, which gives the length of its thumb"));
    form.addSetting({"areaTexts", Tr::tr("The firmware writes texts in it")},
                    settingIn(&kind::Area::hasText));
    form.addNote([] { return Tr::tr("Your firmware draws here, with dots, lines, boxes and texts."); });
}

} // namespace lcd
