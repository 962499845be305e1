package app.ringside.project;

import app.ringside.work.SafeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** The folder of the user's preferences, remembered mappings, caller key and log. */
public record UserFolder(Path path) {
    private static final Logger LOG = Logger.getLogger(UserFolder.class.getName());
    private static final int LOG_BYTES = 1 << 20;

    /** {@code ~/.ringside}, unless the property {@code ringside.home} or the variable {@code RINGSIDE_HOME} is set. */
    public static UserFolder standard() {
        String chosen = System.getProperty("ringside.home", System.getenv("RINGSIDE_HOME"));
        return new UserFolder(chosen != null ? Path.of(chosen) : Path.of(System.getProperty("user.home"), ".ringside"));
    }

    public Path logFile() {
        return path.resolve("ringside.log");
    }

    /** Sends all logging to the log file and none to the terminal, where stack traces have no place. */
    public void startLog() {
        LogManager.getLogManager().reset();
        Logger root = Logger.getLogger("");
        root.setLevel(Level.WARNING);
        root.addHandler(new Handler() {
            @Override
            public synchronized void publish(LogRecord entry) {
                append(new SimpleFormatter().format(entry));
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        });
    }

    /** The workstation's secret for hashing caller ids, made on first use. */
    public byte[] callerKey(int length) {
        Path file = path.resolve("caller.key");
        byte[] fresh = new byte[length];
        try {
            if (Files.exists(file) && Files.size(file) == length) {
                return Files.readAllBytes(file);
            }
            new SecureRandom().nextBytes(fresh);
            Files.createDirectories(path);
            SafeFile.write(file, out -> out.write(fresh));
            if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
            }
        } catch (IOException e) {
            new SecureRandom().nextBytes(fresh);
            LOG.log(Level.WARNING, "The caller key cannot be kept, so callers link up within this run only", e);
        }
        return fresh;
    }

    private void append(String entry) {
        try {
            Files.createDirectories(path);
            if (Files.exists(logFile()) && Files.size(logFile()) > LOG_BYTES) {
                Files.move(logFile(), path.resolve("ringside.old.log"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.writeString(logFile(), entry, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            System.err.println("The log file cannot be written: "
                    + entry.lines().skip(1).findFirst().orElse(""));
        }
    }
}
