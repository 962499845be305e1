package app.ringside.report.internal.plan;

import app.ringside.engine.plan.internal.LeftOut;
import app.ringside.engine.plan.internal.summary.PlanDetails;
import app.ringside.engine.plan.internal.summary.PlanTotals;
import app.ringside.report.Format;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.values.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a plan assumes or leaves out, for its headline and its warnings, and the account of every forecast call. */
final class PlanCaveats {
    private static final double SHARE_FOR_THE_HEADLINE = 0.02;

    private PlanCaveats() {}

    /** Returns the sentences that the headline ends with. */
    static String add(PlanDetails view, SectionBuilder section) {
        LeftOut left = view.leftOut();
        double planned = PlanTotals.calls(view.plan().staff());
        double all = planned + left.total();
        Map<String, Double> reasons = new LinkedHashMap<>();
        reasons.put("fall outside the opening hours", left.outsideHours());
        reasons.put("come at times when calls have lately gone unanswered", left.unanswered());
        reasons.put("are strays at the edges of the day", left.stray());
        List<Map.Entry<String, Double>> rows = new ArrayList<>(List.of(Map.entry("are planned for", planned)));
        rows.addAll(reasons.entrySet());
        section.table(TableMaker.of("calls", "Every forecast call", rows)
                .text("what", "Calls that", Map.Entry::getKey)
                .column("calls", "Calls", Format.COUNT, Map.Entry::getValue)
                .column("share", "Share", Format.PERCENT, row -> row.getValue() / all)
                .build());
        boolean matters = left.total() >= SHARE_FOR_THE_HEADLINE * all && all > 0;
        if (left.total() >= 0.5) {
            String text = "Left out of the " + Wording.about(all) + " calls forecast: "
                    + Wording.list(reasons.entrySet().stream()
                            .filter(reason -> reason.getValue() >= Math.min(0.5, left.total() / 3))
                            .map(reason -> Wording.about(reason.getValue()) + " that " + reason.getKey())
                            .toList())
                    + "."
                    + (left.unanswered() > left.outsideHours() ? " Type opening hours to staff those times." : "");
            if (matters) {
                section.warn(text);
            } else {
                section.note(text);
            }
        }
        return (view.queues() < 2
                        ? ""
                        : view.isApart() ? " Each queue is staffed apart." : " Every agent takes every queue.")
                + (matters ? " " + Wording.percent(left.total() / all) + " of calls are left out." : "");
    }
}
