package app.ringside.analysis.internal;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.ringside.analysis.internal.arrivals.FittedArrivals;
import app.ringside.analysis.internal.brief.Briefs;
import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.center.CalendarSettings;
import app.ringside.analysis.internal.center.CallSettings;
import app.ringside.analysis.internal.center.CenterSettings;
import app.ringside.analysis.internal.center.CountingSettings;
import app.ringside.analysis.internal.forecast.ForecastResult;
import app.ringside.analysis.internal.hiring.HiringResult;
import app.ringside.analysis.internal.patience.CallerPatience;
import app.ringside.analysis.internal.patience.EstimatedPatience;
import app.ringside.analysis.internal.peaks.PeaksToCome;
import app.ringside.analysis.internal.plan.PlanPanel;
import app.ringside.analysis.internal.plan.PlanResult;
import app.ringside.analysis.internal.schedule.ScheduleResult;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.analysis.internal.skills.SkillsResult;
import app.ringside.analysis.internal.staffing.StaffedCalls;
import app.ringside.analysis.internal.staffing.StaffingPanel;
import app.ringside.data.Filter;
import app.ringside.engine.arrivals.DayCounts;
import app.ringside.engine.arrivals.internal.VariationCost;
import app.ringside.engine.center.internal.HourSteps;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.plan.Plan;
import app.ringside.engine.plan.Roster;
import app.ringside.engine.plan.internal.summary.Payroll;
import app.ringside.engine.plan.internal.summary.PlanTotals;
import app.ringside.engine.schedule.internal.ScheduleFindings;
import app.ringside.engine.simulation.Center;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.skills.internal.SkillFindings;
import app.ringside.engine.staffing.StaffingResult;
import app.ringside.engine.staffing.Targets;
import app.ringside.engine.staffing.Traffic;
import app.ringside.report.Format;
import app.ringside.report.Section;
import app.ringside.report.Table;
import app.ringside.report.internal.Quoted;
import app.ringside.report.internal.plan.PlanGrid;
import app.ringside.report.internal.values.Wording;
import app.ringside.testing.Imports;
import app.ringside.testing.SimulatedReport;
import app.ringside.testing.SmallCenter;
import app.ringside.work.Progress;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A quantity has one value in every result and in the brief. */
class OneNumberTest {
    /** The data ends on a Sunday, so Plan, Schedule and Hiring all start on this Monday. */
    private static final LocalDate START = LocalDate.of(2024, 2, 12);

    private static final int DAYS = 42;
    private static final List<String> SCREENS =
            List.of("forecast", "arrivals", "patience", "staffing", "plan", "schedule", "skills", "hiring");
    private static final Map<String, String> QUICK = Map.of(
            "forecast.method", "reverting",
            "arrivals.models", "poisson, pg2",
            "patience.bootstrap", "4",
            "plan.risk", "false",
            "skills.calls", "20000",
            "hiring.weeks", "8");

    /** What is typed for a center. A null handle time or patience is left to its data. */
    private record Typed(
            int level,
            int seconds,
            int shrinkage,
            int wage,
            @Nullable Double handleTime,
            @Nullable Double patience,
            int planDays,
            String shortAbandon) {
        SettingValues values() {
            return Briefs.settings(new SettingValues(QUICK))
                    .with(CenterSettings.SERVICE_LEVEL, String.valueOf(level))
                    .with(CenterSettings.ANSWER_WITHIN, String.valueOf(seconds))
                    .with(CenterSettings.SHRINKAGE, String.valueOf(shrinkage))
                    .with(CenterSettings.AGENT_COST, String.valueOf(wage))
                    .with(CallSettings.HANDLE_TIME, Objects.toString(handleTime, ""))
                    .with(CallSettings.PATIENCE, Objects.toString(patience, ""))
                    .with(CountingSettings.SHORT_ABANDON, shortAbandon)
                    .with(CalendarSettings.MARKS, "2024-01-31 exclude")
                    .with(PlanPanel.HORIZON, String.valueOf(planDays));
        }
    }

    /** One center's answers. */
    private record Answered(Typed typed, Findings findings, Section brief) {
        static Answered of(String export, Typed typed) {
            return of(export, typed, SCREENS);
        }

        static Answered of(String export, Typed typed, List<String> screens) {
            Findings findings = Findings.of(
                    screens.stream().map(Analyses::named).toList(),
                    typed.values(),
                    Defaults.WINDOW,
                    new Results(Imports.text(export), Filter.NONE),
                    Progress.NONE);
            return new Answered(typed, findings, Briefs.of(findings).sections().get(0));
        }

