package app.ringside.report.internal.kit;

import app.ringside.engine.staffing.internal.LevelRule;
import app.ringside.report.Section;
import app.ringside.report.internal.values.Wording;
import java.util.Optional;

/** Says how a service level is counted. */
public final class LevelWords {
    private LevelWords() {}

    /** Follows a level in a headline; empty if every call counts. */
    public static String aside(LevelRule rule) {
        return rule.countsEveryCall()
                ? ""
                : " (not counting those who hang up" + (rule.countsOnlyAnswered() ? "" : soonerThan(rule)) + ")";
    }

    /** A clause, with no capital and no full stop. */
    public static String clause(LevelRule rule) {
        return "a caller who hangs up"
                + (rule.countsEveryCall()
                        ? " counts against it"
                        : (rule.countsOnlyAnswered() ? "" : soonerThan(rule)) + " is not counted");
    }

    /** Empty if every call counts. */
    public static Optional<String> note(LevelRule rule) {
        return rule.countsEveryCall() ? Optional.empty() : Optional.of("In the service level, " + clause(rule) + ".");
    }

    public static Section noted(Section section, LevelRule rule) {
        return note(rule).map(section::withNote).orElse(section);
    }

    private static String soonerThan(LevelRule rule) {
        return " in under " + Wording.counted(rule.shortAbandon(), "second");
    }
}
