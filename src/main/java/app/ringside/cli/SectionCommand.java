package app.ringside.cli;

import app.ringside.data.Dataset;
import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.project.UserFolder;
import app.ringside.report.DataSection;
import app.ringside.report.Section;
import app.ringside.work.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** What every command shares: the common flags, reading and filtering the files, and delivering a section. */
abstract class SectionCommand implements Callable<Integer> {
    @CommandLine.Parameters(paramLabel = "FILE", description = "CSV, text or Excel files, joined if there are several.")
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

    SectionCommand(UserFolder folder) {
        this.folder = folder;
    }

    abstract Section run(Progress progress);

    @Override
    public final Integer call() throws IOException {
        Progress progress = new TerminalProgress(spec.commandLine().getErr());
        output.deliver(
                run(progress), spec.commandLine().getOut(), spec.commandLine().getErr(), progress);
        return 0;
    }

    final boolean hasFiles() {
        return !files.isEmpty();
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
        if (files.isEmpty()) {
            throw new InputException("Name at least one file to read.");
        }
        Dataset dataset = reading.read(files, folder, progress);
        return new Selection(dataset, filter.toFilter(dataset), progress);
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
