package app.ringside.importing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file, or pasted text, to import. */
public final class ImportSource {
    private final String name;
    private final @Nullable Path file;
    private final byte[] pasted;

    private ImportSource(String name, @Nullable Path file, byte[] pasted) {
        this.name = name;
        this.file = file;
        this.pasted = pasted;
    }

    public static ImportSource of(Path file) {
        return new ImportSource(
                String.valueOf(file.getFileName() == null ? file : file.getFileName()), file, new byte[0]);
    }

    public static ImportSource ofText(String name, String text) {
        return new ImportSource(name, null, ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8));
    }

    public String name() {
        return name;
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    InputStream open() throws IOException {
        return file == null ? new ByteArrayInputStream(pasted) : Files.newInputStream(file);
    }

    long size() throws IOException {
        return file == null ? pasted.length : Files.size(file);
    }
}
