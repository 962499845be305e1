package app.ringside.report.internal.patience;

import app.ringside.engine.patience.internal.MeanPatience;
import app.ringside.engine.patience.internal.ReportedPatience;
import app.ringside.report.Chart;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.Section;
import app.ringside.report.Table;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** What an interval report shows of callers' patience. */
public final class ReportedPatiencePresenter {
    private static final String PAGE = "Abandonment and wait";
    private static final int MOST_QUEUES_DRAWN = 6;
    private static final Scale HUNG_UP = Scales.of("Hung up", Scale.Kind.PERCENT);
    /** A headline speaks of the longest of these extra waits, in seconds, that is a small part of the patience. */
    private static final List<Double> EXTRA_WAITS = List.of(60.0, 30.0, 10.0, 5.0);

    private static final double SMALL_PART = 0.1;
    /** An interval whose ends are further apart than this factor is warned of. */
    private static final double ROUGH = 2;

    private ReportedPatiencePresenter() {}

    public static Section of(ReportedPatience found) {
        SectionBuilder section = new SectionBuilder("Patience");
        MeanPatience all = found.all();
        double calls = sum(found, ReportedPatience.Queue::calls);
        section.figure(
                "Mean patience",
                Format.SECONDS.display(all.seconds()),
                "How long a caller would wait, on average, if all kept hanging up at the rate that these waits show.");
        section.figure(
                "95% range",
                Wording.count(Math.rint(all.lower())) + " to " + Format.SECONDS.display(Math.rint(all.upper())),
                "It allows for chance, and for the waits of those who left, which a report does not give.");
        double atOnce = sum(found, queue -> queue.atOnce() * queue.calls()) / calls;
        section.figure(
                "Leave early",
                atOnce > 0 ? Format.PERCENT.display(atOnce) : "",
                "Where the line starts: the share of callers who hang up at once, or after even a short wait. Staffing leaves them out of its abandonment.");
        section.figure(
                "Abandoned",
                Format.PERCENT.display(sum(found, ReportedPatience.Queue::abandoned) / calls),
                "Of the calls that were answered or abandoned.");
        section.figure(
                "Calls",
                Wording.count(Math.rint(calls)),
                "Those of the last 13 weeks, or of longer if few were abandoned.");
        if (all.upper() > ROUGH * all.lower()) {
            section.warn("This estimate is rough. A longer report would narrow it.");
        }
        if (found.mayBeLonger()) {
            section.warn(
                    "This report is too small, or its waits too alike, to show whether some callers leave at once. If they do, patience is longer than this.");
        }
        section.note(
                "A report gives only the mean. A call log would also show at which second of the wait callers hang up.");
        if (found.countsUnanswered()) {
            section.note("The report has no abandoned calls, so every call that was not answered is taken for one.");
        }
        section.chart(PAGE, againstWait(found));
        section.chart(PAGE, overTime(found));
        section.table(PatiencePresenter.estimate(all));
        if (found.queues().size() > 1) {
            section.table(queuesTable(found));
        }
        section.table(pointsTable(found));
        return section.build(headline(all.seconds()));
    }

    private static String headline(double patience) {
        double extra = EXTRA_WAITS.stream()
                .filter(seconds -> seconds <= SMALL_PART * patience)
                .findFirst()
                .orElse(1.0);
        return "Each extra " + (extra == 60 ? "minute" : extra == 1 ? "second" : Wording.counted(extra, "second"))
                + " of average wait loses another " + Wording.exactPercent(extra / patience) + " of callers.";
    }

    private static Chart againstWait(ReportedPatience found) {
        XyBuilder chart = XyBuilder.of(
                        "abandonment_by_wait",
                        "The longer the wait, the more hang up",
                        Scales.of("Average wait of all callers, seconds", Scale.Kind.COUNT),
                        HUNG_UP)
                .caption("A point for each " + found.period().label() + ", " + Wording.date(found.from()) + " to "
                        + Wording.date(found.to()) + ".");
        boolean isAlone = found.queues().size() == 1;
        for (int color = 0; color < Math.min(MOST_QUEUES_DRAWN, found.queues().size()); color++) {
            ReportedPatience.Queue queue = found.queues().get(color);
            double[] waits = Values.of(queue.points(), ReportedPatience.Point::meanWait);
            double[] ends = {
                0,
                Math.min(
                        Doubles.max(waits),
                        (1 - queue.atOnce()) * queue.patience().seconds())
            };
            chart.add(
                    isAlone ? "Reported" : nameOf(queue),
                    XyChart.Style.POINTS,
                    color,
                    waits,
                    Values.of(queue.points(), ReportedPatiencePresenter::abandonment));
            if (queue.patience().isKnown()) {
                chart.add(
                        isAlone ? "Fitted line" : "",
                        XyChart.Style.LINE,
                        isAlone ? 1 : color,
                        ends,
                        Values.map(ends, queue::abandonmentAt));
            }
        }
        return chart.build();
    }

