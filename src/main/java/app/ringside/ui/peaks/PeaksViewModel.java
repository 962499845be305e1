package app.ringside.ui.peaks;

import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.engine.peaks.FitCheck;
import app.ringside.engine.peaks.FitSettings;
import app.ringside.engine.peaks.ModelText;
import app.ringside.engine.peaks.PeakModel;
import app.ringside.engine.peaks.PeakQuestion;
import app.ringside.engine.peaks.Peaks;
import app.ringside.engine.peaks.Seasons;
import app.ringside.report.PeaksSection;
import app.ringside.report.Phrases;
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
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The Peaks screen's settings. The fit is kept while the percentile or the new units change, so those follow live. */
public final class PeaksViewModel extends AnalysisViewModel {
    private static final int REFITS = 100;
    private static final int MOST_UNITS_OFFERED = 60;
    private static final List<Optional<Interval>> PERIODS = Stream.of(
                    null, Interval.HOUR, Interval.DAY, Interval.WEEK, Interval.MONTH)
            .map(Optional::ofNullable)
            .toList();

    private final Form form = new Form(this::refresh);
    final NumberField percentile = form.add(
            new NumberField.Spec(
                    "percentile", "Percentile", "", "", "99 is the level that one period in a hundred exceeds."),
            "99",
            PeakQuestion::checkPercentile);
    final NumberField unitCorrelation = form.add(
            new NumberField.Spec(
                    "unit-correlation",
                    "Unit's correlation",
                    "",
                    "",
                    "1 means that a new unit is busy exactly when its group is."),
            "1",
            PeakQuestion::checkCorrelation);
    final Choice<Optional<Interval>> period = new Choice<>(PERIODS, chosen -> refresh());
    final Choice<Optional<FitSettings.Margins>> margins =
            Choice.optional(List.of(FitSettings.Margins.values()), this::refresh);
    final Choice<FitSettings.Dependence> copula =
            new Choice<>(List.of(FitSettings.Dependence.values()), chosen -> refresh());
    final Choice<FitSettings.Method> method = new Choice<>(List.of(FitSettings.Method.values()), chosen -> refresh());
    final Choice<String> firstGroup = new Choice<>(List.of(""), chosen -> refresh());
    final Choice<String> secondGroup = new Choice<>(List.of(""), chosen -> refresh());
    final BooleanProperty removeTrend = toggle(false);
    final BooleanProperty entered = toggle(false);
    final TextInput seasons = new TextInput(Seasons.USUAL.replace("; ", "\n"), this::refresh);
    final TextInput parameters = new TextInput(ModelText.PAPER, this::refresh);
    final ObservableList<NumberField> units = FXCollections.observableArrayList();

    private final Memo<PeakModel> models = new Memo<>();
    private final Memo<Optional<FitCheck>> checks = new Memo<>();
    private final Memo<double[][]> refits = new Memo<>();
    private Form unitForm = new Form(this::refresh);

    /** A project's units, as lines of "group=amount", until there are fields to put them in. */
    private @Nullable String storedUnits;

    private record Shown(Peaks peaks, @Nullable FitCheck check, Section section) {}

    public PeaksViewModel(Services services) {
        super(services);
        settings()
                .fields(form.fields())
                .choice("every", period)
                .choice("margins", margins)
                .choice("copula", copula)
                .choice("fit", method)
                .flag("remove-trend", removeTrend)
                .flag("entered", entered)
                .text("seasons", seasons.textProperty())
                .text("parameters", parameters.textProperty())
                .add("units", this::unitsAsText, text -> {
                    storedUnits = text;
                    units.clear();
                    refresh();
                });
    }

    private String unitsAsText() {
        return storedUnits != null
                ? storedUnits
                : units.stream()
                        .filter(unit -> !unit.plainText().isEmpty())
                        .map(unit -> unit.spec().label() + "=" + unit.plainText()
                                + unit.spec().unit())
                        .collect(Collectors.joining("\n"));
    }

    private String storedUnit(String group) {
        return Objects.requireNonNullElse(storedUnits, "")
                .lines()
                .filter(line -> line.lastIndexOf('=') == group.length() && line.startsWith(group))
                .map(line -> line.substring(group.length() + 1).replace("%", ""))
                .findFirst()
                .orElse("");
    }

