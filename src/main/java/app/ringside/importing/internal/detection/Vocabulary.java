package app.ringside.importing.internal.detection;

import app.ringside.importing.internal.values.Words;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The stems of further languages, from {@code words.txt}, which describes the format. */
enum Vocabulary {
    HEADERS("header "),
    OUTCOMES("outcome ");

    private final ImmutableMap<String, String> meaningsByStem;

    Vocabulary(String prefix) {
        try {
            meaningsByStem = Resources.readLines(
                            Resources.getResource(Vocabulary.class, "/app/ringside/words.txt"), StandardCharsets.UTF_8)
                    .stream()
                    .filter(line -> line.startsWith(prefix))
                    .map(line -> Splitter.on(" = ").splitToList(line.substring(prefix.length())))
                    .flatMap(sides -> Splitter.on(", ")
                            .splitToStream(sides.get(1))
                            .map(stem -> Map.entry(spelt(stem), sides.get(0).toUpperCase(Locale.ROOT))))
                    .collect(ImmutableMap.toImmutableMap(
                            Map.Entry::getKey, Map.Entry::getValue, (first, later) -> first));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The meaning of the first stem that some normalized words have. */
    <E extends Enum<E>> Optional<E> meaningOf(String words, Class<E> type) {
        String spaced = " " + words.replace('ı', 'i') + " ";
        return meaningsByStem.entrySet().stream()
                .filter(stem -> spaced.contains(stem.getKey()))
                .findFirst()
                .map(stem -> Enum.valueOf(type, stem.getValue()));
    }

    /** A stem starts a word, except in the scripts that run words together. */
    private static String spelt(String stem) {
        boolean runsTogether = stem.matches(".*[\\p{IsHan}\\p{IsHangul}\\p{IsKatakana}].*");
        return (runsTogether ? "" : " ") + Words.normalize(stem).replace('ı', 'i') + (stem.endsWith(".") ? " " : "");
    }
}
