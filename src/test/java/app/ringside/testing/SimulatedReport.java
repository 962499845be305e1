package app.ringside.testing;

import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.Random;

/**
 * The half-hourly report of a center whose callers' patience is known. It shares no code with Ringside's models: calls
 * come in a Poisson stream with a morning peak, their handle times are lognormal, and the same agents work all day.
 *
 * @param callsPerHour the mean over its ten open hours
 * @param atOnce the share of callers who hang up on arriving
 * @param swing how much the calls vary by hour, by day and from one half hour to the next; 0 is not at all
 */
public record SimulatedReport(double callsPerHour, int agents, double patience, double atOnce, double swing) {
    public static final String HEADER = "start,queue,offered,answered,abandoned,asa,aht\n";
    public static final double HANDLE_TIME = 240;

    private static final int HALF_HOURS = 20;
    private static final double LOG_SD = 0.8;

    public String text(int days, long seed) {
        return HEADER + rows("Calls", days, seed, false);
    }

    /** From Monday 1 January 2024, a row for each half hour, or for each day. */
    public String rows(String queue, int days, long seed, boolean daily) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder();
        for (int day = 0; day < days; day++) {
            double[][] totals = day(random, daily);
            for (int row = 0; row < totals.length; row++) {
                double[] own = totals[row];
                LocalDateTime start =
                        LocalDateTime.of(2024, 1, 1, 8, 0).plusDays(day).plusMinutes(30L * row);
                text.append(String.format(
                        Locale.ROOT,
                        "%s,%s,%.0f,%.0f,%.0f,%.1f,%.0f\n",
                        daily ? start.toLocalDate() : start,
                        queue,
                        own[0] + own[1],
                        own[0],
                        own[1],
                        own[2] / Math.max(1, own[0]),
                        own[3] / Math.max(1, own[0])));
            }
        }
        return text.toString();
    }

    /** By row: the calls answered and abandoned, and the answered ones' waits and handle times. */
    private double[][] day(Random random, boolean daily) {
        double[][] totals = new double[daily ? 1 : HALF_HOURS][4];
        PriorityQueue<Double> free = new PriorityQueue<>(Collections.nCopies(agents, 0.0));
        double busyness = Math.exp(swing / 3 * random.nextGaussian());
        for (int half = 0; half < HALF_HOURS; half++) {
            double gap = 3600
                    / (callsPerHour
                            * busyness
                            * (1 + swing * Math.sin(2 * Math.PI * half / HALF_HOURS))
                            * Math.exp(swing / 2 * random.nextGaussian()));
            double[] own = totals[daily ? 0 : half];
            for (double now = 1800.0 * half; (now += gap * random.nextExponential()) < 1800 * (half + 1); ) {
                double wait = Math.max(0, free.element() - now);
                if (random.nextDouble() < atOnce || wait > patience * random.nextExponential()) {
                    own[1]++;
                } else {
                    double handle = HANDLE_TIME * Math.exp(LOG_SD * (random.nextGaussian() - LOG_SD / 2));
                    free.remove();
                    free.add(now + wait + handle);
                    own[0]++;
                    own[2] += wait;
                    own[3] += handle;
                }
            }
        }
        return totals;
    }
}
