/** The Forecast screen. */
@NullMarked
package app.ringside.ui.forecast;

import org.jspecify.annotations.NullMarked;
