package app.ringside.cli;

import app.ringside.data.InputException;
import app.ringside.data.internal.Corrections;
import app.ringside.importing.internal.matching.Expectation;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The flags with which any reading can be put right, and confirmed. */
final class CorrectionOptions {
    private static final Splitter COMMAS =
            Splitter.on(Pattern.compile("(?<!\\\\),")).trimResults();
    private static final List<String> TOTALS = List.of("calls", "answered", "abandoned");

    @CommandLine.Option(
            names = "--expect",
            paramLabel = "calls=N",
            description =
                    "The calls that the phone system reports; also answered=N and abandoned=N. Takes the simplest reading that gives them.")
    private List<String> expected = new ArrayList<>();

    @CommandLine.Option(
            names = "--on",
            paramLabel = "DATE",
            description = "The day that --expect is for, if not the whole file.")
    private @Nullable LocalDate day;

    @CommandLine.Option(names = "--confirm", description = "Give your word that the reading is right.")
    private boolean confirmed;

    @CommandLine.Option(
            names = "--where",
            paramLabel = "HEADER=A,B",
            description = "Keep only the rows with these values; * stands for any text.")
    private List<String> where = new ArrayList<>();

    @CommandLine.Option(
            names = "--call-key",
            paramLabel = "HEADER,HEADER",
            description = "The columns that the rows of one call share; none if each row is a call.")
    private @Nullable String callKey;

    @CommandLine.Option(
            names = "--all-rows",
            paramLabel = "answered|abandoned",
            description = "Give every row this outcome.")
    private @Nullable String oneOutcome;

    @CommandLine.Option(
            names = "--as-total",
            paramLabel = "HEADER",
            description = "This column of durations is each period's total.")
    private List<String> totals = new ArrayList<>();

    @CommandLine.Option(
            names = "--as-mean",
            paramLabel = "HEADER",
            description = "This column of durations is each period's mean.")
    private List<String> means = new ArrayList<>();

    @CommandLine.Option(names = "--count-copies", description = "Count a row again if it repeats another exactly.")
    private boolean countsCopies;

    @CommandLine.Option(
            names = "--count-every-group",
            description = "Count a group even if it looks like the sum of others.")
    private boolean countsEveryGroup;

    Corrections corrections() {
        Corrections all = Corrections.NONE
                .withCopies(countsCopies)
                .withEveryGroup(countsEveryGroup)
                .withCallKey(callKey == null ? null : callKey.equalsIgnoreCase("none") ? List.of() : split(callKey))
                .withOneOutcome(
                        oneOutcome == null
                                ? null
                                : Converters.constant(Corrections.OneOutcome.class, "an outcome", oneOutcome));
        for (String rule : where) {
            int sign = rule.indexOf('=');
            InputException.unless(sign > 0, "--where takes HEADER=A,B, not \"" + rule + "\".");
            String column = rule.substring(0, sign).strip();
            all = all.withOnly(
                    column,
                    Sets.union(
                            all.where().getOrDefault(column, Set.of()), Set.copyOf(split(rule.substring(sign + 1)))));
        }
        for (String column : Iterables.concat(totals, means)) {
            InputException.unless(
                    !(totals.contains(column) && means.contains(column)),
                    "\"" + column + "\" cannot be both a total and a mean.");
            all = all.withTotal(column, totals.contains(column));
        }
        return all;
    }

    /** The flags that give some corrections. */
    static void flagsOf(Corrections corrections, BiConsumer<String, @Nullable Object> add) {
        corrections.where().forEach((column, values) -> add.accept("--where", column + "=" + joined(values)));
        List<String> key = corrections.callKey();
        add.accept("--call-key", key == null ? null : key.isEmpty() ? "none" : joined(key));
        add.accept(
                "--all-rows",
                corrections.oneOutcome() == null
                        ? null
                        : corrections.oneOutcome().name().toLowerCase(Locale.ROOT));
        add.accept("--count-copies", corrections.countsCopies() ? true : null);
        add.accept("--count-every-group", corrections.countsEveryGroup() ? true : null);
    }

    Optional<Expectation> expectation() {
        InputException.unless(
                day == null || !expected.isEmpty(), "--on says which day --expect is for, so it needs --expect.");
        double[] given = {Double.NaN, Double.NaN, Double.NaN};
        // A comma parts two totals, or the thousands of one.
        for (String total : expected.stream()
                .flatMap(Splitter.onPattern(",(?= ?\\p{L})")::splitToStream)
                .toList()) {
            Matcher parts = Pattern.compile("(?:(\\w+) ?= ?)?(\\d{1,15}|\\d{1,3}(?:,\\d{3})+)")
                    .matcher(total.strip());
            int which = parts.matches()
                    ? TOTALS.indexOf(
                            Objects.requireNonNullElse(parts.group(1), "calls").toLowerCase(Locale.ROOT))
                    : -1;
            InputException.unless(
                    which >= 0,
                    "--expect takes calls=N, answered=N or abandoned=N with a whole number, not \"" + total + "\".");
            given[which] = Double.parseDouble(parts.group(2).replace(",", ""));
        }
        return expected.isEmpty() ? Optional.empty() : Optional.of(new Expectation(given[0], given[1], given[2], day));
    }

    boolean isConfirmed() {
        return confirmed;
    }

    private static List<String> split(String list) {
        return COMMAS.splitToStream(list)
                .map(value -> value.replace("\\,", ","))
                .toList();
    }

    private static String joined(Collection<String> values) {
        return values.stream().map(value -> value.replace(",", "\\,")).collect(Collectors.joining(","));
    }
}
