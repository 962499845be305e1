package app.ringside.report.internal.schedule;

import app.ringside.data.WallTime;
import app.ringside.engine.schedule.internal.Assignment;
import app.ringside.engine.schedule.internal.HeadcountSearch;
import app.ringside.engine.schedule.internal.Person;
import app.ringside.engine.schedule.internal.RuleCost;
import app.ringside.engine.schedule.internal.Rules;
import app.ringside.engine.schedule.internal.ScheduleFindings;
import app.ringside.engine.schedule.internal.ShiftGrid;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.Section;
import app.ringside.report.Table;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.HoursReport;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.Money;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Shifts that cover a need, and how near they are to the cheapest. */
public final class SchedulePresenter {
    private static final int MOST_LISTED = 5;
    private static final double TELLING_SHARE = 0.02;

    private final ScheduleFindings found;
    private final String currency;
    private final ShiftGrid grid;
    private final Rules rules;
    private final int[] cover;
    private final double paidHours;
    private final double cost;
    private final long people;
    private final SectionBuilder section = new SectionBuilder("Schedule");

    private SchedulePresenter(ScheduleFindings found, String currency) {
        this.currency = currency;
        this.found = found;
        grid = found.grid();
        rules = grid.rules();
        cover = grid.cover(found.tours());
        paidHours = found.paidHours();
        cost = found.cost();
        people = found.roster().stream().map(Assignment::person).distinct().count();
    }

    public static Section of(ScheduleFindings found, String currency) {
        return new SchedulePresenter(found, currency).build();
    }

    private Section build() {
        section.figure(HoursReport.PAID, Wording.count(paidHours), "Of all the shifts.");
        section.figure(
                "Cost", rules.hasCosts() ? Money.of(cost, currency) : "", "Paid hours times each shift's hourly cost.");
        section.figure(
                "Least possible",
                Money.of(found.bound(), rules.hasCosts() ? currency : ""),
                "No roster under these rules covers the need for less.");
        section.figure(
                HoursReport.TO_SCHEDULE,
                Wording.count(found.toSchedule().toSchedule()),
                "The need with shrinkage, before whole shifts are fitted to it.");
        section.figure(
                "Part-time",
                Format.PERCENT.display(found.tours().stream()
                                .filter(tour -> rules.shifts().get(tour.type()).partTime())
                                .mapToDouble(rules::paidHours)
                                .sum()
                        / paidHours),
                "Of the paid hours.");
        section.figure("Service level", Format.PERCENT.display(found.level()), "If calls come as forecast.");
        if (found.toSchedule().shrinkage() > 0) {
            section.note("The paid pauses placed here count towards the shrinkage of "
                    + Wording.percent(found.toSchedule().shrinkage()) + ", and the need includes the rest.");
        }
        double idle = IntStream.range(0, cover.length)
                        .map(slot -> grid.wanted(slot) == 0 ? cover[slot] : 0)
                        .sum()
                * grid.step()
                / 60.0;
        if (idle > TELLING_SHARE * paidHours) {
            section.note(
                    Wording.counted(Math.rint(idle), "hour")
                            + " fall at times when nobody is needed. Shorter shifts, or starts that may move, would have fewer.");
        }
        List<String> faults = found.faults();
        faults.stream().limit(MOST_LISTED).forEach(section::warn);
        RosterTables tables = new RosterTables(found);
        section.show(RosterTables.BOARD, tables.shifts());
        section.table(summary());
        section.show(
                RosterTables.BOARD,
                TableMaker.ofRows("cover", "Cover against need", cover.length)
                        .text("start", "Start", slot -> grid.need().at(slot * grid.step()))
                        .column("needed", "Needed", Format.COUNT, grid::wanted)
                        .column("on_phones", "On the phones", Format.COUNT, slot -> cover[slot])
                        .build());
        addCover();
        section.show("By person", tables.byPerson());
        tables.byDay().forEach(section::table);
        HoursReport.add(found.hours(), section);
        addHeadcounts();
        addRuleCosts();
        return section.build(headline()
                + shortfall()
                + unfilled()
                + (faults.isEmpty() ? "" : " It breaks " + Wording.counted(faults.size(), "rule") + "."));
    }

    private String headline() {
        boolean byShift = rules.tours() == Rules.Tours.NONE
                && found.people().isEmpty()
                && grid.need().days() > 1;
        double gap = cost / found.bound() - 1;
        double chance = Arrays.stream(found.chances())
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
        return (byShift
                        ? Wording.counted((double) people, "shift")
                        : Wording.count((double) people) + (people == 1 ? " person" : " people"))
                + ", " + Wording.counted(paidHours, "paid hour")
                + (Double.isNaN(gap) || gap < -1e-9
                        ? ""
                        : gap < 1e-9
                                ? ", the least possible"
                                : ", within " + Wording.count(Math.ceil(100 * gap - 1e-9)) + "% of the least possible")
                + (Double.isNaN(found.bound()) && !Double.isNaN(found.level())
                        ? ", for a service level of " + Wording.percent(found.level())
                        : "")
                + (Double.isNaN(chance) ? "." : "; holds on " + Wording.percent(chance) + " of days.");
    }

    private String shortfall() {
        int[] shortSlots = IntStream.range(0, cover.length)
                .filter(slot -> cover[slot] < grid.wanted(slot))
                .toArray();
        if (shortSlots.length == 0) {
            return "";
        }
        int worst = IntStream.of(shortSlots)
                .boxed()
                .max(Comparator.comparingDouble(slot -> 1 - cover[slot] / (double) grid.wanted(slot)))
                .orElseThrow();
        LocalDateTime time = grid.need().at(worst * grid.step());
        section.warn("The worst shortage is on " + Wording.name(time.getDayOfWeek()) + " at " + time.toLocalTime()
                + ", with " + cover[worst] + " of the " + grid.wanted(worst) + " needed.");
        return " It is short of the need for " + Wording.counted(shortSlots.length * grid.step() / 60.0, "hour") + ".";
    }

