/** The Staffing analysis and its simulation: agents and lines for one interval. */
@NullMarked
package app.ringside.analysis.internal.staffing;

import org.jspecify.annotations.NullMarked;
