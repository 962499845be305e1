/** When calls come: profiles by time of day, weekday, month and season, the decomposition, and unusual days. */
@NullMarked
package app.ringside.engine.seasonality;

import org.jspecify.annotations.NullMarked;
