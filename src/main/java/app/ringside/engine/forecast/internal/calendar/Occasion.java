package app.ringside.engine.forecast.internal.calendar;

/**
 * One way in which a day comes round each year.
 *
 * @param key the same in every year
 */
record Occasion(String key, String name, Family family) {
    /** A center that keeps some days of a family is likely to keep the others. */
    enum Family {
        /** A day off in the calendar that the analyst chose. */
        CALENDAR(1, true),
        /** A day that this calendar lists, though most people work. */
        OBSERVANCE(0.05, false),
        /** Christmas Day and New Year's Day. */
        MAJOR(0.5, false),
        YEAR_END(0.05, false),
        AMERICAN(0.003, true),
        EASTER(0.01, true),
        ORTHODOX(0.002, true),
        HEBREW(0.003, true),
        ISLAMIC(0.003, true),
        /** One country's dates are no likelier than any other, until the center is seen to keep some of them. */
        INDIAN(0.001, true),
        PHILIPPINE(0.001, true),
        TURKISH(0.001, true),
        /** A day that several countries keep. */
        NATIONAL(0.005, false),
        /** Any other date, or weekday of a month. About a thousand are tried, of which a center keeps one or none. */
        ANY(0.001, false);

        /** The chance that a center keeps a given one, before its history is seen. */
        final double chance;

        final boolean isKeptTogether;

        Family(double chance, boolean isKeptTogether) {
            this.chance = chance;
            this.isKeptTogether = isKeptTogether;
        }
    }

    boolean isWidelyKept() {
        return family.chance > Family.ANY.chance;
    }
}
