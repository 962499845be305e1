package app.ringside.work;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes a file whole or not at all, so that a full disk or a cancelled job leaves the earlier one intact. */
public final class SafeFile {
    /** Writes the contents; it need not close the stream. */
    public interface Contents {
        void writeTo(OutputStream out) throws IOException;
    }

    private SafeFile() {}

    public static void write(Path file, Contents contents) throws IOException {
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        if (Files.exists(target) && !(Files.isRegularFile(target) && Files.isWritable(target))) {
            throw new AccessDeniedException(target.toString());
        }
        Path draft = target.resolveSibling(".ringside-" + UUID.randomUUID() + ".tmp");
        try {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
                contents.writeTo(out);
            }
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Why a write failed, for the user. */
    public static String explain(Path file, IOException failure) {
        String cause;
        if (failure instanceof NoSuchFileException) {
            cause = "its folder does not exist";
        } else if (failure instanceof AccessDeniedException) {
            cause = "it is read-only, a folder, or open in another program";
        } else if (failure instanceof FileSystemException system && system.getReason() != null) {
            cause = system.getReason();
        } else {
            cause = String.valueOf(failure.getMessage());
        }
        return file + " could not be written: " + cause + ". Any earlier file is unchanged.";
    }
}
