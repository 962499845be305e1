package app.ringside.ui.patience;

import app.ringside.data.CallLog;
import app.ringside.data.Category;
import app.ringside.data.Dataset;
import app.ringside.data.Selection;
import app.ringside.engine.patience.BaselineTests;
import app.ringside.engine.patience.FrailtyBootstrap;
import app.ringside.engine.patience.FrailtyFamily;
import app.ringside.engine.patience.FrailtyModel;
import app.ringside.engine.patience.FrailtySettings;
import app.ringside.engine.patience.PatienceCurves;
import app.ringside.engine.patience.PatienceResult;
import app.ringside.engine.patience.SampleSize;
import app.ringside.engine.patience.TestWeight;
import app.ringside.report.PatienceSection;
import app.ringside.report.Section;
import app.ringside.ui.common.AnalysisViewModel;
import app.ringside.ui.common.Choice;
import app.ringside.ui.common.Form;
import app.ringside.ui.common.Memo;
import app.ringside.ui.common.NumberField;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.Workspace;
import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import javafx.beans.property.BooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;

/** The Patience screen's settings. Point estimates are shown first, and the bootstrap's bands follow. */
public final class PatienceViewModel extends AnalysisViewModel {
    private static final long SEED = 1;
    private static final SampleSize.Question ASKED = SampleSize.Question.DEFAULT;

    private final Form form = new Form(this::refresh);
    final Choice<Optional<String>> splitBy = new Choice<>(List.of(Optional.empty()), chosen -> refresh());
    final ObservableMap<String, BooleanProperty> covariates = FXCollections.observableMap(new LinkedHashMap<>());
    final Choice<FrailtyFamily> family = new Choice<>(List.of(FrailtyFamily.values()), chosen -> refresh());
    final Choice<TestWeight> weight = new Choice<>(List.of(TestWeight.values()), chosen -> refresh());
    final BooleanProperty fullVariance = toggle(false);
    final NumberField horizon = form.add(
            new NumberField.Spec("horizon", "Longest wait", "s", "auto", "How far the curves and the tests run."),
            "",
            Form.positive());
    final NumberField monthlyLimit = form.whole(
            "monthly-limit",
            "Calls a month, under",
            30,
            2,
            100_000,
            "Callers with so many calls in a month are taken for shared ids, and dropped.");
    final NumberField gapHours = form.add(
            new NumberField.Spec(
                    "series-gap", "Gap between series", "h", "", "A gap this long starts a new series of calls."),
            "72",
            Form.positive());
    final NumberField callsKept =
            form.whole("series-calls", "Calls kept", 5, 1, 10, "How many calls of each series are studied.");
    final NumberField quietDays = form.add(
            new NumberField.Spec(
                    "quiet-days",
                    "Quiet days before",
                    "",
                    "any",
                    "Take one series a caller, after so many days with no call."),
            "",
            Form.wholeBetween(0, 3_650));
    final NumberField samples = form.add(
            new NumberField.Spec(
                    "bootstrap", "Bootstrap samples", "", "", "Refits that give the intervals; 0 skips them."),
            "" + FrailtyBootstrap.USUAL_SAMPLES,
            FrailtyBootstrap::checkSamples);
    final NumberField firstCall =
            form.whole("first-call", "Compare call", 1, 1, 10, "The place in the series of one call.");
    final NumberField secondCall =
            form.whole("second-call", "with call", 2, 1, 10, "The place in the series of the other.");
    final NumberField hazardRatio = form.add(
            new NumberField.Spec(
                    "hazard-ratio", "Hazard ratio", "", "", "The difference to detect: 1.2 is 20% quicker to hang up."),
            "1.2",
            ASKED::withHazardRatio);
    final NumberField significance = form.add(
            new NumberField.Spec("significance", "Significance", "%", "", "The accepted chance of a false alarm."),
            "5",
            value -> new SampleSize.Question(0, 1, 2, value, 0.8).power());
    final NumberField power = form.add(
            new NumberField.Spec("power", "Power", "%", "", "The chance of detecting the difference."),
            "80",
            value -> new SampleSize.Question(0, 1, 2, 0.05, value).power());

