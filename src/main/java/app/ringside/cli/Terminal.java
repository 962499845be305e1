package app.ringside.cli;

import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.data.InputException;
import app.ringside.importing.ImportQuestion;
import app.ringside.project.UserFolder;
import java.io.BufferedWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import picocli.CommandLine;

/** Runs a command line, and turns every failure into a short message and an exit code. */
@CommandLine.Command(
        name = "ringside",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Terminal.Version.class,
        description = "Call-center analysis. With no command, opens the window, on any files given.")
public final class Terminal {
    private static final Logger LOG = Logger.getLogger(Terminal.class.getName());
    private static final int BAD_INPUT = 2;
    private static final int DEFECT = 1;

    private Terminal() {}

    /** Anything but files to open in the window is a command, so that a mistyped one gets a message. */
    public static boolean isCommand(String[] arguments) {
        if (arguments.length == 0) {
            return false;
        }
        String first = arguments[0];
        return first.startsWith("-")
                || commands(UserFolder.standard()).containsKey(first)
                || (first.matches("[\\w-]+") && !Files.exists(Path.of(first)));
    }

    public static int run(String[] arguments, UserFolder folder) {
        PrintWriter err = new PrintWriter(ConsoleText.of(System.err, "stderr"), true);
        int exitCode =
                run(arguments, folder, new PrintWriter(new BufferedWriter(ConsoleText.of(System.out, "stdout"))), err);
        return StandardOutput.failure().map(cause -> incomplete(cause, err)).orElse(exitCode);
    }

    static int run(String[] arguments, UserFolder folder, PrintWriter out, PrintWriter err) {
        try {
            int exitCode = parser(arguments, folder, out, err).execute(arguments);
            return out.checkError() ? incomplete("a write failed", err) : exitCode;
        } catch (OutOfMemoryError e) {
            err.println("There is not enough memory. Narrow the filter, or start Java with a larger -Xmx.");
            return BAD_INPUT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    static CommandLine parser(String[] arguments, UserFolder folder, PrintWriter out, PrintWriter err) {
        CommandLine line = new CommandLine(new Terminal());
        commands(folder).forEach((name, command) -> {
            // Building a command's model takes time, so only the one asked for is built.
            if (arguments.length == 0
                    || name.equals(arguments[0])
                    || !commands(folder).containsKey(arguments[0])) {
                line.addSubcommand(name, command.get().spec());
            }
        });
        Converters.registerOn(line);
        return line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((failure, given) -> {
                    err.println(failure.getMessage());
                    err.println("Run \""
                            + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help\" for the options.");
                    return BAD_INPUT;
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, folder, err));
    }

    private static int incomplete(String cause, PrintWriter err) {
        err.println("The output could not be written, and is incomplete: " + cause + ".");
        return BAD_INPUT;
    }

    static Map<String, Supplier<SectionCommand>> commands(UserFolder folder) {
        Map<String, Supplier<SectionCommand>> commands = new LinkedHashMap<>();
        Analyses.all()
                .forEach(
                        analysis -> commands.put(analysis.about().name(), () -> new AnalysisCommand(analysis, folder)));
        commands.put("report", () -> new ReportCommand(folder));
        return commands;
    }

    private static int explain(Exception failure, UserFolder folder, PrintWriter err) {
        if (failure instanceof InputException) {
            err.println(
                    failure instanceof ImportQuestion question
                            ? QuestionFlags.answering(question)
                            : failure.getMessage());
            return BAD_INPUT;
        }
        LOG.log(Level.SEVERE, "A command failed", failure);
        err.println("Ringside met an unexpected fault (" + failure + "). The details are in " + folder.logFile() + ".");
        return DEFECT;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Ringside "
                        + Objects.requireNonNullElse(
                                Terminal.class.getPackage().getImplementationVersion(), "(development)")
            };
        }
    }
}
