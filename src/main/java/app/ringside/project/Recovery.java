package app.ringside.project;

import app.ringside.data.InputException;
import app.ringside.work.Progress;
import com.google.common.io.MoreFiles;
import com.google.common.primitives.Longs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** Copies of unsaved work, one for each running window, which outlive it only if it crashes. */
public final class Recovery {
    private static final Logger LOG = Logger.getLogger(Recovery.class.getName());

    private final Path folder;

    public Recovery(UserFolder home) {
        folder = home.path().resolve("recovery");
    }

    public void keep(Project project, Progress progress) {
        try {
            Files.createDirectories(folder);
            ProjectFile.save(project, own(), progress);
        } catch (IOException | InputException e) {
            LOG.log(Level.WARNING, "Unsaved work cannot be kept for recovery", e);
        }
    }

    public Path own() {
        return folder.resolve(ProcessHandle.current().pid() + Project.EXTENSION);
    }

    /** The copy of a process that is gone. At start-up, one under this process's own number is that too. */
    public Optional<Path> left() {
        File[] files = Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]);
        return Stream.of(files)
                .sorted(Comparator.comparingLong(file -> -file.lastModified()))
                .map(File::toPath)
                .filter(file -> {
                    Long pid = Longs.tryParse(MoreFiles.getNameWithoutExtension(file));
                    return Project.isProject(file)
                            && pid != null
                            && (file.equals(own()) || ProcessHandle.of(pid).isEmpty());
                })
                .findFirst();
    }

    /** Makes a recovered copy this window's own, so that it is neither offered again nor lost to a second crash. */
    public void adopt(Path copy) {
        try {
            Files.move(copy, own(), StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            LOG.log(Level.WARNING, "Cannot rename " + copy, e);
        }
    }

    public void discard(Path copy) {
        try {
            Files.deleteIfExists(copy);
        } catch (IOException e) {
            LOG.log(Level.WARNING, "Cannot delete " + copy, e);
        }
    }
}
