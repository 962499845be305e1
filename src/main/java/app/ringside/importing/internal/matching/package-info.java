/** Finds the reading that gives the totals which the analyst knows. */
@NullMarked
package app.ringside.importing.internal.matching;

import org.jspecify.annotations.NullMarked;
