package app.ringside;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * On two cores the optimising compiler takes one of them for longer than a command on a modest file lasts. A jar cannot
 * carry options for Java, so such a command is handed to a second JVM that has them. Any option of the user's own turns
 * this off.
 */
final class QuickJvm {
    private static final List<String> OPTIONS = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    private static final String HANDED_ON = "ringside.handedOn";
    private static final int MOST_CORES = 2;
    private static final long MOST_BYTES = 24 << 20;

    /** About what a workbook or a project unpacks to. */
    private static final int PACKING = 10;

    private QuickJvm() {}

    /** Empty if the command is to run in this JVM. */
    static OptionalInt run(String[] arguments) {
        if (Boolean.getBoolean(HANDED_ON)) {
            endWithParent();
            return OptionalInt.empty();
        }
        if (Runtime.getRuntime().availableProcessors() > MOST_CORES || !suits(arguments) || !isPlainJar()) {
            return OptionalInt.empty();
        }
        List<String> line = new ArrayList<>();
        line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        line.addAll(OPTIONS);
        line.addAll(List.of("-D" + HANDED_ON + "=true", "-jar", System.getProperty("java.class.path")));
        line.addAll(Arrays.asList(arguments));
        try {
            return OptionalInt.of(new ProcessBuilder(line).inheritIO().start().waitFor());
        } catch (IOException cannotStart) {
            return OptionalInt.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return OptionalInt.of(1);
        }
    }

    /** A command on modest files, all of whose arguments would mean the same to another process. */
    static boolean suits(String[] arguments) {
        if (arguments.length < 2
                || !arguments[0].matches("[a-z]+")
                || arguments[0].equals("simulate")
                || new File(arguments[0]).exists()) {
            return false;
        }
        long bytes = 0;
        for (String argument : arguments) {
            if (!argument.matches("[ -~]*")
                    || argument.contains("/dev/")
                    || argument.contains("/proc/")
                    || argument.contains("\"")) {
                return false;
            }
            File file = new File(argument);
            bytes += file.isFile() ? file.length() * (argument.matches("(?i).*\\.(csv|txt|tsv)") ? 1 : PACKING) : 0;
        }
        return bytes > 0 && bytes <= MOST_BYTES;
    }

    private static boolean isPlainJar() {
        for (String variable : List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
            if (System.getenv(variable) != null) {
                return false;
            }
        }
        String[] own = ProcessHandle.current().info().arguments().orElse(new String[0]);
        return own.length > 1
                && own[0].equals("-jar")
                && new File(own[1]).getName().equals("ringside.jar");
    }

    /** Whoever stops the command knows only the first process. */
    private static void endWithParent() {
        Optional<ProcessHandle> parent = ProcessHandle.current().parent();
        Thread watch = new Thread(() -> {
            while (parent.map(ProcessHandle::isAlive).orElse(true)) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
            }
            System.exit(1);
        });
        watch.setDaemon(true);
        watch.start();
    }
}
