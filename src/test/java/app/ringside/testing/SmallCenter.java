package app.ringside.testing;

import com.google.common.base.Joiner;
import java.time.LocalDateTime;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded exports of a center that is open for three hours a day from 1 January 2024. */
public final class SmallCenter {
    private static final LocalDateTime OPENING = LocalDateTime.of(2024, 1, 1, 9, 0);

    private SmallCenter() {}

    /** A log that every analysis can use: queues, agents, repeat callers, an IVR and hang-ups. */
    public static String log(int days) {
        return log(days, 1, 1);
    }

    /** The same of another center, with {@code size} times the calls. */
    public static String log(int days, long seed, double size) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(
                "start,queue,outcome,ivr_seconds,wait_seconds,talk_seconds,agent,caller_id,priority\n");
        for (int day = 0; day < days; day++) {
            double gap = (day % 7 >= 5 ? 170 : 110) * Math.exp(0.1 * random.nextGaussian()) / size;
            for (double second = 0; (second += gap * random.nextExponential()) < 3 * 3600; ) {
                int caller = 30 * (day / 3) + random.nextInt(150);
                double offered = random.nextBoolean() ? 0 : 60 * random.nextExponential();
                double patience = (caller % 2 == 0 ? 60 : 240) * random.nextExponential();
                boolean answered = offered <= patience;
                text.append(Joiner.on(',')
                                .join(
                                        OPENING.plusDays(day).plusSeconds((long) second),
                                        random.nextInt(3) == 0 ? "Sales" : "Care",
                                        answered ? "answered" : "abandoned",
                                        5 + random.nextInt(20),
                                        (int) Math.ceil(Math.min(offered, patience)),
                                        answered ? 10 + (int) (190 * random.nextExponential()) : 0,
                                        answered ? "A" + random.nextInt(4) : "",
                                        5_550_000 + caller,
                                        1 + caller % 2))
                        .append('\n');
            }
        }
        return text.toString();
    }

    /** Calls per half hour in two regions, with no handle times. */
    public static String halfHours(int firstDay, int days) {
        Random random = new Random(firstDay);
        return IntStream.range(6 * firstDay, 6 * (firstDay + days))
                .mapToObj(i -> OPENING.plusDays(i / 6).plusMinutes(30L * (i % 6)) + "," + (40 + random.nextInt(20))
                        + "," + (15 + random.nextInt(9)))
                .collect(Collectors.joining("\n", "start,north,south\n", "\n"));
    }
}
