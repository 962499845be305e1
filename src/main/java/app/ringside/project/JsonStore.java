package app.ringside.project;

import app.ringside.work.SafeFile;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;

/** One versioned JSON file of settings. Fields that this release does not know are kept as they are. */
final class JsonStore {
    private static final Logger LOG = Logger.getLogger(JsonStore.class.getName());
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int VERSION = 1;

    private final Path file;

    JsonStore(Path file) {
        this.file = file;
    }

    /** A damaged file is set aside rather than overwritten, and reads as empty. */
    synchronized ObjectNode read() {
        try {
            if (Files.exists(file)) {
                if (parse() instanceof ObjectNode root) {
                    return root;
                }
                Files.move(
                        file,
                        file.resolveSibling(file.getFileName() + ".damaged"),
                        StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException e) {
            LOG.log(Level.WARNING, "Cannot read " + file, e);
        }
        return JSON.createObjectNode().put("version", VERSION);
    }

    /** Settings are a convenience, so a failure to keep them is logged and stops nothing. */
    synchronized void update(Consumer<ObjectNode> change) {
        ObjectNode root = read();
        change.accept(root);
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            SafeFile.write(
                    file, out -> out.write(JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(root)));
        } catch (IOException e) {
            LOG.log(Level.WARNING, "Cannot write " + file, e);
        }
    }

    private JsonNode parse() throws IOException {
        try {
            return JSON.readTree(file.toFile());
        } catch (JsonProcessingException e) {
            LOG.log(Level.WARNING, file + " is damaged", e);
            return JSON.missingNode();
        }
    }
}
