package app.ringside.project;

import app.ringside.data.Dataset;
import app.ringside.data.Filter;
import app.ringside.data.ImportChoices;
import com.google.common.hash.Hashing;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that a {@code .ringside} file holds.
 *
 * @param mapping how the data was read, for reading further exports alike
 * @param callerKeyPrint tells whether caller ids were hashed with this computer's key, and does not give the key away
 * @param settings the screens' inputs, overrides and scenarios, under keys such as {@code forecast.horizon}
 */
public record Project(
        @Nullable Dataset dataset,
        Filter filter,
        ImportChoices mapping,
        String callerKeyPrint,
        Map<String, String> settings) {
    public static final String EXTENSION = ".ringside";

    public static boolean isProject(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    public static String printOf(byte[] callerKey) {
        return Hashing.sha256().hashBytes(callerKey).toString().substring(0, 16);
    }
}
