/** The manager's brief, made from the other analyses' results, and the settings of a report. */
@NullMarked
package app.ringside.analysis.internal.brief;

import org.jspecify.annotations.NullMarked;
