package app.ringside.project;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The theme and the recently opened files. */
public final class Preferences {
    private static final int MOST_RECENT = 6;

    private final JsonStore store;

    public Preferences(UserFolder folder) {
        store = new JsonStore(folder.path().resolve("preferences.json"));
    }

    public boolean isDark() {
        return store.read().path("theme").asText().equals("dark");
    }

    public void setDark(boolean dark) {
        store.update(root -> root.put("theme", dark ? "dark" : "light"));
    }

    /** The newest first. Files that were opened together are one entry. */
    public List<List<Path>> recent() {
        return store.read()
                .path("recent")
                .valueStream()
                .map(files ->
                        files.valueStream().map(file -> Path.of(file.asText())).toList())
                .filter(files -> !files.isEmpty())
                .toList();
    }

    public void addRecent(List<Path> files) {
        List<List<Path>> entries = Stream.concat(
                        Stream.of(files.stream().map(Path::toAbsolutePath).toList()), recent().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList();
        store.update(root -> {
            ArrayNode recent = root.putArray("recent");
            for (List<Path> entry : entries) {
                ArrayNode paths = recent.addArray();
                entry.forEach(file -> paths.add(file.toString()));
            }
        });
    }
}
