/** Presents a staffing plan and its risk. */
@NullMarked
package app.ringside.report.internal.plan;

import org.jspecify.annotations.NullMarked;
