package app.ringside.engine.forecast;

import app.ringside.work.Progress;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The paper's main result, that GARCH improves ARMAX and SARMAX, and the size of the confidence set, on real series. */
public final class TournamentStudy {
    private TournamentStudy() {}

    public static void print() {
        for (String file : List.of("bank-1999-daily.csv", "us-service-30min.csv", "vancouver-311-daily.csv")) {
            Tournament tournament = Tournament.run(
                    ForecastStudy.series(file, Set.of(), null),
                    ForecastSettings.DEFAULT,
                    method -> true,
                    Progress.NONE);
            League league = League.of(tournament, Loss.DEFAULT, PayScheme.PAPER, 1, Progress.NONE);
            double naive = league.benchmark().rmse();
            DoubleSummaryStatistics kept = league.standings().stream()
                    .filter(League.Standing::isInConfidenceSet)
                    .mapToDouble(row -> row.rmse() / naive)
                    .summaryStatistics();
            String errors = Stream.of("armax", "armax_garch", "sarmax", "sarmax_garch", Method.AUTOMATIC)
                    .flatMap(method -> league.standings().stream()
                            .filter(row -> row.method().equals(method)))
                    .map(row -> String.format(Locale.ROOT, "%s %.2f", row.method(), row.rmse() / naive))
                    .collect(Collectors.joining(", "));
            System.out.printf(
                    Locale.ROOT,
                    "%s: %s; %d of %d in the set, the worst at %.2f%n",
                    file,
                    errors,
                    kept.getCount(),
                    league.standings().size(),
                    kept.getMax());
        }
    }
}
