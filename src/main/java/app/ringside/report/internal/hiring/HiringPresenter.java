package app.ringside.report.internal.hiring;

import app.ringside.engine.hiring.internal.HiringFindings;
import app.ringside.engine.hiring.internal.HiringPlan;
import app.ringside.engine.hiring.internal.ShortageRisk;
import app.ringside.engine.hiring.internal.Workforce;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.Section;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.Money;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import com.google.common.primitives.Doubles;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The classes to start, and how likely they are to be enough. */
public final class HiringPresenter {
    /** The name of the table of classes. */
    public static final String CLASSES = "classes";

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM", Locale.US);
    private static final int CLASSES_NAMED = 2;
    private static final int WEEKS_NAMED = 4;

    private final HiringFindings found;
    private final String currency;
    private final HiringPlan plan;
    private final Workforce force;
    private final ShortageRisk risk;
    private final String asExpected;
    private final SectionBuilder section = new SectionBuilder("Hiring");

    private HiringPresenter(HiringFindings found, String currency) {
        this.currency = currency;
        this.found = found;
        plan = found.plan();
        force = plan.force();
        risk = found.outcome().risk();
        asExpected = ScenarioWords.asExpected(found.scenario());
    }

    public static Section of(HiringFindings found, String currency) {
        return new HiringPresenter(found, currency).build();
    }

    public static String riskInWords(HiringFindings found) {
        return "The chance of at least one short week is "
                + Wording.percent(found.outcome().risk().inAnyWeek())
                + ". The classes are held as planned; planning again as calls come in lowers the later weeks' risk.";
    }

    private Section build() {
        section.figure(
                "Needed, FTE",
                Wording.count(Doubles.min(plan.needed())) + " to " + Wording.count(Doubles.max(plan.needed())),
                "In the quietest week and the busiest, if calls come " + asExpected + ".");
        section.figure("Hires", Wording.count(plan.total(plan::hires)), "In all the classes.");
        section.figure("Paid hours", Wording.about(plan.total(plan::paidHours)), "With training and overtime.");
        section.figure(
                "Cost",
                Double.isNaN(plan.cost(0)) ? "" : Money.of(Wording.about(plan.total(plan::cost)), currency),
                "Wages, overtime and hiring.");
        section.figure(
                "Service level",
                Format.PERCENT.display(found.outcome().level()),
                "Over all the weeks, if calls come " + asExpected + " and the overtime is worked.");
        section.figure(
                "Weeks likely short",
                found.weeksLikelyShort() + " of " + plan.weeks(),
                "Expected, after overtime, as calls and leavers vary and the classes stay as planned.");
        HiringTables tables = new HiringTables(found);
        section.chart("People", people());
        section.table(tables.weeks());
        section.show("Classes", tables.classes());
        section.show("Months", tables.months());
        addRisk();
        tables.addScenarios(section);
        section.table(tables.inputs());
        section.table(tables.unreachable());
        String shortWeeks = addShortWeeks();
        if (found.assumesStaff()) {
            section.warn("The staff now is assumed to be " + Wording.count(force.staff())
                    + " FTE, enough for the first weeks. Give your own.");
        }
        String changes = ScenarioWords.changes(found.scenario());
        return section.build((changes.isEmpty() ? "" : "What if " + changes + "? ") + classesToStart() + shortWeeks
                + " As calls and leavers vary, expect to be short in about " + found.weeksLikelyShort() + " of "
                + Wording.counted(plan.weeks(), "week") + ".");
    }

    private String day(int week) {
        LocalDate date = plan.start(week);
        return DAY.format(date) + (date.getYear() == plan.start(0).getYear() ? "" : " " + date.getYear());
    }

    private String classesToStart() {
        List<Map.Entry<Integer, Integer>> classes =
                List.copyOf(plan.classes().tailMap(0).entrySet());

        if (classes.isEmpty()) {
            return found.areOwn() || Doubles.max(Values.of(plan.weeks(), plan::shortage)) > 0
                    ? "No class starts."
                    : "No hiring is needed in these " + Wording.counted(plan.weeks(), "week") + ".";
        }
        int named = classes.size() == CLASSES_NAMED + 1 ? classes.size() : Math.min(CLASSES_NAMED, classes.size());
        List<String> parts = IntStream.range(0, named)
                .mapToObj(index -> {
                    int size = classes.get(index).getValue();
                    return Wording.count(size) + (index > 0 ? "" : size == 1 ? " person" : " people") + " on "
                            + day(classes.get(index).getKey());
                })
                .collect(Collectors.toCollection(ArrayList::new));
        if (classes.size() > named) {
            parts.add(Wording.count(classes.stream()
                            .skip(named)
                            .mapToInt(Map.Entry::getValue)
                            .sum()) + " in " + (classes.size() - named) + " later classes");
        }
        return (found.areOwn()
                        ? "Your classes start "
                        : found.assumesStaff()
                                ? "With an assumed " + Wording.count(force.staff()) + " FTE now, start "
                                : "Start ")
                + Wording.list(parts)
                + whenShort() + ".";
    }

