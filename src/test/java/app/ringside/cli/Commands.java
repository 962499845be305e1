package app.ringside.cli;

import app.ringside.project.UserFolder;
import app.ringside.report.Report;
import app.ringside.report.Section;
import app.ringside.work.Progress;
import java.io.PrintWriter;
import java.io.Writer;

/** Runs a command as far as its result, so that a test can look at every table at once. */
public final class Commands {
    private Commands() {}

    public static Section section(String... arguments) {
        return product(arguments).section();
    }

    public static Report report(String... arguments) {
        return product(arguments).publication().get().report();
    }

    public static int exitCodeOf(Object... arguments) {
        return Run.of(arguments).exitCode();
    }

    private static SectionCommand.Product product(String... arguments) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Object command = Terminal.parser(arguments, UserFolder.standard(), nowhere, nowhere)
                .parseArgs(arguments)
                .subcommand()
                .commandSpec()
                .userObject();
        return ((SectionCommand) command).produce(Progress.NONE);
    }
}
