package app.ringside.testing;

import app.ringside.data.Dataset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Assumptions;

/** The real data sets, if the property {@code ringside.data} names their folder; otherwise the test is skipped. */
public final class RealData {
    public static final List<String> BANK_MONTHS =
            List.of("bank-1999/january.txt", "bank-1999/february.txt", "bank-1999/march.txt", "bank-1999/april.txt");

    private static final Map<List<String>, Dataset> READ = new ConcurrentHashMap<>();

    private RealData() {}

    public static Path file(String name) {
        String folder = System.getProperty("ringside.data", "");
        Assumptions.assumeFalse(folder.isBlank(), "ringside.data is not set");
        return Path.of(folder, name);
    }

    public static Dataset read(String name) {
        return read(List.of(name));
    }

    public static Dataset read(List<String> names) {
        Path[] files = names.stream().map(RealData::file).toArray(Path[]::new);
        return READ.computeIfAbsent(names, unused -> Imports.files(files));
    }
}