        <R extends Result> R result(Class<R> type) {
            return findings.find(type)
                    .orElseThrow(() -> new AssertionError(findings.refusals()))
                    .found();
        }

        Plan plan() {
            return result(PlanResult.class).details().plan();
        }

        StaffingResult staffing() {
            return result(StaffedCalls.class).staffing();
        }

        SkillFindings skills() {
            return result(SkillsResult.class).found();
        }

        HiringResult hiring() {
            return result(HiringResult.class);
        }

        ScheduleFindings roster() {
            return result(ScheduleResult.class).found();
        }

        VariationCost arrivals() {
            return requireNonNull(result(FittedArrivals.class).cost());
        }

        Stream<Traffic> plannedTraffic() {
            return plan().staff().days().stream()
                    .flatMap(day -> day.periods().stream())
                    .map(Center.Period::traffic);
        }

        /** Over the queues of Skills, by their calls. */
        double meanOfQueues(ToDoubleFunction<SkillQueue> of) {
            List<SkillQueue> queues = skills().question().queues();
            return queues.stream()
                            .mapToDouble(queue -> queue.callsPerHour() * of.applyAsDouble(queue))
                            .sum()
                    / queues.stream().mapToDouble(SkillQueue::callsPerHour).sum();
        }

        String briefsWords() {
            return Stream.concat(
                            brief.pages().stream().map(Section.Page::finding),
                            brief.notes().stream().map(Section.Note::text))
                    .collect(Collectors.joining("\n"));
        }
    }

    private static final List<Named<Answered>> CENTERS = List.of(
            Named.of(
                    "a log, with nothing typed of its calls",
                    Answered.of(SmallCenter.log(DAYS, 11, 5), new Typed(80, 20, 30, 25, null, null, 7, ""))),
            Named.of(
                    "a log, with its calls' times typed",
                    Answered.of(SmallCenter.log(DAYS, 12, 3), new Typed(90, 15, 20, 18, 260.0, 75.0, 28, "10"))),
            Named.of(
                    "arrivals alone",
                    Answered.of(
                            arrivalsOf(SmallCenter.log(DAYS, 13, 4)),
                            new Typed(70, 45, 35, 31, 240.0, 150.0, 10, ""))));

    static List<Named<Answered>> centers() {
        return CENTERS;
    }

    private static String arrivalsOf(String log) {
        return log.replaceAll("(?m)^([^,]*,[^,]*),.*$", "$1");
    }

    @ParameterizedTest
    @MethodSource("centers")
    void calls(Answered center) {
        Forecast forecast = center.result(ForecastResult.class).found().forecast();
        List<Forecast.Day> planned =
                center.plan().staff().days().stream().map(Roster::day).toList();
        double firstWeek = forecast.days().stream()
                .limit(7)
                .mapToDouble(Forecast.Day::calls)
                .sum();

        assertThat(planned).isEqualTo(forecast.days().subList(0, center.typed.planDays));
        assertThat(PlanTotals.calls(center.plan().staff())
                        + center.result(PlanResult.class).details().leftOut().total())
                .isCloseTo(planned.stream().mapToDouble(Forecast.Day::calls).sum(), within(1e-6));
        assertThat(center.hiring().found().plan().demand().weeks().calls(0)).isCloseTo(firstWeek, within(1e-6));
        assertThat(List.of(
                        planned.get(0).date(),
                        center.roster().grid().need().first(),
                        center.hiring().found().plan().start(0)))
                .containsOnly(START);
        assertThat(center.briefsWords())
                .contains(Wording.about(forecast.whole().calls()) + " calls in the 28 days from 12 Feb 2024")
                .contains(Wording.about(PlanTotals.calls(center.plan().staff())) + " calls")
                .contains("leaves out 1 closed or excluded day");
    }

    @ParameterizedTest
    @MethodSource("centers")
    void target(Answered center) {
        Targets typed = Targets.ofServiceLevel(center.typed.level / 100.0, center.typed.seconds);

        assertThat(List.of(
                        center.staffing().settings().targets(),
                        center.plan().settings().targets(),
                        center.hiring().staffing().targets(),
                        center.arrivals().targets()))
                .map(own -> Targets.ofServiceLevel(own.serviceLevel(), own.answerWithin()))
                .containsOnly(typed);
        assertThat(center.skills().shown().center().queues())
                .map(queue -> Targets.ofServiceLevel(queue.target(), queue.answerWithin()))
                .containsOnly(typed);
        assertThat(center.briefsWords())
                .contains(center.typed.level + "% of calls answered within "
                        + Format.SECONDS.display((double) center.typed.seconds));
    }

