package app.ringside.samples;

import app.ringside.data.WallTime;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Plays out eight weeks of a small center, first come first served. Callers differ in patience, some hang up at the
 * announcements after one and two minutes, and some ring again.
 */
final class SyntheticCallLog {
    private static final LocalDate FIRST_DAY = LocalDate.of(2024, 4, 8);
    private static final LocalDate HOLIDAY = LocalDate.of(2024, 5, 27);
    private static final LocalDate OUTAGE = LocalDate.of(2024, 5, 8);
    private static final int DAYS = 56;
    private static final int OPENING_HOUR = 8;
    private static final double[] CALLS_BY_HOUR = {16, 32, 40, 36, 26, 24, 30, 28, 22, 12};
    private static final int[] AGENTS_BY_HOUR = {2, 3, 3, 3, 2, 2, 3, 3, 2, 2};
    private static final double[] WEEKDAY_FACTORS = {1.35, 1.05, 0.95, 0.95, 0.9, 0.5, 0};
    private static final List<String> QUEUES = List.of("Support", "Support", "Support", "Billing", "Billing", "Sales");

    private final UniformRandomProvider random;
    private final PriorityQueue<Attempt> attempts = new PriorityQueue<>(Comparator.comparingLong(Attempt::time));
    private final long[] agentFreeAt = new long[3];
    private final List<List<Object>> rows = new ArrayList<>();

    private record Attempt(long time, int caller, String queue, boolean premium, double impatience) {}

    private SyntheticCallLog(long seed) {
        random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
    }

    static SampleSheet generate(long seed) {
        SyntheticCallLog log = new SyntheticCallLog(seed);
        FIRST_DAY.datesUntil(FIRST_DAY.plusDays(DAYS)).forEach(log::addFirstAttempts);
        while (!log.attempts.isEmpty()) {
            log.play(log.attempts.remove());
        }
        return new SampleSheet(
                "synthetic-call-log.xlsx",
                "No real caller or agent appears here.",
                List.of(
                        "Call start",
                        "Queue",
                        "Customer id",
                        "Tier",
                        "Outcome",
                        "IVR time (s)",
                        "Wait time (s)",
                        "Handle time (s)",
                        "Agent"),
                log.rows);
    }

    private static boolean isOpen(long time) {
        int hour = WallTime.secondOfDay(time) / WallTime.HOUR - OPENING_HOUR;
        LocalDate date = WallTime.date(time);
        return hour >= 0
                && hour < CALLS_BY_HOUR.length
                && WEEKDAY_FACTORS[WallTime.weekdayIndex(time)] > 0
                && !date.equals(HOLIDAY)
                && date.isBefore(FIRST_DAY.plusDays(DAYS));
    }

    private void addFirstAttempts(LocalDate day) {
        double busyness = gamma(150) * WEEKDAY_FACTORS[day.getDayOfWeek().ordinal()] * (day.equals(OUTAGE) ? 1.8 : 1);
        for (int hour = 0; hour < CALLS_BY_HOUR.length; hour++) {
            long start = WallTime.of(day) + (long) (OPENING_HOUR + hour) * WallTime.HOUR;
            int calls = isOpen(start)
                    ? PoissonSampler.of(random, 0.8 * CALLS_BY_HOUR[hour] * busyness)
                            .sample()
                    : 0;
            for (int call = 0; call < calls; call++) {
                attempts.add(new Attempt(
                        start + random.nextInt(WallTime.HOUR),
                        100_000 + random.nextInt(900_000),
                        QUEUES.get(random.nextInt(QUEUES.size())),
                        random.nextDouble() < 0.25,
                        gamma(1.5)));
            }
        }
    }

    private void play(Attempt call) {
        long ivr = 5 + Math.round(20 * gamma(3));
        if (random.nextDouble() < 0.08) {
            record(call, "Left in IVR", ivr, "", "", "");
            return;
        }
        int onDuty = AGENTS_BY_HOUR[WallTime.secondOfDay(call.time) / WallTime.HOUR - OPENING_HOUR];
        int agent = IntStream.range(0, onDuty)
                .boxed()
                .min(Comparator.comparingLong(i -> agentFreeAt[i]))
                .orElseThrow();
        long offeredWait = Math.max(0, agentFreeAt[agent] - call.time - ivr);
        long patience = patience(call);
        boolean abandoned = offeredWait > patience;
        if (abandoned) {
            record(call, "Abandoned", ivr, patience, "", "");
        } else {
            long handle = 20 + Math.round((call.queue.equals("Support") ? 210 : 150) * gamma(2));
            agentFreeAt[agent] = call.time + ivr + offeredWait + handle;
            record(call, "Answered", ivr, offeredWait, handle, "Agent " + (agent + 1));
        }
        long again = call.time + 300 + Math.round((abandoned ? 1_200 : 40_000) * gamma(1));
        if (random.nextDouble() < (abandoned ? 0.6 : 0.35) && isOpen(again)) {
            attempts.add(new Attempt(again, call.caller, call.queue, call.premium, call.impatience));
        }
    }

    private long patience(Attempt call) {
        double hazard = call.impatience * (call.premium ? 0.6 : 1);
        double patience = 1 + 420 * gamma(1) / hazard;
        for (int announcement : new int[] {120, 60}) {
            if (random.nextDouble() < -Math.expm1(-0.12 * hazard)) {
                patience = Math.min(patience, announcement + random.nextInt(4));
            }
        }
        return Math.round(patience);
    }

    private void record(Attempt call, String outcome, long ivr, Object wait, Object handle, String agent) {
        rows.add(List.of(
                WallTime.dateTime(call.time),
                call.queue,
                call.caller,
                call.premium ? "Premium" : "Standard",
                outcome,
                ivr,
                wait,
                handle,
                agent));
    }

    /** A gamma variable of mean 1. */
    private double gamma(double shape) {
        return AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1 / shape)
                .sample();
    }
}
