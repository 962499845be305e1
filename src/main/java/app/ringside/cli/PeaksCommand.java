package app.ringside.cli;

import app.ringside.data.InputException;
import app.ringside.engine.peaks.FitCheck;
import app.ringside.engine.peaks.FitSettings;
import app.ringside.engine.peaks.ModelText;
import app.ringside.engine.peaks.PeakModel;
import app.ringside.engine.peaks.PeakQuestion;
import app.ringside.engine.peaks.Peaks;
import app.ringside.engine.peaks.Seasons;
import app.ringside.project.UserFolder;
import app.ringside.report.PeaksSection;
import app.ringside.report.Section;
import app.ringside.work.Progress;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        description = "Find a high percentile of the total calls across groups, and what new units would do.",
        sortOptions = false)
final class PeaksCommand extends SectionCommand {
    @CommandLine.Option(names = "--percentile", paramLabel = "P", description = "From 50 to 99.99 (default: 99).")
    private double percentile = PeakQuestion.DEFAULT.percentile();

    @CommandLine.Option(
            names = "--add",
            paramLabel = "GROUP=N",
            split = ",",
            description = "Add a unit of N customers, or of N%% of the group.")
    private List<String> additions = new ArrayList<>();

    @CommandLine.Option(
            names = "--unit-correlation",
            paramLabel = "R",
            description = "Between a new unit and its group (default: 1).")
    private double unitCorrelation = 1;

    @CommandLine.Option(
            names = "--margins",
            paramLabel = "NAME",
            description = "gamma, lognormal, weibull, best, empirical or pareto.")
    private FitSettings.@Nullable Margins margins;

    @CommandLine.Option(names = "--copula", paramLabel = "NAME", description = "gaussian (default) or t.")
    private FitSettings.Dependence copula = FitSettings.DEFAULT.copula();

    @CommandLine.Option(names = "--fit", paramLabel = "NAME", description = "ifm (default), cml or joint.")
    private FitSettings.Method method = FitSettings.DEFAULT.method();

    @CommandLine.Option(
            names = "--seasons",
            paramLabel = "TEXT",
            description = "Such as \"wet=11,12,1,2,3,4; dry=5,6,7,8,9,10\".")
    private String seasons = Seasons.USUAL;

    @CommandLine.Option(names = "--remove-trend", description = "Restate every period at each group's latest level.")
    private boolean removeTrend;

    @CommandLine.Option(
            names = "--bootstrap",
            paramLabel = "N",
            description = "Refits that give the percentile an interval (default: 0).")
    private int samples;

    @CommandLine.Option(
            names = "--pair",
            paramLabel = "A,B",
            split = ",",
            description = "The groups whose fit is charted.")
    private List<String> pair = new ArrayList<>();

    @CommandLine.Option(
            names = "--parameters",
            paramLabel = "FILE",
            description = "Take the model from a table of its parameters, not from data.")
    private @Nullable Path parameters;

    PeaksCommand(UserFolder folder) {
        super(folder);
    }

    @Override
    Section run(Progress progress) {
        PeakQuestion.checkPercentile(percentile);
        PeakModel model = parameters != null
                ? entered(parameters)
                : PeakModel.fit(
                        select(progress),
                        new FitSettings(every(), Seasons.parse(seasons), margins, copula, method, removeTrend),
                        progress);
        PeakQuestion question = new PeakQuestion(percentile, growth(model), unitCorrelation, seed());
        Peaks peaks = Peaks.of(model, question, progress);
        FitCheck check = shows("margin", "copulas", "qq_", "scatter")
                ? FitCheck.of(model, peaks.highest().stratum(), progress).orElse(null)
                : null;
        return PeaksSection.of(
                samples == 0 ? peaks : peaks.withIntervals(Peaks.bootstrap(model, question, samples, progress)),
                check,
                pair);
    }

    private PeakModel entered(Path file) {
        InputException.unless(!hasFiles(), "Give either data files or --parameters, not both.");
        try {
            return ModelText.parse(Files.readString(file));
        } catch (IOException e) {
            throw new InputException(file + " could not be read as UTF-8 text.", e);
        }
    }

    private Map<String, Double> growth(PeakModel model) {
        Map<String, Double> growth = new HashMap<>();
        for (String addition : additions) {
            Map.Entry<String, String> unit = Converters.pair("--add", addition, true);
            String group = model.groups().stream()
                    .filter(unit.getKey()::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> new InputException("The model has no group \"" + unit.getKey() + "\". It has: "
                            + String.join(", ", model.groups()) + "."));
            boolean relative = unit.getValue().endsWith("%");
            InputException.unless(
                    relative || model.size(group) > 0,
                    group + " has no size to add to. Give --size " + group + "=N, or add a share, as in --add " + group
                            + "=20%.");
            double amount =
                    Objects.requireNonNullElse(Doubles.tryParse(unit.getValue().replace("%", "")), Double.NaN);
            growth.put(group, amount / (relative ? 100 : model.size(group)));
        }
        return growth;
    }
}