    @ParameterizedTest
    @MethodSource("centers")
    void handleTime(Answered center) {
        double staffed = center.staffing().settings().traffic().meanHandleTime();
        Double typed = center.typed.handleTime;

        assertThat(center.arrivals().handleTime()).isEqualTo(staffed);
        // The grid of Skills has whole seconds.
        assertThat(center.meanOfQueues(SkillQueue::handleTime)).isCloseTo(staffed, within(0.5));
        assertThat(center.hiring().staffing().figures().handleTime()).isEqualTo(typed);
        assertThat(center.briefsWords()).doesNotContain("seconds is assumed", "assumes otherwise");
        if (typed == null) {
            assertThat(center.plannedTraffic().mapToDouble(Traffic::meanHandleTime))
                    .as("Plan, at the time that Staffing shows")
                    .anyMatch(seconds -> Math.abs(seconds - staffed) < 1e-9);
            assertThat(center.briefsWords()).contains("Handle times are those of the data");
        } else {
            assertThat(center.plannedTraffic().map(Traffic::meanHandleTime))
                    .containsOnly(staffed)
                    .containsOnly(typed);
            assertThat(center.briefsWords()).contains("A call takes " + Format.SECONDS.display(typed) + ".");
        }
    }

    @ParameterizedTest
    @MethodSource("centers")
    void patience(Answered center) {
        double staffed = requireNonNull(center.staffing().settings().traffic().meanPatience());
        Double typed = center.typed.patience;

        assertThat(1 / center.meanOfQueues(queue -> 1 / queue.patience())).isCloseTo(staffed, within(0.5));
        assertThat(center.hiring().staffing().figures().patience()).isEqualTo(typed);
        center.findings.find(CallerPatience.class).ifPresent(patience -> {
            double ofAll = patience.found().found().curves().all().survival().exponentialMean();
            assertThat(requireNonNull(patience.found().inStaffing()).mean()).isEqualTo(staffed);
            assertThat(patience.section().notes())
                    .as("the step from the one to the other")
                    .anyMatch(note -> note.text().contains(Format.SECONDS.display(staffed))
                            && note.text().contains(Format.SECONDS.display(ofAll)));
        });
        if (typed == null) {
            assertThat(center.briefsWords()).contains("Callers hang up as they did in the data.");
        } else {
            assertThat(center.plannedTraffic().map(Traffic::meanPatience))
                    .containsOnly(staffed)
                    .containsOnly(typed);
            assertThat(center.briefsWords()).contains("Callers would wait " + Format.SECONDS.display(typed));
        }
    }

    @Test
    void patienceFromAnIntervalReport() {
        Answered center = Answered.of(
                SimulatedReport.HEADER
                        + new SimulatedReport(30, 3, 120, 0, 0.3).rows("Sales", DAYS, 1, false)
                        + new SimulatedReport(20, 2, 400, 0, 0.3).rows("Care", DAYS, 2, false),
                new Typed(80, 20, 30, 25, null, null, 7, ""),
                List.of("peaks", "patience", "staffing", "plan", "skills", "hiring"));
        double estimated = center.result(EstimatedPatience.class).found().all().seconds();

        assertThat(Stream.concat(Stream.of(center.staffing().settings().traffic()), center.plannedTraffic()))
                .map(Traffic::meanPatience)
                .containsOnly(estimated);
        assertThat(requireNonNull(center.result(PeaksToCome.class)
                                .found()
                                .outlook()
                                .agents())
                        .traffic()
                        .meanPatience())
                .isEqualTo(estimated);
        assertThat(center.hiring().staffing().figures().patience()).isEqualTo(estimated);
        assertThat(1 / center.meanOfQueues(queue -> 1 / queue.patience())).isCloseTo(estimated, within(0.5));
        assertThat(center.briefsWords()).contains("Callers would wait " + Format.SECONDS.display(estimated));
    }

    @ParameterizedTest
    @MethodSource("centers")
    void shrinkage(Answered center) {
        assertThat(Stream.concat(
                        Stream.of(
                                center.staffing().settings().shrinkage(),
                                center.plan().staff().shrinkage(),
                                center.skills().question().shrinkage()),
                        center.hiring().allowances().shrinkage().stream()))
                .containsOnly(center.typed.shrinkage / 100.0);
        assertThat(center.briefsWords()).contains(center.typed.shrinkage + "% of paid time is off the phones");
    }

