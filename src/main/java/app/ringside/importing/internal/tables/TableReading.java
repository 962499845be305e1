package app.ringside.importing.internal.tables;

import static java.util.Objects.requireNonNull;

import app.ringside.data.DateOrder;
import app.ringside.data.InputException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a table says. If its dates can be read both day first and month first, it holds both until other dates decide. */
public final class TableReading<T> {
    /** Days in a run have no longer gap than a long weekend's. */
    private static final int LONGEST_GAP = 4;

    private final List<Version<T>> versions;
    private final String example;

    /** A table's value, and what the analyst should know of how it was read. */
    public record Result<T>(T value, List<String> notes) {}

    private record Version<T>(DateOrder order, Result<T> result, NavigableSet<LocalDate> dates) {}

    private TableReading(List<Version<T>> versions, String example) {
        this.versions = versions;
        this.example = example;
    }

    /** A value that was not given as a table. */
    public static <T> TableReading<T> of(T value, List<String> notes) {
        return new TableReading<>(
                List.of(new Version<>(DateOrder.YMD, new Result<>(value, notes), new TreeSet<>())), "");
    }

    /** An order of the dates under which {@code meaning} refuses the table is not the one that was meant. */
    public static <T> TableReading<T> of(String text, TableForm form, Function<Table, T> meaning) {
        Outline outline = Outline.of(TableFile.withoutRemarks(text), form);
        List<Version<T>> versions = new ArrayList<>();
        List<InputException> refusals = new ArrayList<>();
        String example = "";
        for (DateOrder order : List.of(DateOrder.DMY, DateOrder.MDY)) {
            Dates dates = new Dates(order);
            try {
                Table table = new Table(outline, dates);
                TableFile.remarksIn(text).forEach(table::note);
                T value = meaning.apply(table);
                versions.add(new Version<>(order, new Result<>(value, table.notes()), dates.seen()));
            } catch (InputException refusal) {
                refusals.add(refusal);
            }
            example = dates.example();
            if (example.isEmpty()) {
                break;
            }
        }
        if (versions.isEmpty()) {
            throw refusals.get(0);
        }
        return new TableReading<>(versions, example);
    }

    /** Whether the table can be read in one way only. */
    public boolean isSettled() {
        return versions.size() == 1;
    }

    /** With nothing but the table to go on. */
    public Result<T> settle() {
        return settle(date -> false);
    }

    /** {@code isExpected} tells the dates that such a table is likely to be about. */
    public Result<T> settle(Predicate<LocalDate> isExpected) {
        if (isSettled()) {
            return versions.get(0).result;
        }
        Version<T> chosen = only(version -> version.dates.stream().anyMatch(isExpected))
                .or(() -> only(TableReading::isRunOfDays)
                        .filter(run -> versions.stream().noneMatch(TableReading::isMonthly)))
                .or(() -> only(version -> version.dates.stream().allMatch(isExpected)))
                .orElseThrow(
                        () -> new InputException(
                                "The dates, such as " + Mention.quoted(example)
                                        + ", could be day first or month first. Write them as 2024-12-25, or add (dd/mm) or (mm/dd) to their header."));
        String note = "The dates, such as " + Mention.quoted(example) + ", are read "
                + (chosen.order == DateOrder.DMY ? "day" : "month") + " first, so the earliest is "
                + chosen.dates.first() + ".";
        return new Result<>(
                chosen.result.value,
                Stream.concat(chosen.result.notes.stream(), Stream.of(note)).toList());
    }

    private Optional<Version<T>> only(Predicate<Version<T>> test) {
        List<Version<T>> passed = versions.stream().filter(test).toList();
        return passed.size() == 1 ? Optional.of(passed.get(0)) : Optional.empty();
    }

    private static boolean isRunOfDays(Version<?> version) {
        return version.dates.size() > 2
                && version.dates.stream()
                        .skip(1)
                        .allMatch(date -> !requireNonNull(version.dates.lower(date))
                                .plusDays(LONGEST_GAP)
                                .isBefore(date));
    }

    private static boolean isMonthly(Version<?> version) {
        return version.dates.stream().allMatch(date -> date.getDayOfMonth() == 1);
    }
}
