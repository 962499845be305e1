package app.ringside.analysis.internal.arrivals;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Offer;
import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.center.CalendarSettings;
import app.ringside.analysis.internal.center.CallSettings;
import app.ringside.analysis.internal.center.CenterSettings;
import app.ringside.analysis.internal.center.CountingSettings;
import app.ringside.analysis.internal.center.DaysFitted;
import app.ringside.analysis.internal.center.HistoryAnalysis;
import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.analysis.internal.settings.Declaration;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingException;
import app.ringside.data.CallTotals;
import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.engine.arrivals.ArrivalsResult;
import app.ringside.engine.arrivals.DayCounts;
import app.ringside.engine.arrivals.LikeDays;
import app.ringside.engine.arrivals.ModelKind;
import app.ringside.engine.arrivals.Ranking;
import app.ringside.engine.arrivals.internal.OrdinaryDays;
import app.ringside.engine.arrivals.internal.VariationCost;
import app.ringside.engine.staffing.Targets;
import app.ringside.report.internal.values.Wording;
import com.google.common.collect.Lists;
import java.time.DayOfWeek;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.stage.Stage;

/** How much does a day vary around its forecast? */
public final class ArrivalsAnalysis implements HistoryAnalysis {
    private static final Panel PANEL = new Panel("arrivals");
    private static final Panel.Group MAIN = PANEL.open("");
    private static final Panel.Group MORE = PANEL.folded("Models");

    private static final Panel.Group COST = PANEL.folded("Cost in agents");

    private static final Setting<DaysFitted> DAYS = MAIN.add(
            DaysFitted.declare(
                    "Like days are the largest set of weekdays with like volume, less holidays and other days far from the rest."));
    private static final Setting<Double> SERVICE_LEVEL =
            COST.add(Declaration.following(CenterSettings.SERVICE_LEVEL, "arrivals-service-level"));
    private static final Setting<Double> ANSWER_WITHIN =
            COST.add(Declaration.following(CenterSettings.ANSWER_WITHIN, "arrivals-answer-within"));
    private static final Setting<Double> HANDLE_TIME =
            COST.add(Declaration.following(CallSettings.HANDLE_TIME, "arrivals-handle-time"));
    private static final Setting<Set<DayOfWeek>> WEEKDAYS = MAIN.add(Declaration.of(
                    "weekdays",
                    "--fit-days",
                    "Days to fit",
                    Codecs.coded("mon,tue", ArrivalsAnalysis::weekdays, ArrivalsAnalysis::codeOf)
                            .offering(List::of, Wording::weekdays),
                    "The weekdays that the models are fitted to.")
            .orBlank("automatic")
            .suchAs("monday,tuesday,wednesday")
            .ofTheData());
    private static final Setting<Interval> EVERY = MAIN.add(Declaration.of(
                    "every",
                    "--every",
                    "Count calls per",
                    Codecs.interval(Interval.QUARTER_HOUR, Interval.HALF_HOUR, Interval.HOUR),
                    "The length of a day's periods.")
            .orBlank("automatic"));
    private static final Setting<ModelKind> SHOWN = MAIN.add(Declaration.of(
                    "model",
                    "--chart-model",
                    "Model to chart",
                    Codecs.constant(ModelKind.class, ModelKind::meaning),
                    "The model that is drawn beside the data.")
            .orBlank("the best"));

    private static final Setting<String> TODAY = MAIN.add(Declaration.of(
                    "today",
                    "--today",
                    "Today so far",
                    Codecs.text("N,N,…", text -> text),
                    "The count of each period, from the first on.")
            .orBlank("none")
            .suchAs("12, 30")
            .lines(3));
    private static final Setting<Set<ModelKind>> FITTED = MORE.add(Declaration.of(
                    "models",
                    "--model",
                    "Models to fit",
                    Codecs.text("NAME,…", ArrivalsAnalysis::models),
                    Stream.of(ModelKind.values()).map(ModelKind::key).collect(Collectors.joining(", ", "Any of ", ".")))
            .orBlank("all")
            .suchAs("poisson, pg2")
            .lines(2)
            .repeatable(","));
    private static final Setting<Long> SEED = MORE.add(Declaration.seed());
    private static final Set<ModelKind> QUICK = Set.of(ModelKind.POISSON, ModelKind.PG2);
    private static final Results.Step<Ranking> RANKINGS = new Results.Step<>(3);

    static {
        MAIN.hint(
                "Erlang C assumes that a period's variance equals its mean. Where it is larger, staffing for the mean misses the target more often than promised.");
    }

