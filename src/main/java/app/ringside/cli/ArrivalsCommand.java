package app.ringside.cli;

import app.ringside.engine.arrivals.ArrivalsResult;
import app.ringside.engine.arrivals.DayCounts;
import app.ringside.engine.arrivals.ModelKind;
import app.ringside.engine.arrivals.Ranking;
import app.ringside.project.UserFolder;
import app.ringside.report.ArrivalsSection;
import app.ringside.report.Section;
import app.ringside.work.Progress;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine;

@CommandLine.Command(description = "Fit and rank the models of how a day's arrivals vary.", sortOptions = false)
final class ArrivalsCommand extends SectionCommand {
    @CommandLine.Option(
            names = "--model",
            paramLabel = "NAME",
            split = ",",
            description =
                    "poisson, pgindep, pgsingle, pg2, pg2sp, pg2pow, pgnorta, pgnorta-ar1, pgnorta-arm (default: all).")
    private List<String> models = new ArrayList<>();

    @CommandLine.Option(
            names = "--today",
            paramLabel = "N,N,…",
            description = "Today's counts so far, from the first period on; see --table today.")
    private String today = "";

    ArrivalsCommand(UserFolder folder) {
        super(folder);
    }

    @Override
    Section run(Progress progress) {
        Set<ModelKind> kinds = models.isEmpty()
                ? EnumSet.allOf(ModelKind.class)
                : models.stream()
                        .map(name -> Converters.constant(ModelKind.class, "a model", name))
                        .collect(Collectors.toSet());
        Ranking ranking = Ranking.of(DayCounts.of(select(progress), every()), kinds, seed(), progress.stage(0, 0.9));
        return ArrivalsSection.of(ArrivalsResult.of(
                ranking, null, ArrivalsResult.parseCounts(today, ranking.days()), seed(), progress.stage(0.9, 1)));
    }
}
