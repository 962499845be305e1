package app.ringside.ui.seasonality;

import app.ringside.data.Dataset;
import app.ringside.data.Interval;
import app.ringside.engine.seasonality.SeasonalityEngine;
import app.ringside.report.SeasonalitySection;
import app.ringside.ui.common.AnalysisViewModel;
import app.ringside.ui.common.Choice;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The Seasonality screen's one setting, and its result. */
public final class SeasonalityViewModel extends AnalysisViewModel {
    private static final List<Interval> USUAL = List.of(
            Interval.ofSeconds(300),
            Interval.QUARTER_HOUR,
            Interval.HALF_HOUR,
            Interval.HOUR,
            Interval.DAY,
            Interval.WEEK,
            Interval.MONTH,
            Interval.ofMonths(3),
            Interval.ofMonths(12));

    private final Choice<Optional<Interval>> interval = new Choice<>(List.of(Optional.empty()), chosen -> refresh());

    public SeasonalityViewModel(Services services) {
        super(services);
        settings().choice("every", interval);
    }

    /** Empty is automatic. */
    Choice<Optional<Interval>> interval() {
        return interval;
    }

    @Override
    protected void scopeChanged(boolean newCalls) {
        Dataset dataset = scope().dataset();
        if (newCalls && dataset != null) {
            Interval resolution = dataset.data().resolution();
            Stream<Interval> possible = Stream.concat(
                            Stream.of(resolution).filter(own -> !own.equals(Interval.SECOND)), USUAL.stream())
                    .filter(candidate -> candidate.isMultipleOf(resolution))
                    .distinct();
            interval.reset(
                    Stream.concat(Stream.of(Optional.<Interval>empty()), possible.map(Optional::of))
                            .toList(),
                    Optional.empty());
        }
    }

    @Override
    protected void compute() {
        Workspace.Scope scope = scope();
        Interval every = interval.get().orElse(null);
        if (scope.dataset() == null) {
            block("Seasonality needs a call log, or a table with a date and a number of calls.", Remedy.OPEN_DATA);
        } else {
            run(
                    progress ->
                            SeasonalitySection.of(SeasonalityEngine.analyze(scope.select(progress), every, progress)),
                    this::show);
        }
    }
}
