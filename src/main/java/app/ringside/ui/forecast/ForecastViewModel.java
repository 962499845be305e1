package app.ringside.ui.forecast;

import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.ForecastEngine;
import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.engine.forecast.History;
import app.ringside.engine.forecast.League;
import app.ringside.engine.forecast.Loss;
import app.ringside.engine.forecast.MarkedDays;
import app.ringside.engine.forecast.Method;
import app.ringside.engine.forecast.PayScheme;
import app.ringside.engine.forecast.PublicHolidays;
import app.ringside.engine.forecast.Tournament;
import app.ringside.engine.staffing.Targets;
import app.ringside.report.ForecastSection;
import app.ringside.report.Section;
import app.ringside.ui.common.AnalysisViewModel;
import app.ringside.ui.common.Choice;
import app.ringside.ui.common.Form;
import app.ringside.ui.common.Memo;
import app.ringside.ui.common.NumberField;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.TextInput;
import app.ringside.ui.common.Workspace;
import app.ringside.work.Job;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;

/** The Forecast screen's settings. The tournament is kept while the loss or the pay changes, so the league re-ranks live. */
public final class ForecastViewModel extends AnalysisViewModel {
    private static final long SEED = 1;
    private static final PayScheme PAPER = PayScheme.PAPER;

    private final Form form = new Form(this::refresh);
    private final Map<String, String> places = new HashMap<>(PublicHolidays.countries());
    final NumberField horizon = form.whole(
            "horizon",
            "Days ahead",
            ForecastSettings.DEFAULT.horizon(),
            1,
            ForecastSettings.LONGEST_HORIZON,
            "Up to a year.");
    final Choice<Interval> every =
            new Choice<>(List.of(Interval.DAY, Interval.WEEK, Interval.MONTH), chosen -> refresh());
    final Choice<String> method =
            new Choice<>(Method.all().stream().map(Method::name).toList(), chosen -> refresh());
    final Choice<Optional<String>> region = Choice.optional(List.of(), this::refresh);
    final Choice<Optional<String>> country =
            Choice.optional(List.copyOf(PublicHolidays.countries().keySet()), this::offerRegions);
    final TextInput marks = new TextInput("", this::refresh);
    final BooleanProperty chooseLags = toggle(false);
    final BooleanProperty comparing = toggle(false);
    final NumberField underCost = positive(
            "under-cost",
            "Too few is worse by",
            "×",
            1,
            "How many times worse a call too few is than a call too many.");
    final Choice<Double> lossPower = new Choice<>(List.of(2.0, 1.0), chosen -> refresh());
    final NumberField fixedPay = positive("fixed-pay", "Fixed pay a day", "", PAPER.fixedPay(), "In any currency.");
    final NumberField riskAversion = positive(
            "risk-aversion",
            "Risk aversion",
            "",
            PAPER.riskAversion(),
            "One over the sum that the manager could bear to lose.");
    final NumberField daysAhead = form.whole(
            "days-ahead", "Staffed days ahead", PAPER.daysAhead(), 1, 28, "How long before a day its staff are fixed.");
    final NumberField handleTime = positive(
            "pay-handle-time",
            "Handle time",
            "s",
            PAPER.handleTime(),
            "For the Erlang C staffing that pay depends on.");
    final NumberField openHours = positive(
            "open-hours", "Open a day", "h", PAPER.openHours(), "The hours that a day's calls are spread over.");
    final NumberField serviceLevel =
            positive("pay-service-level", "Service level", "%", 80, "The share of calls to answer in time.");
    final NumberField answerWithin = positive(
            "pay-answer-within",
            "Answered within",
            "s",
            PAPER.targets().answerWithin(),
            "The time that the service level counts up to.");
    final TextInput bonuses = new TextInput(PAPER.bonusesAsText(), this::refresh);

    private final Memo<Forecast> forecasts = new Memo<>();
    private final Memo<Tournament> tournaments = new Memo<>();

