package app.ringside.report.internal.brief;

import app.ringside.data.InputException;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.hiring.internal.HiringPlan;
import app.ringside.engine.plan.Plan;
import app.ringside.engine.plan.internal.summary.Payroll;
import app.ringside.engine.plan.internal.summary.PlanTotals;
import app.ringside.report.Section;
import app.ringside.report.internal.BriefFacts;
import app.ringside.report.internal.Quoted;
import app.ringside.report.internal.forecast.ForecastPresenter;
import app.ringside.report.internal.hiring.HiringPresenter;
import app.ringside.report.internal.hiring.ScenarioWords;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.values.Wording;
import com.google.common.collect.Lists;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a manager needs from the other results. Each page is a part, whose finding has a line for each point. */
public final class BriefPresenter {
    private static final String STAFF = "The staff needed, and its cost";
    private static final String RISK = "The risk";
    private static final int MOST_FIGURES = 6;
    private static final int MOST_CHARTS = 4;

    private final BriefFacts facts;
    private final Optional<Section> plan;
    private final Optional<Section> hiring;
    private final Payroll pay;

    private final SectionBuilder brief = new SectionBuilder("Staffing brief");
    private final List<String> actions = new ArrayList<>();
    private int charts;

    private BriefPresenter(BriefFacts facts) {
        this.facts = facts;
        plan = sectionOf(facts.plan()).or(() -> Optional.ofNullable(facts.teamPlan()));
        hiring = sectionOf(facts.hiring());
        pay = facts.basis() == null ? Payroll.UNKNOWN : facts.basis().pay();
    }

    public static Section of(BriefFacts facts) {
        return new BriefPresenter(facts).build();
    }

