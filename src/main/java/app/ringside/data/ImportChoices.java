package app.ringside.data;

import app.ringside.data.internal.Corrections;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The analyst's answers about how to read a file. Whatever is null or absent is detected.
 *
 * @param headerRow the row's number from 1, or 0 for a table with no header
 * @param timeZone the call center's zone, if the file's times are UTC and should be converted to it
 * @param roles by column name
 * @param outcomes by outcome word
 * @param year of the first row, if the dates have none
 * @param units of plain numbers, by column name; they come before {@code durationUnit}
 * @param kept by word of the direction column or of the one that picks the rows, whether its rows count
 * @param corrections its type is internal, and may change
 */
public record ImportChoices(
        @Nullable String sheet,
        @Nullable Integer headerRow,
        @Nullable Character separator,
        @Nullable Charset encoding,
        @Nullable DateOrder dateOrder,
        @Nullable DurationUnit durationUnit,
        @Nullable ZoneId timeZone,
        boolean keepOutbound,
        Map<String, Role> roles,
        Map<String, OutcomeMeaning> outcomes,
        @Nullable Integer year,
        Map<String, DurationUnit> units,
        Map<String, Boolean> kept,
        Corrections corrections) {
    public static final ImportChoices AUTOMATIC = new Builder().build();

    public ImportChoices {
        roles = Collections.unmodifiableMap(new TreeMap<>(roles));
        outcomes = Collections.unmodifiableMap(new TreeMap<>(outcomes));
        units = Collections.unmodifiableMap(new TreeMap<>(units));
        kept = Collections.unmodifiableMap(new TreeMap<>(kept));
    }

    public ImportChoices(
            @Nullable String sheet,
            @Nullable Integer headerRow,
            @Nullable Character separator,
            @Nullable Charset encoding,
            @Nullable DateOrder dateOrder,
            @Nullable DurationUnit durationUnit,
            @Nullable ZoneId timeZone,
            boolean keepOutbound,
            Map<String, Role> roles,
            Map<String, OutcomeMeaning> outcomes) {
        this(
                sheet,
                headerRow,
                separator,
                encoding,
                dateOrder,
                durationUnit,
                timeZone,
                keepOutbound,
                roles,
                outcomes,
                null,
                Map.of(),
                Map.of());
    }

    public ImportChoices(
            @Nullable String sheet,
            @Nullable Integer headerRow,
            @Nullable Character separator,
            @Nullable Charset encoding,
            @Nullable DateOrder dateOrder,
            @Nullable DurationUnit durationUnit,
            @Nullable ZoneId timeZone,
            boolean keepOutbound,
            Map<String, Role> roles,
            Map<String, OutcomeMeaning> outcomes,
            @Nullable Integer year,
            Map<String, DurationUnit> units,
            Map<String, Boolean> kept) {
        this(
                sheet,
                headerRow,
                separator,
                encoding,
                dateOrder,
                durationUnit,
                timeZone,
                keepOutbound,
                roles,
                outcomes,
                year,
                units,
                kept,
                Corrections.NONE);
    }

    public Builder edit() {
        Builder builder = new Builder()
                .sheet(sheet)
                .headerRow(headerRow)
                .separator(separator)
                .encoding(encoding)
                .dateOrder(dateOrder)
                .durationUnit(durationUnit)
                .timeZone(timeZone)
                .year(year)
                .keepOutbound(keepOutbound);
        builder.corrections = corrections;
        builder.units.putAll(units);
        builder.kept.putAll(kept);
        builder.roles.putAll(roles);
        builder.outcomes.putAll(outcomes);
        return builder;
    }

    /** Changes some choices and keeps the rest. */
    public static final class Builder {
        private @Nullable String sheet;
        private @Nullable Integer headerRow;
        private @Nullable Character separator;
        private @Nullable Charset encoding;
        private @Nullable DateOrder dateOrder;
        private @Nullable DurationUnit durationUnit;
        private @Nullable ZoneId timeZone;
        private boolean keepOutbound;
        private final Map<String, Role> roles = new HashMap<>();
        private final Map<String, OutcomeMeaning> outcomes = new HashMap<>();

        private final Map<String, DurationUnit> units = new HashMap<>();
        private final Map<String, Boolean> kept = new HashMap<>();
        private @Nullable Integer year;

        private Corrections corrections = Corrections.NONE;

        private Builder() {}

        /** The type of the corrections is internal, and may change. */
        public Builder correct(UnaryOperator<Corrections> change) {
            corrections = change.apply(corrections);
            return this;
        }

        public Builder year(@Nullable Integer value) {
            year = value;
            return this;
        }

        public Builder unit(String column, DurationUnit unit) {
            units.put(column, unit);
            return this;
        }

        public Builder keep(String word, boolean counts) {
            kept.put(word, counts);
            return this;
        }

        public Builder sheet(@Nullable String value) {
            sheet = value;
            return this;
        }

        public Builder headerRow(@Nullable Integer value) {
            headerRow = value;
            return this;
        }

        public Builder separator(@Nullable Character value) {
            separator = value;
            return this;
        }

        public Builder encoding(@Nullable Charset value) {
            encoding = value;
            return this;
        }

        public Builder dateOrder(@Nullable DateOrder value) {
            dateOrder = value;
            return this;
        }

        public Builder durationUnit(@Nullable DurationUnit value) {
            durationUnit = value;
            return this;
        }

        public Builder timeZone(@Nullable ZoneId value) {
            timeZone = value;
            return this;
        }

        public Builder keepOutbound(boolean value) {
            keepOutbound = value;
            return this;
        }

        /** Gives a column a role, taking it from the column that had it unless the role can be shared. */
        public Builder role(String column, Role role) {
            if (!role.isRepeatable()) {
                roles.values().remove(role);
            }
            roles.put(column, role);
            return this;
        }

        public Builder clearRoles() {
            roles.clear();
            corrections = corrections.withoutColumns();
            return this;
        }

        public Builder outcome(String word, OutcomeMeaning meaning) {
            outcomes.put(word, meaning);
            return this;
        }

        public ImportChoices build() {
            return new ImportChoices(
                    sheet,
                    headerRow,
                    separator,
                    encoding,
                    dateOrder,
                    durationUnit,
                    timeZone,
                    keepOutbound,
                    roles,
                    outcomes,
                    year,
                    units,
                    kept,
                    corrections);
        }
    }
}
