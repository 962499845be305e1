package app.ringside.importing.internal.detection;

import app.ringside.data.ImportChoices;
import app.ringside.data.InputException;
import app.ringside.data.Origin;
import app.ringside.data.OutcomeMeaning;
import app.ringside.data.Role;
import app.ringside.data.internal.Account;
import app.ringside.data.internal.Corrections;
import app.ringside.importing.internal.values.Words;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/** The role of each column and why, filled in step by step. What the analyst chose is never overruled. */
public final class Roles {
    private final List<ColumnProfile> columns;
    private final ImportChoices choices;
    private final Vendor vendor;
    private final Map<Integer, Role> assigned = new HashMap<>();
    private final Map<Integer, String> reasons = new HashMap<>();
    private final Set<Role> chosen = EnumSet.noneOf(Role.class);
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> guesses = new LinkedHashSet<>();
    private final Map<String, Account.Check> checks = new LinkedHashMap<>();
    private final Set<String> doubtedWords = new HashSet<>();
    private final Set<String> pickedWords = new HashSet<>();
    private @Nullable Parties parties;

    public Roles(Frame frame, ImportChoices choices) {
        this.choices = choices;
        vendor = Vendor.of(frame.headers());
        columns = ColumnProfile.allOf(frame, vendor);
    }

    /** Applies the analyst's roles, and refuses a name that is no column's. */
    public void choose() {
        choices.roles().forEach((name, role) -> {
            assigned.put(named(name).index(), role);
            if (role != Role.IGNORE && role != Role.DETAIL) {
                chosen.add(role);
            }
        });
        corrections().where().keySet().forEach(this::named);
        corrections().totals().keySet().forEach(this::named);
        callKey();
    }

    public Corrections corrections() {
        return choices.corrections();
    }

    /** The outcome that the analyst gives every row. */
    public @Nullable OutcomeMeaning oneOutcome() {
        return corrections().oneOutcome() == null
                ? null
                : OutcomeMeaning.valueOf(corrections().oneOutcome().name());
    }

    /** Whether the analyst keeps only some of the column's values. */
    boolean picksRows(ColumnProfile column) {
        return corrections().where().keySet().stream().map(this::named).anyMatch(column::equals);
    }

    /** The columns that the analyst says a call's rows share. */
    public List<ColumnProfile> callKey() {
        return Objects.requireNonNullElse(corrections().callKey(), List.<String>of()).stream()
                .map(this::named)
                .toList();
    }

