/** Presents a roster, and writes each person's shifts to files. */
@NullMarked
package app.ringside.report.internal.schedule;

import org.jspecify.annotations.NullMarked;
