package app.ringside.engine.staffing.internal.curves;

import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.Traffic;
import app.ringside.engine.staffing.internal.LevelRule;
import app.ringside.engine.staffing.internal.PatienceLaw;
import java.util.stream.Stream;

/** The two sides of a service level. Levels are joined by adding these, so that each weighs by the calls that count. */
public record LevelCount(double inTime, double counted) {
    public static final LevelCount NONE = new LevelCount(0, 0);
    public static final LevelCount ONE_IN_TIME = new LevelCount(1, 1);

    /** For each call that asks for an agent. */
    public static LevelCount of(Performance performance) {
        return new LevelCount(performance.serviceLevel() * performance.countedShare(), performance.countedShare());
    }

    /** The same, while no agent is on duty, which is when the fewest calls count. */
    public static LevelCount unanswered(Traffic traffic, LevelRule rule) {
        Double patience = traffic.meanPatience();
        PatienceLaw law = traffic.patienceLaw();
        if (patience == null || rule.countsEveryCall()) {
            return new LevelCount(0, 1);
        }
        double stay = rule.shortAbandon() / patience;
        return new LevelCount(0, law == null || rule.countsOnlyAnswered() ? Math.exp(-stay) : law.survival(stay));
    }

    public static LevelCount sum(Stream<LevelCount> parts) {
        return parts.reduce(NONE, LevelCount::plus);
    }

    public LevelCount plus(LevelCount other) {
        return new LevelCount(inTime + other.inTime, counted + other.counted);
    }

    public LevelCount times(double calls) {
        return new LevelCount(calls * inTime, calls * counted);
    }

    /** 0 if no call counts, since then none was answered. */
    public double level() {
        return counted > 0 ? Math.min(1, inTime / counted) : 0;
    }
}
