package app.ringside.cli;

import app.ringside.project.UserFolder;
import app.ringside.report.DataSection;
import app.ringside.report.Section;
import app.ringside.work.Progress;
import picocli.CommandLine;

@CommandLine.Command(
        description = "Show how files are read: totals, dates, problems and column roles.",
        sortOptions = false)
final class InspectCommand extends SectionCommand {
    InspectCommand(UserFolder folder) {
        super(folder);
    }

    @Override
    Section run(Progress progress) {
        return DataSection.of(selectQuietly(progress));
    }
}
