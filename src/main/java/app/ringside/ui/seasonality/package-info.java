/** The Seasonality screen. */
@NullMarked
package app.ringside.ui.seasonality;

import org.jspecify.annotations.NullMarked;
