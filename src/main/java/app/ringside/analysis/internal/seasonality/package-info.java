/** The Seasonality analysis: when calls come. */
@NullMarked
package app.ringside.analysis.internal.seasonality;

import org.jspecify.annotations.NullMarked;
