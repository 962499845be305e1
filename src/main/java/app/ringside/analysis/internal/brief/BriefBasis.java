package app.ringside.analysis.internal.brief;

import app.ringside.analysis.internal.Answer;
import app.ringside.analysis.internal.Findings;
import app.ringside.analysis.internal.PastDays;
import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.center.Places;
import app.ringside.analysis.internal.forecast.ForecastResult;
import app.ringside.analysis.internal.hiring.HiringPanel;
import app.ringside.analysis.internal.hiring.HiringResult;
import app.ringside.analysis.internal.plan.PlanResult;
import app.ringside.analysis.internal.plan.TeamPlanResult;
import app.ringside.analysis.internal.schedule.ScheduleResult;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.staffing.StaffedCalls;
import app.ringside.analysis.internal.staffing.StaffedChats;
import app.ringside.data.CallTotals;
import app.ringside.data.InputException;
import app.ringside.data.Selection;
import app.ringside.engine.center.internal.ShrinkageTable;
import app.ringside.engine.hiring.internal.Workforce;
import app.ringside.engine.plan.CallFigures;
import app.ringside.engine.plan.PlanSettings;
import app.ringside.engine.plan.internal.Wages;
import app.ringside.engine.plan.internal.summary.Payroll;
import app.ringside.engine.staffing.StaffingSettings;
import app.ringside.engine.staffing.internal.Availability;
import app.ringside.report.internal.BriefFacts;
import app.ringside.report.internal.Quoted;
import app.ringside.work.Progress;
import com.google.common.collect.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what a brief's staff was worked out from: the plan if there is one, else the hiring plan, else one interval. */
final class BriefBasis {
    private final Findings findings;

    BriefBasis(Findings findings) {
        this.findings = findings;
    }

    Optional<BriefFacts.Basis> find() {
        return result(PlanResult.class)
                .map(own -> ofAPlan(own.details().plan().settings(), own.pay()))
                .or(() -> result(TeamPlanResult.class).map(own -> ofAPlan(own.settings(), own.pay())))
                .or(() -> result(HiringResult.class).map(this::ofHiring))
                .or(() -> result(StaffedCalls.class)
                        .map(own -> ofAnInterval(own.staffing().settings())))
                .or(() -> result(StaffedChats.class).map(own -> ofAnInterval(own.settings())));
    }

    private BriefFacts.Basis ofAPlan(PlanSettings settings, Payroll pay) {
        return ofDays(settings, pay.shrinkage().range(), pay);
    }

    private BriefFacts.Basis ofHiring(HiringResult hiring) {
        Workforce.Costs costs = hiring.found().plan().force().costs();
        return ofDays(
                hiring.staffing(),
                Range.encloseAll(hiring.allowances().shrinkage()),
                new Payroll(new Wages(costs.wage(), costs.weeklyHours(), hiring.currency()), ShrinkageTable.NONE));
    }

    private BriefFacts.Basis ofDays(PlanSettings settings, Range<Double> shrinkage, Payroll pay) {
        CallFigures calls = settings.figures();
        boolean isMeasured = (calls.measured() || calls.patienceLaw() != null) && dataShowsPatience();
        return new BriefFacts.Basis(
                settings.targets(),
                calls.handleTime(),
                calls.patience() != null || isMeasured ? calls.patience() : Double.valueOf(Double.POSITIVE_INFINITY),
                shrinkage,
                pay,
                result(ForecastResult.class)
                        .map(own -> own.found().marked().holidays())
                        .map(Places::nameOf)
                        .orElse(""),
                history().map(PastDays::countLeftOut).orElse(0),
                differences(),
                availability(shrinkage.upperEndpoint()));
    }

    private BriefFacts.Basis ofAnInterval(StaffingSettings settings) {
        return new BriefFacts.Basis(
                settings.targets(),
                settings.traffic().meanHandleTime(),
                Objects.requireNonNullElse(settings.traffic().meanPatience(), Double.POSITIVE_INFINITY),
                Range.singleton(settings.shrinkage()),
                new Payroll(
                        new Wages(
                                Double.NaN,
                                Wages.UNKNOWN.weeklyHours(),
                                result(ScheduleResult.class)
                                        .map(ScheduleResult::currency)
                                        .orElse("")),
                        ShrinkageTable.NONE),
                "",
                history().map(PastDays::countLeftOut).orElse(0),
                differences(),
                availability(settings.shrinkage()));
    }

    private boolean dataShowsPatience() {
        return history()
                .filter(days -> CallTotals.of(days.kept()).meanPatience() > 0)
                .isPresent();
    }

    /** Empty with no data, or if the filter or the calendar leaves none, when the answers are from typed figures. */
    private Optional<PastDays> history() {
        Answer basis = basis();
        try {
            return Optional.ofNullable(findings.results().dataset())
                    .map(dataset -> new PastDays(
                            new Selection(dataset, findings.results().filter(), Progress.NONE),
                            basis.analysis().calendar(basis.inputs())));
        } catch (InputException noCalls) {
            return Optional.empty();
        }
    }

    private Answer basis() {
        return Stream.of(
                        PlanResult.class,
                        TeamPlanResult.class,
                        HiringResult.class,
                        StaffedCalls.class,
                        StaffedChats.class)
                .flatMap(type -> findings.answers().stream().filter(answer -> type.isInstance(answer.result())))
                .findFirst()
                .orElseThrow();
    }

    /** A screen may override the center's settings, and then its figures do not rest on what the brief says. */
    private Map<String, List<String>> differences() {
        Inputs basis = basis().inputs();
        Map<Setting<?>, String> said = new HashMap<>();
        basis.settings()
                .forEach(own -> own.center().ifPresent(center -> said.putIfAbsent(center, own.words(basis.text(own)))));
        Map<String, List<String>> differences = new LinkedHashMap<>();
        for (Answer answer : findings.answers()) {
            Inputs inputs = answer.inputs();
            List<String> own = answer.analysis().panel().ownSettings().stream()
                    .filter(setting -> setting.center()
                            .map(said::get)
                            .filter(words -> !words.equals(setting.words(inputs.text(setting))))
                            .isPresent())
                    .map(setting -> said(setting, inputs))
                    .collect(Collectors.toCollection(ArrayList::new));
            if (answer.result() instanceof HiringResult && !answer.equals(basis())) {
                HiringPanel.ownAllowances().stream()
                        .filter(setting -> !inputs.text(setting).isBlank())
                        .forEach(setting -> own.add(said(setting, inputs)));
            }
            if (!own.isEmpty()
                    && Briefs.OPTIONAL.contains(answer.analysis().about().name())) {
                differences.put(answer.section().title(), own);
            }
        }
        return differences;
    }

    private static String said(Setting<?> setting, Inputs inputs) {
        return setting.label() + ": " + setting.words(inputs.text(setting));
    }

    private @Nullable Availability availability(double allowed) {
        return result(StaffedCalls.class)
                .map(own -> own.details().availability())
                .filter(measured -> measured.callsForMoreThan(allowed))
                .orElse(null);
    }

    private <R extends Result> Optional<R> result(Class<R> type) {
        return findings.find(type).map(Quoted::found);
    }
}
