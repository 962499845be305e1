package app.ringside.engine.forecast.internal;

import java.time.LocalDate;

/** How a forecast fared over a span of days. {@code bias} is forecast less actual, as a share of actual. */
public record Score(
        String name,
        LocalDate from,
        LocalDate to,
        double forecast,
        double actual,
        double wape,
        double bias,
        double covered80) {}
