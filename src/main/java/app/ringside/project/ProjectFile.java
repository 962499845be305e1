package app.ringside.project;

import app.ringside.data.Filter;
import app.ringside.data.HourRange;
import app.ringside.data.InputException;
import app.ringside.work.Progress;
import app.ringside.work.SafeFile;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** A project as a ZIP archive of one JSON file and its columns. The format is described in docs/stored-files.md. */
public final class ProjectFile {
    private static final int VERSION = 4;
    private static final String MANIFEST = "project.json";
    private static final ObjectMapper JSON = new ObjectMapper();

    private ProjectFile() {}

    public static void save(Project project, Path file, Progress progress) {
        try {
            SafeFile.write(file, out -> {
                try (ZipOutputStream zip =
                        new ZipOutputStream(org.apache.commons.io.output.CloseShieldOutputStream.wrap(out))) {
                    zip.setLevel(Deflater.BEST_SPEED);
                    ObjectNode root = JSON.createObjectNode()
                            .put("format", "ringside-project")
                            .put("version", VERSION)
                            .put("callerKeyPrint", project.callerKeyPrint());
                    writeFilter(project.filter(), root.putObject("filter"));
                    ChoicesJson.write(project.mapping(), root.putObject("mapping"));
                    new TreeMap<>(project.settings()).forEach(root.putObject("settings")::put);
                    if (project.dataset() != null) {
                        new DatasetWriter(zip, progress).write(project.dataset(), root.putObject("data"));
                    }
                    zip.putNextEntry(new ZipEntry(MANIFEST));
                    zip.write(JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(root));
                }
            });
        } catch (IOException e) {
            throw new InputException(SafeFile.explain(file, e), e);
        }
    }

    public static Project open(Path file, Progress progress) {
        InputException.unless(Files.isRegularFile(file), "There is no such file: " + file + ".");
        InputException.unless(Files.isReadable(file), "You are not allowed to read " + file + ".");
        try (ZipFile zip = new ZipFile(file.toFile())) {
            DatasetReader reader = new DatasetReader(zip, progress);
            JsonNode root = JSON.readTree(reader.bytes(MANIFEST));
            int version = root.required("version").asInt();
            InputException.unless(
                    version <= VERSION,
                    file.getFileName() + " was saved by a newer Ringside (format " + version
                            + "). Update Ringside to open it.");
            Map<String, String> settings = new TreeMap<>();
            root.required("settings").forEachEntry((key, value) -> settings.put(key, value.asText()));
            return new Project(
                    root.has("data") ? reader.read(root.required("data"), version) : null,
                    readFilter(root.required("filter")),
                    ChoicesJson.read(root.path("mapping")),
                    root.path("callerKeyPrint").asText(),
                    settings);
        } catch (InputException | CancellationException passed) {
            throw passed;
        } catch (IOException | IllegalArgumentException | DateTimeException | IndexOutOfBoundsException e) {
            throw new InputException(
                    file.getFileName() + " is damaged, or is not a Ringside project. It has not been changed.", e);
        }
    }

    private static void writeFilter(Filter filter, ObjectNode json) {
        json.put("from", Objects.toString(filter.from(), ""))
                .put("to", Objects.toString(filter.to(), ""))
                .put("opens", filter.hours().start())
                .put("closes", filter.hours().end());
        filter.weekdays().stream().sorted().map(DayOfWeek::name).forEach(json.putArray("weekdays")::add);
        filter.only().stream().sorted().forEach(json.putArray("only")::add);
        filter.except().stream().sorted().forEach(json.putArray("except")::add);
    }

    private static Filter readFilter(JsonNode json) {
        String from = json.path("from").asText();
        String to = json.path("to").asText();
        return new Filter(
                from.isEmpty() ? null : LocalDate.parse(from),
                to.isEmpty() ? null : LocalDate.parse(to),
                DatasetReader.texts(json.required("weekdays")).stream()
                        .map(DayOfWeek::valueOf)
                        .collect(Collectors.toSet()),
                new HourRange(
                        json.required("opens").asInt(), json.required("closes").asInt()),
                Set.copyOf(DatasetReader.texts(json.path("only"))),
                Set.copyOf(DatasetReader.texts(json.path("except"))));
    }
}
