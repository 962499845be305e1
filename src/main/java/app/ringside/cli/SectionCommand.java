package app.ringside.cli;

import app.ringside.data.Dataset;
import app.ringside.data.Filter;
import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.project.Project;
import app.ringside.project.ProjectFile;
import app.ringside.project.UserFolder;
import app.ringside.report.DataSection;
import app.ringside.report.Report;
import app.ringside.report.Section;
import app.ringside.work.Progress;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** What every command shares: the common flags, reading and filtering the files, and delivering a section. */
abstract class SectionCommand implements Callable<Integer> {
    @CommandLine.Parameters(
            paramLabel = "FILE",
            description =
                    "CSV, text or Excel files, joined if there are several; or a project, then any exports to add to it.")
    private List<Path> files = new ArrayList<>();

    @CommandLine.Option(names = "--every", paramLabel = "INTERVAL", description = "15m, 30m, 1h, 1d, 1w or 1mo.")
    private @Nullable Interval every;

    @CommandLine.Option(names = "--seed", paramLabel = "N", description = "Seeds whatever is random (default: 1).")
    private long seed = 1;

    @CommandLine.Mixin
    private OutputOptions output;

    @CommandLine.Mixin
    private FilterOptions filter;

    @CommandLine.Mixin
    private ImportOptions reading;

    @CommandLine.Spec
    private CommandLine.Model.CommandSpec spec;

    private final UserFolder folder;
    private @Nullable Selection given;
    private @Nullable Selection selected;
    private Map<String, String> projectSettings = Map.of();

    SectionCommand(UserFolder folder) {
        this.folder = folder;
    }

    abstract Section run(Progress progress);

    @Override
    public final Integer call() throws IOException {
        Progress progress = new TerminalProgress(spec.commandLine().getErr());
        output.check();
        Section section = run(progress);
        output.deliver(
                section,
                () -> reportOf(section),
                spec.commandLine().getOut(),
                spec.commandLine().getErr(),
                progress);
        return 0;
    }

    /** Runs as part of another command, on calls that it has read. A later flag wins over an earlier one. */
    final Section runOn(Selection selection, List<String> flags, Progress progress) {
        CommandLine line = new CommandLine(this)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setExpandAtFiles(false)
                .setErr(new PrintWriter(Writer.nullWriter()));
        Converters.registerOn(line);
        line.parseArgs(flags.toArray(String[]::new));
        given = selection;
        return run(progress);
    }

    Report reportOf(Section section) {
        String flags = spec.commandLine().getParseResult().matchedOptions().stream()
                .distinct()
                .filter(option -> !option.longestName().equals("--out"))
                .map(option -> option.longestName()
                        + (option.arity().max() == 0 ? "" : " " + String.join(" ", option.originalStringValues())))
                .collect(Collectors.joining(" "));
        return reportOf(List.of(section), Map.of("Settings", flags.isEmpty() ? "defaults" : flags));
    }

    final Report reportOf(List<Section> sections, Map<String, String> settings) {
        return Report.of(
                selected == null ? null : selected.dataset(),
                selected == null ? Filter.NONE : selected.filter(),
                settings,
                sections);
    }

    final Map<String, String> projectSettings() {
        return projectSettings;
    }

    final boolean hasFiles() {
        return given != null || !files.isEmpty();
    }

    final @Nullable Interval every() {
        return every;
    }

    /** Whether the output includes any of these tables, so that slow work for the others can be skipped. */
    final boolean shows(String... tables) {
        return output.shows(List.of(tables));
    }

    final void keepColumn(String header) {
        reading.keep(header);
    }

    final long seed() {
        return seed;
    }

    final Selection selectQuietly(Progress progress) {
        if (given != null) {
            return given;
        }
        if (files.isEmpty()) {
            throw new InputException("Name at least one file to read.");
        }
        Project project = Project.isProject(files.get(0)) ? ProjectFile.open(files.get(0), progress) : null;
        Dataset dataset = reading.read(project, files, folder, progress);
        Filter flagged = filter.toFilter(dataset);
        projectSettings = project == null ? Map.of() : project.settings();
        selected = new Selection(
                dataset, project != null && flagged.equals(Filter.NONE) ? project.filter() : flagged, progress);
        return selected;
    }

    /** Reads and filters the files, and passes on what the import had to say. */
    final Selection select(Progress progress) {
        Selection selection = selectQuietly(progress);
        DataSection.remarks(selection.dataset().origin()).forEach(note -> say(note.text()));
        return selection;
    }

    final void say(String remark) {
        spec.commandLine().getErr().println(remark);
    }
}
