package app.ringside.report.internal.forecast;

import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.internal.Periods;
import app.ringside.engine.forecast.internal.Score;
import app.ringside.engine.forecast.internal.outlook.ForecastFindings;
import app.ringside.engine.forecast.internal.outlook.Tracking;
import app.ringside.report.Chart;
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
import com.google.common.collect.Lists;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Kept forecasts against what came, and the backtest span by span. */
final class TrackingReport {
    private static final String PAGE = "Accuracy";

    /** A kept forecast that is off by more than this in all, and mostly outside its band, no longer describes the center. */
    private static final double BIAS_WORTH_A_WARNING = 0.1;

    private TrackingReport() {}

    static void add(ForecastFindings outlook, SectionBuilder section) {
        Forecast now = outlook.forecast();
        List<Score> scores = Stream.concat(
                        Lists.reverse(outlook.tracked()).stream().flatMap(one -> one.scores().stream()),
                        now.details().spans().stream())
                .toList();
        ForecastFindings.Tracked latest = Lists.reverse(outlook.tracked()).stream()
                .filter(one -> !one.scores().isEmpty())
                .findFirst()
                .orElse(null);
        outlook.tracked().stream()
                .filter(one -> one.scores().isEmpty())
                .forEach(one -> section.note("The forecast "
                        + one.kept()
                                .name()
                                .toLowerCase(Locale.ROOT)
                                .replace("your own", "that you pasted")
                                .replace(",", "")
                        + " has no day that has come yet. Add exports to track it."));
        if (latest != null) {
            Score score = latest.scores().get(0);
            String finding =
                    latest.scores().stream().map(TrackingReport::inWords).collect(Collectors.joining(" "));
            section.describe(PAGE, finding);
            section.chart(PAGE, chart(latest, now));
            if (Math.abs(score.bias()) > BIAS_WORTH_A_WARNING && score.covered80() < 0.5) {
                section.warn(inWords(score));
            }
        } else if (!scores.isEmpty()) {
            section.describe(
                    PAGE,
                    "How the method did on your own history, each time from earlier days only. Keep a forecast to see it here against what comes.");
            section.chart(PAGE, backtestChart(now));
        }
        Table table = TableMaker.of("accuracy", "Forecasts against what came", scores)
                .text("from", "From", Score::from)
                .text("to", "To", Score::to)
                .column("forecast", "Forecast", Format.COUNT, Score::forecast)
                .column("actual", "Came", Format.COUNT, Score::actual)
                .column("wape", "Off by (WAPE)", Format.PERCENT, Score::wape)
                .column("bias", "Bias", Format.PERCENT, Score::bias)
                .column("covered_80", "In the 80% band", Format.PERCENT, Score::covered80)
                .text("source", "Whose", Score::name)
                .build();
        if (scores.isEmpty()) {
            section.table(table);
        } else {
            section.show(PAGE, table);
        }
    }

    private static String inWords(Score score) {
        return score.name() + ": off by " + Wording.percent(score.wape()) + ", and "
                + Wording.percent(Math.abs(score.bias())) + (score.bias() > 0 ? " too high" : " too low") + " in all"
                + (Double.isNaN(score.covered80())
                        ? "."
                        : ", with " + Wording.percent(score.covered80()) + " inside its 80% band.");
    }

    private static Chart chart(ForecastFindings.Tracked tracked, Forecast now) {
        NavigableMap<LocalDate, Tracking.Expected> days = tracked.kept().days();
        double[] dates = Values.of(days.keySet(), WallTime::of);
        XyBuilder chart = blank("tracking", "The kept forecast, and what came", now)
                .range(
                        "80% band",
                        XyChart.Style.BAND,
                        0,
                        dates,
                        Values.of(days.values(), Tracking.Expected::lower80),
                        Values.of(days.values(), Tracking.Expected::upper80))
                .add(
                        tracked.kept().name(),
                        XyChart.Style.LINE,
                        0,
                        dates,
                        Values.of(days.values(), Tracking.Expected::calls));
        for (Tracking.Kept rival : tracked.rivals()) {
            SortedMap<LocalDate, Tracking.Expected> own =
                    rival.days().subMap(days.firstKey(), true, days.lastKey(), true);
            if (!own.isEmpty()) {
                chart.add(
                        rival.name(),
                        XyChart.Style.DASHED,
                        1 + tracked.rivals().indexOf(rival),
                        Values.of(own.keySet(), WallTime::of),
                        Values.of(own.values(), Tracking.Expected::calls));
            }
        }
        return chart.add(
                        "Came",
                        XyChart.Style.DOTTED_LINE,
                        SeriesColor.MUTED,
                        dates,
                        Values.of(days.keySet(), date -> Tracking.actual(now, date)))
                .build();
    }

    private static Chart backtestChart(Forecast now) {
        Interval period = now.details().resolution();
        NavigableMap<LocalDate, Double> backtest = now.details().backtest();
        List<LocalDate> dates = backtest.keySet().stream()
                .filter(date -> Double.isFinite(Tracking.actual(now, date))
                        && (period.isLongerThanDay()
                                || date.isAfter(backtest.lastKey().minusWeeks(13))))
                .toList();
        double[] x = Values.of(dates, WallTime::of);
        return blank(
                        "backtest",
                        "Backtest, up to " + (period.isLongerThanDay() ? "a " + period.label() : "about a week")
                                + " ahead",
                        now)
                .add(
                        "Came",
                        XyChart.Style.LINE,
                        SeriesColor.MUTED,
                        x,
                        Values.of(dates, date -> Tracking.actual(now, date)))
                .add(
                        "Forecast",
                        XyChart.Style.LINE,
                        0,
                        x,
                        Values.of(
                                dates, date -> backtest.getOrDefault(date, Double.NaN) * Periods.daysIn(date, period)))
                .build();
    }

    private static XyBuilder blank(String name, String title, Forecast now) {
        return XyBuilder.of(
                name,
                title,
                Scales.of("Date", Scale.Kind.DATE),
                Scales.of("Calls per " + now.details().resolution().label(), Scale.Kind.COUNT));
    }
}
