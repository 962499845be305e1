/** Presents the staffing of one interval, by formula or by simulation. */
@NullMarked
package app.ringside.report.internal.staffing;

import org.jspecify.annotations.NullMarked;
