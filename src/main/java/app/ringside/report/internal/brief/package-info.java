/** Presents the manager's brief. */
@NullMarked
package app.ringside.report.internal.brief;

import org.jspecify.annotations.NullMarked;
