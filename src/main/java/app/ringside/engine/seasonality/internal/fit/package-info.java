/** The regression that separates a trend from the weekly and yearly cycles. */
@NullMarked
package app.ringside.engine.seasonality.internal.fit;

import org.jspecify.annotations.NullMarked;
