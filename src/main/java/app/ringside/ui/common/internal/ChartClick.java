package app.ringside.ui.common.internal;

import java.util.function.BiConsumer;

/** What a click on a chart's point does: {@code action} takes its x, and its row in a heat map. */
public record ChartClick(String hint, BiConsumer<Double, Integer> action) {}
