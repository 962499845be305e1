package app.ringside.data;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Part of a day in seconds, its end excluded. A range that ends before it starts runs through midnight. */
public record HourRange(int start, int end) {
    public static final HourRange ALL_DAY = new HourRange(0, WallTime.DAY);

    private static final Pattern TEXT =
            Pattern.compile("(\\d\\d?)(?::([0-5]\\d))?\\s*[-–]\\s*(\\d\\d?)(?::([0-5]\\d))?");

    public HourRange {
        if (start < 0 || start >= WallTime.DAY || end < 0 || end > WallTime.DAY || start == end) {
            throw new InputException("The hours must be two different times from 00:00 to 24:00.");
        }
    }

    /** Reads {@code 07:00-21:00}. */
    public static HourRange parse(String text) {
        Matcher parts = TEXT.matcher(text.strip());
        if (!parts.matches()) {
            throw new InputException("\"" + text + "\" is not a range of hours such as 07:00-21:00.");
        }
        return new HourRange(second(parts.group(1), parts.group(2)), second(parts.group(3), parts.group(4)));
    }

    public boolean contains(int secondOfDay) {
        return start < end ? secondOfDay >= start && secondOfDay < end : secondOfDay >= start || secondOfDay < end;
    }

    public String label() {
        return WallTime.clock(start) + "–" + WallTime.clock(end);
    }

    private static int second(String hour, @Nullable String minute) {
        return Integer.parseInt(hour) * WallTime.HOUR
                + (minute == null ? 0 : Integer.parseInt(minute) * WallTime.MINUTE);
    }
}