    public ForecastViewModel(Services services) {
        super(services);
        settings()
                .fields(form.fields())
                .choice("every", every)
                .choice("method", method)
                .choice("country", country)
                .choice("region", region)
                .text("marks", marks.textProperty())
                .flag("choose-lags", chooseLags)
                .choice("loss-power", lossPower)
                .text("bonuses", bonuses.textProperty())
                .flag("compare", comparing);
    }

    /** The forecast as set up here, over a horizon of the caller's own; empty while an input is at fault. */
    public Optional<ForecastSettings> settingsFor(int days) {
        String holidays = region.get().or(country::get).orElse("");
        return marks.parse(
                lines -> new ForecastSettings(days, method.get(), MarkedDays.parse(holidays, lines), chooseLags.get()));
    }

    String nameOf(String place) {
        return places.getOrDefault(place, place);
    }

    @Override
    protected void scopeChanged(boolean newCalls) {
        forecasts.clear();
        tournaments.clear();
        comparing.set(false);
    }

    @Override
    protected void compute() {
        Workspace.Scope scope = scope();
        if (scope.dataset() == null || scope.dataset().data().resolution().isLongerThanDay()) {
            block(
                    "A forecast needs a call log, or calls per day or per interval, for a week or more. Two years let it learn the time of year.",
                    Remedy.OPEN_DATA);
            return;
        }
        Optional<ForecastSettings> settings = form.validate() ? settingsFor(horizon.whole()) : Optional.empty();
        Optional<PayScheme> scheme = settings.flatMap(unused -> bonuses.parse(text -> new PayScheme(
                fixedPay.value(),
                riskAversion.value(),
                PayScheme.parseBonuses(text),
                daysAhead.whole(),
                handleTime.value(),
                openHours.value(),
                Targets.ofServiceLevel(serviceLevel.value(), answerWithin.value()))));
        if (settings.isPresent() && scheme.isPresent()) {
            forecast(scope, settings.get(), scheme.get());
        } else {
            blockOnInput();
        }
    }

    private void forecast(Workspace.Scope scope, ForecastSettings settings, PayScheme scheme) {
        Interval totals = every.get();
        Loss loss = Loss.ofCostRatio(Math.min(1e6, underCost.value()), lossPower.get());
        List<Object> tournamentKey = List.of(scope, settings.marked().withoutOverrides(), settings.chooseLags());
        Job<Forecast> forecast = progress -> forecasts.get(
                List.of(scope, settings),
                () -> ForecastEngine.forecast(History.Daily.of(scope.select(progress)), settings, progress));
        Job<Section> compared = progress -> {
            Forecast own = forecast.run(progress);
            Tournament tournament = tournaments.get(
                    tournamentKey, () -> Tournament.run(own.history(), settings, entrant -> true, progress));
            return ForecastSection.of(own, totals, League.of(tournament, loss, scheme, SEED, progress));
        };
        if (comparing.get() && tournaments.peek(tournamentKey).isPresent()) {
            run(compared, this::show);
            return;
        }
        run(progress -> ForecastSection.of(forecast.run(progress), totals, null), section -> {
            show(section);
            if (comparing.get()) {
                run(compared, league -> showPage(league, "League"));
            }
        });
    }

    /** A comparison that is cancelled or refused leaves the forecast standing. */
    @Override
    protected void stopped(Throwable cause) {
        if (comparing.get() && sectionProperty().get() != null) {
            comparing.set(false);
            if (cause instanceof InputException) {
                tell("The methods cannot be compared", String.valueOf(cause.getMessage()));
            }
        } else {
            super.stopped(cause);
        }
    }

    private void offerRegions() {
        Map<String, String> regions =
                country.get().map(PublicHolidays::regionsOf).orElse(Map.of());
        places.putAll(regions);
        region.reset(Choice.withAutomatic(List.copyOf(regions.keySet())), Optional.empty());
        refresh();
    }

    private NumberField positive(String id, String label, String unit, double initial, String help) {
        return form.add(
                new NumberField.Spec(id, label, unit, "", help),
                BigDecimal.valueOf(initial).stripTrailingZeros().toPlainString(),
                Form.positive());
    }
}
