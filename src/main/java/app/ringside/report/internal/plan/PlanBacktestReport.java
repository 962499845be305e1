package app.ringside.report.internal.plan;

import app.ringside.data.WallTime;
import app.ringside.engine.plan.internal.Replayed;
import app.ringside.engine.plan.internal.Replayed.Way;
import app.ringside.engine.plan.internal.Wages;
import app.ringside.engine.staffing.internal.Shrinkage;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.HoursReport;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.SeriesColor;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import com.google.common.collect.Lists;
import java.util.Locale;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.jspecify.annotations.Nullable;

/** How the plan would have done on the last weeks, beside other ways to staff. */
final class PlanBacktestReport {
    private static final String PAGE = "Backtest";

    private PlanBacktestReport() {}

    static void add(Replayed past, @Nullable Double confidence, Wages pay, double shrinkage, SectionBuilder section) {
        int days = past.days().size();
        int held = past.held(Way.PLAN);
        String finding =
                "Planned from earlier data only, it would have held on " + held + " of " + Wording.counted(days, "day")
                        + ", for " + Wording.counted(past.agentHours(Way.PLAN), "hour") + " on the phones. ";
        section.describe(
                PAGE,
                finding
                        + (Double.isNaN(past.margin())
                                ? "No flat margin lets a spreadsheet hold as often."
                                : "To hold as often, a spreadsheet needs "
                                        + Wording.count(past.agentHours(Way.SPREADSHEET_WITH_MARGIN))
                                        + ", with a margin known only in hindsight.")
                        + (past.ways().contains(Way.REALLY) && past.agentHours(Way.REALLY) > 0
                                ? " The real hours are counted as the plan's are: on the phones, talking or free, without breaks."
                                : ""));
        if (confidence != null
                && days > 0
                && BinomialDistribution.of(days, confidence).cumulativeProbability(held) < 0.025) {
            section.warn(
                    "In the backtest the plan held on only " + held + " of " + days
                            + " days, fewer than chance explains at this confidence. Look at the days that failed, or ask for more.");
        }
        double[] dates = Values.of(past.days(), day -> WallTime.of(day.date()));
        XyBuilder chart = XyBuilder.of(
                        "backtest",
                        "Each day's service level, on the calls that came",
                        Scales.of("Date", Scale.Kind.DATE),
                        Scales.of("Service level", Scale.Kind.PERCENT))
                .markY(past.target(), "Target");
        Lists.reverse(past.ways()).stream()
                .filter(way -> way != Way.SPREADSHEET)
                .forEach(way -> chart.add(
                        nameOf(way, past),
                        way == Way.PLAN ? XyChart.Style.DOTTED_LINE : XyChart.Style.THIN,
                        way == Way.REALLY ? SeriesColor.MUTED : way.ordinal(),
                        dates,
                        Values.of(past.days(), day -> day.of(way).serviceLevel())));
        section.chart(PAGE, chart.build());
        section.show(
                PAGE,
                TableMaker.of("backtest_summary", "Ways to staff, on the same days", past.ways())
                        .text("staffing", "Staffing", way -> nameOf(way, past))
                        .column("held", "Days held", Format.COUNT, past::held)
                        .column("days", "Of", Format.COUNT, way -> days)
                        .column("agent_hours", HoursReport.ON_THE_PHONES, Format.COUNT, past::agentHours)
                        .column(
                                "cost",
                                "Cost",
                                Format.COUNT,
                                way -> Shrinkage.paidFor(past.agentHours(way), shrinkage) * pay.hourly())
                        .column("service_level", "Median service level", Format.PERCENT, past::medianServiceLevel)
                        .build());
        TableMaker<Replayed.Day> table = TableMaker.of("backtest", "The plan, day by day", past.days())
                .text("date", "Date", Replayed.Day::date)
                .column("calls", "Calls", Format.COUNT, Replayed.Day::calls)
                .column("forecast", "Forecast", Format.COUNT, Replayed.Day::forecast)
                .column(
                        "agent_hours",
                        HoursReport.ON_THE_PHONES,
                        Format.COUNT,
                        day -> day.of(Way.PLAN).agentHours())
                .column(
                        "service_level",
                        "Service level",
                        Format.PERCENT,
                        day -> day.of(Way.PLAN).serviceLevel())
                .text("met", "Held", day -> String.valueOf(day.of(Way.PLAN).serviceLevel() >= past.target()));
        past.ways().stream()
                .filter(way -> way != Way.PLAN)
                .forEach(way -> table.column(
                        way.name().toLowerCase(Locale.ROOT),
                        nameOf(way, past),
                        Format.PERCENT,
                        day -> day.of(way).serviceLevel()));
        section.show(PAGE, table.build());
    }

    private static String nameOf(Way way, Replayed past) {
        return switch (way) {
            case PLAN -> "This plan";
            case ERLANG_C -> "Erlang C";
            case SPREADSHEET -> "Spreadsheet";
            case SPREADSHEET_WITH_MARGIN -> String.format(Locale.ROOT, "Spreadsheet %+.0f%%", 100 * past.margin());
            case REALLY -> "What really happened";
        };
    }
}
