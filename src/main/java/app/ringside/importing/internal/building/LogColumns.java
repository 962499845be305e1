package app.ringside.importing.internal.building;

import app.ringside.data.CallLog;
import app.ringside.data.Category;
import app.ringside.data.Outcome;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Dictionary;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The calls read so far, in file order. */
final class LogColumns {
    /** A hang-up's place among the outcomes until the whole log shows whether waits were recorded for them. */
    static final int HUNG_UP_WITHOUT_WAIT = Outcome.values().length;

    /** Beyond so many labels a column is free text or an id, of no use for grouping. */
    static final int MOST_LABELS = 65_000;

    final LongColumn arrivals = new LongColumn(0);
    final IntColumn outcomes = new IntColumn(0);
    final IntColumn ivr = new IntColumn(CallLog.NO_DURATION);
    final IntColumn waits = new IntColumn(CallLog.NO_DURATION);
    final IntColumn handles = new IntColumn(CallLog.NO_DURATION);
    final LongColumn callers = new LongColumn(CallLog.UNKNOWN_CALLER);
    final IntColumn callIds = new IntColumn(0);
    /** A hash of the cells that no other column here keeps. */
    final IntColumn otherCells = new IntColumn(0);

    final IntColumn groups = new IntColumn(0);
    final GroupLabels groupLabels = new GroupLabels();
    final Labels agents = new Labels();
    final Map<String, Labels> details = new LinkedHashMap<>();
    /** Rows that turned out to be legs of another's call, or of none that counts. */
    final BitSet dropped = new BitSet();

    int size;
    boolean anyTimeOfDay;
    boolean anySeconds;
    boolean countsCopies;
    boolean anyWaitOnAbandonment;

    /** A column of labels in which code 0 is the blank. */
    static final class Labels {
        final Dictionary dictionary = new Dictionary();
        final IntColumn codes = new IntColumn(0);

        Labels() {
            dictionary.codeOf(new Cell());
        }

        void set(int row, Cell cell) {
            if (!isOverfull() && !cell.isBlank()) {
                codes.set(row, dictionary.codeOf(cell));
            }
        }

        boolean isOverfull() {
            return dictionary.size() > MOST_LABELS;
        }

        Category take(String name, int[] rows, UnaryOperator<String> rename) {
            int[] inOrder = codes.take(rows);
            return dictionary.toCategory(name, inOrder.length, row -> inOrder[row], rename);
        }
    }

    /** Equal for two rows at one time that record the same call. */
    long fingerprint(int row) {
        long print = callers.get(row);
        for (IntColumn column : List.of(outcomes, ivr, waits, handles, callIds, groups, agents.codes)) {
            print = (print + column.get(row)) * 0x9E3779B97F4A7C15L;
        }
        return print;
    }
}
