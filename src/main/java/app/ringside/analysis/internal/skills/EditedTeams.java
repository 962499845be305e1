package app.ringside.analysis.internal.skills;

import app.ringside.analysis.internal.Document;
import app.ringside.analysis.internal.TypedRows;
import app.ringside.analysis.internal.center.CenterQueues;
import app.ringside.analysis.internal.queues.QueueColumns;
import app.ringside.analysis.internal.queues.QueueEntry;
import app.ringside.analysis.internal.queues.QueueTexts;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.skills.internal.QueueTable;
import app.ringside.engine.skills.internal.SkillFindings;
import app.ringside.engine.skills.internal.TeamTable;
import app.ringside.importing.internal.tables.TableCells;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The queues and the teams of Skills. The teams have a column for each queue, in the queues' order.
 *
 * @param areAssumed whether the teams were neither typed nor found in a log, and so are made from the queues
 * @param center holds the queues' channels and targets
 */
public record EditedTeams(List<SkillQueue> queues, TeamTable teams, boolean areAssumed, CenterQueues center)
        implements Document<EditedTeams> {
    public static EditedTeams of(SkillsResult result, Inputs asked) {
        SkillFindings.Question question = result.found().question();
        return new EditedTeams(
                question.queues(),
                question.teams(),
                asked.optional(SkillsPanel.TEAMS) == null && !question.teamsAreFromALog(),
                CenterQueues.of(asked));
    }

    @Override
    public EditedTeams under(Inputs now) {
        CenterQueues stored = CenterQueues.of(now);
        List<QueueEntry> calls =
                stored.withCalls().isEmpty() ? now.orElse(SkillsPanel.QUEUES, List.of()) : stored.withCalls();
        List<SkillQueue> present = calls.isEmpty()
                ? queues.stream()
                        .map(own -> stored.named(own.name()).at(own.callsPerHour(), own.handleTime(), own.patience()))
                        .toList()
                : stored.at(calls);
        TeamTable typed = now.optional(SkillsPanel.TEAMS);
        return typed == null && areAssumed
                ? new EditedTeams(present, TeamTable.usual(present), true, stored)
                : new EditedTeams(
                        present, Objects.requireNonNullElse(typed, teams).forQueues(present), false, stored);
    }

    public TypedRows queueRows() {
        return TypedRows.ofHeaderAndRows(QueueTable.cells(queues));
    }

    public TypedRows teamRows() {
        return TypedRows.ofHeaderAndRows(teams.cells());
    }

    /** The edit that stores these teams. Rows that cannot be used are refused here. */
    public UnaryOperator<SettingValues> storingTeams(TypedRows rows) {
        return storing(rows.headerAndRows());
    }

    /**
     * The same for the queues. Channels and targets go to the center, while calls and durations stay with Skills. The teams
     * keep their priorities for a queue that is renamed.
     */
    public UnaryOperator<SettingValues> storingQueues(TypedRows rows) {
        List<QueueEntry> typed = QueueColumns.ofBoth(TableCells.write(rows.headerAndRows()))
                .settle()
                .value();
        List<SkillQueue> changed = typed.stream().map(queue -> queue.at(queue)).toList();
        String calls = QueueTexts.ofCalls(changed);
        boolean keepsCalls = center.withCalls().isEmpty() && calls.equals(QueueTexts.ofCalls(queues));
        CenterQueues edited = centerWith(typed);
        UnaryOperator<SettingValues> edit =
                values -> edited.storeIn(keepsCalls ? values : values.with(SkillsPanel.QUEUES, calls));
        List<String> names = changed.stream().map(SkillQueue::name).toList();
        if (names.equals(teams.queues())) {
            return edit;
        }
        TeamTable followed = names.size() == queues.size()
                ? new TeamTable(names, teams.teams(), teams.hasAgents())
                : teams.forQueues(changed);
        UnaryOperator<SettingValues> columns = storing(followed.cells());
        return values -> columns.apply(edit.apply(values));
    }

    /** A queue that is only taken out of the grid is still the center's. One that is renamed is not. */
    private CenterQueues centerWith(List<QueueEntry> rows) {
        List<String> replaced = Stream.concat(
                        rows.stream().map(QueueEntry::name),
                        rows.size() == queues.size() ? queues.stream().map(SkillQueue::name) : Stream.empty())
                .toList();
        return new CenterQueues(Stream.concat(
                        rows.stream()
                                .map(row -> row.withDurations(
                                        center.named(row.name()).handleTime(),
                                        center.named(row.name()).patience())),
                        center.entries().stream()
                                .filter(other -> replaced.stream().noneMatch(other::isNamed)))
                .toList());
    }

    private static UnaryOperator<SettingValues> storing(List<List<String>> teamCells) {
        String text = TableCells.write(teamCells);
        SkillsPanel.TEAMS.check(text);
        return values -> values.with(SkillsPanel.TEAMS, text);
    }
}
