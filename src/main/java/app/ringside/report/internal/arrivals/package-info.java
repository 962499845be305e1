/** Presents the arrival models. */
@NullMarked
package app.ringside.report.internal.arrivals;

import org.jspecify.annotations.NullMarked;
