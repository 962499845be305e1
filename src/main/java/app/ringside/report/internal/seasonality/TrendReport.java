package app.ringside.report.internal.seasonality;

import app.ringside.data.VolumeSeries;
import app.ringside.data.WallTime;
import app.ringside.engine.seasonality.Decomposition;
import app.ringside.engine.seasonality.UnusualDay;
import app.ringside.engine.seasonality.internal.CenterPatterns;
import app.ringside.engine.seasonality.internal.Comparisons;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.SeriesColor;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Weekdays;
import com.google.common.collect.ImmutableSortedMap;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The trend, the last year beside the one before, and the cycles around the trend. */
final class TrendReport {
    private static final String PAGE = "Trend and cycles";

    private final CenterPatterns patterns;
    private final DayOfWeek weekStart;
    private final SectionBuilder section;

    TrendReport(CenterPatterns patterns, DayOfWeek weekStart, SectionBuilder section) {
        this.patterns = patterns;
        this.weekStart = weekStart;
        this.section = section;
    }

    void addAll(@Nullable Comparisons compared) {
        Decomposition fit = patterns.history().decomposition();
        if (fit != null) {
            trend(fit);
        }
        if (compared != null) {
            years(compared);
        }
        if (fit != null) {
            cycles(fit);
        }
    }

    private void trend(Decomposition fit) {
        VolumeSeries series = fit.series();
        int size = series.size();
        double[] starts = Values.of(size, series::start);

        XyBuilder trend = XyBuilder.of(
                        "trend", "Trend", SeasonalityCharts.DATES, SeasonalityCharts.callsPer(series.interval()))
                .caption(
                        fit.hasYearly()
                                ? "The level once the weekly and yearly cycles are taken out."
                                : "A yearly cycle can be separated only with two years of data.")
                .wide()
                .add(
                        "Calls",
                        fit.hasWeekly() ? XyChart.Style.POINTS : XyChart.Style.THIN,
                        SeriesColor.MUTED,
                        starts,
                        Values.of(size, series::calls));
        List<UnusualDay> unusual = patterns.unusualDays().stream()
                .filter(day -> !Double.isNaN(day.calls()))
                .toList();
        if (!unusual.isEmpty()) {
            trend.add(
                    "Closed or unusual day",
                    XyChart.Style.POINTS,
                    1,
                    Values.of(unusual, day -> WallTime.of(day.date())),
                    Values.of(unusual, UnusualDay::calls));
        }
        section.chart(
                PAGE,
                trend.add("Trend", XyChart.Style.LINE, 0, starts, fit.trend()).build());
    }

    private void years(Comparisons compared) {
        double change = compared.change();
        if (Double.isFinite(change)) {
            int[] year = compared.lastYear();
            double[] starts = Values.of(year.length, i -> compared.starts()[year[i]]);
            section.describe(
                    PAGE,
                    "The last 12 months have " + Format.PERCENT.display(Math.abs(change))
                            + (change < 0 ? " fewer" : " more") + " calls than the same "
                            + compared.period().label() + "s a year before.");
            section.chart(
                    PAGE,
                    XyBuilder.of(
                                    "years",
                                    "This year and last",
                                    SeasonalityCharts.DATES,
                                    SeasonalityCharts.callsPer(compared.period()))
                            .wide()
                            .add(
                                    "A year before",
                                    XyChart.Style.DASHED,
                                    1,
                                    starts,
                                    Values.of(year.length, i -> compared.yearBefore(year[i])))
                            .add(
                                    "This year",
                                    XyChart.Style.LINE,
                                    0,
                                    starts,
                                    Values.of(year.length, i -> compared.total()[year[i]]))
                            .build());
            section.table(TableMaker.ofRows("years", "This year and last", year.length)
                    .text("start", "From", i -> WallTime.date((long) starts[i]))
                    .column("calls", "Calls", Format.COUNT, i -> compared.total()[year[i]])
                    .column("year_before", "A year before", Format.COUNT, i -> compared.yearBefore(year[i]))
                    .build());
        }
    }

    private void cycles(Decomposition fit) {
        VolumeSeries series = fit.series();
        int size = series.size();
        double[] starts = Values.of(size, series::start);
        Scale effect = Scales.of("Against the trend", Scale.Kind.PERCENT);
        if (fit.hasWeekly()) {
            SortedMap<DayOfWeek, Double> weekly =
                    ImmutableSortedMap.copyOf(patterns.indices().weekdays(), Weekdays.from(weekStart));
            Scale days = SeasonalityCharts.namesOf("Weekday", weekly.keySet());
            section.chart(
                    PAGE,
                    XyBuilder.of("weekly", "Weekly cycle", days, effect)
                            .add(
                                    "",
                                    XyChart.Style.BARS,
                                    0,
                                    Values.positions(weekly.size()),
                                    Values.of(weekly.values(), index -> index - 1))
                            .build());
        }
        if (fit.hasYearly()) {
            int from = (int) IntStream.range(0, size)
                    .filter(i -> series.start(i) < series.start(size - 1) - 365L * WallTime.DAY)
                    .count();
            section.chart(
                    PAGE,
                    XyBuilder.of("yearly", "Yearly cycle", SeasonalityCharts.DATES, effect)
                            .add(
                                    "",
                                    XyChart.Style.LINE,
                                    2,
                                    Arrays.copyOfRange(starts, from, size),
                                    Values.of(size - from, i -> fit.yearly()[from + i] - 1))
                            .build());
        }
        XyBuilder remainder = XyBuilder.of(
                        "remainder",
                        "What is left over",
                        SeasonalityCharts.DATES,
                        Scales.of("Calls over expected", Scale.Kind.COUNT))
                .add(
                        "",
                        XyChart.Style.THIN,
                        0,
                        starts,
                        Values.of(size, i -> series.isComplete(i) ? series.calls(i) - fit.expected(i) : Double.NaN));
        section.chart(PAGE, (fit.hasWeekly() == fit.hasYearly() ? remainder.wide() : remainder).build());
    }
}
