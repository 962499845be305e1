/** Presents seasonality. */
@NullMarked
package app.ringside.report.internal.seasonality;

import org.jspecify.annotations.NullMarked;
