package app.ringside.report;

import app.ringside.engine.skills.internal.ChatStaffing;
import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.Requirement;

/** How many agents for one queue of chats. */
final class ChatSection {
    private ChatSection() {}

    static Section of(ChatStaffing chats) {
        SectionBuilder section = new SectionBuilder("Staffing");
        Performance focus = chats.focus();
        Requirement required = chats.required();
        section.figure("Agents required", Phrases.count(required.agents()), "The fewest that meet every target.");
        section.figure(
                "Service level",
                Format.PERCENT.display(focus.serviceLevel()),
                "Chats opened in time. Abandoned ones count against it.");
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
                XyChart.of(
                                "service",
                                "Service against agents",
                                Scale.of("Agents", Scale.Kind.WHOLE),
                                Scale.of("", Scale.Kind.PERCENT))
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
        section.table(StaffingSection.curve(
                "curve", "Against agents", "agents", "Agents", chats.curve(), Performance::agents));
        section.table(StaffingSection.required(required));
        String staff = Phrases.counted(focus.agents(), "agent") + " with up to "
                + Phrases.counted(chats.queue().concurrency(), "chat") + " each";
        return section.build(
                !focus.isStable()
                        ? staff + " cannot keep up: the queue is unstable and grows without end."
                        : staff + (focus.agents() == 1 ? " opens " : " open ") + Phrases.percent(focus.serviceLevel())
                                + " of chats within "
                                + Phrases.counted(chats.queue().answerWithin(), "second")
                                + (required.shrinkage() > 0
                                        ? "; with shrinkage, schedule "
                                                + Phrases.count((double)
                                                        Requirement.scheduled(focus.agents(), required.shrinkage()))
                                                + "."
                                        : "."));
    }
}
