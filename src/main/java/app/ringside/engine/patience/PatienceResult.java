package app.ringside.engine.patience;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Everything on the Patience screen.
 *
 * @param model null if there were too few abandonments, and then {@code whyNoModel} says so
 * @param tests null unless the model has repeat calls
 * @param sampleSizes for the hazard ratio asked about, then for some others
 */
public record PatienceResult(
        PatienceCurves curves,
        @Nullable FrailtyModel model,
        String whyNoModel,
        @Nullable BaselineTests tests,
        List<SampleSize> sampleSizes,
        @Nullable FrailtyBootstrap bootstrap) {

    /** The point estimates. {@code fit} is a supplier so that a screen can keep the model while other settings change. */
    public static PatienceResult of(
            PatienceCurves curves,
            Supplier<FrailtyModel> fit,
            BaselineTests.Settings testing,
            SampleSize.Question question) {
        FrailtyModel model;
        try {
            model = fit.get();
        } catch (FrailtyModel.TooFewAbandonments e) {
            return new PatienceResult(curves, null, String.valueOf(e.getMessage()), null, List.of(), null);
        }
        if (!model.hasFrailty()) {
            return new PatienceResult(curves, model, "", null, List.of(), null);
        }
        List<SampleSize> sizes = DoubleStream.of(question.hazardRatio(), 1.05, 1.1, 1.2, 1.3, 1.5, 2)
                .distinct()
                .mapToObj(ratio -> SampleSize.of(model, curves.horizon(), question.withHazardRatio(ratio)))
                .toList();
        return new PatienceResult(curves, model, "", BaselineTests.of(model, curves.horizon(), testing), sizes, null);
    }

    /** The model, if it is one whose errors need the bootstrap. */
    public Optional<FrailtyModel> frailty() {
        return Optional.ofNullable(model).filter(FrailtyModel::hasFrailty);
    }

    public PatienceResult with(FrailtyBootstrap refits) {
        return new PatienceResult(curves, model, whyNoModel, tests, sampleSizes, refits);
    }
}
