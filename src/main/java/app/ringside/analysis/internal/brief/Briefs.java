package app.ringside.analysis.internal.brief;

import app.ringside.analysis.internal.Findings;
import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.forecast.ForecastResult;
import app.ringside.analysis.internal.hiring.HiringResult;
import app.ringside.analysis.internal.plan.PlanResult;
import app.ringside.analysis.internal.plan.TeamPlanResult;
import app.ringside.analysis.internal.schedule.SchedulePanel;
import app.ringside.analysis.internal.schedule.ScheduleResult;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.analysis.internal.skills.SkillsResult;
import app.ringside.analysis.internal.staffing.StaffedCalls;
import app.ringside.analysis.internal.staffing.StaffedChats;
import app.ringside.analysis.internal.staffing.StaffingAnalysis;
import app.ringside.report.Report;
import app.ringside.report.internal.BriefFacts;
import app.ringside.report.internal.Quoted;
import app.ringside.report.internal.brief.BriefPresenter;
import app.ringside.report.internal.staffing.StaffingPresenter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The brief of some findings, made from their results. */
public final class Briefs {
    /** Staffing stands in where there can be no plan. */
    private static final List<String> ALWAYS = List.of("forecast", "staffing", "plan");

    /** They rest on shifts, teams or staff that no export gives. */
    public static final List<String> OPTIONAL = List.of("schedule", "skills", "hiring");

    private Briefs() {}

    /** With those of the optional screens that {@code wanted} names. */
    public static List<String> screens(Predicate<String> wanted) {
        return Stream.concat(ALWAYS.stream(), OPTIONAL.stream().filter(wanted)).toList();
    }

    /** Without the slow comparisons that a brief does not print. */
    public static SettingValues settings(SettingValues values) {
        return values.with(SchedulePanel.COMPARE, "false");
    }

    /** Whether the analyst has set anything on a screen. */
    public static boolean isInUse(String screen, SettingValues values) {
        return Analyses.named(screen).panel().ownSettings().stream().anyMatch(values::has);
    }

    public static Report of(Findings findings) {
        return Report.of(
                findings.results().dataset(),
                findings.results().filter(),
                Map.of(),
                List.of(BriefPresenter.of(factsOf(findings))));
    }

    private static BriefFacts factsOf(Findings findings) {
        Optional<BriefFacts.Basis> basis = new BriefBasis(findings).find();
        return new BriefFacts(
                part(findings, ForecastResult.class, own -> own.found().forecast())
                        .orElse(null),
                part(findings, PlanResult.class, own -> own.details().plan()).orElse(null),
                findings.find(TeamPlanResult.class).map(Quoted::section).orElse(null),
                part(findings, StaffedCalls.class, own -> StaffingPresenter.keyFigures(own.staffing()))
                        .or(() -> findings.find(StaffedChats.class)
                                .map(own -> new Quoted<>(own.section().figures(), own.section())))
                        .orElse(null),
                part(findings, ScheduleResult.class, ScheduleResult::found).orElse(null),
                findings.find(SkillsResult.class).map(Quoted::section).orElse(null),
                part(findings, HiringResult.class, HiringResult::found).orElse(null),
                basis.orElse(null),
                findings.refusals().entrySet().stream()
                        .filter(refusal -> basis.isEmpty() || !(refusal.getKey() instanceof StaffingAnalysis))
                        .map(refusal -> "No " + refusal.getKey().about().name() + ": "
                                + refusal.getValue().getMessage())
                        .toList());
    }

    private static <R extends Result, T> Optional<Quoted<T>> part(
            Findings findings, Class<R> type, Function<R, T> part) {
        return findings.find(type).map(own -> own.map(part));
    }
}
