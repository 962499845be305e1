package app.ringside.report;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** How a value is written for people. It never depends on the computer's locale. */
public enum Format {
    TEXT,
    /** A count: whole if it is whole or large, else to one decimal. */
    COUNT,
    /** To about four significant digits. */
    NUMBER,
    PERCENT,
    SECONDS;

    private static final DateTimeFormatter MINUTES = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
    private static final DateTimeFormatter WITH_SECONDS =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    public String display(Object value) {
        if (value instanceof LocalDateTime time) {
            return (time.getSecond() == 0 ? MINUTES : WITH_SECONDS).format(time);
        }
        if (value instanceof Enum<?> named) {
            return Phrases.name(named);
        }
        return value instanceof Number number ? display(number.doubleValue()) : value.toString();
    }

    private String display(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        double size = Math.abs(value);
        return switch (this) {
            case TEXT, COUNT -> decimals(value, size >= 100 || value == Math.rint(value) ? 0 : size >= 1 ? 1 : 2);
            case NUMBER -> {
                if (size > 0 && size < 1e-4) {
                    yield String.format(Locale.US, "%.2e", value);
                }
                yield decimals(
                        value, size >= 1000 || size == 0 ? 0 : size >= 100 ? 1 : size >= 10 ? 2 : size >= 0.1 ? 3 : 4);
            }
            case PERCENT ->
                value > 0 && value < 5e-5 ? "<0.01%" : decimals(100 * value, size > 0 && size < 0.01 ? 2 : 1) + "%";
            case SECONDS -> decimals(value, size >= 100 || value == Math.rint(value) ? 0 : 1) + " s";
        };
    }

    static String plain(Object value) {
        if (value instanceof LocalDateTime time) {
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
        }
        if (value instanceof Enum<?> named) {
            return named.name().toLowerCase(Locale.ROOT);
        }
        if (value instanceof Double number) {
            if (!Double.isFinite(number)) {
                return "";
            }
            return number == Math.rint(number) && Math.abs(number) < 1e15
                    ? Long.toString(number.longValue())
                    : number.toString();
        }
        return value.toString();
    }

    static String decimals(double value, int places) {
        return String.format(Locale.US, "%,." + places + "f", value).replaceFirst("^-(0(\\.0*)?)$", "$1");
    }
}
