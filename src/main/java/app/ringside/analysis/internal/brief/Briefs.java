package app.ringside.analysis.internal.brief;

import app.ringside.analysis.internal.Answer;
import app.ringside.analysis.internal.Findings;
import app.ringside.analysis.internal.Offer;
import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.plan.PlanPanel;
import app.ringside.analysis.internal.schedule.SchedulePanel;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.data.CallTotals;
import app.ringside.data.Dataset;
import app.ringside.data.Selection;
import app.ringside.report.Report;
import app.ringside.report.Section;
import app.ringside.report.internal.BriefFacts;
import app.ringside.report.internal.brief.BriefPresenter;
import app.ringside.work.Progress;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The brief of some findings, with their settings put into sentences. */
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
        return Analyses.named(screen).panel().settings().stream().anyMatch(values::has);
    }

    public static Report of(Findings findings) {
        Map<String, Answer> answers = findings.answers().stream()
                .collect(Collectors.toMap(answer -> answer.analysis().about().name(), answer -> answer));
        List<String> assumptions = new ArrayList<>();
        List<String> gaps = new ArrayList<>();
        Answer plan = answers.get("plan");
        Answer staff = plan != null ? plan : answers.getOrDefault("hiring", answers.get("staffing"));
        if (staff != null) {
            assumptions.add(sentence(staff, "--target", "The target is %s of calls", "")
                    + sentence(
                            staff,
                            "--answer-within",
                            " answered within %s; a caller who hangs up counts against it.",
                            ""));
            assumptions.add(sentence(
                    staff, "--aht", "A call takes %s.", "Handle times are those of the data, by time of day."));
            assumptions.add(sentence(
                    staff,
                    "--patience",
                    "Callers would wait %s on average.",
                    isEndless(staff, findings)
                            ? "Callers never hang up."
                            : "Callers hang up as they did in the data."));
            assumptions.add(sentence(
                    staff,
                    "--shrinkage",
                    "%s of paid time is off the phones.",
                    "No time is allowed for breaks, training or absence."));
            assumptions.add(sentence(staff, "--agent-cost", "A paid hour costs %s.", ""));
            assumptions.add(sentence(staff, "--holidays", "The public holidays are those of %s.", ""));
            if (valueOf(staff, "--shrinkage").isEmpty()) {
                gaps.add("Add shrinkage before you roster or budget: these are hours on the phones only."
                        + Optional.ofNullable(answers.get("staffing"))
                                .flatMap(own -> Splitter.on(". ")
                                        .splitToStream(own.section().headline())
                                        .filter(part -> part.contains("were available"))
                                        .findFirst())
                                .map(found -> " " + found.replaceFirst(", so that.*", "") + ".")
                                .orElse(""));
            }
            if (valueOf(staff, "--agent-cost").isEmpty()) {
                gaps.add("Give the cost of an agent-hour to see this in money.");
            }
        }
        Optional.ofNullable(answers.get("hiring"))
                .ifPresent(hiring ->
                        assumptions.add(sentence(hiring, "--staff", "There are %s full-time equivalents now", "")
                                + sentence(hiring, "--attrition", ", %s leave each month", "")
                                + sentence(hiring, "--training-weeks", ", and training takes %s weeks.", "")));
        List<String> omissions = findings.refusals().entrySet().stream()
                .filter(refusal ->
                        staff == null || !refusal.getKey().about().name().equals("staffing"))
                .map(refusal -> "No " + refusal.getKey().about().name() + ": "
                        + refusal.getValue().getMessage())
                .toList();
        Section brief = BriefPresenter.of(new BriefFacts(
                findings.answers().stream().map(Answer::section).toList(),
                plan == null ? Double.NaN : plan.inputs().orElse(PlanPanel.HOURLY_COST, Double.NaN),
                assumptions.stream().filter(text -> !text.isEmpty()).toList(),
                gaps,
                omissions));
        return Report.of(findings.results().dataset(), findings.results().filter(), Map.of(), List.of(brief));
    }

    private static boolean isEndless(Answer staff, Findings findings) {
        Dataset dataset = findings.results().dataset();
        return staff.analysis().about().name().equals("staffing")
                || dataset == null
                || !(CallTotals.of(new Selection(dataset, findings.results().filter(), Progress.NONE))
                                .meanPatience()
                        > 0)
                || Stream.of("--measured", "--patience-curve")
                        .noneMatch(flag -> valueOf(staff, flag).equals(Optional.of("yes")));
    }

    private static String sentence(Answer answer, String flag, String withValue, String without) {
        return valueOf(answer, flag)
                .map(value -> withValue.replace("%s", value))
                .orElse(without);
    }

    /** As typed, or else as the data suggested it. */
    private static Optional<String> valueOf(Answer answer, String flag) {
        return answer.inputs().settings().stream()
                .filter(setting -> setting.flag().equals(flag))
                .findFirst()
                .flatMap(setting -> {
                    String text = !answer.inputs().values().has(setting)
                                    && answer.offers().get(setting) instanceof Offer.Suggestion own
                            ? own.text()
                            : answer.inputs().text(setting);
                    return Optional.of(text)
                            .filter(typed -> !typed.isBlank() && !typed.equals("endless"))
                            .map(setting::words);
                });
    }
}
