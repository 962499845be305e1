package app.ringside.ui.arrivals;

import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.engine.arrivals.ArrivalsResult;
import app.ringside.engine.arrivals.DayCounts;
import app.ringside.engine.arrivals.LikeDays;
import app.ringside.engine.arrivals.ModelKind;
import app.ringside.engine.arrivals.Ranking;
import app.ringside.report.ArrivalsSection;
import app.ringside.ui.common.AnalysisViewModel;
import app.ringside.ui.common.Choice;
import app.ringside.ui.common.Memo;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.TextInput;
import app.ringside.ui.common.Workspace;
import com.google.common.collect.Sets;
import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The Arrivals screen's settings. The ranking is kept while the model shown or today's counts change. */
public final class ArrivalsViewModel extends AnalysisViewModel {
    private static final long SEED = 1;

    final Choice<Optional<Interval>> period =
            Choice.optional(List.of(Interval.QUARTER_HOUR, Interval.HALF_HOUR, Interval.HOUR), this::refresh);
    final Choice<Optional<Set<DayOfWeek>>> weekdays = Choice.optional(List.of(), this::refresh);
    final Choice<Optional<ModelKind>> shown = Choice.optional(List.of(ModelKind.values()), this::refresh);
    final TextInput today = new TextInput("", this::refresh);

    private final Memo<Ranking> rankings = new Memo<>();

    private record Fitted(List<Set<DayOfWeek>> likeDays, Ranking ranking) {}

    public ArrivalsViewModel(Services services) {
        super(services);
        settings()
                .choice("every", period)
                .choice(
                        "weekdays",
                        weekdays,
                        Choice.withAutomatic(Sets.powerSet(EnumSet.allOf(DayOfWeek.class)).stream()
                                .filter(days -> !days.isEmpty())
                                .toList()))
                .choice("model", shown)
                .text("today", today.textProperty());
    }

    @Override
    protected void scopeChanged(boolean newCalls) {
        rankings.clear();
        weekdays.reset(List.of(Optional.empty()), Optional.empty());
    }

    @Override
    protected void compute() {
        Workspace.Scope scope = scope();
        if (scope.dataset() == null || !scope.dataset().data().resolution().isWithinDay()) {
            block(
                    "Arrivals needs a call log, or counts per interval, for at least " + DayCounts.FEWEST_DAYS
                            + " days.",
                    Remedy.OPEN_DATA);
            return;
        }
        Optional<Interval> every = period.get();
        Optional<Set<DayOfWeek>> chosen = weekdays.get();
        run(
                progress -> {
                    DayCounts all = DayCounts.of(scope.select(progress), every.orElse(null));
                    DayCounts days = chosen.map(set -> all.only(
                                    day -> set.contains(all.dates().get(day).getDayOfWeek())))
                            .orElse(all);
                    InputException.unless(
                            days.days() >= DayCounts.FEWEST_DAYS,
                            "Arrival models need at least " + DayCounts.FEWEST_DAYS + " days; these weekdays have "
                                    + days.days() + ".");
                    return new Fitted(
                            LikeDays.of(all),
                            rankings.get(
                                    List.of(scope, every, chosen),
                                    () -> Ranking.of(days, EnumSet.allOf(ModelKind.class), SEED, progress)));
                },
                this::present);
    }

    private void present(Fitted fitted) {
        weekdays.reset(Choice.withAutomatic(fitted.likeDays.size() > 1 ? fitted.likeDays : List.of()), weekdays.get());
        ModelKind model = shown.get().orElse(null);
        today.parse(text -> ArrivalsResult.parseCounts(text, fitted.ranking.days()))
                .ifPresentOrElse(
                        counts -> run(
                                progress -> ArrivalsSection.of(
                                        ArrivalsResult.of(fitted.ranking, model, counts, SEED, progress)),
                                this::show),
                        this::blockOnInput);
    }
}
