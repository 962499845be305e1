package app.ringside.report;

import app.ringside.report.internal.values.Wording;

/** @deprecated Reports use an internal class. This remains for programs that use it. */
@Deprecated
public final class Phrases {
    private Phrases() {}

    /** {@code PART_FILLED} is "Part filled". */
    public static String name(Enum<?> value) {
        return Wording.name(value);
    }

    public static String count(double value) {
        return Wording.count(value);
    }

    /** "1 agent", "14 agents". */
    public static String counted(double count, String noun) {
        return Wording.counted(count, noun);
    }
}
