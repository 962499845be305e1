package app.ringside.report.internal.seasonality;

import app.ringside.data.WallTime;
import app.ringside.engine.seasonality.GroupSummary;
import app.ringside.engine.seasonality.SeasonalityResult;
import app.ringside.engine.seasonality.internal.CenterPatterns;
import app.ringside.engine.seasonality.internal.Comparisons;
import app.ringside.engine.seasonality.internal.GroupPattern;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.Table;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Weekdays;
import app.ringside.report.internal.values.Wording;
import java.time.DayOfWeek;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The groups side by side: their sizes, and when the calls of each come. */
final class GroupsReport {
    private static final String PAGE = "Groups";
    private static final int MOST_BARS = 12;

    private final CenterPatterns patterns;
    private final DayOfWeek weekStart;
    private final SectionBuilder section;

    GroupsReport(CenterPatterns patterns, DayOfWeek weekStart, SectionBuilder section) {
        this.patterns = patterns;
        this.weekStart = weekStart;
        this.section = section;
    }

    void addAll(@Nullable Comparisons compared) {
        SeasonalityResult recent = patterns.recent();
        if (recent.groups().size() < 2) {
            return;
        }
        List<GroupSummary> largest = recent.groups().stream().limit(MOST_BARS).toList();
        String dates = SeasonalityCharts.captionOf(patterns.span());
        if (compared != null && compared.starts().length > 1) {
            XyBuilder chart = XyBuilder.of(
                            "groups_over_time",
                            "The groups over time",
                            SeasonalityCharts.DATES,
                            SeasonalityCharts.callsPer(compared.period()))
                    .wide()
                    .caption(largest(compared.groups().size()));
            List<String> names = List.copyOf(compared.groups().keySet());
            compared.groups()
                    .forEach((name, calls) ->
                            chart.add(name, XyChart.Style.LINE, names.indexOf(name), compared.starts(), calls));
            section.chart(PAGE, chart.build());
        }
        Scale against = Scales.of("Against average", Scale.Kind.PERCENT);
        List<Integer> times = List.copyOf(recent.byTimeOfDay().keySet());
        lines(
                "groups_by_time",
                "The groups by time of day",
                dates,
                SeasonalityCharts.TIME_OF_DAY,
                Scales.of("Share of calls", Scale.Kind.PERCENT),
                Values.of(times, Integer::doubleValue),
                group -> Values.of(times, time -> group.times().getOrDefault(time, Double.NaN)));
        List<DayOfWeek> days = recent.byWeekday().keySet().stream()
                .sorted(Weekdays.from(weekStart))
                .toList();
        lines(
                "groups_by_weekday",
                "The groups by weekday",
                dates,
                SeasonalityCharts.namesOf("Weekday", days),
                against,
                Values.positions(days.size()),
                group -> Values.of(days, day -> group.weekdays().getOrDefault(day, Double.NaN) - 1));
        List<Month> months = List.copyOf(patterns.indices().months().keySet());
        lines(
                "groups_by_month",
                "The groups by month",
                "Each with its own trend taken out.",
                SeasonalityCharts.namesOf("Month", months),
                against,
                Values.positions(months.size()),
                group -> Values.of(
                        months,
                        month -> Optional.ofNullable(group.indices().months().get(month))
                                .map(own -> own.index() - 1)
                                .orElse(Double.NaN)));
        section.chart(
                PAGE,
                SeasonalityCharts.bars(
                                "groups",
                                "By group",
                                Scales.categories(
                                        "Group",
                                        largest.stream()
                                                .map(GroupSummary::group)
                                                .toList()),
                                recent.period(),
                                largest.stream().map(GroupSummary::perPeriod).toList())
                        .caption((dates + " " + largest(largest.size())).strip())
                        .wide()
                        .build());
        if (!patterns.groups().isEmpty()) {
            section.table(table());
        }
    }

    private String largest(int shown) {
        int all = patterns.recent().groups().size();
        return shown < all ? "The " + shown + " largest of " + all + "." : "";
    }

    /** A group has the same colour on every chart. */
    private void lines(
            String name,
            String title,
            String caption,
            Scale x,
            Scale y,
            double[] positions,
            Function<GroupPattern, double[]> values) {
        List<GroupPattern> groups = patterns.groups();
        if (positions.length > 1 && !groups.isEmpty()) {
            XyBuilder chart = XyBuilder.of(name, title, x, y).caption((caption + " " + largest(groups.size())).strip());
            IntStream.range(0, groups.size())
                    .forEach(i -> chart.add(
                            groups.get(i).summary().group(),
                            XyChart.Style.LINE,
                            i,
                            positions,
                            values.apply(groups.get(i))));
            section.chart(PAGE, chart.build());
        }
    }

    private Table table() {
        return TableMaker.of(
                        "group_patterns", "The largest groups" + SpanWords.within(patterns.span()), patterns.groups())
                .text("group", "Group", group -> group.summary().group())
                .column(
                        "share",
                        "Share",
                        Format.PERCENT,
                        group -> group.summary().share())
                .column(
                        "mean",
                        "Calls per " + patterns.recent().period().label(),
                        Format.COUNT,
                        group -> group.summary().perPeriod().mean())
                .text(
                        "time",
                        "Busiest time",
                        group -> highest(group.times()).map(WallTime::clock).orElse(""))
                .text(
                        "weekday",
                        "Busiest weekday",
                        group -> highest(group.weekdays()).map(Wording::name).orElse(""))
                .text(
                        "month",
                        "Busiest month",
                        group -> group.indices()
                                .busiestMonth()
                                .map(Wording::name)
                                .orElse(""))
                .build();
    }

    private static <K> Optional<K> highest(Map<K, Double> values) {
        return values.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }
}