    private String unfilled() {
        long open = found.roster().stream().filter(own -> !own.isFilled()).count();
        Set<String> working = found.roster().stream().map(Assignment::person).collect(Collectors.toSet());
        List<String> idle = found.people().stream()
                .map(Person::name)
                .filter(name -> !working.contains(name))
                .toList();
        if (!idle.isEmpty()) {
            section.warn("Nothing is left that suits "
                    + Wording.list(idle.stream().limit(MOST_LISTED).toList())
                    + (idle.size() > MOST_LISTED ? ", among " + idle.size() + " in all." : "."));
        }
        return open == 0
                ? ""
                : " That counts " + Wording.counted((double) open, rules.tours() == Rules.Tours.NONE ? "shift" : "tour")
                        + " that nobody on your list can fill.";
    }

    private Table summary() {
        List<Map.Entry<String, Double>> rows = List.of(
                Map.entry("paid_hours", paidHours),
                Map.entry("lower_bound", found.bound()),
                Map.entry("people", (double) people),
                Map.entry("cost", rules.hasCosts() ? cost : Double.NaN),
                Map.entry("unfilled", (double)
                        found.roster().stream().filter(own -> !own.isFilled()).count()),
                Map.entry("service_level", found.level()));
        return TableMaker.of(
                        "summary",
                        "Summary",
                        rows.stream()
                                .filter(row ->
                                        !row.getValue().isNaN() || row.getKey().equals("lower_bound"))
                                .toList())
                .text("quantity", "Quantity", Map.Entry::getKey)
                .column("value", "Value", Format.NUMBER, Map.Entry::getValue)
                .build();
    }

    private void addCover() {
        double[] times = Values.of(
                2 * cover.length,
                edge -> (double) WallTime.of(grid.need().first()) + 60.0 * grid.step() * Math.ceil(edge / 2.0));
        section.chart(
                "Cover",
                XyBuilder.of(
                                "cover",
                                "Cover against need",
                                Scales.of("", Scale.Kind.DATE),
                                Scales.of("People", Scale.Kind.WHOLE))
                        .wide()
                        .add(
                                "On the phones",
                                XyChart.Style.LINE,
                                0,
                                times,
                                Values.of(times.length, edge -> cover[edge / 2]))
                        .add(
                                "Needed",
                                XyChart.Style.THIN,
                                1,
                                times,
                                Values.of(times.length, edge -> grid.wanted(edge / 2)))
                        .build());
        if (found.levels().length > 0) {
            section.table(TableMaker.of(
                            "days",
                            "Service by day",
                            IntStream.range(0, found.levels().length)
                                    .filter(day -> Double.isFinite(found.levels()[day]))
                                    .boxed()
                                    .toList())
                    .text("date", "Date", day -> grid.need().first().plusDays(day))
                    .column("service_level", "Service if as forecast", Format.PERCENT, day -> found.levels()[day])
                    .column(
                            "chance",
                            "Chance of meeting the target",
                            Format.PERCENT,
                            day -> day < found.chances().length ? found.chances()[day] : Double.NaN)
                    .build());
        }
    }

    private void addHeadcounts() {
        List<HeadcountSearch.Point> points = found.headcounts();
        if (points.isEmpty()) {
            return;
        }
        String measure = Double.isNaN(found.level()) ? "Need met, less the square of each shortage" : "Service level";
        section.describe(
                "Headcount",
                "The best that was found for each number of people, who may take longer shifts than the cheapest roster has.");
        section.chart(
                "Headcount",
                XyBuilder.of(
                                "headcount",
                                "Service against headcount",
                                Scales.of("People", Scale.Kind.WHOLE),
                                Scales.of(measure, Scale.Kind.PERCENT))
                        .add(
                                "Best service found",
                                XyChart.Style.DOTTED_LINE,
                                0,
                                Values.of(points, HeadcountSearch.Point::people),
                                Values.of(points, HeadcountSearch.Point::level))
                        .add(
                                "This roster",
                                XyChart.Style.POINTS,
                                1,
                                new double[] {found.roster().size()},
                                new double[] {found.level()})
                        .build());
        section.table(TableMaker.of("headcount", "Service against headcount", points)
                .column("people", "People", Format.COUNT, HeadcountSearch.Point::people)
                .column("paid_hours", "Paid hours", Format.COUNT, HeadcountSearch.Point::paidHours)
                .column("service", measure, Format.PERCENT, HeadcountSearch.Point::level)
                .build());
    }

    private void addRuleCosts() {
        if (!found.ruleCosts().isEmpty()) {
            section.describe(
                    "Rules",
                    "How far the least possible falls when one rule is lifted. Whole people may save a little more or less.");
            section.show(
                    "Rules",
                    TableMaker.of("rules", "What each rule costs", found.ruleCosts())
                            .text("rule", "Rule", RuleCost::rule)
                            .column(
                                    "saving",
                                    rules.hasCosts() ? "Cost" : "Paid hours",
                                    Format.COUNT,
                                    rule -> Math.rint(rule.saving()))
                            .column("share", "Of this roster", Format.PERCENT, rule -> Math.rint(rule.saving()) / cost)
                            .build());
        }
    }
}
