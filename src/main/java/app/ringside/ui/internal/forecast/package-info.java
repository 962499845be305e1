/** The editor of Forecast's marked days. */
@NullMarked
package app.ringside.ui.internal.forecast;

import org.jspecify.annotations.NullMarked;
