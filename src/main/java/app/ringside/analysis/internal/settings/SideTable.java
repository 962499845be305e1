package app.ringside.analysis.internal.settings;

import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.importing.internal.tables.Table;
import app.ringside.importing.internal.tables.TableForm;
import app.ringside.importing.internal.tables.TableReading;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A kind of table that a setting holds as text: its columns, and what its rows mean. */
public final class SideTable<T> {
    private static final int TEXTS_KEPT = 4;
    private static final int USUAL_DAYS_AHEAD = 92;

    private final TableForm form;
    private final Function<String, TableReading<T>> reader;
    private final int daysBefore;
    private final int daysAfter;

    /** A setting is read many times over for one answer. */
    private final Cache<String, TableReading<T>> readings =
            CacheBuilder.newBuilder().maximumSize(TEXTS_KEPT).build();

    private SideTable(TableForm form, Function<String, TableReading<T>> reader, int daysBefore, int daysAfter) {
        this.daysBefore = daysBefore;
        this.daysAfter = daysAfter;
        this.form = form;
        this.reader = reader;
    }

    public static <T> SideTable<T> of(TableForm form, Function<Table, T> meaning) {
        return new SideTable<>(form, text -> TableReading.of(text, form, meaning), Integer.MAX_VALUE, USUAL_DAYS_AHEAD);
    }

    /** The same, but for text that is no table and that {@code shortcut} takes. */
    public SideTable<T> unless(Function<String, Optional<TableReading<T>>> shortcut) {
        return new SideTable<>(
                form, text -> shortcut.apply(text).orElseGet(() -> reader.apply(text)), daysBefore, daysAfter);
    }

    public SideTable<T> orIfBlank(T value) {
        return unless(text -> text.isBlank() ? Optional.of(TableReading.of(value, List.of())) : Optional.empty());
    }

    /** Its dates are likely to lie so near to the data's last day. Otherwise they may be any of the data's, or soon after. */
    public SideTable<T> near(int before, int after) {
        return new SideTable<>(form, reader, before, after);
    }

    /** Whether such a table is likely to be about this date, given the calls. */
    public boolean expects(LocalDate date, Selection calls) {
        long ahead = date.toEpochDay() - WallTime.day(calls.last());
        return date.toEpochDay() >= WallTime.day(calls.first()) && ahead >= -daysBefore && ahead <= daysAfter;
    }

    public TableForm form() {
        return form;
    }

    public TableReading<T> read(String text) {
        TableReading<T> reading = readings.getIfPresent(text);
        if (reading == null) {
            reading = reader.apply(text);
            readings.put(text, reading);
        }
        return reading;
    }

    /** With no other dates to go by, and without its notes. */
    public T parse(String text) {
        return read(text).settle().value();
    }
}
