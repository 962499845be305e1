package app.ringside.cli;

import app.ringside.analysis.internal.Findings;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.center.StoredCenter;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.data.Dataset;
import app.ringside.data.Filter;
import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.project.Project;
import app.ringside.project.ProjectFile;
import app.ringside.project.UserFolder;
import app.ringside.project.internal.CenterFile;
import app.ringside.report.Section;
import app.ringside.report.Table;
import app.ringside.report.internal.Publication;
import app.ringside.report.internal.inspect.DataPresenter;
import app.ringside.report.internal.inspect.ReadingStanding;
import app.ringside.work.Progress;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** What every command shares: the common flags, reading and filtering the files, and delivering a section. */
abstract class SectionCommand implements Callable<Integer> {
    /** What a command has to show, its table for a person to read, the results behind it, and the report that {@code --out} would write. */
    record Product(Section section, Table toRead, Findings findings, Supplier<Publication> publication) {}

    private static final class CommonOptions {
        @CommandLine.Parameters(
                paramLabel = "FILE",
                description =
                        "CSV, text or Excel files, joined if there are several; or a project, then any exports to add to it.")
        private List<Path> files = new ArrayList<>();

        @CommandLine.Option(
                names = "--window-settings",
                description =
                        "Start from the project's saved settings or, with no project, from the window's defaults. Other flags override them.")
        private boolean windowSettings;

        @CommandLine.Option(
                names = "--center",
                paramLabel = "FILE",
                description =
                        "Take the hours, queues, targets, shrinkage, costs and calendar from a saved center, or from a project. Other flags override them.")
        private @Nullable Path center;

        @CommandLine.Mixin
        private OutputOptions output;

        @CommandLine.Mixin
        private FilterOptions filter;

        @CommandLine.Mixin
        private ImportOptions reading;
    }

    private final CommonOptions common = new CommonOptions();
    private CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();
    private final UserFolder folder;

    SectionCommand(UserFolder folder) {
        this.folder = folder;
    }

    abstract String purpose();

    abstract void addOwnOptions(CommandLine.Model.CommandSpec command);

    abstract Product run(@Nullable Project project, CommandLine.ParseResult parsed, Progress progress);

    /** The command as picocli parses it. */
    final CommandLine.Model.CommandSpec spec() {
        CommandLine.Model.CommandSpec command = CommandLine.Model.CommandSpec.wrapWithoutInspection(this);
        command.usageMessage().description(purpose()).sortOptions(false);
        addOwnOptions(command);
        // Every command has always taken these two, whether or not it has a use for them.
        Map.<String, Class<?>>of("--every", Interval.class, "--seed", long.class)
                .forEach((flag, type) -> {
                    if (command.findOption(flag) == null) {
                        command.addOption(CommandLine.Model.OptionSpec.builder(flag)
                                .type(type)
                                .hidden(true)
                                .build());
                    }
                });
        spec = command.addMixin("common", CommandLine.Model.CommandSpec.forAnnotatedObject(common));
        return spec;
    }

    @Override
    public final Integer call() throws IOException {
        CommandLine line = spec.commandLine();
        Progress progress = TerminalProgress.ifWatched(line.getErr());
        Product product = produce(progress);
        common.output.deliver(product, line.getOut(), line.getErr(), progress);
        return 0;
    }

    final Product produce(Progress progress) {
        common.output.check(filesRead());
        Project project = hasFiles() && Project.isProject(common.files.get(0))
                ? ProjectFile.open(common.files.get(0), progress)
                : null;
        return run(project, spec.commandLine().getParseResult(), progress);
    }

    /** The data, and whatever any other flag names, so that a flag added later is covered too. */
    private List<Path> filesRead() {
        return Stream.concat(
                        common.files.stream(),
                        spec.commandLine().getParseResult().matchedOptions().stream()
                                .filter(option -> !option.longestName().equals(OutputOptions.OUT))
                                .flatMap(option -> option.originalStringValues().stream())
                                .flatMap(SectionCommand::pathOf))
                .toList();
    }

    private static Stream<Path> pathOf(String value) {
        try {
            return Stream.of(Path.of(value));
        } catch (InvalidPathException namesNoFile) {
            return Stream.empty();
        }
    }

    final boolean wantsWindowSettings() {
        return common.windowSettings;
    }

    /** With the center that {@code --center} names, if it is given, in the place of their own. */
    final SettingValues withCenter(SettingValues values, Progress progress) {
        Path file = common.center;
        if (file == null) {
            return values;
        }
        try {
            return StoredCenter.fromFile(
                    values,
                    Project.isProject(file)
                            ? SettingValues.fromProject(
                                            ProjectFile.open(file, progress).settings())
                                    .texts()
                            : CenterFile.open(file),
                    String.valueOf(file.getFileName()));
        } catch (InputException refusal) {
            throw SettingFlags.naming("--center", refusal);
        }
    }

    final boolean hasFiles() {
        return !common.files.isEmpty();
    }

    /** Whether the output includes a table or chart whose name starts with one of these. */
    final boolean shows(List<String> names) {
        return common.output.shows(names);
    }

    /** Reads and filters the files. A column with many values is not kept unless it is among {@code columns}. */
    final Results read(@Nullable Project project, List<String> columns, Progress progress) {
        Dataset dataset = hasFiles() ? common.reading.read(project, common.files, columns, folder, progress) : null;
        if (dataset == null) {
            return new Results(null, Filter.NONE);
        }
        Filter flagged = common.filter.toFilter(dataset);
        return new Results(dataset, project != null && flagged.equals(Filter.NONE) ? project.filter() : flagged);
    }

    /** Passes on what the import had to say. */
    final void sayHowRead(Results results) {
        Optional.ofNullable(results.dataset())
                .ifPresent(dataset -> DataPresenter.remarks(dataset.origin()).forEach(note -> say(note.text())));
        sayHowSure(results, false);
    }

    /** A confirmed reading goes without saying, unless it was asked about. */
    final void sayHowSure(Results results, boolean isAsked) {
        Dataset dataset = results.dataset();
        if (dataset != null && !ReadingStanding.isConfirmed(dataset.origin())) {
            String why = dataset.origin().account().standing().why();
            boolean isAmongRemarks = dataset.origin().problems().stream()
                    .anyMatch(problem -> problem.cause().equals(why));
            say((isAmongRemarks ? ReadingStanding.UNCONFIRMED : ReadingStanding.inWords(dataset.origin()))
                    + " Give the phone system's own total with --expect calls=N.");
        } else if (dataset != null
                && (isAsked || spec.commandLine().getParseResult().hasMatchedOption("--expect"))) {
            say(ReadingStanding.inWords(dataset.origin()));
        }
    }

    final void say(String remark) {
        spec.commandLine().getErr().println(remark);
    }

    final boolean writesAFile() {
        return common.output.writesAFile();
    }
}
