package app.ringside.cli;

import app.ringside.engine.seasonality.SeasonalityEngine;
import app.ringside.project.UserFolder;
import app.ringside.report.SeasonalitySection;
import app.ringside.report.Section;
import app.ringside.work.Progress;
import picocli.CommandLine;

@CommandLine.Command(
        description = "Show when calls come: volume over time, profiles, trend and unusual days.",
        sortOptions = false)
final class SeasonalityCommand extends SectionCommand {
    SeasonalityCommand(UserFolder folder) {
        super(folder);
    }

    @Override
    Section run(Progress progress) {
        return SeasonalitySection.of(SeasonalityEngine.analyze(select(progress), every(), progress));
    }
}
