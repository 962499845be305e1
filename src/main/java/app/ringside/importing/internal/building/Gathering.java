package app.ringside.importing.internal.building;

import app.ringside.data.CallData;
import app.ringside.data.Dataset;
import app.ringside.data.InputException;
import app.ringside.data.Origin;
import app.ringside.data.Problem;
import app.ringside.data.internal.Account;
import app.ringside.importing.internal.detection.Layout;
import app.ringside.work.Progress;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads some layouts of one shape into one data set. */
public final class Gathering {
    private final ProblemLog problems = new ProblemLog();
    private final List<Origin.Source> sources = new ArrayList<>();
    private final UnreadColumns unread = new UnreadColumns();
    private final DataBuilder builder;
    private final boolean thorough;
    private boolean countsEveryGroup;

    /**
     * @param key the secret that caller ids are hashed with
     * @param thorough whether to look for unread columns, jumps, gaps and cut-off ends, which a trial on a sample does not need
     */
    public Gathering(boolean isLog, byte[] key, boolean thorough) {
        this.thorough = thorough;
        builder = isLog ? new LogBuilder(key, problems) : new TableBuilder(problems);
    }

    public void read(Layout layout, String name, Progress progress) throws IOException {
        countsEveryGroup = layout.roles().corrections().countsEveryGroup();
        DataRows rows = new DataRows(layout, name, problems, thorough ? unread.readerOf(layout) : row -> {});
        rows.read(builder.sinkFor(layout, rows), progress);
        sources.add(new Origin.Source(name, layout.roles().describe()));
    }

    public void add(Problem.Kind kind, String source, String remark) {
        problems.add(kind, source, remark);
    }

    /** The decisions that the values could not check; known once it is finished. */
    public List<String> doubts() {
        return problems.doubts();
    }

    public Dataset finish(Account account, Progress progress) {
        if (builder.size() == 0) {
            throw new InputException("No row could be used."
                    + problems.drain().stream()
                            .filter(problem -> problem.rowCount() > 0 && problem.kind() != Problem.Kind.LAYOUT)
                            .findFirst()
                            .map(problem -> " Row " + problem.row(0) + ": " + problem.cause() + ".")
                            .orElse(""));
        }
        CallData data = builder.build(progress);
        progress.step(0.9, "Checking the data");
        Set<String> totalGroups = countsEveryGroup ? Set.of() : DatasetChecks.totalGroups(data, problems);
        if (thorough) {
            DatasetChecks.noteGapsAndEnds(
                    new Dataset(data, totalGroups, Map.of(), new Origin(sources, List.of())), problems, progress);
        }
        return new Dataset(
                data,
                totalGroups,
                builder.groupSizes(),
                new Origin(sources, problems.drain(), account.with(unread.list())));
    }
}