    @Override
    public About about() {
        return new About(
                "arrivals",
                Stage.UNDERSTAND,
                "activity",
                "call_log",
                "Fit and rank the models of how a day's arrivals vary.");
    }

    @Override
    public Panel panel() {
        return PANEL;
    }

    @Override
    public List<Setting<?>> borrowed() {
        return Stream.concat(CalendarSettings.all().stream(), CountingSettings.all().stream())
                .toList();
    }

    @Override
    public Result compute(AnalysisRun run) {
        run.require(
                data -> data.resolution().isWithinDay(),
                "Arrivals needs a call log, or counts per interval, for at least " + DayCounts.FEWEST_DAYS + " days.");

        DayCounts all = DayCounts.of(
                run.get(DAYS) == DaysFitted.LIKE ? run.ordinaryDays() : run.selection(), run.optional(EVERY));
        DayCounts days = days(run, all);
        int[] today;
        try {
            today = ArrivalsResult.parseCounts(run.get(TODAY), days);
        } catch (InputException refusal) {
            throw new SettingException(TODAY, refusal);
        }
        Set<ModelKind> kinds = run.inputs().orElse(FITTED, EnumSet.allOf(ModelKind.class));
        long seed = run.get(SEED);
        Ranking ranking = run.remember(RANKINGS, List.of(days.interval(), days.dates(), kinds, seed), () -> {
            run.draft(() -> fitted(
                    run, all, Ranking.of(days, QUICK, seed, run.progress().stage(0, 0)), today, false));
            return Ranking.of(days, kinds, seed, run.progress().stage(0, 0.9));
        });
        return fitted(run, all, ranking, today, true);
    }

    private static FittedArrivals fitted(
            AnalysisRun run, DayCounts all, Ranking ranking, int[] today, boolean hasAllModels) {
        return new FittedArrivals(
                ArrivalsResult.of(
                        ranking,
                        run.optional(SHOWN),
                        today,
                        run.get(SEED),
                        run.progress().stage(0.9, 1)),
                ranking.hasExtraVariation() ? cost(run, ranking.days()) : null,
                all.days(),
                hasAllModels);
    }

    private static VariationCost cost(AnalysisRun run, DayCounts days) {
        CountingSettings.warnIfNobodyHangsUp(run, () -> true);
        double share = CallTotals.of(run.selection()).agentShare();
        return VariationCost.of(
                days,
                CallSettings.handleTime(run, HANDLE_TIME),
                share > 0 ? share : 1,
                Targets.ofServiceLevel(run.get(SERVICE_LEVEL), run.get(ANSWER_WITHIN)),
                run.progress());
    }

    private static DayCounts days(AnalysisRun run, DayCounts all) {
        List<Set<DayOfWeek>> alike = LikeDays.of(all);
        run.offer(
                WEEKDAYS,
                new Offer.Options(alike.stream()
                        .filter(set -> alike.size() > 1)
                        .map(ArrivalsAnalysis::codeOf)
                        .toList()));
        Set<DayOfWeek> chosen = run.optional(WEEKDAYS);
        boolean ordinary = run.get(DAYS) == DaysFitted.LIKE;
        if (chosen == null) {
            DayCounts most = Collections.max(
                    Lists.transform(alike, set -> on(set, all)), Comparator.comparingInt(DayCounts::days));
            return ordinary && most.days() >= DayCounts.FEWEST_DAYS ? OrdinaryDays.of(most) : all;
        }
        DayCounts days = on(chosen, all);
        if (days.days() < DayCounts.FEWEST_DAYS) {
            throw new SettingException(
                    WEEKDAYS,
                    "Arrival models need at least " + DayCounts.FEWEST_DAYS + " days; these weekdays have "
                            + days.days() + ".");
        }
        return ordinary ? OrdinaryDays.of(days) : days;
    }

    private static DayCounts on(Set<DayOfWeek> weekdays, DayCounts all) {
        return all.only(day -> weekdays.contains(all.dates().get(day).getDayOfWeek()));
    }

    private static Set<DayOfWeek> weekdays(String text) {
        return Codecs.commaParts(text).stream().map(Codecs::weekday).collect(Collectors.toSet());
    }

    private static String codeOf(Set<DayOfWeek> weekdays) {
        return weekdays.stream().map(Codecs::codeOf).sorted().collect(Collectors.joining(","));
    }

    private static Set<ModelKind> models(String text) {
        Set<ModelKind> kinds = EnumSet.noneOf(ModelKind.class);
        Codecs.commaParts(text.replace('\n', ',')).forEach(name -> kinds.add(Codecs.constantOf(ModelKind.class, name)));
        InputException.unless(!kinds.isEmpty(), "Name at least one model.");
        return kinds;
    }
}