    private static Chart overTime(ReportedPatience found) {
        record Tally(double calls, double abandoned, double expected) {}
        Map<Long, Tally> byStart = new TreeMap<>();
        found.queues()
                .forEach(queue -> queue.points()
                        .forEach(point -> byStart.merge(
                                point.start(),
                                new Tally(
                                        point.calls(),
                                        point.abandoned(),
                                        point.calls() * queue.abandonmentAt(point.meanWait())),
                                (one, other) -> new Tally(
                                        one.calls + other.calls,
                                        one.abandoned + other.abandoned,
                                        one.expected + other.expected))));
        double[] starts = Values.of(byStart.keySet(), start -> start);
        return XyBuilder.of(
                        "abandonment_over_time",
                        "Does the wait explain who hung up?",
                        Scales.of("", Scale.Kind.DATE),
                        HUNG_UP)
                .caption("Where the two part, callers left for another reason.")
                .add(
                        "Reported",
                        XyChart.Style.LINE,
                        0,
                        starts,
                        Values.of(byStart.values(), tally -> tally.abandoned / tally.calls))
                .add(
                        "Expected from the wait",
                        XyChart.Style.DASHED,
                        1,
                        starts,
                        Values.of(byStart.values(), tally -> tally.expected / tally.calls))
                .build();
    }

    private static Table queuesTable(ReportedPatience found) {
        return TableMaker.of("groups", "Patience by queue", found.queues())
                .text("group", "Queue", queue -> String.join(", ", queue.names()))
                .column("calls", "Calls", Format.COUNT, ReportedPatience.Queue::calls)
                .column("abandoned", "Abandoned", Format.COUNT, ReportedPatience.Queue::abandoned)
                .column(
                        "mean",
                        "Mean patience",
                        Format.SECONDS,
                        queue -> queue.patience().seconds())
                .column(
                        "lower",
                        "95% from",
                        Format.SECONDS,
                        queue -> queue.patience().lower())
                .column(
                        "upper",
                        "95% to",
                        Format.SECONDS,
                        queue -> queue.patience().upper())
                .column("at_once", "Leave early", Format.PERCENT, ReportedPatience.Queue::atOnce)
                .build();
    }

    private static Table pointsTable(ReportedPatience found) {
        record Row(ReportedPatience.Queue queue, ReportedPatience.Point point) {}
        List<Row> rows = found.queues().stream()
                .flatMap(queue -> queue.points().stream().map(point -> new Row(queue, point)))
                .toList();
        return TableMaker.of("abandonment_by_wait", "Abandonment against wait", rows)
                .text("start", "Start", row -> Wording.start(row.point.start(), found.period()))
                .text("group", "Queue", row -> nameOf(row.queue))
                .column("calls", "Calls", Format.COUNT, row -> row.point.calls())
                .column("asa", "ASA", Format.SECONDS, row -> row.point.asa())
                .column("mean_wait", "Wait of all callers", Format.SECONDS, row -> row.point.meanWait())
                .column("p_abandon", "Hung up", Format.PERCENT, row -> abandonment(row.point))
                .column("fitted", "By the line", Format.PERCENT, row -> row.queue.abandonmentAt(row.point.meanWait()))
                .build();
    }

    private static String nameOf(ReportedPatience.Queue queue) {
        return queue.names().size() == 1 ? queue.names().get(0) : queue.names().size() + " other queues";
    }

    private static double abandonment(ReportedPatience.Point point) {
        return point.abandoned() / point.calls();
    }

    private static double sum(ReportedPatience found, ToDoubleFunction<ReportedPatience.Queue> of) {
        return found.queues().stream().mapToDouble(of).sum();
    }
}
