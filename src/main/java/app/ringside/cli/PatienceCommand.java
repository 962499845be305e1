package app.ringside.cli;

import app.ringside.data.CallLog;
import app.ringside.data.InputException;
import app.ringside.data.Origin;
import app.ringside.data.Role;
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
import app.ringside.project.UserFolder;
import app.ringside.report.PatienceSection;
import app.ringside.report.Section;
import app.ringside.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        description = "Show how long callers wait before hanging up, and how repeat calls differ.",
        sortOptions = false)
final class PatienceCommand extends SectionCommand {
    @CommandLine.Option(
            names = "--covariate",
            paramLabel = "HEADER",
            description = "A column whose effect on patience to estimate; may be repeated.")
    private List<String> covariates = new ArrayList<>();

    @CommandLine.Option(
            names = "--by",
            paramLabel = "HEADER",
            description = "The column to split the curves by (default: the group).")
    private @Nullable String splitBy;

    @CommandLine.Option(
            names = "--bootstrap",
            paramLabel = "N",
            description = "Bootstrap samples; 0 skips them (default: 150).")
    private int samples = FrailtyBootstrap.USUAL_SAMPLES;

    @CommandLine.Option(
            names = "--horizon",
            paramLabel = "SECONDS",
            description = "The longest wait that charts and tests take in.")
    private @Nullable Double horizon;

    @CommandLine.Option(
            names = "--frailty",
            paramLabel = "LAW",
            description = "gamma (default), lognormal or inverse_gaussian.")
    private FrailtyFamily family = FrailtySettings.DEFAULT.family();

    @CommandLine.Option(
            names = "--monthly-limit",
            paramLabel = "N",
            description = "Drop callers with so many calls in a month (default: 30).")
    private int monthlyLimit = FrailtySettings.DEFAULT.monthlyLimit();

    @CommandLine.Option(
            names = "--series-gap",
            paramLabel = "HOURS",
            description = "The gap that starts a new series (default: 72).")
    private double gapHours = FrailtySettings.DEFAULT.gapHours();

    @CommandLine.Option(
            names = "--series-calls",
            paramLabel = "N",
            description = "The calls kept of each series (default: 5).")
    private int callsKept = FrailtySettings.DEFAULT.callsKept();

    @CommandLine.Option(
            names = "--quiet-days",
            paramLabel = "N",
            description = "Take one series a caller, after so many days with no call.")
    private int quietDays;

    @CommandLine.Option(
            names = "--weight",
            paramLabel = "NAME",
            description = "log_rank (default), gehan, tarone_ware or fleming_harrington.")
    private TestWeight weight = TestWeight.LOG_RANK;

    @CommandLine.Option(names = "--full-variance", description = "Test pairs by sigma I rather than sigma II.")
    private boolean fullVariance;

    @CommandLine.Option(
            names = "--contrast",
            paramLabel = "C1,C2",
            split = ",",
            description = "Coefficients for calls 1, 2 and so on, to test.")
    private List<Double> contrast = new ArrayList<>();

    @CommandLine.Option(
            names = "--compare",
            paramLabel = "A,B",
            split = ",",
            description = "The two calls that the sample size is for (default: 1,2).")
    private List<Integer> compared = new ArrayList<>();

    @CommandLine.Option(
            names = "--hazard-ratio",
            paramLabel = "R",
            description = "The difference to detect (default: 1.2).")
    private double hazardRatio = SampleSize.Question.DEFAULT.hazardRatio();

    @CommandLine.Option(names = "--significance", paramLabel = "SHARE", description = "Two-sided (default: 0.05).")
    private double significance = SampleSize.Question.DEFAULT.significance();

    @CommandLine.Option(
            names = "--power",
            paramLabel = "SHARE",
            description = "The chance of detecting it (default: 0.8).")
    private double power = SampleSize.Question.DEFAULT.power();

    PatienceCommand(UserFolder folder) {
        super(folder);
    }

    @Override
    Section run(Progress progress) {
        FrailtyBootstrap.checkSamples(samples);
        InputException.unless(
                compared.isEmpty() || compared.size() == 2, "--compare takes two call numbers, such as 1,2.");
        FrailtySettings settings =
                new FrailtySettings(covariates, family, monthlyLimit, gapHours, callsKept, quietDays);
        SampleSize.Question question = new SampleSize.Question(
                compared.isEmpty() ? 0 : compared.get(0) - 1,
                compared.isEmpty() ? 1 : compared.get(1) - 1,
                hazardRatio,
                significance,
                power);
        Selection selection = selectWithColumns(progress);
        PatienceResult result = PatienceResult.of(
                PatienceCurves.of(selection, splitBy, horizon),
                () -> FrailtyModel.fit(selection, settings, progress),
                new BaselineTests.Settings(weight, fullVariance, contrast),
                question);
        boolean needsBands = samples > 0 && shows("frailty", "baselines");
        return PatienceSection.of(result.frailty()
                .filter(model -> needsBands)
                .map(model -> result.with(FrailtyBootstrap.of(model, samples, seed(), progress)))
                .orElse(result));
    }

    /** A column with many values is not kept by default, so asking for one means reading the files again. */
    private Selection selectWithColumns(Progress progress) {
        Selection selection = select(progress);
        List<String> unread = Stream.concat(covariates.stream(), Stream.ofNullable(splitBy))
                .filter(name -> selection.data() instanceof CallLog log
                        && PatienceCurves.findColumn(log, name).isEmpty())
                .toList();
        for (Origin.Column column :
                selection.dataset().origin().sources().get(0).columns()) {
            InputException.unless(
                    column.role() == Role.IGNORE || unread.stream().noneMatch(column.name()::equalsIgnoreCase),
                    "\"" + column.name() + "\" is read as the "
                            + column.role().label().toLowerCase(Locale.ROOT)
                            + ", so it cannot also be a covariate or split the curves.");
        }
        unread.forEach(this::keepColumn);
        return unread.isEmpty() ? selection : selectQuietly(progress);
    }
}
