package app.ringside.report;

import app.ringside.data.InputException;
import app.ringside.engine.center.internal.ShrinkageTable;
import app.ringside.engine.hiring.internal.HiringFindings;
import app.ringside.engine.schedule.internal.ScheduleFindings;
import app.ringside.engine.skills.internal.ChatStaffing;
import app.ringside.engine.skills.internal.SkillFindings;
import app.ringside.engine.skills.internal.TeamPlan;
import app.ringside.report.internal.BriefFacts;
import app.ringside.report.internal.brief.BriefPresenter;
import app.ringside.report.internal.hiring.HiringPresenter;
import app.ringside.report.internal.schedule.SchedulePresenter;
import app.ringside.report.internal.skills.SkillsPresenter;
import app.ringside.report.internal.skills.TeamPlanPresenter;
import app.ringside.report.internal.staffing.ChatPresenter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One result, ready to show.
 *
 * @param headline the answer in a plain sentence
 * @param tables the first is the one that a command prints by default
 */
@SuppressWarnings("InlineMeSuggester") // A program must not come to depend on the internal presenters.
public record Section(
        String title, String headline, List<Figure> figures, List<Note> notes, List<Page> pages, List<Table> tables) {

    /** A key number, with a line that explains it. */
    public record Figure(String label, String value, String help) {}

    /** Something to know about the result; a warning is something that should change what one does with it. */
    public record Note(String text, boolean isWarning) {
        static Note info(String text) {
            return new Note(text, false);
        }

        static Note warning(String text) {
            return new Note(text, true);
        }
    }

    /**
     * What is looked at together.
     *
     * @param finding what the page shows, in words; may be empty
     * @param tables those of the section's that belong beside these charts
     */
    public record Page(String title, String finding, List<Chart> charts, List<Table> tables) {}

    /** @deprecated Each analysis presents its own result. {@code ScheduleFindings} is internal, and may change. */
    @Deprecated
    public static Section ofSchedule(ScheduleFindings found) {
        return SchedulePresenter.of(found, "");
    }

    /** @deprecated Each analysis presents its own result. {@code SkillFindings} is internal, and may change. */
    @Deprecated
    public static Section ofSkills(SkillFindings found) {
        return SkillsPresenter.of(found);
    }

    /** @deprecated Each analysis presents its own result. {@code TeamPlan} is internal, and may change. The agent-hours pooled and apart may be NaN. */
    @Deprecated
    public static Section ofTeamPlan(TeamPlan plan, double shrinkage, double pooled, double apart) {
        return TeamPlanPresenter.of(plan, ShrinkageTable.flat(shrinkage), pooled, apart);
    }

    /** @deprecated Each analysis presents its own result. {@code BriefFacts} is internal, and may change. */
    @Deprecated
    public static Section ofBrief(BriefFacts facts) {
        return BriefPresenter.of(facts);
    }

    /** @deprecated Each analysis presents its own result. {@code HiringFindings} is internal, and may change. */
    @Deprecated
    public static Section ofHiring(HiringFindings found) {
        return HiringPresenter.of(found, "");
    }

    /** @deprecated Each analysis presents its own result. {@code ChatStaffing} is internal, and may change. */
    @Deprecated
    public static Section ofChats(ChatStaffing chats) {
        return ChatPresenter.of(chats);
    }

    public Section withWarnings(List<String> warnings) {
        return new Section(
                title,
                headline,
                figures,
                Stream.concat(warnings.stream().map(Note::warning), notes.stream())
                        .toList(),
                pages,
                tables);
    }

    public Section withNote(String text) {
        return new Section(
                title,
                headline,
                figures,
                Stream.concat(notes.stream(), Stream.of(Note.info(text))).toList(),
                pages,
                tables);
    }

    public Section withHeadline(String other) {
        return new Section(title, other, figures, notes, pages, tables);
    }

    public List<Chart> charts() {
        return pages.stream().flatMap(page -> page.charts.stream()).toList();
    }

    public Table table(String name) {
        return tables.stream()
                .filter(table -> table.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(
                        () -> new InputException("There is no table \"" + name + "\" for this data. The tables are: "
                                + tables.stream().map(Table::name).collect(Collectors.joining(", ")) + "."));
    }

    public Chart chart(String name) {
        return charts().stream()
                .filter(chart -> chart.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(
                        () -> new InputException("There is no chart \"" + name + "\" for this data. The charts are: "
                                + charts().stream().map(Chart::name).collect(Collectors.joining(", ")) + "."));
    }
}
