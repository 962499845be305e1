package app.ringside.report.internal.brief;

import app.ringside.data.InputException;
import app.ringside.report.Section;
import app.ringside.report.Table;
import app.ringside.report.internal.BriefFacts;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.values.Wording;
import com.google.common.collect.Lists;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a manager needs from the other sections. Each page is a part, whose finding has a line for each point. */
public final class BriefPresenter {
    private static final double SAFE = 0.9;
    private static final double SAFE_ENOUGH = 0.85;
    private static final int WEAKEST_NAMED = 3;
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.US);
    private static final List<String> LATER_STEPS = List.of("Schedule", "Skills", "Hiring");

    private final BriefFacts facts;
    private final SectionBuilder brief = new SectionBuilder("Staffing brief");
    private final List<String> actions = new ArrayList<>();
    private int charts;

    private BriefPresenter(BriefFacts facts) {
        this.facts = facts;
    }

    public static Section of(BriefFacts facts) {
        return new BriefPresenter(facts).build();
    }

    private Section build() {
        Optional<Section> forecast = section("Forecast");
        Optional<Section> plan = section("Plan");
        Optional<Section> staff = plan.or(() -> section("Hiring")).or(() -> section("Staffing"));
        List<Section> used = Stream.concat(
                        Stream.of(forecast, staff), LATER_STEPS.stream().map(this::section))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        InputException.unless(
                !used.isEmpty(),
                "A brief needs a forecast, a plan or a staffing answer. " + String.join(" ", facts.omissions()));
        forecast.ifPresent(own -> part(
                "What is coming",
                Stream.of(
                        own.headline()
                                + figure(own, "80% band")
                                        .map(band -> " There is an 80% chance of " + band + ".")
                                        .orElse(""),
                        figure(own, "Busiest day")
                                .map(day -> "The busiest day is " + day + ".")
                                .orElse("")),
                own,
                "forecast"));
        staff.ifPresent(own -> {
            own.figures().stream()
                    .filter(figure -> !List.of("Regime", "Have to wait", "Lines for 1% blocking")
                            .contains(figure.label()))
                    .limit(6)
                    .forEach(figure -> brief.figure(figure.label(), figure.value(), figure.help()));
            part(
                    "The staff needed, and its cost",
                    Stream.concat(
                            Stream.of(own.headline(), cost(own)),
                            used.stream()
                                    .filter(later -> LATER_STEPS.contains(later.title()) && !later.equals(own))
                                    .map(later -> later.title() + ": " + later.headline() + costOfShifts(later))),
                    own,
                    own.charts().isEmpty() ? "" : own.charts().get(0).name());
        });
        section("Hiring")
                .filter(own -> plan.isPresent())
                .ifPresent(own -> addChart("The staff needed, and its cost", own, "people"));
        plan.ifPresentOrElse(
                this::addRisk,
                () -> section("Hiring")
                        .ifPresentOrElse(
                                own -> part(
                                        "The risk",
                                        own.pages().stream()
                                                .filter(page -> page.title().equals("Risk"))
                                                .map(Section.Page::finding),
                                        own,
                                        "risk"),
                                () -> brief.describe(
                                        "The risk",
                                        "The chance of missing the target is not known without a plan for each interval.")));
        addActions();
        if (!facts.assumptions().isEmpty()) {
            brief.describe("What this assumes", String.join(" ", facts.assumptions()));
        }
        Stream.concat(
                        facts.omissions().stream(),
                        Lists.reverse(used).stream()
                                .flatMap(own -> own.notes().stream())
                                .filter(Section.Note::isWarning)
                                .map(Section.Note::text))
                .distinct()
                .forEach(brief::warn);
        brief.table(TableMaker.of("sections", "Findings", used)
                .text("section", "Section", Section::title)
                .text("headline", "Finding", Section::headline)
                .build());
        return brief.build(staff.orElse(used.get(0)).headline());
    }

    private void addActions() {
        section("Hiring")
                .flatMap(own -> rows(own, "classes").stream().findFirst())
                .ifPresent(first -> actions.add("Recruit for the next class: " + Wording.count(number(first, "people"))
                        + " to start on " + Wording.date((LocalDate) value(first, "start")) + "."));
        if (section("Plan").isPresent() && section("Schedule").isEmpty()) {
            actions.add("Turn the plan into shifts before you budget: they take more hours than the plan does.");
        }
        actions.addAll(facts.gaps());
        actions.add("Add new calls as they come in, and plan again.");
        brief.describe("What to do", String.join("\n", actions));
    }

    private static String cost(Section staff) {
        return figure(staff, "Cost a week")
                .map(cost -> "The plan costs " + cost + " a week"
                        + figure(staff, "FTE")
                                .map(fte -> ", for " + fte + " full-time equivalents")
                                .orElse("") + ".")
                .or(() -> figure(staff, "Cost").map(cost -> "The plan costs " + cost + " in all."))
                .or(() ->
                        figure(staff, "FTE").map(fte -> "The plan's hours come to " + fte + " full-time equivalents."))
                .orElse("");
    }

    /** Whole shifts can cost far more than the plan's hours do. */
    private String costOfShifts(Section schedule) {
        Map<Object, Double> summary = rows(schedule, "summary").stream()
                .collect(Collectors.toMap(row -> value(row, "quantity"), row -> number(row, "value")));
        double cost = summary.getOrDefault("cost", facts.wage() * summary.getOrDefault("paid_hours", Double.NaN));
        return Double.isNaN(cost)
                ? ""
                : " Those shifts cost " + Wording.count(cost) + ": budget for that, not for the plan's hours.";
    }

    private void addRisk(Section plan) {
        List<Map<String, Object>> days = rows(plan, "risk");
        if (days.isEmpty()) {
            part(
                    "The risk",
                    Stream.of(
                            "This plan has no margin for a day that is busier than forecast, and its chance of holding is not known."),
                    plan,
                    "service");
            return;
        }
        double chance = days.stream()
                .mapToDouble(day -> number(day, "chance"))
                .average()
                .orElseThrow();
        Map<String, Object> worst = Collections.min(days, Comparator.comparingDouble(day -> number(day, "chance")));
        part(
                "The risk",
                Stream.of(
                        "Expect to miss the target on about " + Wording.percent(1 - chance) + " of days.",
                        "The riskiest is " + DAY.format((LocalDate) value(worst, "date")) + ", with a "
                                + Wording.percent(number(worst, "chance"))
                                + " chance to hold; one time in ten its service level is below "
                                + Wording.percent(number(worst, "service_level_p10")) + "."),
                plan,
                "confidence");
        addChart("The risk", plan, "risk");
        double hours =
                days.stream().mapToDouble(day -> number(day, "agent_hours")).sum();
        rows(plan, "confidence").stream()
                .filter(step -> number(step, "confidence") == SAFE
                        && chance < SAFE_ENOUGH
                        && number(step, "agent_hours") > hours)
                .findFirst()
                .ifPresent(step ->
                        actions.add("Decide whether that risk is acceptable. Holding on nine days in ten takes about "
                                + Wording.counted(Math.rint(number(step, "agent_hours") - hours), "more agent-hour")
                                + " (" + Wording.percent(number(step, "agent_hours") / hours - 1) + ")"
                                + (Double.isNaN(number(step, "cost"))
                                        ? "."
                                        : ", for a cost of " + Wording.about(number(step, "cost")) + " in all.")));
        List<String> weakest = rows(plan, "weakest").stream()
                .sorted(Comparator.comparingDouble(row -> -number(row, "calls") * number(row, "failure")))
                .limit(WEAKEST_NAMED)
                .map(row -> (LocalDateTime) value(row, "start"))
                .sorted()
                .map(start -> DAY.format(start) + " at " + start.toLocalTime())
                .toList();
        if (!weakest.isEmpty()) {
            actions.add("Keep meetings and training away from the likeliest misses: " + Wording.list(weakest) + ".");
        }
    }

    private void part(String title, Stream<String> points, Section source, String chart) {
        brief.describe(title, points.filter(point -> !point.isEmpty()).collect(Collectors.joining("\n")));
        addChart(title, source, chart);
    }

    private void addChart(String part, Section source, String name) {
        source.charts().stream()
                .filter(chart -> chart.name().equals(name))
                .limit(charts < 4 ? 1 : 0)
                .forEach(chart -> {
                    brief.chart(part, chart);
                    charts++;
                });
    }

    private Optional<Section> section(String title) {
        return facts.sections().stream()
                .filter(section -> section.title().equals(title))
                .findFirst();
    }

    private static Optional<String> figure(Section section, String label) {
        return section.figures().stream()
                .filter(figure -> figure.label().equals(label))
                .map(Section.Figure::value)
                .findFirst();
    }

    /** Empty if it has no such table. */
    private static List<Map<String, Object>> rows(Section section, String name) {
        return section.tables().stream()
                .filter(table -> table.name().equals(name))
                .flatMap(table -> IntStream.range(0, table.rowCount())
                        .mapToObj(row -> table.columns().stream()
                                .collect(Collectors.toMap(
                                        Table.Column::name,
                                        column -> column.values().apply(row)))))
                .toList();
    }

    private static Object value(Map<String, Object> row, String column) {
        return Objects.requireNonNull(row.get(column));
    }

    private static double number(Map<String, Object> row, String column) {
        return ((Number) value(row, column)).doubleValue();
    }
}
