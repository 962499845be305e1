package app.ringside.report.internal.staffing;

import app.ringside.engine.skills.internal.ChatStaffing;
import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.Requirement;
import app.ringside.engine.staffing.internal.Shrinkage;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.Section;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.LevelWords;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;

/** How many agents for one queue of chats. */
public final class ChatPresenter {
    private ChatPresenter() {}

    public static Section of(ChatStaffing chats) {
        SectionBuilder section = new SectionBuilder("Staffing");
        Performance focus = chats.focus();
        Requirement required = chats.required();
        section.figure("Agents required", Wording.count(required.agents()), "The fewest that meet every target.");
        section.figure(
                "Service level",
                Format.PERCENT.display(focus.serviceLevel()),
                "Chats opened in time; " + LevelWords.clause(chats.queue().rule()) + ".");
        section.figure(
                "Have to wait",
                Format.PERCENT.display(focus.waitProbability()),
                "P(W>0): the chance that no agent has room.");
        section.figure("ASA", Format.SECONDS.display(focus.asa()), "The mean wait of answered chats.");
        section.figure(
                "Abandoned",
                chats.queue().isPatient() ? "" : Format.PERCENT.display(focus.abandonment()),
                "Leave while waiting.");
        section.figure(
                "Occupancy",
                Format.PERCENT.display(focus.occupancy()),
                "The share of the agents' places for chats that are in use.");
        section.note((chats.isExact()
                        ? "The handle time is taken as the same however many chats are open."
                        : "Chats that slow one another are simulated, to within about a point.")
                + " Chat has no lines or IVR, and patience is taken as exponential.");
        double[] agents = Values.of(chats.curve(), Performance::agents);
        section.chart(
                "Against agents",
                XyBuilder.of(
                                "service",
                                "Service against agents",
                                Scales.of("Agents", Scale.Kind.WHOLE),
                                Scales.of("", Scale.Kind.PERCENT))
                        .wide()
                        .add(
                                "Service level",
                                XyChart.Style.DOTTED_LINE,
                                0,
                                agents,
                                Values.of(chats.curve(), Performance::serviceLevel))
                        .add(
                                "P(W>0)",
                                XyChart.Style.DOTTED_LINE,
                                1,
                                agents,
                                Values.of(chats.curve(), Performance::waitProbability))
                        .add(
                                "Occupancy",
                                XyChart.Style.DOTTED_LINE,
                                2,
                                agents,
                                Values.of(chats.curve(), Performance::occupancy))
                        .markY(chats.queue().target(), "Target")
                        .build());
        section.table(StaffingPresenter.curve(
                        "curve", "Against agents", "agents", "Agents", chats.curve(), Performance::agents)
                .build());
        section.table(StaffingPresenter.required(required));
        String staff = Wording.counted(focus.agents(), "agent") + " with up to "
                + Wording.counted(chats.queue().concurrency(), "chat") + " each";
        return section.build(
                !focus.isStable()
                        ? staff + " cannot keep up: the queue is unstable and grows without end."
                        : staff + (focus.agents() == 1 ? " opens " : " open ") + Wording.percent(focus.serviceLevel())
                                + " of chats within "
                                + Wording.counted(chats.queue().answerWithin(), "second")
                                + LevelWords.aside(chats.queue().rule())
                                + (required.shrinkage() > 0
                                        ? "; with shrinkage, schedule "
                                                + Wording.count((double)
                                                        Shrinkage.peopleFor(focus.agents(), required.shrinkage()))
                                                + "."
                                        : "."));
    }
}
