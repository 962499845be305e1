package app.ringside;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes the notices of what is installed: each library with the licence that its POM names, then the texts. Arguments:
 * the build's list of libraries, and the folder whose lib holds them. A library with no text stops the build.
 */
public final class Notices {
    private static final Pattern LISTED =
            Pattern.compile("\\s*((?:\\(.*?\\) )+)[^(].* \\([^:()]+:([^:]+):(\\S+) - (.*)\\)");
    private static final Pattern OWN_TEXT =
            Pattern.compile("(?i)(.*/)?[^/]*(licen[sc]e|notice)[^/]*(?<!\\.class|\\.xsb)");
    /** Texts that the jars lack, by a part of the library's name. */
    private static final Map<String, String> KEPT = Map.of(
            "atlantafx",
            "atlantafx",
            "curvesapi",
            "curvesapi",
            "feather",
            "feather",
            "fxgraphics2d",
            "fxgraphics2d",
            "javafx-",
            "javafx",
            "jfreechart",
            "jfreechart",
            "jfree.chart.fx",
            "jfreechart",
            "juniversalchardet",
            "juniversalchardet",
            "time4j",
            "jfreechart");

    private Notices() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[1]);
        Files.writeString(
                folder.resolve("THIRD-PARTY.txt"),
                of(Files.readAllLines(Path.of(arguments[0])), folder.resolve("lib")));
    }

    static String of(List<String> listed, Path jars) throws IOException {
        StringBuilder notices =
                new StringBuilder("Ringside is installed with these libraries. Their licences and notices follow.\n\n");
        Map<String, List<String>> users = new LinkedHashMap<>();
        users.put(
                Files.readString(Path.of("resources/app/ringside/fonts/OFL.txt"))
                        .strip(),
                new ArrayList<>(List.of("The Inter typeface")));
        for (String line :
                listed.stream().filter(own -> own.strip().startsWith("(")).toList()) {
            Matcher parts = LISTED.matcher(line);
            if (!parts.matches()) {
                throw new IllegalStateException("Cannot read " + line);
            }
            String library = parts.group(2) + "-" + parts.group(3);
            notices.append(library)
                    .append(' ')
                    .append(parts.group(1).strip())
                    .append(' ')
                    .append(parts.group(4))
                    .append('\n');
            textsOf(jars.resolve(library + ".jar"), parts.group(1))
                    .forEach(text -> users.computeIfAbsent(text, unused -> new ArrayList<>())
                            .add(library));
        }
        users.forEach((text, libraries) -> notices.append("\n\n")
                .append("=".repeat(79))
                .append('\n')
                .append(String.join("\n", libraries))
                .append('\n')
                .append("=".repeat(79))
                .append("\n\n")
                .append(text));
        return notices.append('\n').toString();
    }

    private static Set<String> textsOf(Path jar, String licence) throws IOException {
        Set<String> texts = new LinkedHashSet<>();
        boolean hasLicence = false;
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream()
                    .filter(own -> OWN_TEXT.matcher(own.getName()).matches())
                    .toList()) {
                texts.add(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
                        .replace("\r", "")
                        .strip());
                hasLicence |= !entry.getName().toLowerCase(Locale.ROOT).contains("notice");
            }
        }
        Optional<String> kept = KEPT.entrySet().stream()
                .filter(own -> jar.getFileName().toString().contains(own.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
        if (kept.isPresent() || (!hasLicence && licence.contains("Apache"))) {
            texts.add(Files.readString(Path.of("installer/licences", kept.orElse("Apache") + ".txt"))
                    .strip());
        } else if (!hasLicence) {
            throw new IllegalStateException(jar.getFileName() + " has no licence text. Add one to installer/licences.");
        }
        return texts;
    }
}
