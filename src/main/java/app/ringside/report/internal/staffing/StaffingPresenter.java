package app.ringside.report.internal.staffing;

import app.ringside.data.HourRange;
import app.ringside.engine.staffing.ObservedTraffic;
import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.Regime;
import app.ringside.engine.staffing.Requirement;
import app.ringside.engine.staffing.StaffingResult;
import app.ringside.engine.staffing.StaffingSettings;
import app.ringside.engine.staffing.Traffic;
import app.ringside.engine.staffing.internal.Availability;
import app.ringside.engine.staffing.internal.Shrinkage;
import app.ringside.engine.staffing.internal.curves.LineGrid;
import app.ringside.engine.staffing.internal.curves.QedCurve;
import app.ringside.engine.staffing.internal.curves.StaffingDetails;
import app.ringside.report.Chart;
import app.ringside.report.Format;
import app.ringside.report.Section;
import app.ringside.report.StaffingExtras;
import app.ringside.report.Table;
import app.ringside.report.internal.kit.LevelWords;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.values.Wording;
import java.time.DayOfWeek;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How many agents and lines. */
public final class StaffingPresenter {
    public static final double HEAVY_BLOCKING = 0.05;

    private StaffingPresenter() {}

    public static Section of(StaffingResult result, StaffingExtras extras, StaffingDetails found, String currency) {
        SectionBuilder section = new SectionBuilder("Staffing");
        LineGrid grid = found.lines();
        addFigures(result, found, true, section);
        addWarnings(result, section);
        StaffingCharts.addAll(result, found, extras.simulated(), section);
        List<Performance> asked = extras.qedCurve()
                ? QedCurve.of(result.settings().traffic(), result.asked()).points()
                : result.asked();
        section.table(BandReport.withBounds(
                        curve("curve", "Against agents", "agents", "Agents", asked, Performance::agents), found.band())
                .build());
        if (result.requirement() != null) {
            section.table(required(result.requirement()));
        }
        section.table(BandReport.withBounds(
                        curve("lines", "Against lines", "lines", "Lines", result.byLines(), StaffingPresenter::linesOf),
                        found.band())
                .build());
        section.table(inputs(result.settings().traffic()));
        if (found.band() != null) {
            BandReport.add(result, found.band(), section);
        }
        addExtras(result, extras, grid, currency, section);
        if (grid != null) {
            LinesReport.add(result, grid, section);
        }
        if (found.otherPatience() != null) {
            StaffingCaveats.addPatience(result, found.otherPatience(), section);
        }
        String redials = extras.simulated().isEmpty() || !result.focus().isStable()
                ? ""
                : StaffingCaveats.addRedials(extras.simulated().get(0), section);
        if (found.availability() != null) {
            StaffingCaveats.addAvailability(found.availability(), section);
        }
        return section.build(headline(result, found) + redials);
    }

    /** Without those that only a specialist reads. */
    public static List<Section.Figure> keyFigures(StaffingResult result) {
        SectionBuilder section = new SectionBuilder("");
        addFigures(result, StaffingDetails.NONE, false, section);
        return section.build("").figures();
    }

    private static void addFigures(
            StaffingResult result, StaffingDetails found, boolean inFull, SectionBuilder section) {

        Performance focus = result.focus();
        Requirement required = result.requirement();
        StaffingSettings settings = result.settings();
        if (required != null) {
            section.figure(
                    "Agents required",
                    Wording.count(required.agents()),
                    "The fewest on the phones that meet every target.");
            section.figure(
                    "To schedule",
                    required.shrinkage() == 0
                            ? ""
                            : Wording.count((double) required.scheduled()) + " ("
                                    + Wording.decimals(required.scheduledUnrounded(), 1) + ")",
                    "The agents required over one minus shrinkage, rounded up, and unrounded.");
        }
        if (found.band() != null) {
            BandReport.addFigure(result, found.band(), section);
        }
        section.figure(
                "Lines",
                focus.lines() == null ? "" : Wording.count(focus.lines()),
                "Calls that can be in the IVR, the queue and service at once.");
        if (found.lines() != null) {
            LinesReport.addFigure(found.lines(), section);
        }
        section.figure(
                "Service level",
                Format.PERCENT.display(focus.serviceLevel()),
                "Answered in time, of the calls asking for an agent; "
                        + LevelWords.clause(settings.targets().rule()) + ".");
        section.figure(
                "Have to wait",
                inFull ? Format.PERCENT.display(focus.waitProbability()) : "",
                "P(W>0): the chance of finding every agent busy.");
        section.figure(
                "ASA",
                Format.SECONDS.display(focus.asa()),
                "Average speed of answer: the mean wait of answered calls.");
        section.figure(
                "Abandoned",
                settings.traffic().meanPatience() == null ? "" : Format.PERCENT.display(focus.abandonment()),
                "Hang up while waiting.");
        section.figure(
                "Blocked",
                focus.lines() == null ? "" : Format.PERCENT.display(focus.blocking()),
                "P(block): the share of all attempts that find every line busy.");
        section.figure(
                "Occupancy", Format.PERCENT.display(focus.occupancy()), "The share of agents' time spent on calls.");
        // With a band the row is full, and the regime differs from day to day.
        section.figure(
                "Regime",
                !inFull || found.band() != null || settings.traffic().agentLoad() == 0
                        ? ""
                        : QedReport.nameOf(Regime.of(focus)),
                "Quality-driven if under 25% wait, efficiency-driven if over 75%, and QED between.");
    }