    private final DoubleConsumer useInStaffing;
    private final Memo<FrailtyModel> models = new Memo<>();
    private final Memo<FrailtyBootstrap> bootstraps = new Memo<>();
    private double meanPatience = Double.NaN;

    private record Shown(PatienceResult result, Section section) {
        static Shown of(PatienceResult result) {
            return new Shown(result, PatienceSection.of(result));
        }
    }

    public PatienceViewModel(Services services, DoubleConsumer useInStaffing) {
        super(services);
        this.useInStaffing = useInStaffing;
        settings()
                .fields(form.fields())
                .choice("split-by", splitBy)
                .choice("frailty", family)
                .choice("weight", weight)
                .flag("full-variance", fullVariance)
                .add(
                        "covariates",
                        () -> String.join(
                                "\n",
                                Maps.filterValues(covariates, BooleanProperty::get)
                                        .keySet()),
                        names -> covariates.forEach(
                                (name, used) -> used.set(names.lines().anyMatch(name::equals))));
    }

    void useInStaffing() {
        useInStaffing.accept(meanPatience);
    }

    @Override
    protected void scopeChanged(boolean newCalls) {
        models.clear();
        bootstraps.clear();
        if (newCalls) {
            List<String> columns = log().stream()
                    .flatMap(log -> PatienceCurves.columnsOf(log).stream())
                    .filter(column -> column.levels().size() > 1)
                    .map(Category::name)
                    .toList();
            List<Optional<String>> options = columns.isEmpty()
                    ? List.of(Optional.empty())
                    : columns.stream().map(Optional::of).toList();
            splitBy.reset(options, options.get(0));
            covariates.clear();
            columns.forEach(name -> covariates.put(name, toggle(false)));
        }
    }

    @Override
    protected void compute() {
        if (log().isEmpty()) {
            block(
                    "Patience needs a call log with each call's wait and outcome. With caller ids it also compares repeat calls.",
                    Remedy.OPEN_DATA);
            return;
        }
        if (form.validate() && firstCall.value() == secondCall.value()) {
            secondCall.reject("Choose two different calls.");
        } else if (form.validate()) {
            estimate();
            return;
        }
        blockOnInput();
    }

    private void estimate() {
        Workspace.Scope scope = scope();
        String split = splitBy.get().orElse(null);
        Double longest = horizon.optional();
        FrailtySettings settings = new FrailtySettings(
                covariates.entrySet().stream()
                        .filter(entry -> entry.getValue().get())
                        .map(Map.Entry::getKey)
                        .toList(),
                family.get(),
                monthlyLimit.whole(),
                gapHours.value(),
                callsKept.whole(),
                Objects.requireNonNullElse(quietDays.optionalWhole(), 0));
        BaselineTests.Settings testing = new BaselineTests.Settings(weight.get(), fullVariance.get(), List.of());
        SampleSize.Question question = new SampleSize.Question(
                firstCall.whole() - 1,
                secondCall.whole() - 1,
                hazardRatio.value(),
                significance.value(),
                power.value());
        int refits = samples.whole();
        run(
                progress -> {
                    Selection selection = scope.select(progress);
                    PatienceResult result = PatienceResult.of(
                            PatienceCurves.of(selection, split, longest),
                            () -> models.get(
                                    List.of(scope, settings), () -> FrailtyModel.fit(selection, settings, progress)),
                            testing,
                            question);
                    return Shown.of(result.frailty()
                            .flatMap(model -> bootstraps.peek(List.of(model, refits)))
                            .map(result::with)
                            .orElse(result));
                },
                shown -> {
                    meanPatience = shown.result.curves().all().survival().exponentialMean();
                    show(shown.section);
                    shown.result
                            .frailty()
                            .filter(model -> refits > 0 && shown.result.bootstrap() == null)
                            .ifPresent(model -> refine(progress -> PatienceSection.of(shown.result.with(bootstraps.get(
                                    List.of(model, refits),
                                    () -> FrailtyBootstrap.of(model, refits, SEED, progress))))));
                });
    }

    private Optional<CallLog> log() {
        return Optional.ofNullable(scope().dataset())
                .map(Dataset::data)
                .filter(CallLog.class::isInstance)
                .map(CallLog.class::cast);
    }
}
