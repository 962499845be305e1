package app.ringside.analysis.internal.settings;

import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.engine.staffing.StaffingInput;
import app.ringside.report.internal.values.Wording;
import com.google.common.base.Splitter;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The kinds of value that settings take. */
public final class Codecs {
    public static final Codec<Boolean> TOGGLE = new Codec<>(
            Editor.TOGGLE,
            "",
            "",
            Boolean::parseBoolean,
            text -> String.valueOf(Boolean.parseBoolean(text)),
            UnaryOperator.identity(),
            text -> Boolean.parseBoolean(text) ? "yes" : "no",
            () -> List.of("false", "true"));

    public static final DoubleConsumer POSITIVE =
            value -> InputException.unless(value > 0 && Double.isFinite(value), "Enter a number above 0.");

    private Codecs() {}

    /** {@code check} throws an {@link InputException} for a value that cannot be used. */
    public static Codec<Double> number(String unit, DoubleConsumer check) {
        return new Codec<>(
                Editor.NUMBER,
                unit,
                Map.of("%", "SHARE", "s", "SECONDS", "h", "HOURS").getOrDefault(unit, "N"),
                text -> {
                    Double value = TypedNumber.parse(text, unit);
                    if (value == null) {
                        throw new InputException("Enter a number.");
                    }
                    check.accept(value);
                    return value;
                },
                text -> TypedNumber.tidy(text, unit),
                flag -> TypedNumber.fromFlag(flag, unit),
                text -> TypedNumber.parse(text, unit) == null ? text : text + (unit.matches("\\w+") ? " " : "") + unit,
                List::of);
    }

    public static Codec<Integer> whole(int least, int most) {
        return number("", wholeBetween(least, most)).map(Double::intValue);
    }

    public static DoubleConsumer wholeBetween(int least, int most) {
        return value -> InputException.unless(
                value >= least && value <= most && value == Math.rint(value),
                "Enter a whole number from " + Wording.count(least) + " to " + Wording.count(most) + ".");
    }

    public static Codec<Double> staffing(StaffingInput input) {
        return number(input.isShare() ? "%" : input.isDuration() ? "s" : "", input::check);
    }

    public static <T> Codec<T> text(String syntax, Function<String, T> parse) {
        return new Codec<>(
                Editor.TEXT,
                "",
                syntax,
                parse,
                UnaryOperator.identity(),
                UnaryOperator.identity(),
                text -> String.join("; ", lines(text)),
                List::of);
    }

    /** Text that has one right spelling, which {@code write} gives. */
    public static <T> Codec<T> coded(String syntax, Function<String, T> parse, Function<T, String> write) {
        UnaryOperator<String> tidy = text -> {
            try {
                return write.apply(parse.apply(text));
            } catch (InputException unusable) {
                return text;
            }
        };
        return new Codec<>(Editor.TEXT, "", syntax, parse, tidy, String::strip, UnaryOperator.identity(), List::of);
    }

    public static <E extends Enum<E>> Codec<E> constant(Class<E> type, Function<E, String> name) {
        List<String> codes =
                Stream.of(type.getEnumConstants()).map(Codecs::codeOf).toList();
        return coded(String.join("|", codes), text -> constantOf(type, text), Codecs::codeOf)
                .offering(() -> codes, name);
    }

    public static <E extends Enum<E>> E constantOf(Class<E> type, String text) {
        return Stream.of(type.getEnumConstants())
                .filter(constant ->
                        constant.name().equalsIgnoreCase(text.strip().replace('-', '_')))
                .findFirst()
                .orElseThrow(() -> new InputException("\"" + text + "\" is not one of: "
                        + Stream.of(type.getEnumConstants()).map(Codecs::codeOf).collect(Collectors.joining(", "))
                        + "."));
    }

    public static String codeOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static Codec<Interval> interval(Interval... offered) {
        return coded("INTERVAL", Codecs::intervalOf, Interval::key)
                .offering(() -> Stream.of(offered).map(Interval::key).toList(), Interval::label);
    }

    /** One of the names that the data offers. */
    public static Codec<String> name(String syntax) {
        return text(syntax, text -> text).editedAs(Editor.CHOICE);
    }

    /** Takes any start of two letters or more. */
    public static DayOfWeek weekday(String text) {
        String start = text.strip().toUpperCase(Locale.ROOT);
        return Stream.of(DayOfWeek.values())
                .filter(day -> start.length() >= 2 && day.name().startsWith(start))
                .findFirst()
                .orElseThrow(() -> new InputException("\"" + text + "\" is not a weekday such as mon."));
    }

    public static List<String> lines(String text) {
        return text.lines().filter(line -> !line.isBlank()).toList();
    }

    public static List<String> commaParts(String text) {
        return Splitter.on(',').trimResults().omitEmptyStrings().splitToList(text);
    }

    /** Data that is counted in seconds offers its own interval. */
    private static Interval intervalOf(String text) {
        return text.matches("[1-9]\\d{0,3}s")
                ? Interval.ofSeconds(Integer.parseInt(text.substring(0, text.length() - 1)))
                : Interval.parse(text);
    }
}