    private static void addExtras(
            StaffingResult result,
            StaffingExtras extras,
            @Nullable LineGrid grid,
            String currency,
            SectionBuilder section) {
        if (extras.qed()) {
            QedReport.add(result, grid == null ? null : grid.needed(), section);
        }
        if ((extras.qed() || extras.qedCurve()) && result.settings().traffic().patienceLaw() != null) {
            section.note("The QED approximations take patience as exponential.");
        }
        if (extras.qedCurve()) {
            section.note(
                    "The curve holds the QED approximations; the headline, the staff required and any bands are exact.");
        }
        if (extras.region() != null) {
            StaffingChoices.addRegion(extras.region(), currency, section);
        }
        if (!extras.scenarios().isEmpty()) {
            StaffingChoices.addScenarios(result, extras.scenarios(), section);
        }
        if (extras.validation() != null) {
            ValidationReport.add(extras.validation(), section);
        }
        if (!extras.simulated().isEmpty() && result.focus().isStable()) {
            section.table(
                    SimulationPresenter.measures("simulated", extras.simulated().get(0), result.focus()));
        }
    }

    public static boolean isAgainstLines(Chart chart) {
        return chart.name().endsWith(StaffingCharts.BY_LINES);
    }

    /** Where figures filled in from the data came from. */
    public static String describe(ObservedTraffic observed) {
        DayOfWeek weekday = observed.weekday();
        HourRange hours = observed.hours();
        String days = Wording.counted(observed.days(), weekday == null ? "day" : Wording.name(weekday));
        if (hours == null) {
            return "The data has no times of day, so the busy hour is assumed to take "
                    + Wording.percent(ObservedTraffic.BUSY_HOUR_SHARE) + " of a usual day's calls, judged by "
                    + (weekday == null ? "" : "the last ") + days + ".";
        }
        return "From the last " + days + ", " + hours.label() + "."
                + (observed.durationsFromAllTimes() && observed.meanHandleTime() > 0
                        ? " That time has few calls, so durations are from all times."
                        : "");
    }

    private static String headline(StaffingResult result, StaffingDetails found) {
        Performance focus = result.focus();
        if (result.settings().traffic().agentLoad() == 0) {
            return "No calls ask for an agent, so none are needed.";
        }
        String staff = (found.time().isEmpty() ? "" : "For " + found.time() + ", ")
                + Wording.counted(focus.agents(), "agent")
                + (focus.lines() == null ? "" : " on " + Wording.counted(focus.lines(), "line"));
        if (!focus.isStable()) {
            return staff + " cannot keep up: the queue is unstable and grows without end.";
        }
        return staff + (focus.agents() == 1 ? " answers " : " answer ") + Wording.percent(focus.serviceLevel())
                + " of calls within "
                + Wording.counted(result.settings().targets().answerWithin(), "second")
                + LevelWords.aside(result.settings().targets().rule())
                + (focus.blocking() > HEAVY_BLOCKING
                        ? ", but only " + Wording.percent(focus.serviceLevelOfAttempts()) + " of attempts, as "
                                + Wording.percent(focus.blocking()) + " are blocked"
                        : "")
                + toSchedule(result, found.availability()) + ".";
    }