    private Section build() {
        Optional<Section> staff = plan.or(() -> hiring).or(() -> sectionOf(facts.interval()));
        List<Section> used = Stream.of(
                        sectionOf(facts.forecast()),
                        staff,
                        sectionOf(facts.schedule()),
                        Optional.ofNullable(facts.skills()),
                        hiring)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        InputException.unless(
                !used.isEmpty(),
                "A brief needs a forecast, a plan or a staffing answer. " + String.join(" ", facts.omissions()));
        Optional.ofNullable(facts.forecast()).ifPresent(this::addForecast);
        staff.ifPresent(this::addStaff);
        addRisk();
        addActions();
        addAssumptions();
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

    private void addForecast(Quoted<Forecast> quoted) {
        Forecast forecast = quoted.found();
        String part = "What is coming";
        describe(
                part,
                Stream.of(
                        quoted.section().headline() + " There is an 80% chance of "
                                + ForecastPresenter.band(forecast.whole()) + ".",
                        ForecastPresenter.busiestDay(forecast)
                                .map(day -> "The busiest day is " + Wording.date(day.date()) + ".")
                                .orElse(""),
                        plannedPart(forecast)));
        addChart(part, quoted.section(), "forecast");
    }

    /** The step from the forecast's calls to the plan's, if they are of different days. */
    private String plannedPart(Forecast forecast) {
        if (facts.plan() == null) {
            return "";
        }
        Plan.Staff staff = facts.plan().found().staff();
        LocalDate first = staff.days().get(0).day().date();
        return staff.days().size() == forecast.days().size()
                        && first.equals(forecast.days().get(0).date())
                ? ""
                : "The plan is for the " + Wording.counted(staff.days().size(), "day") + " from " + Wording.date(first)
                        + ", and their " + Wording.about(PlanTotals.calls(staff)) + " calls.";
    }

    private void addStaff(Section staff) {
        List<Section.Figure> figures = plan.isEmpty() && hiring.isEmpty()
                ? Objects.requireNonNull(facts.interval()).found()
                : staff.figures();
        figures.stream().limit(MOST_FIGURES).forEach(brief::figure);
        Optional<Section> laterHiring = hiring.filter(own -> plan.isPresent());
        describe(
                STAFF,
                Stream.of(
                        staff.headline(),
                        cost(),
                        facts.schedule() == null
                                ? ""
                                : titled(facts.schedule().section())
                                        + BriefCosts.of(
                                                facts.schedule().found(),
                                                facts.plan() == null
                                                        ? null
                                                        : facts.plan().found(),
                                                pay),
                        facts.skills() == null ? "" : titled(facts.skills()),
                        laterHiring.map(BriefPresenter::titled).orElse("")));
        staff.charts().stream().limit(1).forEach(chart -> addChart(STAFF, staff, chart.name()));
        laterHiring.ifPresent(own -> addChart(STAFF, own, "people"));
    }

    private String cost() {
        if (facts.plan() != null) {
            return BriefCosts.of(facts.plan().found().staff(), pay);
        }
        return plan.isEmpty() && facts.hiring() != null
                ? BriefCosts.of(facts.hiring().found().plan(), pay)
                : "";
    }

    private void addRisk() {
        Optional<BriefRisk> simulated = Optional.ofNullable(facts.plan()).flatMap(own -> BriefRisk.of(own.found()));
        if (simulated.isPresent()) {
            describe(RISK, simulated.get().points().stream());
            addChart(RISK, plan.orElseThrow(), "confidence");
            addChart(RISK, plan.orElseThrow(), "risk");
            actions.addAll(simulated.get().actions(pay));
        } else if (plan.isPresent()) {
            brief.describe(
                    RISK,
                    "This plan has no margin for a day that is busier than forecast, and its chance of holding is not known.");
            addChart(RISK, plan.get(), "service");
        } else if (facts.hiring() != null) {
            brief.describe(RISK, HiringPresenter.riskInWords(facts.hiring().found()));
            addChart(RISK, facts.hiring().section(), "risk");
        } else {
            brief.describe(RISK, "The chance of missing the target is not known without a plan for each interval.");
        }
    }

    private void addActions() {
        if (facts.hiring() != null) {
            HiringPlan classes = facts.hiring().found().plan();
            boolean isWhatIf =
                    !ScenarioWords.changes(facts.hiring().found().scenario()).isEmpty();
            // A class that has already begun is not one to recruit for.
            classes.classes().tailMap(0).entrySet().stream()
                    .limit(1)
                    .forEach(next -> actions.add("Recruit for the next class: " + Wording.count(next.getValue())
                            + " to start on " + Wording.date(classes.start(next.getKey()))
                            + (isWhatIf ? ", if you expect the what-if." : ".")));
        }
        if (plan.isPresent() && facts.schedule() == null) {
            actions.add("Turn the plan into shifts before you budget: they take more hours than the plan does.");
        }
        if (facts.basis() != null) {
            actions.addAll(BriefAssumptions.gapsIn(facts.basis(), plan.isPresent() || hiring.isPresent()));
        }
        actions.add("Add new calls as they come in, and plan again.");
        describe("What to do", actions.stream());
    }

    private void addAssumptions() {
        if (facts.basis() != null) {
            brief.describe(
                    "What this assumes",
                    String.join(" ", BriefAssumptions.of(facts.basis()))
                            + (facts.hiring() == null
                                    ? ""
                                    : " " + BriefAssumptions.of(facts.hiring().found())));
        }
    }

    private void describe(String part, Stream<String> points) {
        brief.describe(part, points.filter(point -> !point.isEmpty()).collect(Collectors.joining("\n")));
    }

    /** {@code name} is the one that scripts know the chart by. */
    private void addChart(String part, Section source, String name) {
        source.charts().stream()
                .filter(chart -> chart.name().equals(name))
                .limit(charts < MOST_CHARTS ? 1 : 0)
                .forEach(chart -> {
                    brief.chart(part, chart);
                    charts++;
                });
    }

    private static String titled(Section section) {
        return section.title() + ": " + section.headline();
    }

    private static Optional<Section> sectionOf(@Nullable Quoted<?> part) {
        return Optional.ofNullable(part).map(Quoted::section);
    }
}
