/** Public holidays by country and region. */
@NullMarked
package app.ringside.engine.forecast.internal.holidays;

import org.jspecify.annotations.NullMarked;
