/** Presents peak volumes and their model. */
@NullMarked
package app.ringside.report.internal.peaks;

import org.jspecify.annotations.NullMarked;
