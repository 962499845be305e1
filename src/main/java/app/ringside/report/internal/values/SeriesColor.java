package app.ringside.report.internal.values;

/** A series' colour is its place in the theme's palette, or one of these. */
public final class SeriesColor {
    /** The quiet grey of context. */
    public static final int MUTED = -1;

    private SeriesColor() {}
}