    /** It leads with the week that the warning on unreachable weeks leads with, and says what a later date adds. */
    private String whenShort() {
        OptionalInt first = found.firstShortWithoutClasses();
        List<Integer> early = found.unreachable();
        boolean overtimeFirst = !early.isEmpty() && early.get(0) < first.orElse(plan.weeks());
        String overtime = overtimeFirst ? "; you need overtime from " + day(early.get(0)) : "";
        if (first.isEmpty()) {
            return overtime;
        }
        int week = first.getAsInt();
        return overtime + (overtimeFirst ? ", and " : "; ") + (plan.shortage(week) > 0 ? "" : "without them ")
                + "you are short from " + day(week)
                + (plan.shortage(week) == 0
                        ? ""
                        : week < found.firstReached() ? ", before they can take calls" : " all the same");
    }

    /** Gives what the headline must say of them. */
    private String addShortWeeks() {
        List<Integer> early = found.unreachable();
        if (!early.isEmpty()) {
            String text = "No hire can reach " + weeksOf(early) + " in time. That needs up to "
                    + Wording.percent(early.stream()
                            .mapToDouble(week -> plan.needed()[week] / Math.max(1e-9, plan.available()[week]) - 1)
                            .max()
                            .orElseThrow())
                    + " overtime; without it the service level is as low as "
                    + Wording.percent(early.stream()
                            .mapToDouble(week -> found.outcome().levelsWithoutOvertime()[week])
                            .min()
                            .orElseThrow())
                    + ".";
            section.warn(force.staff() > 0 ? text : "With no staff now, nobody takes calls in " + weeksOf(early) + ".");
        }
        List<Integer> stretched = IntStream.range(found.firstReached(), plan.weeks())
                .filter(week -> plan.overtime(week) > 1e-9)
                .boxed()
                .toList();
        if (!stretched.isEmpty()) {
            section.note("This counts on overtime in " + weeksOf(stretched) + ", of up to "
                    + Wording.percent(stretched.stream()
                            .mapToDouble(week -> plan.overtime(week) / plan.available()[week])
                            .max()
                            .orElseThrow())
                    + ".");
        }
        List<Integer> all = IntStream.range(0, plan.weeks())
                .filter(week -> plan.shortage(week) > 0)
                .boxed()
                .toList();
        List<Integer> later =
                all.stream().filter(week -> week >= found.firstReached()).toList();
        if (!later.isEmpty()) {
            section.warn((found.areOwn() ? "Your classes" : "The limits on classes") + " leave you short in "
                    + weeksOf(later) + ", by up to "
                    + Wording.count(
                            later.stream().mapToDouble(plan::shortage).max().orElseThrow()) + " FTE after overtime.");
        }
        return all.isEmpty()
                ? ""
                : " " + Wording.counted(all.size(), "week") + (all.size() == 1 ? " is" : " are")
                        + " short even if calls come " + asExpected + ", with service as low as "
                        + Wording.percent(all.stream()
                                .mapToDouble(week -> found.outcome().levels()[week])
                                .min()
                                .orElseThrow())
                        + ".";
    }

    private String weeksOf(List<Integer> weeks) {
        return weeks.size() > WEEKS_NAMED
                ? weeks.size() + " weeks from " + day(weeks.get(0)) + " to " + day(weeks.get(weeks.size() - 1))
                : (weeks.size() == 1 ? "the week of " : "the weeks of ")
                        + Wording.list(weeks.stream().map(this::day).toList());
    }

    private XyChart people() {
        double[] times = HiringTables.times(plan);
        XyBuilder chart = XyBuilder.of(
                        "people",
                        "Needed against available",
                        Scales.of("", Scale.Kind.DATE),
                        Scales.of("FTE", Scale.Kind.COUNT))
                .wide()
                .range(
                        "Need, 80% band",
                        XyChart.Style.BAND,
                        0,
                        times,
                        plan.demand().quantiles(0.1),
                        plan.demand().quantiles(0.9))
                .add("Needed", XyChart.Style.LINE, 0, times, plan.needed())
                .add("Without the classes", XyChart.Style.DASHED, 2, times, plan.withoutClasses())
                .add("Available", XyChart.Style.LINE, 1, times, plan.available());
        plan.classes().tailMap(0).forEach((week, size) -> chart.markX(times[week], "+" + size));
        return chart.build();
    }

    private void addRisk() {
        double[] times = HiringTables.times(plan);
        section.describe("Risk", riskInWords(found));
        XyBuilder chance = XyBuilder.of(
                "risk", "Chance of being short", Scales.of("", Scale.Kind.DATE), Scales.of("", Scale.Kind.PERCENT));
        XyBuilder service = XyBuilder.of(
                "service",
                "Service level, " + asExpected,
                Scales.of("", Scale.Kind.DATE),
                Scales.of("", Scale.Kind.PERCENT));
        if (force.overtime() > 0) {
            chance.add("Without overtime", XyChart.Style.DASHED, 1, times, risk.beforeOvertime());
            service.add(
                    "Without overtime",
                    XyChart.Style.DASHED,
                    1,
                    times,
                    found.outcome().levelsWithoutOvertime());
        }
        String name = force.overtime() > 0 ? "With overtime" : "";
        section.chart(
                "Risk",
                chance.add(name, XyChart.Style.LINE, 0, times, risk.afterOvertime())
                        .build());
        section.chart(
                "Risk",
                service.add(name, XyChart.Style.LINE, 0, times, found.outcome().levels())
                        .build());
    }
}
