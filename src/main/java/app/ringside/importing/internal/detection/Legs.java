package app.ringside.importing.internal.detection;

import app.ringside.data.Role;
import app.ringside.data.WallTime;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Row;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How the rows of one call are told, in a log that has several. */
public enum Legs {
    NONE(""),
    BY_ID("share a call id"),
    /** No caller is on two calls at once. */
    BY_CALLER("overlap in time and share a caller"),
    FOLLOWING("have no time, and follow their call's first row"),
    /** The analyst's columns, which hold however far apart the rows are. */
    BY_KEY("share the call key");

    /** How long after a call's last leg another with its id still belongs to it. Ids are reused. */
    public static final int SECONDS_BETWEEN_LEGS = WallTime.HOUR;

    /** Fewer overlaps than this are redials, or callers behind one switchboard. */
    private static final double LEAST_OVERLAPPING = 0.1;

    private static final double LEAST_FOLLOWING = 0.05;

    /** How long a leg may be taken to last, in a log that does not say. */
    private static final double UNTIMED_LEG = 10 * WallTime.MINUTE;

    private final String sign;

    Legs(String sign) {
        this.sign = sign;
    }

    public String sign() {
        return sign;
    }

    /** Also settles which column is the call's id: the one that joins the most rows, if any does. */
    public static Legs find(Roles roles, Frame frame, SampledLog log) {
        if (roles.corrections().callKey() != null) {
            return roles.callKey().isEmpty() ? NONE : BY_KEY;
        }
        double[] lengths = CallTimes.lengths(roles, log);
        long byId = assignIds(roles, log, lengths);
        if (hasFollowingRows(roles, frame, log)) {
            return FOLLOWING;
        }
        int caller = roles.indexOf(Role.CALLER);
        Function<Row, String> known = row ->
                Parties.isOutsideNumber(row.cell(caller)) ? row.cell(caller).text() : "";
        long byCaller = caller < 0 ? 0 : joined(log, lengths, known, SampledLog.SLACK);
        // One caller with call after call all day is a test line or a made-up file, not one endless call.
        long callers = log.rows().stream().map(known).distinct().count();
        boolean overlaps =
                byCaller >= Math.max(3, LEAST_OVERLAPPING * log.rows().size()) && 25 * callers > byCaller;
        return overlaps && byCaller > byId + 0.05 * log.rows().size() ? BY_CALLER : byId > 0 ? BY_ID : NONE;
    }

    /** The id that a row shares with its call's other rows: its parent's if it names one. */
    public static Function<Row, String> idReader(List<ColumnProfile> columns, Vendor vendor) {
        Optional<Pattern> shared = vendor.sharedPartOfId();
        List<ColumnProfile> parentFirst = columns.stream()
                .sorted(Comparator.comparing(column -> column.hint() != Hint.PARENT_ID))
                .toList();
        return row -> {
            for (ColumnProfile column : parentFirst) {
                Cell cell = row.cell(column.index());
                String id = cell.text();
                if (!cell.isMissing() && !id.equals("0")) {
                    return shared.flatMap(part -> part.matcher(id).results().findFirst())
                            .map(MatchResult::group)
                            .orElse(id);
                }
            }
            return "";
        };
    }

    /** The key's cells together; empty if they are all missing. */
    public static Function<Row, String> keyReader(List<ColumnProfile> columns) {
        return row ->
                columns.stream().allMatch(column -> row.cell(column.index()).isMissing())
                        ? ""
                        : columns.stream()
                                .map(column -> row.cell(column.index()).text())
                                .collect(Collectors.joining("\u001f"));
    }

