/** Daily forecasts: the tournament of Bastianin, Galeotti and Manera (2017), models that know the calendar, and their combination. */
@NullMarked
package app.ringside.engine.forecast;

import org.jspecify.annotations.NullMarked;
