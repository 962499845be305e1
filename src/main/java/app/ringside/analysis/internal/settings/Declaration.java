package app.ringside.analysis.internal.settings;

import app.ringside.data.InputException;
import app.ringside.engine.staffing.StaffingInput;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@link Setting} being described. {@link Panel.Group#add} finishes it. */
public final class Declaration<T> {
    final String id;
    final List<String> flags = new ArrayList<>();
    Codec<T> codec;
    final Map<Defaults, String> fallbacks = new EnumMap<>(Defaults.class);
    String label;
    String help;
    String whenBlank = "";
    String example = "";
    String page = "";
    List<String> tables = List.of();
    int lines = 1;
    boolean belongsToData;
    boolean followsData;
    boolean namesColumns;
    boolean hasControl = true;

    @Nullable
    Setting<T> center;

    Setting.@Nullable Condition condition;
    Setting.@Nullable Slider slider;

    @Nullable
    String joiner;

    @Nullable
    StaffingInput input;

    @Nullable
    SideTable<T> table;

    private Declaration(String id, String flag, String label, Codec<T> codec, String help) {
        this.id = id;
        this.flags.add(flag);
        this.label = label;
        this.codec = codec;
        this.help = help;
    }

    public static <T> Declaration<T> of(String id, String flag, String label, Codec<T> codec, String help) {
        return new Declaration<>(id, flag, label, codec, help);
    }

    public static Declaration<Boolean> toggle(String id, String flag, String label, String help) {
        return of(id, flag, label, Codecs.TOGGLE, help).byDefault("false");
    }

    /** A table, which may be typed, pasted or taken from a file. {@code summary} stands for it among the assumptions. */
    public static <T> Declaration<T> table(
            String id, String flag, String label, SideTable<T> table, Function<T, String> summary, String help) {
        Codec<T> codec = Codecs.text("TEXT", table::parse)
                .describedBy(text -> table.read(text).isSettled() ? summary.apply(table.parse(text)) : "your own");
        Declaration<T> own =
                of(id, flag, label, codec, "The columns are " + table.form().columnsInWords() + ". " + help);
        own.table = table;
        return own;
    }

    /** An input of the staffing model, which is marked when the model refuses it. */
    public static Declaration<Double> staffing(String id, String flag, String label, StaffingInput input, String help) {
        return of(id, flag, label, Codecs.staffing(input), help).refusedAs(input);
    }

    public static Declaration<Long> seed() {
        Function<String, Long> parse =
                text -> Optional.ofNullable(Longs.tryParse(text.strip().replaceFirst("^\\+", "")))
                        .orElseThrow(() -> new InputException("Enter a whole number."));
        return of(
                        "seed",
                        "--seed",
                        "Random seed",
                        Codecs.coded("N", parse, String::valueOf).editedAs(Editor.NUMBER),
                        "The same seed always gives the same numbers.")
                .byDefault("1")
                .suchAs("7");
    }

    /** A screen's use of one of the center's settings, stored under {@code id} only if the screen overrides it. */
    public static <T> Declaration<T> following(Setting<T> center, String id) {
        Declaration<T> own = of(id, center.flag(), center.label(), center.codec(), center.help())
                .orBlank(center.whenBlank())
                .suchAs(center.example());
        own.center = center;
        Stream.of(Defaults.values()).forEach(defaults -> own.fallbacks.put(defaults, center.fallback(defaults)));
        own.input = Stream.of(StaffingInput.values())
                .filter(center::isFor)
                .findFirst()
                .orElse(null);
        return own;
    }

    /** For all, or for those named. */
    public Declaration<T> byDefault(String text, Defaults... only) {
        Stream.of(only.length == 0 ? Defaults.values() : only).forEach(defaults -> fallbacks.put(defaults, text));
        return this;
    }

    public Declaration<T> orBlank(String meaning) {
        whenBlank = meaning;
        return this;
    }

    public Declaration<T> suchAs(String text) {
        example = text;
        return this;
    }

    public Declaration<T> alsoAs(String flag) {
        flags.add(flag);
        return this;
    }

    public Declaration<T> onlyIf(Setting<?> other, boolean on) {
        condition = new Setting.Condition(other, on);
        return this;
    }

    public Declaration<T> slider(double least, double most, double step) {
        slider = new Setting.Slider(least, most, step);
        return this;
    }

    public Declaration<T> editedAs(Editor editor) {
        codec = codec.editedAs(editor);
        return this;
    }

    public Declaration<T> lines(int count) {
        lines = count;
        return this;
    }

    public Declaration<T> repeatable(String between) {
        joiner = between;
        return this;
    }

    public Declaration<T> neededFor(String... tableOrChartNames) {
        tables = List.of(tableOrChartNames);
        return this;
    }

    public Declaration<T> opening(String pageTitle) {
        page = pageTitle;
        return this;
    }

    public Declaration<T> ofTheData() {
        belongsToData = true;
        return this;
    }

    public Declaration<T> filledFromData() {
        followsData = true;
        return ofTheData();
    }

    public Declaration<T> namingColumns() {
        namesColumns = true;
        return ofTheData();
    }

    public Declaration<T> withoutControl() {
        hasControl = false;
        return this;
    }

    public Declaration<T> refusedAs(StaffingInput refused) {
        input = refused;
        return this;
    }
}
