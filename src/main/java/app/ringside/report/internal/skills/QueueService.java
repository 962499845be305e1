package app.ringside.report.internal.skills;

import app.ringside.data.WallTime;
import app.ringside.engine.simulation.Measure;
import app.ringside.engine.simulation.internal.SkillCenter;
import app.ringside.engine.simulation.internal.SkillOutcome;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.Table;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.LevelWords;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The service of each queue of a center with teams, as a table and a chart. */
record QueueService(List<SkillQueue> queues, SkillOutcome outcome, Set<Integer> growing) {
    /** NaN for a queue whose wait grows without end, or that had no calls. */
    Measure.Estimate estimate(int queue, Measure measure) {
        return hasService(queue)
                ? measure.estimateFrom(outcome.queues().get(queue).runs())
                : new Measure.Estimate(Double.NaN, Double.NaN, Double.NaN);
    }

    double level(int queue) {
        return hasService(queue) ? outcome.queues().get(queue).serviceLevel() : Double.NaN;
    }

    /** Those that have a service level, and miss their target; the furthest from it first. */
    List<Integer> missing() {
        return IntStream.range(0, queues.size())
                .filter(queue -> level(queue) < queues.get(queue).target())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        queue -> level(queue) - queues.get(queue).target()))
                .toList();
    }

    /** "Tech (61% against 80%) and 2 more". */
    String describeMissing() {
        List<Integer> missing = missing();
        List<String> named = missing.stream()
                .limit(2)
                .map(queue -> {
                    double target = queues.get(queue).target();
                    return queues.get(queue).name() + " ("
                            + (target - level(queue) < 0.01
                                    ? Format.PERCENT.display(level(queue))
                                    : Wording.percent(level(queue)))
                            + " against " + Wording.percent(target) + ")";
                })
                .collect(Collectors.toCollection(ArrayList::new));
        if (missing.size() > named.size()) {
            named.add(missing.size() - named.size() + " more");
        }
        return Wording.list(named);
    }

    Table table() {
        return TableMaker.ofRows("queues", "Service by queue", queues.size())
                .text("queue", "Queue", queue -> queues.get(queue).name())
                .column("service_level", "Service level", Format.PERCENT, this::level)
                .column(
                        "lower",
                        "from",
                        Format.PERCENT,
                        queue -> estimate(queue, Measure.SERVICE_LEVEL).lower())
                .column(
                        "upper",
                        "to",
                        Format.PERCENT,
                        queue -> estimate(queue, Measure.SERVICE_LEVEL).upper())
                .column(
                        "p_abandon",
                        "Abandoned",
                        Format.PERCENT,
                        queue -> estimate(queue, Measure.P_ABANDON).value())
                .column(
                        "asa",
                        "ASA",
                        Format.SECONDS,
                        queue -> estimate(queue, Measure.ASA).value())
                .column(
                        "target",
                        "Target",
                        Format.PERCENT,
                        queue -> queues.get(queue).target())
                .column(
                        "answer_within",
                        "within",
                        Format.SECONDS,
                        queue -> queues.get(queue).answerWithin())
                .text(
                        "status",
                        "Status",
                        queue -> growing.contains(queue)
                                ? "grows without end"
                                : !hasService(queue)
                                        ? "no calls"
                                        : level(queue) < queues.get(queue).target() ? "missed" : "met")
                .build();
    }

    Table intervals() {
        return TableMaker.ofRows("intervals", "Abandonment and ASA, with 95% intervals", queues.size())
                .text("queue", "Queue", queue -> queues.get(queue).name())
                .column(
                        "p_abandon",
                        "Abandoned",
                        Format.PERCENT,
                        queue -> estimate(queue, Measure.P_ABANDON).value())
                .column(
                        "p_abandon_lower",
                        "from",
                        Format.PERCENT,
                        queue -> estimate(queue, Measure.P_ABANDON).lower())
                .column(
                        "p_abandon_upper",
                        "to",
                        Format.PERCENT,
                        queue -> estimate(queue, Measure.P_ABANDON).upper())
                .column(
                        "asa",
                        "ASA",
                        Format.SECONDS,
                        queue -> estimate(queue, Measure.ASA).value())
                .column(
                        "asa_lower",
                        "from",
                        Format.SECONDS,
                        queue -> estimate(queue, Measure.ASA).lower())
                .column(
                        "asa_upper",
                        "to",
                        Format.SECONDS,
                        queue -> estimate(queue, Measure.ASA).upper())
                .column(
                        "service_level_of_stayers",
                        "Level without quick hang-ups",
                        Format.PERCENT,
                        queue -> hasService(queue) ? outcome.queues().get(queue).levelOfStayers() : Double.NaN)
                .build();
    }

    XyChart chart() {
        int count = queues.size();
        double[] places = Values.positions(count);
        return XyBuilder.of("service", "Service by queue", names(), Scales.of("Service level", Scale.Kind.PERCENT))
                .caption("Whiskers are the simulation's 95% intervals.")
                .add("Service level", XyChart.Style.BARS, 0, places, Values.of(count, this::level))
                .range(
                        "",
                        XyChart.Style.WHISKERS,
                        2,
                        places,
                        Values.of(
                                count,
                                queue -> estimate(queue, Measure.SERVICE_LEVEL).lower()),
                        Values.of(
                                count,
                                queue -> estimate(queue, Measure.SERVICE_LEVEL).upper()))
                .add("Target", XyChart.Style.POINTS, 1, places, Values.of(queues, SkillQueue::target))
                .build();
    }

    Scale names() {
        return Scales.categories("", queues.stream().map(SkillQueue::name).toList());
    }

    /** How chat and email were taken, where there are any. */
    void addChannelNotes(SkillCenter center, SectionBuilder section) {
        LevelWords.note(center.queues().get(0).rule()).ifPresent(section::note);
        for (SkillQueue queue : queues) {
            if (queue.channel() == SkillQueue.Channel.CHAT) {
                section.note(queue.name() + " is taken as chat, " + queue.concurrency() + " at once; "
                        + (center.slowdown() == 0
                                ? "its handle time is the same however many are open."
                                : "each further one makes all " + Wording.percent(center.slowdown()) + " slower."));
            } else if (queue.channel() == SkillQueue.Channel.EMAIL) {
                section.note(queue.name() + " is taken as email, to be started within "
                        + Wording.counted(queue.answerWithin() / WallTime.HOUR, "hour") + ".");
            }
        }
    }

    private boolean hasService(int queue) {
        return !growing.contains(queue) && outcome.queues().get(queue).calls() > 0;
    }
}
