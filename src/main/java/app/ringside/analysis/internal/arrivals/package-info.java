/** The Arrivals analysis: how much a day's calls vary. */
@NullMarked
package app.ringside.analysis.internal.arrivals;

import org.jspecify.annotations.NullMarked;
