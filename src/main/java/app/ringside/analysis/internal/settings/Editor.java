package app.ringside.analysis.internal.settings;

/** The kind of control that a setting gets. */
public enum Editor {
    NUMBER,
    TEXT,
    /** A country, and then one of its regions. */
    PLACE,
    CHOICE,
    TOGGLE,
    /** Any of the options offered, a line each. */
    CHECKS,
    /** A number for each group offered, as lines of "group=amount". */
    AMOUNTS,
    /** A table of days, each with its mark. */
    MARKS,
    /** A table with a header, kept as CSV. */
    TABLE;

    /** Whether a value takes typing, and not just a click. */
    public boolean isTyped() {
        return this == NUMBER || this == TEXT || this == AMOUNTS || this == MARKS || this == TABLE;
    }
}
