package app.ringside.analysis.internal.settings;

import app.ringside.engine.staffing.StaffingInput;
import java.util.List;
import java.util.Optional;

/**
 * One input, declared once. Its control, its flag, its stored key and its line among a report's assumptions all come
 * from here. Projects store the key and scripts use the flag, so neither may ever change.
 */
public final class Setting<T> implements Panel.Item {
    /** A slider's first range, which stretches to whatever is typed. */
    public record Slider(double least, double most, double step) {}

    /** A setting counts only while another is on, or off. A toggle is on when ticked, and any other when filled. */
    public record Condition(Setting<?> other, boolean on) {}

    /** The owner of the settings that describe the center. */
    public static final String CENTER = "center";

    private final String key;
    private final Declaration<T> declared;

    Setting(String owner, Declaration<T> declared) {
        this.key = owner + "." + declared.id;
        this.declared = declared;
    }

    /** Such as {@code forecast.horizon}. */
    public String key() {
        return key;
    }

    /** The analysis that declares it, or {@code center}. */
    public String owner() {
        return key.substring(0, key.indexOf('.'));
    }

    /** Whether it is the center's own, and so the same on every screen that shows it. */
    public boolean isOfTheCenter() {
        return owner().equals(CENTER);
    }

    public String id() {
        return declared.id;
    }

    public String flag() {
        return declared.flags.get(0);
    }

    public List<String> flags() {
        return List.copyOf(declared.flags);
    }

    public String label() {
        return declared.label;
    }

    public String help() {
        return declared.help;
    }

    public Codec<T> codec() {
        return declared.codec;
    }

    /** The kind of table that it holds, if it holds one. */
    public Optional<SideTable<T>> table() {
        return Optional.ofNullable(declared.table);
    }

    /** Throws an {@link InputException} for text that cannot be used. A table's date order may be left for the data to settle. */
    public void check(String text) {
        table().ifPresentOrElse(table -> table.read(text), () -> codec().check(text));
    }

    public String fallback(Defaults defaults) {
        return declared.fallbacks.getOrDefault(defaults, "");
    }

    /** What leaving it blank means; empty if it must be filled. */
    public String whenBlank() {
        return declared.whenBlank;
    }

    /** A usable value other than the default; empty if the options show what it takes. */
    public String example() {
        return declared.example;
    }

    /** The center's setting that this one follows until it is overridden. */
    public Optional<Setting<T>> center() {
        return Optional.ofNullable(declared.center);
    }

    public Optional<Condition> condition() {
        return Optional.ofNullable(declared.condition);
    }

    public Optional<Slider> slider() {
        return Optional.ofNullable(declared.slider);
    }

    public int lines() {
        return declared.lines;
    }

    /** What joins the values of a flag that may be repeated. */
    public Optional<String> joiner() {
        return Optional.ofNullable(declared.joiner);
    }

    /** Asking a command for a table or chart whose name starts with one of these turns this toggle on. */
    public List<String> tables() {
        return declared.tables;
    }

    /** The page to turn to when this toggle is turned on; may be empty. */
    public String page() {
        return declared.page;
    }

    /** Whether it describes the open data, and so does not carry over to other data. */
    public boolean belongsToData() {
        return declared.belongsToData;
    }

    /** Whether the data fills it in until the analyst sets it. */
    public boolean followsData() {
        return declared.followsData;
    }

    /** Whether each line of it is a column's header. */
    public boolean namesColumns() {
        return declared.namesColumns;
    }

    public boolean hasControl() {
        return declared.hasControl;
    }

    public boolean isFor(StaffingInput input) {
        return declared.input == input;
    }

    /** The text in words, as a person would say it. */
    public String words(String text) {
        return text.isBlank() ? whenBlank() : codec().words(text);
    }

    @Override
    public String toString() {
        return key;
    }
}