    private static long assignIds(Roles roles, SampledLog log, double[] lengths) {
        ToLongFunction<List<ColumnProfile>> joins = columns -> {
            Function<Row, String> id = idReader(columns, roles.vendor());
            boolean named = columns.get(0).hint() != Hint.NONE || roles.wasChosen(Role.CALL_ID);
            long repeats =
                    log.rows().stream().map(id).filter(text -> !text.isEmpty()).count()
                            - log.rows().stream()
                                    .map(id)
                                    .filter(text -> !text.isEmpty())
                                    .distinct()
                                    .count();
            double gap = named ? SECONDS_BETWEEN_LEGS : SampledLog.mean(lengths) > 0 ? SampledLog.SLACK : UNTIMED_LEG;
            long near = repeats == 0 ? 0 : joined(log, lengths, id, gap);
            int caller = roles.indexOf(Role.CALLER);
            Function<Row, String> idAndCaller = row -> id.apply(row).isEmpty()
                    ? ""
                    : id.apply(row) + " " + row.cell(caller).text();
            long agreed = named || near == 0 ? near : joined(log, lengths, idAndCaller, gap);
            double least = Math.max(
                    3,
                    (caller < 0 ? LEAST_OVERLAPPING : gap < UNTIMED_LEG ? 0 : 0.03)
                            * log.rows().size());
            boolean enough = named || (near >= least && 2 * agreed >= near);
            return enough && near >= 0.9 * repeats && near < 0.96 * log.rows().size() ? agreed : 0;
        };
        if (roles.wasChosen(Role.CALL_ID)) {
            return joins.applyAsLong(roles.with(Role.CALL_ID));
        }
        List<ColumnProfile> own = roles.free(Hint.CALL_ID).toList();
        List<ColumnProfile> best = List.of();
        long most = 0;
        for (ColumnProfile column :
                roles.free(Hint.PARENT_ID, Hint.CALL_ID, Hint.NONE).toList()) {
            boolean idLike = column.hint() != Hint.NONE
                    || (!column.holdsDates()
                            && !column.holdsTimes()
                            && (!column.holdsNumbers() || column.holdsWholeCounts() || column.largest() > 1e6)
                            && !log.stamps().isCalendar(column)
                            && column.distinct() >= Math.max(4, 0.1 * log.rows().size()));
            List<ColumnProfile> columns =
                    column.hint() == Hint.PARENT_ID && !own.isEmpty() ? List.of(column, own.get(0)) : List.of(column);
            long count = idLike ? joins.applyAsLong(columns) : 0;
            if (count > most) {
                best = columns;
                most = count;
            }
        }
        best.forEach(column -> roles.assign(column, Role.CALL_ID, "the rows that share it are close in time"));
        roles.assignFirst(own.stream(), Role.CALL_ID);
        return most;
    }

    /** How many rows start within {@code gap} seconds of the end of an earlier one with their key. */
    private static long joined(SampledLog log, double[] lengths, Function<Row, String> key, double gap) {
        long[] times = log.stamps().times();
        Map<String, Double> ends = new HashMap<>();
        long joined = 0;
        for (int row : IntStream.range(0, times.length)
                .boxed()
                .sorted(Comparator.comparingLong(i -> times[i]))
                .toList()) {
            String own = key.apply(log.rows().get(row));
            if (!own.isEmpty()) {
                joined += times[row] <= ends.getOrDefault(own, Double.NEGATIVE_INFINITY) + gap ? 1 : 0;
                ends.merge(own, times[row] + lengths[row], Math::max);
            }
        }
        return joined;
    }

    /** Whether the row has no time, but is otherwise filled as a call's is. */
    public static boolean follows(Row row, Roles roles) {
        int stamp = roles.indexOf(roles.has(Role.TIME) ? Role.TIME : Role.DATE);
        return row.cell(stamp).isBlank() && row.filledCells() >= 3;
    }

    private static boolean hasFollowingRows(Roles roles, Frame frame, SampledLog log) {
        int caller = roles.indexOf(Role.CALLER);
        int following = 0;
        int sameCaller = 0;
        String first = null;
        for (Row row : frame.body()) {
            if (!follows(row, roles)) {
                first = row.cell(caller).text();
            } else if (first != null) {
                following++;
                sameCaller +=
                        row.cell(caller).isBlank() || row.cell(caller).text().equals(first) ? 1 : 0;
            }
        }
        return following >= Math.max(2, LEAST_FOLLOWING * frame.body().size())
                && sameCaller >= 0.6 * following
                && (caller >= 0 || roles.has(Role.CALLED) || roles.has(Role.AGENT))
                && !log.stamps().areRegular();
    }
}
