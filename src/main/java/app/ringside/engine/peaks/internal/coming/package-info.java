/** How high each coming period may go: the groups' forecasts, with their past errors joined by a copula. */
@NullMarked
package app.ringside.engine.peaks.internal.coming;

import org.jspecify.annotations.NullMarked;
