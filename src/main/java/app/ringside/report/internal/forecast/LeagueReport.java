package app.ringside.report.internal.forecast;

import app.ringside.engine.forecast.Lags;
import app.ringside.engine.forecast.League;
import app.ringside.engine.forecast.Method;
import app.ringside.engine.forecast.Tournament;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.Money;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The part of the Forecast section that compares the methods. */
final class LeagueReport {
    private static final int METHODS_DRAWN = 4;
    private static final double SIGNIFICANT = 0.05;

    private final League league;
    private final String currency;
    private final SectionBuilder section;
    private final List<League.Standing> standings;
    private final League.Standing best;
    private final League.Standing benchmark;

    LeagueReport(League league, String currency, SectionBuilder section) {
        this.currency = currency;
        this.league = league;
        this.section = section;
        standings = league.standings();
        best = standings.get(0);
        benchmark = league.benchmark();
    }

    void addAll() {
        Tournament tournament = league.tournament();
        tournament.failures().forEach(section::note);
        section.describe(
                "League",
                "Tried from " + tournament.actual().length + " days since " + Wording.date(tournament.firstDay()) + ", "
                        + best.method() + " did best of " + standings.size() + ". " + testsInWords()
                        + (league.loss().isJoint(tournament.steps())
                                ? ""
                                : " At so uneven a cost the joint loss could turn negative, so each horizon's own is summed."));
        section.show(
                "League",
                TableMaker.of("ranking", "League table", standings)
                        .text("method", "Method", League.Standing::method)
                        .column("rank", "Rank", Format.COUNT, row -> standings.indexOf(row) + 1)
                        .column("wape", "WAPE", Format.PERCENT, League.Standing::wape)
                        .column("bias", "Bias", Format.PERCENT, League.Standing::bias)
                        .column("rmse", "RMSE", Format.COUNT, League.Standing::rmse)
                        .column("relative_rmse", "…against naive", Format.NUMBER, row -> row.rmse() / benchmark.rmse())
                        .column("loss", "Loss", Format.NUMBER, League.Standing::loss)
                        .text("in_confidence_set", "Could be best", row -> row.isInConfidenceSet() ? "yes" : "no")
                        .build());
        section.table(TableMaker.of("tests", "Tests of accuracy", standings)
                .text("method", "Method", League.Standing::method)
                .column("dm_p", "As good as naive (DM), p", Format.NUMBER, League.Standing::againstBenchmark)
                .column("reality_check_p", "Unbeaten (reality check), p", Format.NUMBER, League.Standing::unbeaten)
                .column("mcs_p", "Confidence set, p", Format.NUMBER, League.Standing::confidence)
                .build());
        horizons(tournament);
        money();
    }

    private String testsInWords() {
        int spans = league.tournament().actual().length / league.tournament().steps();
        long inSet =
                standings.stream().filter(League.Standing::isInConfidenceSet).count();
        return (benchmark.unbeaten() < SIGNIFICANT
                        ? "Repeating last week is beaten by more than luck"
                        : "With so many tried, beating last week's figures could be luck")
                + " (reality check, " + Wording.pValue(benchmark.unbeaten()) + "). "
                + (inSet == 1
                        ? "With 90% confidence no other method is as good."
                        : "With 90% confidence the truly best is one of " + inSet + " methods.")
                + (2 * inSet > standings.size()
                        ? " The days tried hold only " + Wording.counted(spans, "separate span")
                                + " of four weeks, which is too few to tell most of them apart."
                        : "");
    }

    private void horizons(Tournament tournament) {
        List<String> drawn = Stream.concat(
                        standings.stream().limit(METHODS_DRAWN).map(League.Standing::method),
                        Stream.of(Method.AUTOMATIC, "sarmax", Method.BENCHMARK))
                .distinct()
                .filter(tournament.methods()::contains)
                .toList();
        XyBuilder chart = XyBuilder.of(
                "error_by_horizon",
                "Error by horizon",
                Scales.of("Open days ahead", Scale.Kind.WHOLE),
                Scales.of("WAPE", Scale.Kind.PERCENT));
        TableMaker<Integer> table = TableMaker.ofRows("horizons", "WAPE by horizon", tournament.steps())
                .column("days_ahead", "Days ahead", Format.COUNT, step -> step + 1);
        for (String method : drawn) {
            chart.add(
                    method,
                    XyChart.Style.LINE,
                    drawn.indexOf(method),
                    Values.of(tournament.steps(), step -> step + 1),
                    Values.of(tournament.steps(), step -> tournament.wapeAt(method, step)));
        }
        standings.forEach(row -> table.column(
                row.method(), row.method(), Format.PERCENT, step -> tournament.wapeAt(row.method(), step)));
        Lags lags = tournament.lags();
        section.describe(
                "Error by horizon",
                "Lags used: " + lags.describe() + "."
                        + (Double.isNaN(lags.archP())
                                ? ""
                                : " On the first window the ARMAX residuals "
                                        + (lags.residualP() < SIGNIFICANT ? "keep some" : "show no")
                                        + " autocorrelation (LM test, " + Wording.pValue(lags.residualP())
                                        + "), and their variance "
                                        + (lags.archP() < SIGNIFICANT ? "comes in bursts" : "looks steady")
                                        + " (ARCH test, " + Wording.pValue(lags.archP()) + ")."));
        section.chart("Error by horizon", chart.build());
        section.table(table.build());
    }

    private void money() {
        ToDoubleFunction<League.Standing> willingness =
                row -> row.worth().certaintyEquivalent() - benchmark.worth().certaintyEquivalent();
        List<League.Standing> byWorth = standings.stream()
                .sorted(Comparator.comparingDouble(willingness).reversed())
                .toList();
        double most = willingness.applyAsDouble(byWorth.get(0));
        section.describe(
                "Money",
                "A manager paid by how well each day is staffed, "
                        + Wording.counted(league.scheme().daysAhead(), "day") + " ahead, would "
                        + (most > 0
                                ? "give " + Money.of(Math.rint(most), currency) + " of their pay of "
                                        + Money.of(Math.rint(benchmark.worth().pay()), currency) + " to use "
                                        + byWorth.get(0).method()
                                : "give nothing to use any method")
                        + " in place of last week's figures.");
        section.show(
                "Money",
                TableMaker.of("value", "What each method is worth", byWorth)
                        .text("method", "Method", League.Standing::method)
                        .column(
                                "certainty_equivalent",
                                "Sure pay as good",
                                Format.COUNT,
                                row -> row.worth().certaintyEquivalent())
                        .column("willingness_to_pay", "Worth paying", Format.COUNT, willingness::applyAsDouble)
                        .column(
                                "share_of_benchmark_pay",
                                "…of naive's pay",
                                Format.PERCENT,
                                row -> willingness.applyAsDouble(row)
                                        / benchmark.worth().pay())
                        .column(
                                "value_of_information",
                                "Value of information",
                                Format.COUNT,
                                row -> row.worth().valueOfInformation())
                        .column(
                                "value_over_benchmark",
                                "…over naive",
                                Format.COUNT,
                                row -> row.worth().valueOfInformation()
                                        - benchmark.worth().valueOfInformation())
                        .build());
    }
}
