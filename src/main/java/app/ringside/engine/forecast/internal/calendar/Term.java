package app.ringside.engine.forecast.internal.calendar;

import java.util.Optional;

/**
 * One effect on log calls, with what is believed of it before the history is seen. A term with an owner is how that
 * holiday or event differs from the others.
 */
record Term(Kind kind, String owner) {
    /** Heights are multiplied by {@link WeekPattern#height}, and the days near a holiday by the share of calls that it loses. */
    enum Kind {
        HOLIDAY(-0.05, 0.4, 0.1),
        HOLIDAY_HEIGHT(-0.3, 0.4, 0.15),
        BUSY_DAY(0, 0, 0.3),
        EVENT(0, 0, 2),
        IN_LIEU(-0.05, 0.3, 0.15),
        IN_LIEU_HEIGHT(0, 0.5, 0.15),
        /** The working days on either side of a holiday that fell on a day off, with no day in lieu in the calendar. */
        MADE_UP_AFTER(-0.1, 0.5, 0.3),
        MADE_UP_BEFORE(-0.05, 0.3, 0.2),
        FIRST_AFTER(0.1, 0.15, 0.06),
        SECOND_AFTER(0.03, 0.06, 0.03),
        EVE(-0.03, 0.12, 0.1),
        /** The working day before a weekend that a holiday follows. */
        BEFORE_LONG_WEEKEND(0, 0.06, 0.03),
        SECOND_BEFORE(0, 0.06, 0.05),
        BRIDGE(-0.15, 0.25, 0.15),
        DAY_OFF_BESIDE(-0.05, 0.2, 0.12),
        /** In most centers that feel Christmas and Thanksgiving, these days are far quieter than other eves and bridges. */
        CHRISTMAS_EVE(-0.5, 0.3, 0),
        NEW_YEARS_EVE(-0.3, 0.25, 0),
        EITHER_YEAR_END_EVE(0, 0.25, 0),
        AFTER_CHRISTMAS(-0.25, 0.25, 0),
        AFTER_THANKSGIVING(-0.5, 0.4, 0);

        private final double usual;
        private final double spread;
        private final double ownSpread;

        Kind(double usual, double spread, double ownSpread) {
            this.usual = usual;
            this.spread = spread;
            this.ownSpread = ownSpread;
        }

        /** What such a day is called, with * for its holiday; empty for the holiday or event itself. */
        Optional<String> label() {
            return Optional.ofNullable(
                    switch (this) {
                        case HOLIDAY, HOLIDAY_HEIGHT, BUSY_DAY, EVENT, IN_LIEU, IN_LIEU_HEIGHT, EITHER_YEAR_END_EVE ->
                            null;
                        case FIRST_AFTER, MADE_UP_AFTER -> "First day back after *";
                        case SECOND_AFTER -> "Second day back after *";
                        case EVE, MADE_UP_BEFORE, BEFORE_LONG_WEEKEND -> "Last day before *";
                        case SECOND_BEFORE -> "Two days before *";
                        case BRIDGE -> "Bridge day of *";
                        case DAY_OFF_BESIDE -> "The weekend of *";
                        case CHRISTMAS_EVE -> "Christmas Eve";
                        case NEW_YEARS_EVE -> "New Year's Eve";
                        case AFTER_CHRISTMAS -> "The day after Christmas";
                        case AFTER_THANKSGIVING -> "The day after Thanksgiving";
                    });
        }
    }

    double priorMean() {
        return owner.isEmpty() ? kind.usual : 0;
    }

    double priorSpread() {
        return owner.isEmpty() ? kind.spread : kind.ownSpread;
    }

    /** One holiday may be nothing like the others, so its own effect is believed however far out it lies. */
    boolean isHeavyTailed() {
        return !owner.isEmpty() && (kind == Kind.HOLIDAY || kind == Kind.HOLIDAY_HEIGHT || kind == Kind.BUSY_DAY);
    }
}
