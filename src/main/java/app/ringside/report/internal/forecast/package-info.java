/** Presents a forecast, its league table and its tracking. */
@NullMarked
package app.ringside.report.internal.forecast;

import org.jspecify.annotations.NullMarked;
