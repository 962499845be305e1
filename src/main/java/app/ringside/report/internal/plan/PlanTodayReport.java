package app.ringside.report.internal.plan;

import app.ringside.data.WallTime;
import app.ringside.engine.plan.internal.RestOfDay;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.Table;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.SeriesColor;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;

/** The rest of today against the plan, and where to add or release people. */
final class PlanTodayReport {
    private static final String PAGE = "Today";
    private static final int MOST_SPANS_NAMED = 3;

    private PlanTodayReport() {}

    /** Gives the headline. */
    static String add(RestOfDay today, int length, SectionBuilder section) {
        List<RestOfDay.Slot> slots = today.slots();
        section.describe(
                PAGE,
                "By " + WallTime.clock(today.until()) + " on " + Wording.date(today.date()) + ", "
                        + Wording.counted(today.came(), "call") + " came where "
                        + Wording.count(Math.rint(today.expectedSoFar()))
                        + " were forecast. Expect "
                        + Wording.about(slots.stream()
                                .mapToDouble(RestOfDay.Slot::calls)
                                .sum()) + " more, against "
                        + Wording.about(slots.stream()
                                .mapToDouble(RestOfDay.Slot::forecast)
                                .sum()) + " in the plan.");
        double[] times = Values.of(slots, slot -> slot.start().toLocalTime().toSecondOfDay());
        Scale clock = Scales.of("", Scale.Kind.TIME_OF_DAY);
        section.chart(
                PAGE,
                XyBuilder.of("today_calls", "Calls to come", clock, Scales.of("Calls", Scale.Kind.COUNT))
                        .add(
                                "Forecast",
                                XyChart.Style.DASHED,
                                SeriesColor.MUTED,
                                times,
                                Values.of(slots, RestOfDay.Slot::forecast))
                        .add("Updated", XyChart.Style.LINE, 0, times, Values.of(slots, RestOfDay.Slot::calls))
                        .build());
        section.chart(
                PAGE,
                XyBuilder.of("today", "Agents on the phones", clock, Scales.of("Agents", Scale.Kind.WHOLE))
                        .add(
                                "Planned",
                                XyChart.Style.DASHED,
                                SeriesColor.MUTED,
                                times,
                                Values.of(slots, RestOfDay.Slot::planned))
                        .add("Needed", XyChart.Style.DOTTED_LINE, 0, times, Values.of(slots, RestOfDay.Slot::needed))
                        .build());
        section.show(PAGE, table(today));
        return "Today's calls so far are " + Wording.percent(today.came() / today.expectedSoFar())
                + " of the forecast. " + advice(slots, length);
    }

    private static Table table(RestOfDay today) {
        return TableMaker.of(PlanPresenter.TODAY, "The rest of today", today.slots())
                .text("start", "Start", RestOfDay.Slot::start)
                .column("calls", "Calls", Format.COUNT, RestOfDay.Slot::calls)
                .column("planned", "Planned", Format.COUNT, RestOfDay.Slot::planned)
                .column("needed", "Needed", Format.COUNT, RestOfDay.Slot::needed)
                .column("change", "Add", Format.COUNT, PlanTodayReport::change)
                .column("forecast", "Calls in the plan", Format.COUNT, RestOfDay.Slot::forecast)
                .build();
    }

    /** The runs of intervals that need the most added or released. */
    private static String advice(List<RestOfDay.Slot> slots, int length) {
        List<List<RestOfDay.Slot>> runs = new ArrayList<>();
        for (int i = 0; i < slots.size(); i++) {
            if (i == 0 || Integer.signum(change(slots.get(i))) != Integer.signum(change(slots.get(i - 1)))) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(slots.get(i));
        }
        String advice = runs.stream()
                .filter(run -> change(run.get(0)) != 0)
                .sorted(Comparator.comparingInt(run ->
                        -Math.abs(run.stream().mapToInt(PlanTodayReport::change).sum())))
                .limit(MOST_SPANS_NAMED)
                .sorted(Comparator.comparing(run -> run.get(0).start()))
                .map(run -> {
                    IntSummaryStatistics sizes = run.stream()
                            .mapToInt(slot -> Math.abs(change(slot)))
                            .summaryStatistics();
                    return (change(run.get(0)) > 0 ? "Add " : "Release ")
                            + (sizes.getMin() < sizes.getMax() ? sizes.getMin() + " to " : "") + sizes.getMax()
                            + " from " + run.get(0).start().toLocalTime() + " to "
                            + run.get(run.size() - 1)
                                    .start()
                                    .plusSeconds(length)
                                    .toLocalTime() + ".";
                })
                .collect(Collectors.joining(" "));
        return advice.isEmpty() ? "The plan still fits." : advice;
    }

    private static int change(RestOfDay.Slot slot) {
        return slot.needed() - slot.planned();
    }
}
