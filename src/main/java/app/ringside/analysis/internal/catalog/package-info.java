/** The one list of analyses. */
@NullMarked
package app.ringside.analysis.internal.catalog;

import org.jspecify.annotations.NullMarked;
