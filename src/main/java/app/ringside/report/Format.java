package app.ringside.report;

import app.ringside.report.internal.values.Wording;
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
            return Wording.name(named);
        }
        return value instanceof Number number ? display(number.doubleValue()) : value.toString();
    }

    private String display(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        double size = Math.abs(value);
        return switch (this) {
            case TEXT, COUNT -> Wording.count(value);
            case NUMBER -> {
                if (size > 0 && size < 1e-4) {
                    yield String.format(Locale.US, "%.2e", value);
                }
                yield Wording.decimals(
                        value, size >= 1000 || size == 0 ? 0 : size >= 100 ? 1 : size >= 10 ? 2 : size >= 0.1 ? 3 : 4);
            }
            case PERCENT -> Wording.exactPercent(value);
            case SECONDS -> Wording.decimals(value, size >= 100 || value == Math.rint(value) ? 0 : 1) + " s";
        };
    }
}
