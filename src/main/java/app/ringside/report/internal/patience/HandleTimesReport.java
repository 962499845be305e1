package app.ringside.report.internal.patience;

import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.patience.internal.LogDetails;
import app.ringside.engine.patience.internal.ShortCalls;
import app.ringside.engine.staffing.internal.DurationLaws;
import app.ringside.report.Chart;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Histogram;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.SeriesColor;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** How long answered calls take, and who has many that end within seconds. */
final class HandleTimesReport {
    private static final String PAGE = "Handle times";
    private static final String SHORT = "under " + Wording.counted(ShortCalls.SECONDS, "second");
    private static final int MOST_AGENTS_DRAWN = 12;
    private static final int MOST_AGENTS_NAMED = 3;
    /** An agent with fewer is drawn only if they stand out. */
    private static final int FEWEST_CALLS_DRAWN = 50;

    private static final int MOST_BINS = 80;
    private static final double SHARE_DRAWN = 0.95;

    private HandleTimesReport() {}

    static void add(LogDetails log, SectionBuilder section) {
        double[] seconds = log.handleTimes();
        if (seconds.length < 2) {
            return;
        }
        ShortCalls found = log.shortCalls();
        section.describe(
                PAGE,
                "Half of the answered calls take under " + Wording.duration(Statistics.quantile(seconds, 0.5))
                        + ", and " + (found.shortCalls() == 0 ? "none" : Wording.exactPercent(found.share())) + " take "
                        + SHORT + "." + whoStandsOut(found));
        section.chart(PAGE, histogram(seconds));
        if (found.agents().isEmpty()) {
            return;
        }
        List<ShortCalls.Agent> drawn = found.agents().stream()
                .filter(agent -> agent.standsOut() || (agent.calls() >= FEWEST_CALLS_DRAWN && agent.shortCalls() > 0))
                .limit(MOST_AGENTS_DRAWN)
                .toList();
        if (!drawn.isEmpty()) {
            section.chart(PAGE, chart(drawn, found.agents().size()));
        }
        section.table(TableMaker.of("short_calls", "Very short calls by agent", found.agents())
                .text("agent", "Agent", ShortCalls.Agent::name)
                .column("calls", "Calls", Format.COUNT, ShortCalls.Agent::calls)
                .column("short_calls", "Calls " + SHORT, Format.COUNT, ShortCalls.Agent::shortCalls)
                .column("share", "Share", Format.PERCENT, ShortCalls.Agent::share)
                .column("others", "Others on the same queues", Format.PERCENT, ShortCalls.Agent::expectedShare)
                .text("stands_out", "Stands out", agent -> agent.standsOut() ? "yes" : "")
                .build());
    }

    /** The lognormal law is fitted without the very short calls, so that too many of them stand out from it. */
    private static Chart histogram(double[] seconds) {
        double longest = Statistics.quantile(seconds, SHARE_DRAWN);
        double width = ShortCalls.SECONDS * Math.ceil(longest / (MOST_BINS * ShortCalls.SECONDS));
        Histogram bins = new Histogram(0, width, (int) (longest / width) + 1);
        double[] others = Arrays.stream(seconds)
                .filter(time -> time >= ShortCalls.SECONDS)
                .toArray();
        double ofOthers = others.length / (double) seconds.length;
        double[] shares = bins.shares(seconds);
        XyBuilder chart = XyBuilder.of(
                        "handle_times",
                        "How long answered calls take",
                        Scales.of("Seconds", Scale.Kind.COUNT),
                        Scales.of("Share of calls", Scale.Kind.PERCENT))
                .caption("Each bar is " + Wording.counted(width, "second") + " wide. The longest "
                        + Wording.percent(1 - SHARE_DRAWN) + " are not drawn.")
                .add("Calls", XyChart.Style.BARS, SeriesColor.MUTED, bins.centres(), shares);
        if (ofOthers < 1 && width == ShortCalls.SECONDS) {
            chart.label("Very short", width / 2, shares[0]);
        }
        if (others.length >= 2) {
            DurationLaws laws = DurationLaws.of(others);
            chart.add(
                    "Lognormal fit",
                    XyChart.Style.LINE,
                    0,
                    bins.centres(),
                    Values.of(
                            bins.bins(),
                            bin -> ofOthers
                                    * (laws.lognormalBelow((bin + 1) * width) - laws.lognormalBelow(bin * width))));
        }
        return chart.build();
    }

    private static String whoStandsOut(ShortCalls found) {
        if (found.shortCalls() == 0 || found.agents().isEmpty()) {
            return found.shortCalls() == 0 ? "" : " With a column of agents, the log would show whose those are.";
        }
        List<String> names = found.agents().stream()
                .filter(ShortCalls.Agent::standsOut)
                .map(ShortCalls.Agent::name)
                .toList();
        if (names.isEmpty()) {
            return " No agent stands out for them.";
        }
        List<String> named = names.size() <= MOST_AGENTS_NAMED + 1
                ? names
                : Stream.concat(
                                names.stream().limit(MOST_AGENTS_NAMED),
                                Stream.of(names.size() - MOST_AGENTS_NAMED + " more"))
                        .toList();
        return " " + Wording.list(named) + (names.size() == 1 ? " has" : " have")
                + " at least twice as many of those as others on the same queues. Check for dropped calls, transfers or a faulty line.";
    }

    private static Chart chart(List<ShortCalls.Agent> drawn, int agents) {
        double[] places = Values.positions(drawn.size());
        XyBuilder chart = XyBuilder.of(
                        "short_calls",
                        "Calls " + SHORT + ", by agent",
                        Scales.categories(
                                "", drawn.stream().map(ShortCalls.Agent::name).toList()),
                        Scales.of("Share of the agent's calls", Scale.Kind.PERCENT))
                .caption(drawn.size() < agents ? "The highest " + drawn.size() + " of " + agents + " agents." : "");
        for (boolean standsOut : List.of(true, false)) {
            if (drawn.stream().anyMatch(agent -> agent.standsOut() == standsOut)) {
                chart.add(
                        standsOut ? "Stands out" : "In line",
                        XyChart.Style.BARS,
                        standsOut ? 1 : SeriesColor.MUTED,
                        places,
                        Values.of(drawn, agent -> agent.standsOut() == standsOut ? agent.share() : Double.NaN));
            }
        }
        return chart.add(
                        "Others on the same queues",
                        XyChart.Style.POINTS,
                        0,
                        places,
                        Values.of(drawn, ShortCalls.Agent::expectedShare))
                .build();
    }
}
