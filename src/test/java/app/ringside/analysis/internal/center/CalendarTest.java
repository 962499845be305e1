package app.ringside.analysis.internal.center;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.ringside.analysis.internal.Analysis;
import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Answer;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.forecast.ForecastResult;
import app.ringside.analysis.internal.plan.PlanPanel;
import app.ringside.analysis.internal.plan.PlanResult;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.analysis.internal.staffing.StaffedCalls;
import app.ringside.data.Filter;
import app.ringside.data.InputException;
import app.ringside.engine.staffing.Traffic;
import app.ringside.report.Section;
import app.ringside.testing.Imports;
import app.ringside.testing.SmallCenter;
import app.ringside.testing.Tables;
import app.ringside.work.Progress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A day that the calendar leaves out moves no answer, whatever happened on it. */
class CalendarTest {
    /** Two Wednesdays of the last weeks, and the data's last day. */
    private static final List<String> ODD_DAYS = List.of("2024-02-07", "2024-02-14", "2024-02-18");

    private static final String USUAL = SmallCenter.log(49);
    private static final Results CALM = results(USUAL);
    private static final Results WILD = results(withSurges(USUAL, ODD_DAYS));

    private static final Map<String, String> QUICK = Map.of(
            "forecast.method", "reverting",
            "plan.plan-horizon", "3",
            "plan.backtest-weeks", "2",
            "staffing.validate", "true",
            "arrivals.models", "poisson, pg2",
            "peaks.bootstrap", "0",
            "patience.bootstrap", "4",
            "skills.calls", "20000",
            "hiring.weeks", "8");

    private static Results results(String export) {
        return new Results(Imports.text(export), Filter.NONE);
    }

    /** Each call of those days comes with three more, from other agents and callers, with long waits and talks. */
    private static String withSurges(String log, List<String> days) {
        return log.lines()
                .flatMap(line -> days.contains(line.substring(0, 10))
                        ? Stream.concat(
                                Stream.of(line),
                                Stream.of(
                                                ",Sales,answered,9,400,900,B1,1,1",
                                                ",Sales,answered,9,300,800,B2,2,1",
                                                ",Care,abandoned,9,700,0,,3,2")
                                        .map(rest -> line.substring(0, line.indexOf(',')) + rest))
                        : Stream.of(line))
                .collect(Collectors.joining("\n"));
    }

    private static String marks(String mark) {
        return ODD_DAYS.stream().map(day -> day + " " + mark).collect(Collectors.joining("\n"));
    }

    private static Answer answer(String screen, Results results, String marks, String... more) {
        Map<String, String> typed = new HashMap<>(QUICK);
        typed.put(CalendarSettings.MARKS.key(), marks);
        for (int i = 0; i < more.length; i += 2) {
            typed.put(more[i], more[i + 1]);
        }
        Analysis analysis = Analyses.named(screen);
        return AnalysisRun.of(
                analysis,
                analysis.inputs(new SettingValues(typed), Defaults.WINDOW),
                results,
                Progress.NONE,
                AnalysisRun.Watcher.NONE);
    }

    private static List<String> notes(Answer answer) {
        return answer.section().notes().stream().map(Section.Note::text).toList();
    }

    static Stream<String> screens() {
        return Analyses.SCREENS.stream().map(analysis -> analysis.about().name());
    }

    @ParameterizedTest
    @MethodSource("screens")
    void closedAndExcludedDaysMoveNothing(String screen) {
        String marks = ODD_DAYS.get(0) + " closed\n" + ODD_DAYS.get(1) + " exclude\n" + ODD_DAYS.get(2) + " exclude";
        // This also leaves steps behind, which the marks must not find.
        Answer unmarked = answer(screen, WILD, "");
        Answer wild = answer(screen, WILD, marks);
        Answer calm = answer(screen, CALM, marks);

        assertThat(Tables.of(wild.section()))
                .isEqualTo(Tables.of(calm.section()))
                .isNotEqualTo(Tables.of(unmarked.section()));
        assertThat(wild.section().headline()).isEqualTo(calm.section().headline());
        assertThat(notes(wild)).contains("The calendar leaves out 3 closed or excluded days.");
        assertThat(notes(answer(screen, WILD, marks)))
                .as("from remembered steps")
                .isEqualTo(notes(wild));
        assertThat(notes(unmarked)).noneMatch(note -> note.startsWith("The calendar"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"arrivals", "peaks"})
    void eventsAreNotLikeDays(String screen) {
        String[] typed = {"center.handle-time", "200", "peaks.paper", "true"};
        Answer wild = answer(screen, WILD, marks("mailing"), typed);

        assertThat(Tables.of(wild.section()))
                .isEqualTo(
                        Tables.of(answer(screen, CALM, marks("mailing"), typed).section()));
        assertThat(notes(wild)).contains("The calendar leaves out 3 holidays or events.");
    }

    @Test
    void holidaysAreNotTheLastLikeDaysOfStaffing() {
        // New Year's Day and Martin Luther King Day are two of these four Mondays.
        String log = SmallCenter.log(26);
        Results wild = results(withSurges(log, List.of("2024-01-01", "2024-01-15")));
        BiFunction<Results, String, Traffic> traffic =
                (results, place) -> ((StaffedCalls) answer("staffing", results, "", "center.holidays", place)
                                .result())
                        .staffing()
                        .settings()
                        .traffic();

        assertThat(traffic.apply(wild, "US")).isEqualTo(traffic.apply(results(log), "US"));
        assertThat(traffic.apply(wild, "").callsPerHour())
                .isGreaterThan(1.5 * traffic.apply(wild, "US").callsPerHour());
    }

    @ParameterizedTest
    @MethodSource("screens")
    void excludingAllHistoryIsRefused(String screen) {
        assertThatThrownBy(() -> answer(screen, CALM, "2023-12-01..2024-03-01 exclude"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("The calendar leaves no calls: all from 2024-01-01 to 2024-02-18");
    }

    @ParameterizedTest
    @ValueSource(strings = {"forecast", "plan", "arrivals", "peaks"})
    void tooFewDaysAreBlamedOnTheCalendar(String screen) {
        assertThatThrownBy(() -> answer(screen, CALM, "2024-01-01..2024-02-16 exclude"))
                .hasMessageContaining("at least")
                .hasMessageEndingWith("The calendar leaves out 47 closed or excluded days.");
    }

    @Test
    void aPlanKeepsItsStartIfTheLastDaysAreLeftOut() {
        PlanResult result = (PlanResult) answer(
                        "plan",
                        CALM,
                        "2024-02-15..2024-02-18 exclude",
                        PlanPanel.START.key(),
                        "2024-02-26",
                        "plan.backtest-weeks",
                        "")
                .result();

        assertThat(result.details().plan().staff().days().get(0).day().date()).isEqualTo("2024-02-26");
    }

    @Test
    void aForecastStartsAfterTheDataEvenIfItsLastDaysAreLeftOut() {
        ForecastResult result = (ForecastResult)
                answer("forecast", CALM, "2024-02-15..2024-02-18 exclude").result();

        assertThat(result.found().forecast().days().get(0).date()).isEqualTo("2024-02-19");
    }
}
