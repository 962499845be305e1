/** Exact queueing measures for a center with agents, lines, an IVR and impatient callers, and the staff it needs. */
@NullMarked
package app.ringside.engine.staffing;

import org.jspecify.annotations.NullMarked;
