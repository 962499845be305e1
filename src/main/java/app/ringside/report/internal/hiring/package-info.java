/** Presents a hiring plan, and writes it as a sheet with formulas. */
@NullMarked
package app.ringside.report.internal.hiring;

import org.jspecify.annotations.NullMarked;