    @ParameterizedTest
    @MethodSource("centers")
    void wage(Answered center) {
        assertThat(List.of(
                        center.result(PlanResult.class).pay().wages().hourly(),
                        center.hiring().found().plan().force().costs().wage(),
                        requireNonNull(center.result(StaffedCalls.class)
                                        .extras()
                                        .region())
                                .costs()
                                .agent()))
                .containsOnly((double) center.typed.wage);
        assertThat(center.briefsWords()).contains("A paid hour costs " + center.typed.wage + ".");
    }

    @ParameterizedTest
    @MethodSource("centers")
    void agentsForOneInterval(Answered center) {
        Traffic staffed = center.staffing().settings().traffic();
        DayCounts days = center.result(FittedArrivals.class).models().ranking().days();
        // Arrivals shows Erlang C at the mean, so Staffing is asked about the same.
        SettingValues asArrivals = center.typed
                .values()
                .with(StaffingPanel.CALLS, String.valueOf(2 * days.means()[0]))
                .with(StaffingPanel.PATIENCE, "");
        Findings erlangC = Findings.of(
                List.of(Analyses.named("staffing")),
                asArrivals,
                Defaults.WINDOW,
                center.findings.results(),
                Progress.NONE);

        assertThat(center.skills().question().queues().stream()
                        .mapToDouble(SkillQueue::callsPerHour)
                        .sum())
                .isCloseTo(staffed.callsPerHour() * staffed.agentShare(), within(0.1));
        assertThat(requireNonNull(center.skills().baselines()).pooled())
                .isEqualTo(center.staffing().focus().agents());
        assertThat(center.arrivals().steady()[0])
                .isEqualTo(erlangC.find(StaffedCalls.class)
                        .orElseThrow()
                        .found()
                        .staffing()
                        .focus()
                        .agents());
    }

    @ParameterizedTest
    @MethodSource("centers")
    void costOverLikePeriods(Answered center) {
        Plan.Staff staff = center.plan().staff();
        Payroll pay = center.result(PlanResult.class).pay();
        double whole = pay.cost(staff);
        double firstWeek = pay.cost(PlanTotals.weeks(staff).get(0));
        double aWeek = IntStream.range(0, 7)
                .mapToDouble(weekday -> IntStream.iterate(weekday, day -> day < center.typed.planDays, day -> day + 7)
                        .mapToDouble(day -> pay.cost(new Plan.Staff(
                                staff.kind(), staff.days().subList(day, day + 1), staff.shrinkage(), List.of())))
                        .average()
                        .orElseThrow())
                .sum();

        assertThat(center.briefsWords())
                .contains("The plan costs " + Wording.count(aWeek) + " a week")
                .contains(Wording.count(whole)
                        + (center.typed.planDays == 7 ? " a week" : " over its " + center.typed.planDays + " days"))
                .contains("Those shifts cost " + Wording.count(center.roster().paidHours() * center.typed.wage)
                        + " for the 7 days from 12 Feb 2024, when the plan's hours cost " + Wording.count(firstWeek));
    }

    @ParameterizedTest
    @MethodSource("centers")
    void hours(Answered center) {
        Quoted<PlanResult> plan = center.findings.find(PlanResult.class).orElseThrow();
        Payroll pay = plan.found().pay();
        HourSteps whole = plan.found().hours();
        HourSteps firstWeek = pay.hours(PlanTotals.weeks(center.plan().staff()).get(0));
        HourSteps rostered = center.roster().hours();
        Table grid = plan.section().table(PlanGrid.SCHEDULED);
        double inTheGrid = grid.columns().stream()
                .skip(1)
                .flatMapToDouble(column -> IntStream.range(0, grid.rowCount())
                        .mapToDouble(row -> Double.parseDouble(column.plain(row)) / 2))
                .sum();

        assertThat(whole.toSchedule()).isEqualTo(inTheGrid);
        assertThat(center.briefsWords())
                .contains(Wording.count(inTheGrid) + " hours to schedule (" + Wording.count(whole.onPhones())
                        + " on the phones)")
                .contains(Wording.count(center.roster().paidHours()) + " paid hours");
        assertThat(List.of(rostered.onPhones(), rostered.toSchedule(), rostered.upTo(HourSteps.Step.SHIFT_FIT)))
                .containsExactly(
                        firstWeek.onPhones(),
                        firstWeek.toSchedule(),
                        center.roster().paidHours());
        // Hiring staffs a few days of each weekday, and takes the rest from a line between them.
        assertThat(center.hiring().found().plan().needed()[0] * pay.wages().weeklyHours())
                .isCloseTo(firstWeek.beforeRounding(), withinPercentage(1));
    }
}
