package app.ringside.project;

import app.ringside.data.ImportChoices;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.DateTimeException;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The analyst's answers about a file, kept for the next file with the same headers. */
public final class RememberedMappings {
    private static final Logger LOG = Logger.getLogger(RememberedMappings.class.getName());

    /** Version 2 added the corrections, so a mapping of version 1 is one that has none. */
    private static final int VERSION = 2;

    private final JsonStore store;

    public RememberedMappings(UserFolder folder) {
        store = new JsonStore(folder.path().resolve("mappings.json"));
    }

    public Optional<ImportChoices> find(String headersKey) {
        JsonNode stored = store.read().path("mappings").path(headersKey);
        try {
            return stored.isObject() ? Optional.of(ChoicesJson.read(stored)) : Optional.empty();
        } catch (IllegalArgumentException | DateTimeException e) {
            LOG.log(Level.WARNING, "A remembered mapping cannot be used", e);
            return Optional.empty();
        }
    }

    /** Remembering {@link ImportChoices#AUTOMATIC} forgets the answers. */
    public void remember(String headersKey, ImportChoices choices) {
        if (headersKey.isEmpty()) {
            return;
        }
        store.update(root -> {
            root.put("version", Math.max(VERSION, root.path("version").asInt()));
            ObjectNode mappings = root.get("mappings") instanceof ObjectNode known ? known : root.putObject("mappings");
            if (choices.equals(ImportChoices.AUTOMATIC)) {
                mappings.remove(headersKey);
            } else {
                ChoicesJson.write(choices, mappings.putObject(headersKey));
            }
        });
    }
}
