package app.ringside.samples;

import app.ringside.data.Season;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Six years of monthly calls in four regions that share their storms. */
final class SyntheticRegions {
    private static final List<String> REGIONS = List.of("Coast", "Hills", "Plains", "Valley");
    private static final int[] CUSTOMERS = {120_000, 45_000, 80_000, 60_000};
    private static final double[] EXPOSURE = {0.22, 0.28, 0.15, 0.1};
    private static final double[] CALLS_PER_CUSTOMER_BY_SEASON = {0.052, 0.044, 0.06, 0.04};

    private SyntheticRegions() {}

    static SampleSheet generate(long seed) {
        Random random = new Random(seed);
        List<List<Object>> rows = new ArrayList<>();
        for (LocalDate month = LocalDate.of(2019, 1, 1); month.getYear() < 2025; month = month.plusMonths(1)) {
            double weather = random.nextGaussian();
            for (int region = 0; region < REGIONS.size(); region++) {
                double usual = CUSTOMERS[region]
                        * CALLS_PER_CUSTOMER_BY_SEASON[
                                Season.of(month.getMonth()).ordinal()];
                rows.add(List.of(
                        month,
                        REGIONS.get(region),
                        CUSTOMERS[region],
                        Math.round(usual * Math.exp(EXPOSURE[region] * weather + 0.12 * random.nextGaussian()))));
            }
        }
        return new SampleSheet(
                "synthetic-regions.xlsx",
                "The regions are invented.",
                List.of("Month", "Region", "Customers", "Calls offered"),
                rows);
    }
}
