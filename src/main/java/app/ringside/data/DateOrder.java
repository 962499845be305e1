package app.ringside.data;

/** The order of the parts of an all-number date. The names are stored: rename none. */
public enum DateOrder {
    DMY("Day, month, year"),
    MDY("Month, day, year"),
    YMD("Year, month, day");

    private final String label;

    DateOrder(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
