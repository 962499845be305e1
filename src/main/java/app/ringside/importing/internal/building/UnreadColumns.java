package app.ringside.importing.internal.building;

import app.ringside.data.Role;
import app.ringside.data.WallTime;
import app.ringside.data.internal.Account;
import app.ringside.importing.internal.detection.ColumnProfile;
import app.ringside.importing.internal.detection.DurationFormat;
import app.ringside.importing.internal.detection.HeaderWords;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.detection.Layout;
import app.ringside.importing.internal.detection.SampledStamps;
import app.ringside.importing.internal.detection.ValueFormats;
import app.ringside.importing.internal.values.Numbers;
import app.ringside.importing.internal.values.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The columns of counts, durations or shares that have no role, with their means over the rows that count. */
final class UnreadColumns {
    private final Map<String, Mean> means = new LinkedHashMap<>();

    private static final class Mean {
        private final Account.Unread.Kind kind;
        private double sum;
        private long count;

        Mean(Account.Unread.Kind kind) {
            this.kind = kind;
        }

        void add(double value) {
            if (Double.isFinite(value)) {
                sum += value;
                count++;
            }
        }
    }

    /** Returns what takes one source's rows. */
    Consumer<Row> readerOf(Layout layout) {
        ValueFormats formats = layout.formats();
        SampledStamps stamps = SampledStamps.of(layout.frame(), layout.stampReader(), -1);
        List<Consumer<Row>> readers = new ArrayList<>();
        for (ColumnProfile column : layout.roles().columns()) {
            boolean isVendorsCode = layout.isLog() && column.isVendors() && column.hint() == Hint.NOT_VOLUME;
            if (layout.roles().of(column) == Role.IGNORE
                    && !isVendorsCode
                    && holdsAmounts(column)
                    && !stamps.isCalendar(column)) {
                Mean mean = means.computeIfAbsent(column.name(), name -> new Mean(kindOf(column)));
                DurationFormat format = formats.durationFormat(column);
                int index = column.index();
                readers.add(
                        mean.kind == Account.Unread.Kind.DURATION
                                ? row -> mean.add(format.seconds(row.cell(index)))
                                : row -> mean.add(Numbers.parse(row.cell(index), format.decimalMark())));
            }
        }
        return row -> {
            for (int i = 0; i < readers.size(); i++) {
                readers.get(i).accept(row);
            }
        };
    }

    /** A column of zeros has nothing to lose. */
    List<Account.Unread> list() {
        return means.entrySet().stream()
                .filter(column -> column.getValue().sum != 0)
                .map(column -> new Account.Unread(
                        column.getKey(), column.getValue().kind, column.getValue().sum / column.getValue().count))
                .toList();
    }

    /** Ids, telephone numbers and times of day are no amounts. */
    private static boolean holdsAmounts(ColumnProfile column) {
        if (column.holdsTimes()) {
            return Hint.DURATIONS.contains(column.hint())
                    || column.saysMean()
                    || column.saysTotal()
                    || (column.hint() != Hint.START
                            && column.hint() != Hint.END
                            && column.mostly(cell -> DurationFormat.SECONDS.seconds(cell) < 2 * WallTime.HOUR));
        }
        return Hint.DURATIONS.contains(column.hint())
                ? !column.cells().isEmpty() && column.couldHoldDurations()
                : column.holdsNumbers()
                        && !column.isRunningNumber()
                        && !column.holdsPhoneNumbers()
                        && !column.isConstant()
                        && !column.namesAnId();
    }

    private static Account.Unread.Kind kindOf(ColumnProfile column) {
        if (column.holdsShares() && !Hint.DURATIONS.contains(column.hint())) {
            return Account.Unread.Kind.SHARE;
        }
        boolean isTimed = column.holdsTimes()
                || Hint.DURATIONS.contains(column.hint())
                || (HeaderWords.speaksOfTime(column.name()) && column.hint() != Hint.SERVICE_LEVEL);
        return isTimed ? Account.Unread.Kind.DURATION : Account.Unread.Kind.COUNT;
    }
}
