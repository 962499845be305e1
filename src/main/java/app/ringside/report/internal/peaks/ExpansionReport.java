package app.ringside.report.internal.peaks;

import app.ringside.data.Interval;
import app.ringside.engine.peaks.Peaks;
import app.ringside.report.Chart;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.SeriesColor;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What new units do to the peak.
 *
 * @param positions of the periods along {@code across}
 * @param key a period's cell in the table, by its number
 * @param when a period in a sentence, by its number
 */
record ExpansionReport(
        Interval every, Scale across, double[] positions, IntFunction<Object> key, IntFunction<String> when) {
    private static final String PAGE = "What if";
    private static final int MOST_UNITS_DRAWN = 8;

    /** {@code rows} are by period and then by unit. */
    void addTo(SectionBuilder section, List<Peaks.Expansion> rows) {
        int units = rows.size() / positions.length;
        section.show(
                PAGE,
                TableMaker.ofRows("expansion", "Before and after each new unit", rows.size())
                        .text("period", "Period", row -> key.apply(row / units))
                        .text("group", "Unit added to", row -> rows.get(row).group())
                        .column(
                                "added",
                                "Its size",
                                Format.COUNT,
                                row -> rows.get(row).addedSize())
                        .column(
                                "before",
                                "Before",
                                Format.COUNT,
                                row -> rows.get(row).before())
                        .column(
                                "after",
                                "After",
                                Format.COUNT,
                                row -> rows.get(row).after())
                        .column(
                                "per_customer_before",
                                "Per customer before",
                                Format.NUMBER,
                                row -> rows.get(row).perCustomerBefore())
                        .column(
                                "per_customer_after",
                                "…and after",
                                Format.NUMBER,
                                row -> rows.get(row).perCustomerAfter())
                        .build());
        if (rows.isEmpty()) {
            section.describe(PAGE, "Add a unit to a group to see what it does to the peak.");
            return;
        }
        List<List<Peaks.Expansion>> byUnit = IntStream.range(0, units)
                .mapToObj(unit -> Lists.partition(rows, units).stream()
                        .map(period -> period.get(unit))
                        .toList())
                .toList();
        List<Peaks.Expansion> whole = byUnit.get(units - 1);
        Peaks.Expansion top = Collections.max(whole, Comparator.comparingDouble(Peaks.Expansion::after));
        double perCustomer = top.perCustomerAfter() / top.perCustomerBefore() - 1;
        section.describe(
                PAGE,
                (units > 1 ? "With all the new units" : "With the new unit in " + top.group()) + ", the peak "
                        + when.apply(whole.indexOf(top))
                        + " goes from " + Wording.about(top.before()) + " to " + Wording.about(top.after()) + " calls"
                        + (Double.isNaN(perCustomer)
                                ? ". Give every group a size to see it per customer."
                                : ", and per customer it " + (perCustomer > 0 ? "rises" : "falls") + " by "
                                        + Format.PERCENT.display(Math.abs(perCustomer)) + "."));
        section.chart(
                PAGE,
                beforeAndAfter(
                        "expansion",
                        "The total's peak",
                        "Calls per " + every.label(),
                        byUnit,
                        Peaks.Expansion::before,
                        Peaks.Expansion::after));
        if (!Double.isNaN(perCustomer)) {
            section.chart(
                    PAGE,
                    beforeAndAfter(
                            "expansion_per_customer",
                            "The peak per customer",
                            "Calls per customer",
                            byUnit,
                            Peaks.Expansion::perCustomerBefore,
                            Peaks.Expansion::perCustomerAfter));
        }
    }

    private Chart beforeAndAfter(
            String name,
            String title,
            String axis,
            List<List<Peaks.Expansion>> byUnit,
            ToDoubleFunction<Peaks.Expansion> before,
            ToDoubleFunction<Peaks.Expansion> after) {
        XyBuilder chart = XyBuilder.of(name, title, across, Scales.of(axis, Scale.Kind.NUMBER))
                .add("Before", XyChart.Style.DASHED, SeriesColor.MUTED, positions, Values.of(byUnit.get(0), before));
        int color = 0;
        for (List<Peaks.Expansion> unit :
                byUnit.subList(Math.max(0, byUnit.size() - MOST_UNITS_DRAWN), byUnit.size())) {
            chart.add(unit.get(0).group(), XyChart.Style.DOTTED_LINE, color++, positions, Values.of(unit, after));
        }
        return chart.build();
    }
}
