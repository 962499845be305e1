/** The history by open day, and what holidays, the time of year, drivers and growth do to it. */
@NullMarked
package app.ringside.engine.forecast.internal.calendar;

import org.jspecify.annotations.NullMarked;
