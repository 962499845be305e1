package app.ringside.project.internal;

import app.ringside.data.InputException;
import app.ringside.project.Project;
import app.ringside.work.SafeFile;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** A center's settings in a file of their own, for use with any data. The format is described in docs/stored-files.md. */
public final class CenterFile {
    public static final String EXTENSION = "ringside-center";

    private static final int VERSION = 1;
    private static final ObjectMapper JSON = new ObjectMapper();

    private CenterFile() {}

    public static boolean isCenter(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
    }

    /** As against an export of calls. */
    public static boolean isCenterOrProject(Path file) {
        return isCenter(file) || Project.isProject(file);
    }

    public static void save(Map<String, String> settings, Path file) {
        ObjectNode root = JSON.createObjectNode().put("format", EXTENSION).put("version", VERSION);
        settings.forEach(root.putObject("settings")::put);
        try {
            SafeFile.write(
                    file, out -> out.write(JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(root)));
        } catch (IOException e) {
            throw new InputException(SafeFile.explain(file, e), e);
        }
    }

    /** The settings by key. */
    public static Map<String, String> open(Path file) {
        InputException.unless(Files.isRegularFile(file), "There is no such file: " + file + ".");
        InputException.unless(Files.isReadable(file), "You are not allowed to read " + file + ".");
        String damaged =
                file.getFileName() + " is damaged, or is not a center that Ringside saved. It has not been changed.";
        JsonNode root;
        try {
            root = JSON.readTree(file.toFile());
        } catch (IOException e) {
            throw new InputException(damaged, e);
        }
        InputException.unless(
                root.path("format").asText().equals(EXTENSION)
                        && root.path("version").isInt(),
                damaged);
        int version = root.path("version").asInt();
        InputException.unless(
                version <= VERSION,
                file.getFileName() + " was saved by a newer Ringside (format " + version
                        + "). Update Ringside to open it.");
        InputException.unless(root.path("settings").isObject(), damaged);
        Map<String, String> settings = new TreeMap<>();
        root.path("settings").forEachEntry((key, value) -> {
            InputException.unless(value.isTextual() || value.isNumber(), damaged);
            settings.put(key, value.asText());
        });
        return settings;
    }
}
