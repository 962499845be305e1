package app.ringside.report.internal.peaks;

import app.ringside.data.Interval;
import app.ringside.engine.peaks.internal.coming.ComingPeaks;
import app.ringside.engine.peaks.internal.coming.PeakOutlook;
import app.ringside.engine.staffing.ObservedTraffic;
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
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/** The first page: history running into the coming periods, under either model. */
final class OutlookReport {
    private static final String CHART = "ahead";

    private static final String PAGE = "Peaks to come";
    /** The history shown is so many times as long as what is coming, or as long for hours, whose lines are dense. */
    private static final int HISTORY_MULTIPLE = 3;

    private static final int FEWEST_PERIODS_SHOWN = 36;
    private static final int MOST_DOTS = 14;

    private final PeakOutlook outlook;
    private final SectionBuilder section;
    private final Interval every;
    private final ComingPeaks.Peak top;
    private final boolean hasGroups;
    private final String name;

    OutlookReport(PeakOutlook outlook, int groups, SectionBuilder section) {
        this.outlook = outlook;
        this.section = section;
        every = outlook.every();
        top = outlook.highest();
        hasGroups = groups > 1;
        name = Wording.ordinal(outlook.percentile()) + " percentile";
    }

    String headline() {
        return "Calls could reach " + Wording.about(top.copula()) + " " + PeriodWords.when(top.start(), every)
                + (outlook.ahead() > 1 ? ", the peak of the next " + PeriodWords.span(outlook.ahead(), every) : "")
                + ".";
    }

    /** {@code expected} names the mean: a forecast, or that of like periods. */
    void addFigures(String expected) {
        section.figure(
                name,
                Wording.count(top.copula()),
                "That " + every.label() + " has a " + Wording.exactly(100 - outlook.percentile())
                        + "% chance of more calls. So has each of the others, against its own figure.");
        section.figure(
                "If independent",
                hasGroups ? Wording.count(top.independent()) : "",
                "The same percentile if the groups' surprises did not coincide.");
        section.figure(
                expected, Wording.count(Math.rint(top.mean())), "The calls expected in that " + every.label() + ".");
        PeakOutlook.Agents agents = outlook.agents();
        if (agents == null) {
            return;
        }
        Double patience = agents.traffic().meanPatience();
        section.figure(
                every.isWithinDay() ? "Agents at the peak" : "Agents in its busiest hour",
                Wording.count(agents.atPeak()) + " (+" + Wording.count(agents.atPeak() - agents.usual()) + ")",
                "They answer " + Wording.percent(agents.targets().serviceLevel()) + " of "
                        + Wording.about(agents.traffic().callsPerHour()) + " calls an hour within "
                        + Wording.duration(agents.targets().answerWithin()) + ", if a call takes "
                        + Wording.duration(agents.traffic().meanHandleTime())
                        + (patience == null
                                ? " and nobody hangs up"
                                : " and callers' mean patience is " + Wording.duration(patience))
                        + ". The expected calls need " + Wording.count(agents.usual()) + ".");
        section.figure(
                "To schedule",
                agents.scheduled() > agents.atPeak() ? Wording.count((double) agents.scheduled()) : "",
                "Those agents, with shrinkage.");
        List<String> assumed = new ArrayList<>();
        if (agents.isHandleTimeAssumed()) {
            assumed.add("a call takes " + Wording.duration(agents.traffic().meanHandleTime()));
        }
        if (agents.isHourAssumed()) {
            assumed.add(
                    "the busiest hour has " + Wording.percent(ObservedTraffic.BUSY_HOUR_SHARE) + " of a day's calls");
        }
        if (!assumed.isEmpty()) {
            section.note(
                    "The agents assume that " + String.join(" and that ", assumed) + ", since the data does not say.");
        }
    }

    void addChart(String expected) {
        int shown = Math.max(FEWEST_PERIODS_SHOWN, (every.isWithinDay() ? 1 : HISTORY_MULTIPLE) * outlook.ahead());
        List<ComingPeaks.Peak> peaks = outlook.peaks();
        NavigableMap<Long, Double> history = outlook.history();
        Map<Long, Double> past = history.isEmpty()
                ? history
                : history.tailMap(history.lastKey() - (long) (shown * every.meanSeconds()), false);
        PeriodLine before = PeriodLine.of(List.copyOf(past.keySet()), every);
        PeriodLine coming =
                PeriodLine.of(peaks.stream().map(ComingPeaks.Peak::start).toList(), every);
        double[] means = coming.values(Values.of(peaks, ComingPeaks.Peak::mean));
        double[] levels = coming.values(Values.of(peaks, ComingPeaks.Peak::copula));
        XyChart.Style style = peaks.size() > MOST_DOTS ? XyChart.Style.LINE : XyChart.Style.DOTTED_LINE;
        XyBuilder chart = XyBuilder.of(
                        CHART,
                        "How high each " + every.label() + " could go",
                        Scales.of("Date", Scale.Kind.DATE),
                        Scales.of("Calls per " + every.label(), Scale.Kind.NUMBER))
                .wide()
                .add(
                        "History",
                        XyChart.Style.LINE,
                        SeriesColor.MUTED,
                        before.starts(),
                        before.values(Doubles.toArray(past.values())))
                .range("", XyChart.Style.BAND, 1, coming.starts(), means, levels)
                .add(expected, style, 0, coming.starts(), means);
        if (hasGroups) {
            chart.add(
                    "If groups were independent",
                    peaks.size() > 1 ? XyChart.Style.DASHED : style,
                    2,
                    coming.starts(),
                    coming.values(Values.of(peaks, ComingPeaks.Peak::independent)));
        }
        section.chart(
                PAGE,
                chart.add(name, style, 1, coming.starts(), levels)
                        .label(Wording.about(top.copula()), (double) top.start(), top.copula())
                        .build());
        section.table(TableMaker.of(CHART, "The coming " + PeriodWords.plural(every), peaks)
                .text("start", "From", peak -> Wording.start(peak.start(), every))
                .column("mean", expected, Format.COUNT, ComingPeaks.Peak::mean)
                .column("copula", name, Format.COUNT, ComingPeaks.Peak::copula)
                .column("independent", "If independent", Format.COUNT, ComingPeaks.Peak::independent)
                .build());
    }
}