    /** Whether the analyst says that a column of durations is a total, or a mean. */
    public Optional<Boolean> isChosenTotal(ColumnProfile column) {
        return corrections().totals().entrySet().stream()
                .filter(total -> named(total.getKey()).equals(column))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    public List<ColumnProfile> columns() {
        return columns;
    }

    public Vendor vendor() {
        return vendor;
    }

    ImportChoices choices() {
        return choices;
    }

    public Role of(ColumnProfile column) {
        return assigned.getOrDefault(column.index(), Role.IGNORE);
    }

    public boolean has(Role role) {
        return assigned.containsValue(role);
    }

    public boolean wasChosen(Role role) {
        return chosen.contains(role);
    }

    public List<ColumnProfile> with(Role role) {
        return columns.stream()
                .filter(column -> assigned.get(column.index()) == role)
                .toList();
    }

    public Optional<ColumnProfile> first(Role role) {
        return with(role).stream().findFirst();
    }

    /** The first column with the role, or -1, at which every row has a blank. */
    public int indexOf(Role role) {
        return first(role).map(ColumnProfile::index).orElse(-1);
    }

    /** The columns with no role yet. */
    public Stream<ColumnProfile> free() {
        return columns.stream().filter(column -> !assigned.containsKey(column.index()));
    }

    /** The free columns under any of these hints, in the order of the hints, and a vendor's own first. */
    public Stream<ColumnProfile> free(List<Hint> hints) {
        return free().filter(column -> hints.contains(column.hint()))
                .sorted(Comparator.<ColumnProfile>comparingInt(column -> hints.indexOf(column.hint()))
                        .thenComparing(column -> !column.isVendors()));
    }

    public Stream<ColumnProfile> free(Hint... hints) {
        return free(List.of(hints));
    }

    public void assign(ColumnProfile column, Role role) {
        assign(
                column,
                role,
                column.isVendors()
                        ? "that is its meaning in " + vendor.name()
                        : column.hint() == Hint.NONE || role == Role.DETAIL
                                ? "its values"
                                : "its header, and its values fit");
    }

    public void assign(ColumnProfile column, Role role, String why) {
        if (!chosen.contains(role)) {
            assigned.put(column.index(), role);
            reasons.put(column.index(), why);
        }
    }

    /** Gives the role to the first candidate, unless a column has it already. */
    public void assignFirst(Stream<ColumnProfile> candidates, Role role) {
        if (!has(role)) {
            candidates.findFirst().ifPresent(column -> assign(column, role));
        }
    }

    /** Empty for a column that was given its role, or has none. */
    public Optional<String> reasonFor(ColumnProfile column) {
        return Optional.ofNullable(reasons.get(column.index()));
    }

    /** Records a decision that the analyst should be told of. */
    public void note(String text) {
        notes.add(text);
    }

    /** Records a decision that the values could not check, which keeps the reading from being confirmed. */
    public void guess(String text) {
        notes.add(text);
        guesses.add(text);
    }

    public List<String> guesses() {
        return List.copyOf(guesses);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public void passed(String check, String detail) {
        checks.putIfAbsent(check, new Account.Check(check, Account.Result.PASSED, detail));
    }

    public void doubtful(String check, String detail) {
        checks.put(check, new Account.Check(check, Account.Result.DOUBTFUL, detail));
    }

    public void corrected(String check, String detail) {
        checks.put(check, new Account.Check(check, Account.Result.CORRECTED, detail));
    }

    /** Those made while the roles were found. */
    public List<Account.Check> checks() {
        return List.copyOf(checks.values());
    }

    /** Outcome words that the values contradict. */
    Set<String> doubtedWords() {
        return doubtedWords;
    }

    /** The words of the column that picks the rows whose rows count. */
    public Set<String> pickedWords() {
        return pickedWords;
    }

    public @Nullable Parties parties() {
        return parties;
    }

    public void tellDirectionBy(@Nullable Parties found) {
        parties = found;
        if (found != null && !choices.keepOutbound()) {
            guess(
                    "No column gives the direction, so calls from extensions and from the center's own numbers are taken as outbound or internal.");
        }
    }

    public List<Origin.Column> describe() {
        return columns.stream()
                .map(column -> new Origin.Column(column.name(), of(column)))
                .toList();
    }

    public static String quoted(List<ColumnProfile> columns) {
        return columns.stream()
                        .limit(8)
                        .map(column -> '"' + column.name() + '"')
                        .collect(Collectors.joining(", "))
                + (columns.size() > 8 ? ", …" : "");
    }

    /** By its header, however spaced, or by its letter. */
    public Optional<ColumnProfile> find(String name) {
        List<Predicate<ColumnProfile>> matches = List.of(
                column -> column.name().equals(name),
                column -> Words.normalize(column.name())
                        .replace(" ", "")
                        .equals(Words.normalize(name).replace(" ", "")),
                column -> CellReference.convertNumToColString(column.index())
                        .equals(name.replaceFirst("(?i)^Column ", "")));
        return matches.stream().flatMap(match -> columns.stream().filter(match)).findFirst();
    }

    ColumnProfile named(String name) {
        return find(name)
                .orElseThrow(() -> new InputException(
                        "There is no column \"" + name + "\". The columns are " + quoted(columns) + "."));
    }
}