    /** It gives the log's shrinkage too, if that is clearly more than was typed. */
    private static String toSchedule(StaffingResult result, @Nullable Availability measured) {
        double typed = result.settings().shrinkage();
        DoubleFunction<String> people = shrinkage ->
                Wording.count((double) Shrinkage.peopleFor(result.focus().agents(), shrinkage));
        if (measured == null || !measured.callsForMoreThan(typed)) {
            return typed > 0 ? "; with shrinkage, schedule " + people.apply(typed) : "";
        }
        return typed > 0
                ? "; schedule " + people.apply(typed) + ", or " + people.apply(measured.shrinkage())
                        + " at the log's shrinkage"
                : "; at the log's shrinkage, schedule " + people.apply(measured.shrinkage());
    }

    private static void addWarnings(StaffingResult result, SectionBuilder section) {
        Requirement required = result.requirement();
        if (required == null) {
            section.warn(result.whyUnmet());
        }
        Performance blocked = required == null || result.focus().blocking() > HEAVY_BLOCKING
                ? result.focus()
                : required.performance();
        if (blocked.blocking() > HEAVY_BLOCKING) {
            section.warn(
                    "With " + Wording.counted(blocked.agents(), "agent") + ", " + Wording.percent(blocked.blocking())
                            + " of attempts are blocked. Few lines raise the service level by turning callers away.");
        }
        boolean asked = result.settings().agents() != null;
        if (!result.focus().isStable() || (asked && result.asked().stream().anyMatch(point -> !point.isStable()))) {
            section.warn(
                    "The calls are work for "
                            + Wording.count(result.settings().traffic().agentLoad())
                            + " agents. With no more than that, the queue is unstable: every call waits, and the wait has no mean.");
        }
    }

    static Object linesOf(Performance performance) {
        return StaffingChoices.orEmpty(performance.lines());
    }

    static TableMaker<Performance> curve(
            String name,
            String title,
            String key,
            String label,
            List<Performance> points,
            Function<Performance, Object> position) {
        return withMeasures(
                TableMaker.of(name, title, points).column(key, label, Format.COUNT, position), point -> point);
    }

    private static Table inputs(Traffic traffic) {
        return TableMaker.of("inputs", "The calls staffed for", List.of(traffic))
                .column("calls_per_hour", "Calls an hour", Format.COUNT, Traffic::callsPerHour)
                .column("aht", "AHT", Format.SECONDS, Traffic::meanHandleTime)
                .column("patience", "Mean patience", Format.SECONDS, row -> StaffingChoices.orEmpty(row.meanPatience()))
                .column("ivr_time", "IVR time", Format.SECONDS, row -> StaffingChoices.orEmpty(row.meanIvrTime()))
                .column("agent_share", "Ask for an agent", Format.PERCENT, Traffic::agentShare)
                .build();
    }

    static Table required(Requirement required) {
        TableMaker<Requirement> table = TableMaker.of("required", "Required staff", List.of(required))
                .column("agents", "Agents", Format.COUNT, Requirement::agents)
                .column("scheduled", "Scheduled", Format.COUNT, Requirement::scheduled)
                .column("lines", "Lines", Format.COUNT, row -> linesOf(row.performance()))
                .column("scheduled_unrounded", "Unrounded", Format.NUMBER, Requirement::scheduledUnrounded);
        return withMeasures(table, Requirement::performance).build();
    }

    static <T> TableMaker<T> withMeasures(TableMaker<T> table, Function<T, Performance> of) {
        return table.column("p_wait", "P(W>0)", Format.PERCENT, of.andThen(Performance::waitProbability))
                .column("p_block", "P(block)", Format.PERCENT, of.andThen(Performance::blocking))
                .column("p_abandon", "Abandoned", Format.PERCENT, of.andThen(Performance::abandonment))
                .column(
                        "p_abandon_given_wait",
                        "…if waiting",
                        Format.PERCENT,
                        of.andThen(Performance::abandonmentGivenWait))
                .column(
                        "mean_wait_given_wait",
                        "Wait if waiting",
                        Format.SECONDS,
                        of.andThen(Performance::meanWaitGivenWait))
                .column("asa", "ASA", Format.SECONDS, of.andThen(Performance::asa))
                .column("service_level", "Service level", Format.PERCENT, of.andThen(Performance::serviceLevel))
                .column("occupancy", "Occupancy", Format.PERCENT, of.andThen(Performance::occupancy))
                .column(
                        "service_level_of_attempts",
                        "Level of attempts",
                        Format.PERCENT,
                        of.andThen(Performance::serviceLevelOfAttempts));
    }
}