    @Override
    protected void scopeChanged(boolean newCalls) {
        List.of(models, checks, refits).forEach(Memo::clear);
        if (newCalls) {
            entered.set(false);
            period.reset(Optional.empty());
        }
    }

    @Override
    protected void compute() {
        Workspace.Scope scope = scope();
        if (entered.get()) {
            parameters
                    .parse(ModelText::parse)
                    .ifPresentOrElse(
                            model -> answer(List.of(parameters.text()), progress -> model), this::blockOnInput);
        } else if (scope.dataset() == null) {
            block(
                    "Peaks needs calls by region, queue or other group. Or enter a model by its parameters, in the panel.",
                    Remedy.OFFER_DATA);
        } else {
            seasons.parse(Seasons::parse).ifPresentOrElse(parts -> fitted(scope, parts), this::blockOnInput);
        }
    }

    private void fitted(Workspace.Scope scope, Seasons parts) {
        try {
            FitSettings settings = new FitSettings(
                    period.get().orElse(null),
                    parts,
                    margins.get().orElse(null),
                    copula.get(),
                    method.get(),
                    removeTrend.get());
            answer(List.of(scope, settings), progress -> PeakModel.fit(scope.select(progress), settings, progress));
        } catch (InputException refusal) {
            stopped(refusal);
        }
    }

    private void answer(List<Object> key, Job<PeakModel> fit) {
        run(progress -> models.get(key, () -> fit.run(progress)), model -> {
            offerGroupsOf(model);
            if (form.validate() && unitForm.validate()) {
                simulate(
                        model,
                        new PeakQuestion(
                                percentile.value(),
                                growth(model),
                                unitCorrelation.value(),
                                PeakQuestion.DEFAULT.seed()),
                        List.of(firstGroup.get(), secondGroup.get()));
            } else {
                blockOnInput();
            }
        });
    }

    private void simulate(PeakModel model, PeakQuestion question, List<String> pair) {
        List<Object> key = List.of(model, question.percentile());
        run(
                progress -> {
                    Peaks plain = Peaks.of(model, question, progress);
                    Peaks peaks = refits.peek(key).map(plain::withIntervals).orElse(plain);
                    String stratum = peaks.highest().stratum();
                    FitCheck check = checks.get(List.of(model, stratum), () -> FitCheck.of(model, stratum, progress))
                            .orElse(null);
                    return new Shown(peaks, check, PeaksSection.of(peaks, check, pair));
                },
                shown -> {
                    show(shown.section);
                    if (model.periods() > 0
                            && Double.isNaN(shown.peaks.highest().lower())) {
                        refine(progress -> PeaksSection.of(
                                shown.peaks.withIntervals(
                                        refits.get(key, () -> Peaks.bootstrap(model, question, REFITS, progress))),
                                shown.check,
                                pair));
                    }
                });
    }

    /** A unit is in customers where its group has a size, and otherwise a share of the group. */
    private void offerGroupsOf(PeakModel model) {
        List<String> groups = model.groups();
        List<NumberField.Spec> specs = groups.stream()
                .limit(MOST_UNITS_OFFERED)
                .map(
                        group -> new NumberField.Spec(
                                "unit-" + groups.indexOf(group),
                                group,
                                model.size(group) > 0 ? "" : "%",
                                "none",
                                model.size(group) > 0
                                        ? "Customers to add to its " + Phrases.count(model.size(group)) + "."
                                        : "The new unit as a share of this group. Give sizes on the Data screen to add customers."))
                .toList();
        if (!specs.equals(units.stream().map(NumberField::spec).toList())) {
            unitForm = new Form(this::refresh);
            units.setAll(specs.stream()
                    .map(spec -> unitForm.add(
                            spec,
                            storedUnit(spec.label()),
                            value -> InputException.unless(value >= 0 && value < 1e9, "Enter a size of 0 or more.")))
                    .toList());
            storedUnits = null;
            List<String> offered = Stream.concat(Stream.of(""), groups.stream()).toList();
            firstGroup.reset(offered, "");
            secondGroup.reset(offered, "");
        }
    }

    private Map<String, Double> growth(PeakModel model) {
        return units.stream()
                .filter(unit -> unit.optional() != null && unit.value() > 0)
                .collect(Collectors.toMap(
                        unit -> unit.spec().label(),
                        unit -> unit.value()
                                / (unit.spec().unit().isEmpty()
                                        ? model.size(unit.spec().label())
                                        : 1)));
    }
}
