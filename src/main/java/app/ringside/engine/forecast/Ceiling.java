package app.ringside.engine.forecast;

import app.ringside.data.Interval;
import java.time.LocalDate;
import java.util.Arrays;

/** How far above anything that the center has seen a forecast and its bands may reach. */
record Ceiling(double busiest) {
    /** As multiples of the busiest day or period, once growth and drivers are allowed for. */
    static final double FIGURE = 1.5;

    static final double BAND = 2;

    /** With a call or two a day, one more is no surprise. */
    static Ceiling of(double[] calls) {
        return new Ceiling(
                1 + Arrays.stream(calls).filter(Double::isFinite).max().orElse(0));
    }

    /** {@code growth} is in log calls. */
    double figure(double calls, double growth) {
        return Math.min(Double.isNaN(calls) ? 0 : calls, FIGURE * grown(growth));
    }

    boolean holdsDown(double figure, double growth) {
        return figure >= FIGURE * grown(growth);
    }

    static String warning(LocalDate first, Interval period) {
        return "From " + Doubts.date(first)
                + " the method gives far more calls than the center has ever had, so the forecast is held to one and a half times its busiest "
                + period.label() + ". If you expect more, type the growth or override those days.";
    }

    double band(double growth) {
        return BAND * grown(growth);
    }

    private double grown(double growth) {
        return busiest * Math.exp(Math.max(0, growth));
    }
}
