/** The Arrivals screen. */
@NullMarked
package app.ringside.ui.arrivals;

import org.jspecify.annotations.NullMarked;
